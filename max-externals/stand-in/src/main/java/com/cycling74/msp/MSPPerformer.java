package com.cycling74.msp;

public abstract class MSPPerformer extends MSPObject {
    public void dspsetup(MSPSignal[] inputs, MSPSignal[] outputs) {}

    public abstract void perform(MSPSignal[] inputs, MSPSignal[] outputs);
}
