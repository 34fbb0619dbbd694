package com.cycling74.max;

public class MaxRuntimeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public MaxRuntimeException(String message) {
        super(message);
    }
}
