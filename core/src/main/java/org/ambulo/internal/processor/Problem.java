package org.ambulo.internal.processor;

import java.util.Optional;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Status;

/** Why a load or a setting has no effect: a kind for programs to act on, and a sentence for people. All [control]. */
public record Problem(Kind kind, String message) {
    /** Only the causes that some host treats in its own way have a kind of their own. */
    public enum Kind {
        TOO_FEW_CHANNELS,
        NO_SUCH_SCENARIO,
        OTHER
    }

    /** Carries the kind, as the cause of the public exception. */
    private static final class Cause extends Exception {
        private static final long serialVersionUID = 1;
        private final Kind kind;

        Cause(Kind kind) {
            super(kind.name(), null, false, false);
            this.kind = kind;
        }
    }

    public static Problem other(String message) {
        return new Problem(Kind.OTHER, message);
    }

    /** The kind is that of the {@link #exception} which caused it, however often that was wrapped. */
    public static Problem of(AmbuloException failure) {
        Throwable cause = failure;
        while (cause != null && !(cause instanceof Cause)) cause = cause.getCause();
        return new Problem(
                cause instanceof Cause known ? known.kind : Kind.OTHER, String.valueOf(failure.getMessage()));
    }

    /** {@link Status#problem()} with its kind. */
    public static Optional<Problem> of(Status status) {
        return status instanceof Report report
                ? report.cause()
                : status.problem().map(Problem::other);
    }

    public AmbuloException exception() {
        return new AmbuloException(message, new Cause(kind));
    }
}
