package org.ambulo.internal.io.scene;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.ambulo.internal.scene.Coding;
import org.ambulo.internal.scene.Heading;
import org.ambulo.internal.scene.Outline;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.scene.StoredScene;
import org.ambulo.internal.scene.StoredScene.Series;
import org.ambulo.internal.scene.Take;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** Reads the scene file. Document types, and with them all entities, are refused. */
final class SceneXml {
    /** The version that brought the outline. */
    static final int OUTLINE_VERSION = 2;

    private static final long MOST_BYTES = 16 << 20;
    private static final List<String> ANGLES = List.of("yaw", "pitch", "roll");
    /** The attributes that name a response's files, in the order of their channels. */
    private static final List<String> PARTS = IntStream.rangeClosed(1, SoundTakes.MOST_PARTS)
            .mapToObj(part -> part == 1 ? "file" : "file" + part)
            .toList();

    private static final Pattern RESPONSE = Pattern.compile("(?i)<(\\w++:)?response\\b");

    private final Path file;
    private final XMLStreamReader xml;
    private final int skippedLines;
    private final Set<String> warnings = new LinkedHashSet<>();

    private SceneXml(Path file, XMLStreamReader xml, int skippedLines) {
        this.file = file;
        this.xml = xml;
        this.skippedLines = skippedLines;
    }

