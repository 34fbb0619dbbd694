package org.ambulo.internal.io.sofa;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.ambisonics.HarmonicRotation;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.text.Names;

/** A SOFA file of room responses as a scene with one scenario. */
public final class SofaScene {
    private static final Pattern NAMED_FORMAT = Pattern.compile("(?i)\\b(sn3d|ambix|n3d|fuma)\\b");

    private SofaScene() {}

    public static Scene open(Path path, Optional<ChannelFormat> override) {
        SofaFile file = SofaFile.open(path);
        try {
            if (Names.key(file.convention()).contains("freefield")) {
                throw new AmbuloException(path + " holds an HRTF set (" + file.convention()
                        + "), not room responses; give it as the hrtf.");
            }
            SofaData data = new SofaData(file);
            List<String> warnings = new ArrayList<>();
            ChannelFormat format = override.orElseGet(() -> format(file, data.receivers(), warnings));
            format.check(data.receivers(), file.name, "set scene-channels to what it holds");
            SofaGeometry geometry = new SofaGeometry(file, data.measurements());
            int frames = data.delayedFrames();
            List<Node> nodes = IntStream.range(0, data.measurements())
                    .mapToObj(m -> new Node(
                            geometry.source(m),
                            geometry.listener(m),
                            new Response(
                                    "measurement " + (m + 1),
                                    data.receivers(),
                                    frames,
                                    data.sampleRateHz(),
                                    () -> read(data, m, format, geometry.axes(m)))))
                    .toList();
            return new Scene(file.name, format, List.of(new Scenario("default", nodes)), warnings, file::close);
        } catch (RuntimeException | Error e) {
            file.close();
            throw e;
        }
    }

    /** A microphone that was turned is turned back into the room's frame. */
    private static float[][] read(SofaData data, int measurement, ChannelFormat format, List<Vec3> axes) {
        float[][] samples = format.toAmbix(data.delayed(measurement), data.delayedFrames());
        if (format == ChannelFormat.PLAIN || axes.get(0).x() + axes.get(2).z() > 2 - 1e-12) return samples;
        return HarmonicRotation.rotate(
                samples,
                IntStream.range(0, 9)
                        .mapToDouble(i -> axes.get(i % 3).along(i / 3))
                        .toArray());
    }

    /** SOFA has no field for the Ambisonic convention, so writers name it in their descriptions, if at all. */
    private static ChannelFormat format(SofaFile file, int receivers, List<String> warnings) {
        if (!Harmonics.isWholeOrder(receivers)) return ChannelFormat.PLAIN;
        String described = Stream.of(
                        "ReceiverDescription",
                        "ReceiverShortName",
                        "ListenerDescription",
                        "ListenerShortName",
                        "AmbisonicsNormalization",
                        "Title",
                        "Comment")
                .map(attribute -> file.attribute("", attribute))
                .collect(Collectors.joining(" "));
        List<ChannelFormat> named = NAMED_FORMAT
                .matcher(described)
                .results()
                .map(word -> ChannelFormat.named(word.group()).orElse(ChannelFormat.AMBIX))
                .distinct()
                .toList();
        if (named.size() == 1) return named.get(0);
        warnings.add(file.name + " does not say what its " + receivers
                + " channels are, and is read as ambix; set scene-channels if it is n3d, fuma or plain.");
        return ChannelFormat.AMBIX;
    }
}
