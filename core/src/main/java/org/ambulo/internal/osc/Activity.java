package org.ambulo.internal.osc;

import org.ambulo.internal.text.Names;

/**
 * What a receiver has heard. Immutable; all methods are [any].
 *
 * @param port 0 while it does not listen
 * @param problem why the port is not open, or empty
 * @param refused counts messages that were not understood or had a value out of range, and packets that could not be read
 * @param refusal the latest of those in words, or empty
 * @param poseAgeSeconds NaN before the first pose
 */
public record Activity(
        int port,
        String problem,
        long understood,
        long refused,
        String refusal,
        double poseRateHz,
        double poseAgeSeconds) {
    /** A tracker that has sent nothing for this long is silent. */
    static final double SILENT_SECONDS = 1;

    /** Whether a tracker has sent, and has stopped. Its last pose holds. */
    public boolean isSilent() {
        return poseAgeSeconds >= SILENT_SECONDS;
    }

    /** One line for a display. */
    public String summary() {
        if (!problem.isEmpty()) return problem;
        if (isSilent()) return "tracker silent for " + (long) poseAgeSeconds + " s; holding its last pose";
        String complaint = refused > 0 ? "; " + refusal : "";
        if (poseRateHz > 0) return "tracking at " + Math.round(poseRateHz) + " Hz" + complaint;
        if (understood > 0) return Names.count(understood, "message") + complaint;
        if (refused > 0) return refusal;
        return port == 0 ? "off" : "listening; nothing has arrived";
    }
}
