package org.ambulo.internal.io.sofa;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.sofa.SofaSeries.Measurement;
import org.ambulo.internal.scene.Coding;
import org.ambulo.internal.scene.Heading;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.scene.StoredScene;
import org.ambulo.internal.scene.StoredScene.Basis;
import org.ambulo.internal.scene.Take;
import org.ambulo.internal.text.Names;

/** A SOFA file of room responses as a scene, whatever convention it was saved under. All methods are [control]. */
public final class SofaScene {
    /** How the comment of a file from {@code ambulo simulate} begins. */
    private static final String SIMULATED = "Written by ambulo simulate";

    /** Anything longer has a room in it, whatever it is called. */
    private static final double LONGEST_ANECHOIC_SECONDS = 0.05;

    /** The longest that can serve as an HRTF too. */
    private static final double LONGEST_HRIR_SECONDS = 0.2;

    private SofaScene() {}

    /** Whether a file is of more use as a scene than as a head or a filter. */
    public static boolean isScene(SofaFile file) {
        if (file.isRoom() || Names.key(file.convention()).contains("brir") || SofaEmitters.areIn(file)) return true;
        if (file.isHeadphones()) return false;
        SofaData data = new SofaData(file);
        return data.frames() > LONGEST_HRIR_SECONDS * data.sampleRateHz()
                && (data.measurements() > 1 || data.receivers() > 2 || isReverberant(file));
    }

    /** Reads no samples, unless they must tell what the channels are. */
    public static StoredScene open(Path path, Optional<ChannelFormat> override) {
        SofaFile file = SofaFile.open(path);
        try {
            return read(file, override);
        } catch (RuntimeException | Error e) {
            file.close();
            throw e;
        }
    }

    private static StoredScene read(SofaFile file, Optional<ChannelFormat> override) {
        SofaResponses responses = SofaResponses.of(file);
        check(file, responses);
        SofaGeometry geometry = new SofaGeometry(file, responses.measurements());
        List<Measurement> measurements = measurements(file, geometry, responses);
        List<String> warnings = new ArrayList<>();
        SofaChannels channels = override.map(format -> new SofaChannels(Coding.of(format), Basis.CERTAIN))
                .orElseGet(() -> SofaChannels.of(
                        file,
                        geometry,
                        measurements.stream().map(Measurement::take).toList(),
                        warnings::add));
        channels.coding().check(responses.receivers(), file.name, "set scene-channels to what it holds");
        boolean simulated = file.attribute("", "Comment").startsWith(SIMULATED);
        return new StoredScene(
                file.name,
                SofaSeries.of(
                        file.name,
                        isFreeField(file) ? frontFirst(measurements) : measurements,
                        responses.emitters() > 1 && responses.receivers() == 2,
                        warnings::add),
                channels.coding(),
                simulated ? Basis.CERTAIN : channels.basis(),
                simulated ? Optional.empty() : Optional.of("ListenerView azimuth"),
                warnings,
                file::close);
    }

    private static void check(SofaFile file, SofaResponses responses) {
        if (file.isHeadphones())
            throw new AmbuloException(file.name + " holds measurements of headphones (" + file.convention()
                    + "), not room responses; give it as the headphones.");
        if (isFreeField(file)
                && !isReverberant(file)
                && responses.frames() <= LONGEST_ANECHOIC_SECONDS * responses.sampleRateHz()) {
            throw new AmbuloException(file.name + " holds an HRTF set (" + file.convention()
                    + "), not room responses; give it as the hrtf.");
        }
        long count = (long) responses.measurements() * responses.emitters();
        if (count > Scene.MOST_RESPONSES)
            throw new AmbuloException(
                    file.name + " has " + count + " responses; thin it to " + Scene.MOST_RESPONSES + " at most.");
    }

    /** One for each emitter of each of the file's measurements. */
    private static List<Measurement> measurements(SofaFile file, SofaGeometry geometry, SofaResponses responses) {
        Optional<List<List<Vec3>>> listed = geometry.parts("EmitterPosition", responses.emitters());
        if (listed.isEmpty() && responses.emitters() > 1)
            throw file.invalid("EmitterPosition does not hold three numbers for each emitter");
        List<List<Vec3>> emitters = listed.orElse(List.of(List.of(Vec3.ZERO)));
        List<Heading> sourceHeadings = geometry.sourceHeadings();
        List<Measurement> measurements = new ArrayList<>();
        for (int m = 0; m < responses.measurements(); m++) {
            Heading facing = sourceHeadings.get(m);
            Heading heading = geometry.listenerHeading(m);
            for (int e = 0; e < responses.emitters(); e++) {
                Vec3 offset = geometry.emitterOffset(emitters, e, m);
                Take take = new Take(
                        geometry.source(m).plus(facing.toRoom(offset)),
                        geometry.listener(m),
                        heading,
                        responses.receivers() == 2,
                        responses.response(m, e));
                measurements.add(new Measurement(take, geometry.source(m).plus(offset), facing));
            }
        }
        return measurements;
    }

    /** A source that nobody has placed is at the first point of a ring, and such files begin anywhere. */
    private static List<Measurement> frontFirst(List<Measurement> measurements) {
        Measurement front = measurements.stream()
                .max(Comparator.comparingDouble(
                        each -> each.take().relativeSource().unit().x()))
                .orElseThrow();
        return Stream.concat(Stream.of(front), measurements.stream().filter(each -> !each.equals(front)))
                .toList();
    }

    private static boolean isFreeField(SofaFile file) {
        return Names.key(file.convention()).contains("freefield");
    }

    private static boolean isReverberant(SofaFile file) {
        return List.of("reverberant", "shoebox", "dae").contains(Names.key(file.attribute("", "RoomType")));
    }
}
