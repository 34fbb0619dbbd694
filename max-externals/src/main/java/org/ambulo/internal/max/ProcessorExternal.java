package org.ambulo.internal.max;

import com.cycling74.max.Atom;
import com.cycling74.msp.MSPSignal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.internal.assembly.ParameterLookup;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.osc.OscSettings;
import org.ambulo.internal.processor.EngineProcessor;
import org.jspecify.annotations.Nullable;

/** {@code mxj~ ambulo.room} and its siblings: passes each message to the part that it concerns. */
final class ProcessorExternal implements Behaviour {
    private static final String GET = "get";

    private final Patch patch;
    private final Layout layout;
    private final Transport transport;
    private final Reporter reporter;
    private final Values values;
    private final PresetFiles presets;
    private final OscLink osc;
    private final SavedState saved;
    private final EngineProcessor processor;
    private final List<String> fileIds;
    /** The files and the port at the last poll; null while the patch is opening. */
    private volatile @Nullable List<String> chosen;

    private ProcessorExternal(Patch patch, Layout layout) {
        this.patch = patch;
        this.layout = layout;
        processor = Processors.create(layout.processor(), layout.sources(), KernelPath.best());
        processor.connectOutputs(layout.outputs());
        fileIds = processor.parameters().stream()
                .filter(parameter -> parameter.kind() == Parameter.Kind.FILE)
                .map(Parameter::id)
                .toList();
        transport = new Transport(patch, processor, layout);
        reporter = new Reporter(patch, processor, transport);
        values = new Values(patch, processor, reporter::expectLoad);
        presets = new PresetFiles(patch, processor, layout, reporter::expectLoad);
        osc = new OscLink(patch, processor);
        saved = new SavedState(patch, this::settings);
    }

    /** [message] The first poll comes after the typed attributes and the saved state, so only their files are loaded. */
    static ProcessorExternal start(Patch patch, Layout layout) {
        ProcessorExternal external = new ProcessorExternal(patch, layout);
        patch.later(Reporter.USUAL_MILLIS, external::poll);
        return external;
    }

    @Override
    public String[] inlets() {
        return layout.inletHints();
    }

    @Override
    public String[] outlets() {
        return layout.outletHints();
    }

    @Override
    public void receive(String selector, Atom[] arguments) {
        patch.handle(selector, () -> {
            if (selector.startsWith("/")) osc.receive(selector, arguments);
            else dispatch(selector, Atoms.words(arguments));
        });
    }

    @Override
    public Atom[] get(String attribute) {
        return Atoms.of(value(attribute));
    }

    @Override
    public List<Atom[]> state() {
        return saved.messages();
    }

    @Override
    public void dspsetup(MSPSignal[] outputs) {
        if (transport.prepare(outputs[0].sr, outputs[0].n)) reporter.expectLoad();
    }

    @Override
    public void perform(MSPSignal[] inputs, MSPSignal[] outputs) {
        transport.perform(inputs, outputs);
    }

    @Override
    public void close() {
        osc.close();
        transport.close();
        patch.close();
    }

    private void dispatch(String selector, List<String> words) {
        switch (selector) {
            case "list" -> values.set(listName(words), words);
            case Vocabulary.SOURCE -> {
                Atoms.expect(words, 3, Integer.MAX_VALUE, "source NUMBER NAME VALUES, as in source 1 gain -6");
                values.set(
                        ParameterLookup.id(selector + words.get(0) + "." + words.get(1)),
                        words.subList(2, words.size()));
            }
            case "report" -> {
                int millis = Atoms.whole(String.join(" ", words), 0, Reporter.MOST_MILLIS, selector);
                reporter.setIntervalMillis(millis == 0 ? 0 : Math.max(Reporter.LEAST_MILLIS, millis));
            }
            case "offline" -> transport.setOffline(Atoms.whole(String.join(" ", words), 0, 1, selector) == 1);
            case "bypass" -> transport.setBypassed(Atoms.whole(String.join(" ", words), 0, 1, selector) == 1);
            case "read" -> presets.read(words);
            case "write" -> presets.write(words);
            case "place" -> presets.place(words);
            case "clear" -> clear(words.stream().map(ParameterLookup::id).toList());
            case "reset" -> transport.reset();
            case "bang" ->
                patch.onMain(() -> {
                    reporter.forget();
                    osc.forget();
                });
            case "dump" ->
                Stream.of(values.asTyped(), osc.asTyped())
                        .flatMap(settings -> settings.keySet().stream())
                        .forEach(id -> patch.tell(id, value(id)));
            case "about" -> patch.post(Externals.about());
            case "int", "float" ->
                throw new AmbuloException("A number alone means nothing here; put a parameter's name before it.");
            case SavedState.MESSAGE -> saved.restore(words, this::forget, this::restore);
            default -> setOrGet(ParameterLookup.id(selector), words);
        }
    }

    private Map<String, String> settings() {
        Map<String, String> settings = values.asTyped();
        settings.put("report", String.valueOf(reporter.intervalMillis()));
        if (transport.isBypassed()) settings.put("bypass", "1");
        settings.putAll(osc.asTyped());
        return settings;
    }

    /** Only settings are taken: a later release's may have the name of one of today's messages. */
    private void restore(String id, String text) {
        if (id.equals("report") || id.equals("bypass")) dispatch(id, List.of(text));
        else if (OscLink.has(id)) osc.set(id, List.of(text));
        else values.set(id, List.of(text));
    }

    /** With no name it leaves OSC alone, since a listening port is no part of the sound. */
    private void clear(List<String> names) {
        List<String> parameters =
                names.stream().filter(name -> !OscLink.has(name)).toList();
        if (names.isEmpty() || !parameters.isEmpty()) values.clear(parameters);
        names.stream().filter(OscLink::has).forEach(osc::clear);
        saved.clear(names);
    }

    private void forget() {
        chosen = null;
        transport.setBypassed(false);
        values.clear(List.of());
        osc.asTyped().keySet().forEach(osc::clear);
    }

    private void setOrGet(String name, List<String> words) {
        if (OscLink.has(name)) osc.set(name, words);
        else if (values.has(name) || !name.startsWith(GET)) values.set(name, words);
        else patch.tell(name.substring(GET.length()), value(ParameterLookup.id(name.substring(GET.length()))));
    }

    private List<?> value(String name) {
        return switch (name) {
            case "report" -> List.of(reporter.intervalMillis());
            case "offline" -> List.of(transport.isOffline() ? 1 : 0);
            case "bypass" -> List.of(transport.isBypassed() ? 1 : 0);
            case "channels" -> List.of(layout.outputs());
            default -> OscLink.has(name) ? osc.get(name) : values.get(name);
        };
    }

    private String listName(List<String> words) {
        if (layout.takesSources()) return Group.POSITION.word();
        if (layout.processor().equals("rotate")) return (words.size() == 4 ? Group.QUATERNION : Group.ANGLES).word();
        return "list";
    }

    private void poll() {
        int millis = reporter.intervalMillis();
        patch.later(millis == 0 ? Reporter.USUAL_MILLIS : millis, this::poll);
        transport.prepareEarly();
        patch.handle("report", reporter::poll);
        osc.poll(millis > 0);
        markChoices();
    }

    /** A new file or port makes Max ask before it closes the patch. Numbers do not, as in Max's own objects. */
    private void markChoices() {
        List<String> before = chosen;
        List<String> now = Stream.concat(
                        fileIds.stream().map(processor::text),
                        Stream.of(osc.asTyped().getOrDefault(OscSettings.PORT, "")))
                .toList();
        chosen = now;
        if (before != null && !before.equals(now)) patch.markChanged();
    }
}
