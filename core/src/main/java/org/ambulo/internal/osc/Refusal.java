package org.ambulo.internal.osc;

/** Why a message has no effect. It has no stack trace, so that a flood of bad messages is cheap. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String reason) {
        super(reason, null, false, false);
    }
}