    /** {@code decoder} makes a scene of what the file lists. */
    static Scene read(Path file, Optional<ChannelFormat> override, Function<StoredScene, Scene> decoder) {
        String text = TextFile.read(file, MOST_BYTES, "a scene file");
        // Counted first, since each one opens a file.
        if (RESPONSE.matcher(text).results().count() > Scene.MOST_RESPONSES)
            throw new AmbuloException(file + " has more than " + Scene.MOST_RESPONSES + " responses; split it.");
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
                    .scene(override, decoder);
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

    private Scene scene(Optional<ChannelFormat> override, Function<StoredScene, Scene> decoder)
            throws XMLStreamException {
        nextChild("scene");
        Map<String, String> attributes = attributes(withAngles("version", "channels"));
        int version = Versions.check(attributes.getOrDefault("version", ""), OUTLINE_VERSION, place());
        Optional<String> channels = Optional.ofNullable(attributes.get("channels"));
        Optional<Coding> stated = channels.flatMap(Coding::named);
        if (channels.isPresent() && stated.isEmpty() && override.isEmpty()) {
            throw new AmbuloException(place() + "channels cannot be " + Names.quote(channels.get())
                    + "; use ambix, n3d, fuma or plain, or a-format for a tetrahedral microphone.");
        }
        boolean simulated = stated.equals(Optional.of(Coding.AMBIX)) && isSimulated();
        SoundTakes takes = new SoundTakes(
                file.toString(),
                SoundTakes.Listing.SCENE_FILE,
                stated,
                simulated ? override.or(() -> Optional.of(ChannelFormat.AMBIX)) : override);
        Map<String, Double> sceneAngles = angles(attributes, Map.of());
        List<Series> scenarios = new ArrayList<>();
        Optional<Outline> outline = Optional.empty();
        while (nextChild("scenario", "outline")) {
            if (xml.getLocalName().equalsIgnoreCase("outline")) {
                if (version < OUTLINE_VERSION)
                    throw new AmbuloException(
                            place() + "a scene of version 1 has no outline; write <scene version=\"2\">.");
                if (outline.isPresent())
                    throw new AmbuloException(place() + "this is a second outline; put all walls into one.");
                outline = Optional.of(outline());
                continue;
            }
            Map<String, String> own = attributes(withAngles("name"));
            String name = Names.trim(own.getOrDefault("name", ""));
            Map<String, Double> angles = angles(own, sceneAngles);
            List<Take> listed = new ArrayList<>();
            while (nextChild("response")) listed.addAll(response(takes, angles));
            scenarios.add(new Series(name.isEmpty() ? String.valueOf(scenarios.size() + 1) : name, listed, false));
        }
        while (xml.hasNext()) xml.next();
        warnings.forEach(takes::warn);
        Scene scene = decoder.apply(takes.scene(scenarios, !simulated));
        return outline.map(scene::withOutline).orElse(scene);
    }

    /** Then its format and positions need no check, and a source behind a wall would fail one. */
    private boolean isSimulated() {
        try {
            return SceneFolder.isSimulated(file.resolveSibling(""));
        } catch (AmbuloException unreadableDescription) {
            return false;
        }
    }

    private Outline outline() throws XMLStreamException {
        Map<String, String> heights = attributes("floor", "ceiling");
        double floor = metres(heights, "floor", 1, "a height in metres, within 1000")[0];
        double ceiling = metres(heights, "ceiling", 1, "a height in metres, within 1000")[0];
        if (ceiling < floor) throw new AmbuloException(place() + "the ceiling is below the floor; exchange the two.");
        List<Outline.Wall> walls = new ArrayList<>();
        while (nextChild("wall")) {
            if (walls.size() == Outline.MOST_WALLS)
                throw new AmbuloException(
                        place() + "the outline has more than " + Outline.MOST_WALLS + " walls; simplify it.");
            Map<String, String> ends = attributes("from", "to");
            String shape = "x and y in metres, within 1000, as in \"2.5 0\"";
            double[] from = metres(ends, "from", 2, shape);
            double[] to = metres(ends, "to", 2, shape);
            walls.add(new Outline.Wall(from[0], from[1], to[0], to[1]));
            nextChild();
        }
        return new Outline(List.copyOf(walls), floor, ceiling);
    }

    private List<Take> response(SoundTakes takes, Map<String, Double> inherited) throws XMLStreamException {
        Map<String, String> attributes = attributes(withAngles(
                Stream.concat(Stream.of("source", "listener"), PARTS.stream()).toArray(String[]::new)));
        Map<String, Double> angles = angles(attributes, inherited);
        SoundTakes.Place place = new SoundTakes.Place(
                position(attributes, "source"),
                position(attributes, "listener"),
                angles.isEmpty()
                        ? Optional.empty()
                        : Optional.of(Heading.of(
                                angles.getOrDefault("yaw", 0.0),
                                angles.getOrDefault("pitch", 0.0),
                                angles.getOrDefault("roll", 0.0))));
        List<String> names = PARTS.stream()
                .filter(part -> part.equals("file") || attributes.containsKey(part))
                .map(part -> required(attributes, part))
                .toList();
        List<Take> read;
        try {
            read = takes.read(
                    names.stream().map(name -> FileNames.beside(file, name)).toList(), place);
        } catch (AmbuloException e) {
            throw new AmbuloException(place() + e.getMessage(), e);
        }
        nextChild();
        return read;
    }

    /** Those of the microphone's angles that this element or one round it states, in degrees. */
    private Map<String, Double> angles(Map<String, String> attributes, Map<String, Double> inherited) {
        Map<String, Double> angles = new HashMap<>(inherited);
        for (String name : ANGLES) {
            String text = attributes.get(name);
            if (text == null) continue;
            double degrees = Numbers.parse(text, "deg");
            if (!(Math.abs(degrees) <= 1000))
                throw new AmbuloException(place() + name + " cannot be " + Names.quote(text)
                        + "; write a number of degrees, as in \"25\".");
            angles.put(name, degrees);
        }
        return angles;
    }

    private static String[] withAngles(String... names) {
        return Stream.concat(Stream.of(names), ANGLES.stream()).toArray(String[]::new);
    }

    private Vec3 position(Map<String, String> attributes, String name) {
        double[] values = metres(attributes, name, 3, "x, y and z in metres, within 1000, as in \"2.5 0 1.5\"");
        return new Vec3(values[0], values[1], values[2]);
    }

    private double[] metres(Map<String, String> attributes, String name, int count, String shape) {
        String text = required(attributes, name);
        double[] values = count == 1 ? new double[] {Numbers.parse(text, "m")} : Numbers.parseList(text);
        if (values.length != count
                || !Arrays.stream(values).allMatch(value -> Math.abs(value) <= SourceControls.REACH_METRES)) {
            throw new AmbuloException(place() + name + " cannot be " + Names.quote(text) + "; write " + shape + ".");
        }
        return values;
    }

    private String required(Map<String, String> attributes, String name) {
        String value = attributes.getOrDefault(name, "");
        if (value.isBlank())
            throw new AmbuloException(place() + "this " + Names.key(xml.getLocalName()) + " has no " + name + "; add "
                    + name + "=\"...\".");
        return value;
    }

    /** Moves to the next element, which must have one of these names; false at the end of the enclosing one. */
    private boolean nextChild(String... names) throws XMLStreamException {
        int event = xml.next();
        while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) event = xml.next();
        if (event == XMLStreamConstants.END_ELEMENT) return false;
        if (Arrays.stream(names).anyMatch(xml.getLocalName()::equalsIgnoreCase)) return true;
        throw new AmbuloException(
                place() + "the element " + Names.quote(xml.getLocalName())
                        + " does not belong here; a <scene> holds <scenario> elements, which hold <response/> elements, and may hold an <outline> of <wall/> elements.");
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
