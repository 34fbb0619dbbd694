package org.ambulo.internal.io.sofa;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.scene.Coding;
import org.ambulo.internal.scene.CodingCheck;
import org.ambulo.internal.scene.StoredScene.Basis;
import org.ambulo.internal.scene.Take;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/**
 * What a SOFA file says that its receivers are. The standard has no field for the Ambisonic convention. AmbisonicsDRIR has
 * two attributes for it, other writers name it in their descriptions, and a microphone's raw capsules show in their positions.
 */
record SofaChannels(Coding coding, Basis basis) {
    private static final Pattern NAMED_FORMAT =
            Pattern.compile("(?i)(?<![a-z0-9])(sn3d|ambix|n3d|fuma|furse.malham)(?![a-z0-9])");
    private static final Pattern NAMED_CAPSULES = Pattern.compile("(?i)(?<![a-z0-9])a[-_]format");
    private static final List<String> DESCRIPTIONS = List.of(
            "ReceiverDescription", "ReceiverShortName", "ListenerDescription", "ListenerShortName", "Title", "Comment");

    /** Receivers that are nearer to each other than this are coincident. */
    private static final double APART_METRES = 0.002;

    /** Between any two corners of a regular tetrahedron, seen from its centre. */
    private static final double TETRAHEDRAL_COS = -1.0 / 3;

    static SofaChannels of(SofaFile file, SofaGeometry geometry, List<Take> takes, Consumer<String> warnings) {
        int receivers = takes.get(0).stored().channels();
        if (receivers < 4) return new SofaChannels(Coding.PLAIN, Basis.CERTAIN);
        Optional<Coding> declared = declared(file);
        if (declared.isPresent()) return new SofaChannels(declared.get(), Basis.STATED);
        if (Harmonics.channels(Harmonics.orderWithin(receivers)) != receivers) {
            warnings.accept(file.name + " has " + receivers
                    + " receivers, which is no Ambisonic order, so they pass as plain channels; to hear it on headphones,"
                    + " encode it to Ambisonics first.");
            return new SofaChannels(Coding.PLAIN, Basis.CERTAIN);
        }
        String described =
                DESCRIPTIONS.stream().map(name -> file.attribute("", name)).collect(Collectors.joining(" "));
        List<ChannelFormat> named = formatsIn(described);
        if (named.size() == 1) return new SofaChannels(Coding.of(named.get(0)), Basis.STATED);
        List<Vec3> positions = geometry.parts("ReceiverPosition", receivers).stream()
                .flatMap(List::stream)
                .map(each -> each.get(0))
                .toList();
        boolean spaced = positions.stream().anyMatch(each -> each.distanceTo(positions.get(0)) > APART_METRES);
        boolean namedCapsules =
                receivers == 4 && NAMED_CAPSULES.matcher(described).find();
        if (!spaced && !namedCapsules) return new SofaChannels(Coding.AMBIX, Basis.UNKNOWN);
        // Encoded responses are sometimes saved with the positions of the capsules that they came from.
        CodingCheck check = CodingCheck.of(takes, true);
        if (check.isAmbisonic() || (receivers > 4 && check.fits(Coding.AMBIX)))
            return new SofaChannels(Coding.AMBIX, Basis.UNKNOWN);
        if (!spaced) return new SofaChannels(Coding.A_FORMAT, Basis.STATED);
        Vec3 centre = positions.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / receivers);
        List<Vec3> offsets = positions.stream().map(each -> each.minus(centre)).toList();
        if (isTetrahedron(offsets) && check.areDirectional(Coding.ofCapsules(offsets)))
            return new SofaChannels(Coding.ofCapsules(offsets), Basis.STATED);
        warnings.accept(file.name + " has its " + receivers + " receivers "
                + Numbers.rounded(100 * offsets.get(0).length(), 1)
                + " cm from their centre, so they are an array's capsules, and pass as plain channels; encode it to"
                + " Ambisonics, or set scene-channels if that has been done.");
        return new SofaChannels(Coding.PLAIN, Basis.CERTAIN);
    }

    /** If only the order or only the gains are declared, the other is the one that usually goes with it. */
    private static Optional<Coding> declared(SofaFile file) {
        String ordering = attribute(file, "ChannelOrdering");
        String normalisation = attribute(file, "Normalization");
        if (Names.key(ordering).equals("sid"))
            throw new AmbuloException(file.name + " has its channels in SID order; convert it to ACN.");
        boolean fumaOrder = formatsIn(ordering).contains(ChannelFormat.FUMA);
        Optional<ChannelFormat> gains = Names.key(normalisation).equals("maxn")
                ? Optional.of(ChannelFormat.FUMA)
                : formatsIn(normalisation).stream().findFirst();
        if (fumaOrder) return Optional.of(new Coding(ChannelFormat.FUMA, gains.orElse(ChannelFormat.FUMA), List.of()));
        return gains.map(
                format -> format == ChannelFormat.FUMA && Names.key(ordering).equals("acn")
                        ? new Coding(ChannelFormat.AMBIX, format, List.of())
                        : Coding.of(format));
    }

    private static String attribute(SofaFile file, String name) {
        return Stream.of(
                        file.attribute("Data.IR", name),
                        file.attribute("", "Ambisonics" + name),
                        file.attribute("", name),
                        file.attribute("ReceiverPosition", name))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static List<ChannelFormat> formatsIn(String text) {
        return NAMED_FORMAT
                .matcher(text)
                .results()
                .map(word -> Names.key(word.group()))
                .map(word -> word.startsWith("fu")
                        ? ChannelFormat.FUMA
                        : ChannelFormat.named(word).orElse(ChannelFormat.AMBIX))
                .distinct()
                .toList();
    }

    private static boolean isTetrahedron(List<Vec3> corners) {
        if (corners.size() != 4) return false;
        for (int a = 0; a < corners.size(); a++) {
            for (int b = 0; b < a; b++) {
                if (Math.abs(corners.get(a).unit().dot(corners.get(b).unit()) - TETRAHEDRAL_COS) > 0.05) return false;
            }
        }
        return true;
    }
}
