package org.ambulo.internal.io.layout;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.ambulo.internal.speakers.Decoding;
import org.ambulo.internal.speakers.Loudspeaker;

/** Writes a layout, with its imaginary loudspeakers and its decoder, as {@link IemJson} and the IEM plug-ins read it. */
public final class IemJsonWriter {
    private final StringWriter text = new StringWriter();
    private final JsonWriter json = new JsonWriter(text);
    private final Decoding decoding;
    /** IEM wants a channel for an imaginary loudspeaker too. */
    private int spareChannel;

    private IemJsonWriter(Decoding decoding) {
        this.decoding = decoding;
        spareChannel = decoding.layout.channels() + 1;
        json.setIndent("  ");
    }

    /** [control] */
    public static String text(Decoding decoding, String name) {
        try {
            return new IemJsonWriter(decoding).write(name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String write(String name) throws IOException {
        json.beginObject().name("Name").value(name).name("Description").value("Written by Ambulo.");
        json.name("LoudspeakerLayout").beginObject().name("Name").value(name);
        json.name("Loudspeakers").beginArray();
        entries(decoding.layout.mains());
        entries(decoding.imaginary());
        json.endArray();
        if (!decoding.layout.subwoofers().isEmpty()) {
            json.name("Subwoofers").beginArray();
            entries(decoding.layout.subwoofers());
            json.endArray();
        }
        json.endObject();
        decoder(name);
        json.endObject();
        return text + "\n";
    }

    private void entries(List<Loudspeaker> loudspeakers) throws IOException {
        for (Loudspeaker one : loudspeakers) {
            json.beginObject();
            if (!one.name().isEmpty()) json.name("Name").value(one.name());
            json.name("Azimuth").value(rounded(one.position().azimuthDeg()));
            json.name("Elevation").value(rounded(one.position().elevationDeg()));
            json.name("Radius").value(rounded(one.distanceMetres()));
            json.name("IsImaginary").value(!one.isReal());
            json.name("Channel").value(one.isReal() ? one.channel() : spareChannel++);
            json.name("Gain").value(rounded(one.gain()));
            json.endObject();
        }
    }

    private void decoder(String name) throws IOException {
        json.name("Decoder").beginObject().name("Name").value(name);
        json.name("Description").value("A decoder of order " + decoding.matrix.order() + ".");
        json.name("ExpectedInputNormalization").value("n3d");
        json.name("Weights").value(decoding.matrix.weighting().label);
        json.name("WeightsAlreadyApplied").value(false);
        List<Loudspeaker> subwoofers = decoding.layout.subwoofers();
        if (!subwoofers.isEmpty())
            json.name("SubwooferChannel").value(subwoofers.get(0).channel());
        json.name("Routing").beginArray();
        for (Loudspeaker main : decoding.layout.mains()) json.value(main.channel());
        json.endArray().name("Matrix").beginArray();
        for (double[] row : decoding.matrix.rows()) {
            json.beginArray();
            for (double gain : row) json.value(rounded(gain));
            json.endArray();
        }
        json.endArray().endObject();
    }

    /** Without the dust of the trigonometry, or a negative zero. */
    private static double rounded(double value) {
        return Math.rint(value * 1e9) / 1e9 + 0.0;
    }
}
