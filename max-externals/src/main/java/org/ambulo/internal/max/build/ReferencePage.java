package org.ambulo.internal.max.build;

import java.io.StringWriter;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.ambulo.internal.max.Externals;
import org.ambulo.internal.max.Vocabulary;
import org.ambulo.internal.max.Vocabulary.Word;

/** The page of Max's reference browser for an external, or for the abstraction round it. */
final class ReferencePage {
    private final Vocabulary vocabulary;
    private final boolean abstraction;
    private final StringWriter text = new StringWriter();
    private final XMLStreamWriter out;
    private int depth;

    private record Port(String type, String digest, String description) {}

    ReferencePage(Vocabulary vocabulary, boolean abstraction) {
        this.vocabulary = vocabulary;
        this.abstraction = abstraction;
        try {
            out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    String object() {
        return "ambulo." + vocabulary.name() + (abstraction ? "~" : "");
    }

    /** Once. */
    String xml() {
        try {
            out.writeStartDocument("utf-8", "1.0");
            out.writeCharacters("\n");
            out.writeProcessingInstruction("xml-stylesheet", "href=\"./_c74_ref.xsl\" type=\"text/xsl\"");
            open("c74object", "name", object(), "module", "Ambulo", "category", "Ambulo");
            describe(vocabulary.digest(), description());
            open("metadatalist");
            leaf("metadata", "Ambulo", "name", "author");
            leaf("metadata", "Spatial audio", "name", "tag");
            close();
            ports("inlet", inlets());
            ports("outlet", outlets());
            words("objarg", vocabulary.arguments());
            words("method", vocabulary.messages());
            words("attribute", vocabulary.attributes());
            open("seealsolist");
            for (String other : Vocabulary.EXTERNALS) {
                boolean itself = abstraction && other.equals(vocabulary.name());
                leaf("seealso", "", "name", "ambulo." + other + (itself ? "" : "~"));
            }
            close();
            close();
            out.flush();
            return text + "\n";
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private String description() {
        String box = (hasSignals() ? "mxj~" : "mxj") + " ambulo." + vocabulary.name();
        if (!abstraction) return vocabulary.digest() + ". Type it as " + box + ". It needs Java 17 or later.";
        return vocabulary.digest() + ". This is " + box
                + (hasSignals() ? " with multichannel cords." : " with its sounds.")
                + " Type every argument before any attribute. Max saves nothing from inside an abstraction, so type"
                + " the settings to keep as attributes.";
    }

    private List<Port> inlets() {
        Port messages = new Port("anything", "Messages", "");
        if (!hasSignals())
            return abstraction
                    ? List.of(messages, new Port("anything", "Messages for the renderer, such as hrtf", ""))
                    : List.of(messages);
        String signals = List.of("room", "foveate").contains(vocabulary.name())
                ? "A signal for each source"
                : "AmbiX (ACN, SN3D)";
        return abstraction
                ? List.of(new Port("multi-channel signal", signals, ""), messages)
                : List.of(new Port("signal", signals, "Each channel has an inlet, and any of them takes messages."));
    }

    private List<Port> outlets() {
        Port info = new Port(
                "anything",
                "Reports and replies",
                vocabulary.reports().stream()
                        .map(word -> usage(word) + ": " + word.description())
                        .collect(Collectors.joining(" ")));
        if (!hasSignals())
            return List.of(
                    abstraction
                            ? new Port("multi-channel signal", "Left and right ear", "")
                            : new Port("list", "The azimuths of a trial's two sounds", ""),
                    new Port("anything", "Thresholds, as messages for ambulo.foveate", ""),
                    info);
        String signals =
                switch (vocabulary.name()) {
                    case "binaural" -> "Left and right ear";
                    case "speakers" -> "The loudspeakers, or in an audition the ears on the first two channels";
                    case "foveate" -> "AmbiX, stems, or the ears on the first two channels";
                    default -> "AmbiX (ACN, SN3D)";
                };
        return List.of(
                abstraction
                        ? new Port("multi-channel signal", signals, "")
                        : new Port("signal", signals, "Each channel has an outlet."),
                info);
    }

    private boolean hasSignals() {
        return !vocabulary.name().equals(Externals.STAIRCASE);
    }

    private void ports(String tag, List<Port> ports) throws XMLStreamException {
        open(tag + "list");
        for (int id = 0; id < ports.size(); id++) {
            open(tag, "id", String.valueOf(id), "type", ports.get(id).type());
            describe(ports.get(id).digest(), ports.get(id).description());
            close();
        }
        close();
    }

    private void words(String tag, List<Word> words) throws XMLStreamException {
        open(tag + "list");
        for (Word word : words) {
            String readable = word.name().equals(Vocabulary.SOURCE) ? "0" : "1";
            switch (tag) {
                case "objarg" -> open(tag, "name", word.name(), "optional", "1", "type", word.values());
                case "attribute" ->
                    open(tag, "name", word.name(), "get", readable, "set", "1", "type", "atom", "size", "1");
                default -> open(tag, "name", word.name());
            }
            describe(tag.equals("objarg") ? word.name() : usage(word), word.description());
            close();
        }
        close();
    }

    private static String usage(Word word) {
        return word.values().isEmpty() ? word.name() : word.name() + " (" + word.values() + ")";
    }

    private void describe(String digest, String description) throws XMLStreamException {
        leaf("digest", digest);
        leaf("description", description.isEmpty() ? digest : description);
    }

    private void leaf(String tag, String content, String... attributes) throws XMLStreamException {
        open(tag, attributes);
        out.writeCharacters(content);
        out.writeEndElement();
        depth--;
    }

    /** The attributes are names and values in turn. */
    private void open(String tag, String... attributes) throws XMLStreamException {
        out.writeCharacters("\n" + "\t".repeat(depth++));
        out.writeStartElement(tag);
        for (int i = 0; i < attributes.length; i += 2) out.writeAttribute(attributes[i], attributes[i + 1]);
    }

    private void close() throws XMLStreamException {
        out.writeCharacters("\n" + "\t".repeat(--depth));
        out.writeEndElement();
    }
}
