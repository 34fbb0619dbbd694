package org.ambulo.internal.io.layout;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.speakers.Layout;
import org.ambulo.internal.speakers.Loudspeaker;
import org.ambulo.internal.text.Names;

/**
 * Reads the configuration files of the IEM Plug-in Suite, which SPARTA shares. One has a layout, a finished decoder, or both.
 * Ambulo adds a loudspeaker's {@code Name} and the list {@code Subwoofers}, which the others pass over.
 */
final class IemJson {
    private static final List<String> KEYS =
            List.of("Azimuth", "Elevation", "Radius", "IsImaginary", "Channel", "Gain", "Name");
    private static final double MOST_GAIN = 16;

    private final String file;
    private final List<Loudspeaker> listed = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private boolean hasDistances;

    private IemJson(String file) {
        this.file = file;
    }

    /** [control] */
    static Layout read(String file, String text) {
        return new IemJson(file).layout(JsonFields.parse(file, text));
    }

    private Layout layout(JsonFields top) {
        Optional<JsonFields> places = top.child("LoudspeakerLayout").or(() -> top.child("GenericLayout"));
        Optional<FinishedDecoder> decoder = top.child("Decoder").map(FinishedDecoder::new);
        if (places.isEmpty() && decoder.isEmpty())
            throw new AmbuloException(
                    file
                            + " has neither a LoudspeakerLayout nor a Decoder; export it from IEM's AllRADecoder, or write a table.");
        places.ifPresent(found -> {
            readAll(found, found.find("Elements").isPresent() ? "Elements" : "Loudspeakers", Loudspeaker.Kind.MAIN);
            readAll(found, "Subwoofers", Loudspeaker.Kind.SUBWOOFER);
        });
        List<Loudspeaker> all = decoder.map(
                        found -> found.loudspeakers(listed, warning -> warnings.add(file + warning)))
                .orElse(listed);
        return new Layout(file, all, decoder.map(found -> found.matrix), List.copyOf(warnings));
    }

    private void readAll(JsonFields layout, String key, Loudspeaker.Kind kind) {
        List<JsonElement> entries = layout.list(key);
        if (entries.size() > Layout.MOST_CHANNELS + Layout.MOST_IMAGINARY)
            throw new AmbuloException(
                    file + " has " + entries.size() + " loudspeakers; use at most " + Layout.MOST_CHANNELS + ".");
        for (int i = 0; i < entries.size(); i++)
            listed.add(read(JsonFields.of(entries.get(i), file + ", entry " + (i + 1) + " of " + key + ": "), kind));
    }

    private Loudspeaker read(JsonFields entry, Loudspeaker.Kind kind) {
        entry.checkKeys(KEYS, key -> warnings.add(file + " has a key " + Names.quote(key) + ", which is ignored."));
        Vec3 direction =
                Vec3.polar(entry.number("Azimuth", Double.NaN, -360, 360), entry.number("Elevation", 0, -90, 90), 1);
        String name = entry.text("Name", "");
        double gain = entry.number("Gain", 1, 0, MOST_GAIN);
        if (entry.flag("IsImaginary")) return new Loudspeaker(name, Loudspeaker.Kind.IMAGINARY, 0, direction, gain);
        if (gain != 1)
            warnings.add(file + " gives a real loudspeaker a Gain, which Ambulo applies and IEM's decoders ignore.");
        long before = listed.stream().filter(Loudspeaker::isReal).count();
        double channel = entry.number("Channel", before + 1.0, 1, Layout.MOST_CHANNELS);
        if (channel != Math.rint(channel)) throw entry.refusal("Channel", "a whole number");
        // Equal distances are a fair guess only if no entry has one.
        boolean measured = entry.find("Radius").isPresent();
        if (before > 0 && measured != hasDistances)
            throw new AmbuloException(
                    entry.place() + "only some loudspeakers have a Radius; give each one its distance.");
        hasDistances = measured;
        double metres = entry.number("Radius", 1, Layout.NEAREST_METRES, Layout.FARTHEST_METRES);
        return new Loudspeaker(name, kind, (int) channel, direction.times(metres), gain);
    }
}
