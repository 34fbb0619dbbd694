package org.ambulo.internal.processor;

/** One parameter's value: as last requested by any thread, and as the audio thread sees it for a whole block. */
public final class Control {
    final Declaration declaration;
    volatile double requested;
    volatile String text = "";
    /** What a trigger does, on the thread that sets it. */
    volatile Runnable action = () -> {};
    /** Rises with each setting of any control; zero until this one is set. */
    volatile long requestedStamp;

    private double staged;
    private long stagedStamp;
    private double value;
    private long stamp;

    Control(Declaration declaration) {
        this.declaration = declaration;
        requested = declaration.defaultValue();
        value = requested;
    }

    /** [audio] */
    public double value() {
        return value;
    }

    /** [audio] The value, or {@code automatic} while it is auto. */
    public double or(double automatic) {
        return Double.isNaN(value) ? automatic : value;
    }

    /** [audio] A choice's index, or a whole number. */
    public int index() {
        return (int) value;
    }

    /** [audio] Tells which of two controls was set later. */
    public long stamp() {
        return stamp;
    }

    /** [any] */
    public double requested() {
        return requested;
    }

    /** [any] The requested whole number, or {@code automatic} while it is auto. */
    public int requestedOr(int automatic) {
        double now = requested;
        return Double.isNaN(now) ? automatic : (int) now;
    }

    /** [any] */
    public String text() {
        return text;
    }

    /** [any] */
    public String id() {
        return declaration.id();
    }

    /** [any] */
    public boolean isDefault() {
        return text.isEmpty() && Double.compare(requested, declaration.defaultValue()) == 0;
    }

    void stage() {
        stagedStamp = requestedStamp;
        staged = requested;
    }

    void mirror(Control other) {
        text = other.text;
        value = other.requested;
        stamp = other.requestedStamp;
    }

    void commit() {
        value = staged;
        stamp = stagedStamp;
    }
}
