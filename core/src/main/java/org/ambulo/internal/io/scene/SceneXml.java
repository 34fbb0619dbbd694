package org.ambulo.internal.io.scene;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.TextFile;
import org.ambulo.internal.io.Versions;
import org.ambulo.internal.processor.SourceControls;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** Reads the scene file. Document types, and with them all entities, are refused. */
final class SceneXml {
    static final int VERSION = 1;

    private static final long MOST_BYTES = 16 << 20;
    private static final int MOST_RESPONSES = 16_384;
    private static final Pattern RESPONSE = Pattern.compile("(?i)<(\\w++:)?response\\b");

    private final Path file;
    private final XMLStreamReader xml;
    private final int skippedLines;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<Integer> channelCounts = new HashSet<>();

    private SceneXml(Path file, XMLStreamReader xml, int skippedLines) {
        this.file = file;
        this.xml = xml;
        this.skippedLines = skippedLines;
    }

    static Scene read(Path file, Optional<ChannelFormat> override) {
        String text = TextFile.read(file, MOST_BYTES, "a scene file");
        // Counted first, since each one opens a file.
        if (RESPONSE.matcher(text).results().count() > MOST_RESPONSES)
            throw new AmbuloException(file + " has more than " + MOST_RESPONSES + " responses; split it.");
        int start = Math.max(0, text.indexOf('<'));
        int skippedLines =
                (int) text.substring(0, start).chars().filter(c -> c == '\n').count();
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        if (text.contains("<!DOCTYPE"))
            throw new AmbuloException(
                    file + " has a DOCTYPE, which could bring in other files as entities; remove it.");
        try {
            return new SceneXml(
                            file, factory.createXMLStreamReader(new StringReader(text.substring(start))), skippedLines)
                    .scene(override);
        } catch (XMLStreamException e) {
            String line =
                    e.getLocation() == null ? "" : ", line " + (e.getLocation().getLineNumber() + skippedLines);
            String reason = String.valueOf(e.getMessage())
                    .replaceFirst("(?s).*Message: ", "")
                    .replaceAll("\\s+", " ")
                    .replaceFirst("\\.$", "");
            throw new AmbuloException(
                    file + line + ": this is not well-formed XML (" + reason + "); correct it there.", e);
        }
    }

    private Scene scene(Optional<ChannelFormat> override) throws XMLStreamException {
        nextChild("scene");
        Map<String, String> attributes = attributes("version", "channels");
        Versions.check(attributes.getOrDefault("version", ""), VERSION, place());
        String channels = attributes.getOrDefault("channels", "ambix");
        ChannelFormat format = override.or(() -> ChannelFormat.named(channels))
                .orElseThrow(() -> new AmbuloException(
                        place() + "channels cannot be " + Names.quote(channels) + "; use ambix, n3d, fuma or plain."));
        List<Scenario> scenarios = new ArrayList<>();
        while (nextChild("scenario")) {
            String name = Names.trim(attributes("name").getOrDefault("name", ""));
            List<Node> nodes = new ArrayList<>();
            while (nextChild("response")) nodes.add(node(format));
            scenarios.add(new Scenario(name.isEmpty() ? String.valueOf(scenarios.size() + 1) : name, nodes));
        }
        while (xml.hasNext()) xml.next();
        if (channelCounts.size() > 1)
            warnings.add(file + " has responses with different numbers of channels; the missing ones are silent.");
        return new Scene(file.toString(), format, scenarios, List.copyOf(warnings), () -> {});
    }

    private Node node(ChannelFormat format) throws XMLStreamException {

        Map<String, String> attributes = attributes("source", "listener", "file");
        Vec3 source = position(attributes, "source");
        Vec3 listener = position(attributes, "listener");
        String name = required(attributes, "file");
        Response response;
        try {
            response = ResponseFiles.wav(FileNames.beside(file, name), format, warnings::add);
            format.check(
                    response.channels(),
                    response.name(),
                    "correct the scene's channels attribute, to plain if this is no Ambisonics");
        } catch (AmbuloException e) {
            throw new AmbuloException(place() + e.getMessage(), e);
        }
        channelCounts.add(response.channels());
        nextChild("");
        return new Node(source, listener, response);
    }

    private Vec3 position(Map<String, String> attributes, String name) {
        String text = required(attributes, name);
        double[] values = Numbers.parseList(text);
        if (values.length != 3
                || !Arrays.stream(values).allMatch(value -> Math.abs(value) <= SourceControls.REACH_METRES)) {
            throw new AmbuloException(place() + name + " cannot be " + Names.quote(text)
                    + "; write x, y and z in metres, within 1000, as in \"2.5 0 1.5\".");
        }
        return new Vec3(values[0], values[1], values[2]);
    }

    private String required(Map<String, String> attributes, String name) {
        String value = attributes.getOrDefault(name, "");
        if (value.isBlank())
            throw new AmbuloException(place() + "this response has no " + name + "; add " + name + "=\"...\".");
        return value;
    }

    /** Moves to the next element, which must have this name; false at the end of the enclosing one. */
    private boolean nextChild(String name) throws XMLStreamException {
        int event = xml.next();
        while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) event = xml.next();
        if (event == XMLStreamConstants.END_ELEMENT) return false;
        if (xml.getLocalName().equalsIgnoreCase(name)) return true;
        throw new AmbuloException(place() + "the element " + Names.quote(xml.getLocalName())
                + " does not belong here; a <scene> holds <scenario> elements, and those hold <response/> elements.");
    }

    private Map<String, String> attributes(String... known) {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String name = Names.key(xml.getAttributeLocalName(i));
            attributes.put(name, xml.getAttributeValue(i));
            if (!List.of(known).contains(name) && xml.getAttributeNamespace(i) == null && warnings.size() < 10) {
                warnings.add(file + ": the attribute " + Names.quote(name) + " is ignored; "
                        + Names.suggest(name, List.of(known), "it has no meaning there."));
            }
        }
        return attributes;
    }

    private String place() {
        return TextFile.place(file.toString(), xml.getLocation().getLineNumber() + skippedLines);
    }
}
