package org.ambulo.internal.osc;

/**
 * How one message was understood.
 *
 * @param message as it arrived; empty for a packet that could not be read
 * @param dialect empty if it was refused
 * @param outcome what it set, or why it was refused
 */
public record Reading(String message, String dialect, String outcome) {
    /** [any] */
    public boolean isRefused() {
        return dialect.isEmpty();
    }

    @Override
    public String toString() {
        return message.isEmpty() ? outcome : message + (isRefused() ? ": " : "  ->  " + dialect + ": ") + outcome;
    }
}
