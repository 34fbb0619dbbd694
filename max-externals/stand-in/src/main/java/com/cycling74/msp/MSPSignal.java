package com.cycling74.msp;

public class MSPSignal {
    public final float[] vec;
    public double sr;
    public int n;
    public short cc;

    public MSPSignal(float[] vec, double sr, int n, short cc) {
        this.vec = vec;
        this.sr = sr;
        this.n = n;
        this.cc = cc;
    }
}
