package com.cycling74.msp;

import com.cycling74.max.MaxObject;

public abstract class MSPObject extends MaxObject {
    public static final int SIGNAL = 32;
}
