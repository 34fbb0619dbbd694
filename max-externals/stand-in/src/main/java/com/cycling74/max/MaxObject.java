package com.cycling74.max;

import org.ambulo.internal.standin.Natives;
import org.jspecify.annotations.Nullable;

public abstract class MaxObject {
    private final Natives.Peer peer;

    @SuppressWarnings("this-escape")
    protected MaxObject() {
        peer = Natives.host().adopt(this);
    }

    @SuppressWarnings("DoNotCallSuggester")
    protected static void bail(String text) {
        throw new MaxRuntimeException(text);
    }

    public MaxPatcher getParentPatcher() {
        return new MaxPatcher();
    }

    public int getInfoIdx() {
        return peer.infoOutlet();
    }

    public final boolean outlet(int index, String selector, Atom[] arguments) {
        return peer.send(index, selector, arguments);
    }

    protected void declareInlets(int[] types) {
        peer.inlets(types);
    }

    protected void declareOutlets(int[] types) {
        peer.outlets(types);
    }

    protected void setInletAssist(String[] texts) {
        peer.assist(texts);
    }

    protected void setOutletAssist(String[] texts) {
        peer.assist(texts);
    }

    protected void declareAttribute(String name, @Nullable String getter, String setter) {
        peer.attribute(name, getter, setter);
    }

    protected void embedMessage(String selector, Atom[] arguments) {
        peer.embed(selector, arguments);
    }

    protected void bang() {}

    protected void inlet(int value) {}

    protected void inlet(float value) {}

    protected void list(Atom[] values) {}

    protected void anything(String selector, Atom[] arguments) {}

    protected void save() {}

    protected void notifyDeleted() {}
}
