package com.cycling74.max;

/** As in Max, each getter refuses an atom of another kind. */
public abstract class Atom {
    private final Object value;

    private Atom(Object value) {
        this.value = value;
    }

    public static Atom newAtom(int value) {
        return new Atom(value) {};
    }

    public static Atom newAtom(float value) {
        return new Atom(value) {};
    }

    public static Atom newAtom(String value) {
        return new Atom(value) {};
    }

    public boolean isInt() {
        return value instanceof Integer;
    }

    public boolean isFloat() {
        return value instanceof Float;
    }

    public int getInt() {
        return as(Integer.class);
    }

    public float getFloat() {
        return as(Float.class);
    }

    public String getString() {
        return as(String.class);
    }

    private <T> T as(Class<T> kind) {
        if (!kind.isInstance(value)) throw new UnsupportedOperationException(value + " is no " + kind.getSimpleName());
        return kind.cast(value);
    }
}
