package org.ambulo.api;

/** A mistake that the user can mend. The message is fit to show as it is: the file, the place and the remedy. */
public final class AmbuloException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** [any] */
    public AmbuloException(String message) {
        super(message);
    }

    /** [any] */
    public AmbuloException(String message, Throwable cause) {
        super(message, cause);
    }
}
