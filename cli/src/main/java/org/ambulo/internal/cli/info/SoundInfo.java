package org.ambulo.internal.cli.info;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.hrtf.HeadLevel;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.io.audio.ChannelMarks;
import org.ambulo.internal.io.audio.SoundHeader;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.audio.Speaker;
import org.ambulo.internal.io.sofa.SofaData;
import org.ambulo.internal.io.sofa.SofaFile;
import org.ambulo.internal.io.sofa.SofaHrtf;
import org.ambulo.internal.io.sofa.SofaScene;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** What {@code ambulo info} prints for sounds, HRTFs and other SOFA files. */
record SoundInfo(Console console) {
    void sound(Path file) {
        SoundHeader header = SoundReader.headerOf(file);
        header.warnings().forEach(console::warn);
        console.result(file + ": " + header.format() + " audio");
        ChannelMarks marks = header.marks();
        boolean silent = marks.kind() == ChannelMarks.Kind.UNMARKED || marks.trust() == ChannelMarks.Trust.ROUTINE;
        String meaning = !silent
                ? " (marked as " + marks.kind().phrase() + ")"
                : Harmonics.isWholeOrder(header.channels())
                        ? " (fits Ambisonic order " + Harmonics.orderWithin(header.channels()) + ")"
                        : "";
        console.row("channels", header.channels() + meaning);
        if (!silent) console.row("marked by", marks.evidence());
        if (!silent && !marks.speakers().isEmpty())
            console.row("order", marks.speakers().stream().map(Speaker::name).collect(Collectors.joining(" ")));
        console.row("sample rate", header.sampleRateHz() + " Hz");
        console.row("samples", header.encoding());
        console.row("length", header.frames() + " frames, " + Numbers.rounded(header.seconds(), 3) + " s");
    }

    void sofa(Path path) {
        try (SofaFile file = SofaFile.open(path)) {
            if (SofaScene.isScene(file)) {
                new RoomInfo(console).scene(path);
                console.row("convention", file.convention());
            } else {
                headOrFilter(path, file);
            }
            for (String attribute : List.of("Title", "DatabaseName", "ListenerShortName", "License")) {
                String value = file.attribute("", attribute);
                if (!value.isEmpty()) console.row(attribute, Names.quote(value));
            }
        }
    }

    private void headOrFilter(Path path, SofaFile file) {
        SofaData data = new SofaData(file);
        if (file.isHeadphones()) {
            new HeadphoneInfo(console)
                    .describe(path, Names.count(data.measurements(), "measurement") + " of headphones");
        } else if (data.receivers() == 2 && data.measurements() > 1) {
            hrtf(SofaHrtf.read(file));
        } else {
            console.result(path + ": SOFA filter, not an HRTF set");
            console.row("measurements", String.valueOf(data.measurements()));
            console.row("receivers", String.valueOf(data.receivers()));
        }
        console.row("convention", file.convention());
        console.row("responses", data.frames() + " taps at " + Numbers.exact(data.sampleRateHz()) + " Hz");
    }

    private void hrtf(Hrtf hrtf) {
        hrtf.warnings().forEach(console::warn);
        List<Hrir> far = hrtf.farField();
        var elevations =
                far.stream().mapToDouble(hrir -> hrir.position().elevationDeg()).summaryStatistics();
        console.result(hrtf.name() + ": HRTF set");
        console.row("measurements", String.valueOf(hrtf.hrirs().size()));
        console.row("level", Numbers.rounded(HeadLevel.gainDb(hrtf), 1) + " dB against the built-in head");
        console.row(
                "directions",
                far.size() + ", elevation " + Numbers.rounded(elevations.getMin(), 1) + " to "
                        + Numbers.rounded(elevations.getMax(), 1) + " deg");
        console.row(
                "distances",
                hrtf.shells().stream()
                                .map(shell ->
                                        Numbers.rounded(shell.get(0).position().length(), 2))
                                .collect(Collectors.joining(", "))
                        + " m");
    }
}
