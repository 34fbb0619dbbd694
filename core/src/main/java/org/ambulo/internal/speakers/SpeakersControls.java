package org.ambulo.internal.speakers;

import java.util.List;
import org.ambulo.internal.dsp.Decibels;
import org.ambulo.internal.processor.Control;
import org.ambulo.internal.processor.Controls;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.processor.OutputGain;
import org.ambulo.internal.processor.SourceControls;

/** The parameters of Speakers. New ones go last. */
final class SpeakersControls extends Controls {
    final Control layout;
    final Control order;
    final Control decoder;
    final Control distances;
    final Control subwoofers;
    final Control crossover;
    final Control subwooferGain;
    final Control test;
    final Control testChannel;
    final Control testLevel;
    final Control audition;
    final Control hrtf;
    final Control headphones;
    final Control gain;

    SpeakersControls() {
        // None of them was in the first release, and a chain lists its parameters release by release.
        beginNextRelease();
        layout = add(Declaration.file(
                "layout",
                "Layout",
                "The loudspeakers: IEM's JSON, a table of positions, or a shipped layout's name; stereo unless set."));
        order = add(Declaration.order());
        decoder = add(Declaration.choice(
                        "decoder",
                        "Decoder",
                        List.of("auto", "allrad"),
                        0,
                        "Auto plays a finished decoder if the layout's file has one; allrad always designs its own.")
                .reloading());
        distances = add(Declaration.toggle(
                        "distances", "Even Out Distances", true, "Delays and turns down the nearer loudspeakers.")
                .reloading());
        subwoofers = add(Declaration.toggle(
                        "subwoofers",
                        "Subwoofers",
                        true,
                        "Off leaves the layout's subwoofers silent, and the bass in the main loudspeakers.")
                .reloading());
        crossover = add(
                Declaration.number("crossover", "Crossover", "Hz", 40, 250, 80, "Below this the subwoofers take over.")
                        .reloading());
        subwooferGain = add(SourceControls.gain("subwoofer-gain", "Subwoofer Gain", "Gain of all subwoofers."));
        test = add(Declaration.toggle(
                "test", "Test Signal", false, "Bursts of pink noise, one a second, in place of the input."));
        testChannel = add(Declaration.integer(
                "test-channel",
                "Test Channel",
                0,
                Layout.MOST_CHANNELS,
                0,
                "The channel that the test signal stays on; at 0 it walks through all."));
        testLevel = add(Declaration.number(
                "test-level",
                "Test Level",
                "dB",
                Decibels.SILENT_DB,
                -12,
                -30,
                "RMS level of a burst, re full scale."));
        audition = add(Declaration.toggle(
                        "audition", "Audition", false, "Plays the loudspeakers on headphones, on channels 1 and 2.")
                .reloading());
        hrtf = add(Declaration.file("hrtf", "HRTF", "SOFA file of head-related responses; MIT KEMAR unless set."));
        headphones = add(Declaration.file(
                "headphones", "Headphone Filter", "The headphone filter of the audition, as for Binaural."));
        gain = add(OutputGain.declaration());
    }

    static boolean isOn(Control toggle) {
        return toggle.requestedOr(0) == 1;
    }
}
