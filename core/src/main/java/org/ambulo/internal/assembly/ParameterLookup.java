package org.ambulo.internal.assembly;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.api.Processor;
import org.ambulo.internal.io.settings.PathFile;
import org.ambulo.internal.io.settings.PathFormat;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.io.settings.Recommended;
import org.ambulo.internal.io.settings.Track;
import org.ambulo.internal.osc.Profile;
import org.ambulo.internal.osc.ProfileAxes;
import org.ambulo.internal.text.Names;

/** Finds the parameter that a user's name means, for options, presets and paths alike. All methods are [control]. */
public final class ParameterLookup implements PathFile.Parameters {
    private static final Pattern SOURCE = Pattern.compile("source-?(\\d{1,6})[.-](.+)");

    private final Map<String, Parameter> suite = Processors.parameters();
    private final Map<String, Parameter> own = new HashMap<>();
    private final String chain;
    private final Consumer<String> warnings;

    public ParameterLookup(Processor processor, Consumer<String> warnings) {
        this.warnings = warnings;
        chain = processor.id();
        processor.parameters().forEach(parameter -> own.put(parameter.id(), parameter));
    }

    /** The id as declared, for a name in any letter case and with any word separator. */
    public static String id(String name) {
        Matcher source = SOURCE.matcher(Names.key(name));
        return source.matches()
                ? "source" + Integer.parseInt(source.group(1)) + "." + source.group(2)
                : Names.key(name);
    }

    /** The number of the source that a name belongs to, or 0. */
    public static int sourceNumber(String name) {
        Matcher source = SOURCE.matcher(Names.key(name));
        return source.matches() ? Integer.parseInt(source.group(1)) : 0;
    }

    /** The id of the same parameter of the first source; other ids are unchanged. */
    public static String ofFirstSource(String name) {
        return SOURCE.matcher(id(name)).replaceFirst("source1.$2");
    }

    /** Sets one line of a preset, or one option. What is recommended for other processors is passed over. */
    public void apply(Preset.Entry entry, Processor processor) {
        if (Recommended.includes(entry) && !own.containsKey(entry.name())) return;
        Optional<Parameter> parameter = find(entry.name(), entry.place());
        try {
            parameter.ifPresent(found -> processor.set(found.id(), entry.value()));
        } catch (AmbuloException e) {
            throw new AmbuloException(entry.place() + e.getMessage(), e);
        }
    }

    /** Whatever starts as a source's parameter is taken for one, so that a mistake in it is refused. */
    @Override
    public boolean knows(String name) {
        return sourceNumber(name) > 0 || suite.containsKey(ofFirstSource(name));
    }

    @Override
    public Optional<String> nearest(String name) {
        return Names.nearest(ofFirstSource(name), suite.keySet());
    }

    /** The tracks of a path for this chain. */
    public List<Track> path(Path file, PathFormat format) {
        return PathFile.read(file, format, name -> ProfileAxes.of(Profile.read(name), warnings), this, warnings);
    }

    /** The same for a file that speaks for itself. */
    public List<Track> path(Path file) {
        return path(file, PathFormat.UNSTATED);
    }

    /**
     * Empty, after a warning, for a parameter of a processor that is not in this chain.
     *
     * @param place starts each message
     */
    @Override
    public Optional<Parameter> find(String name, String place) {
        String id = id(name);
        if (own.containsKey(id)) return Optional.of(own.get(id));
        String general = ofFirstSource(id);
        if (!suite.containsKey(general)) {
            throw new AmbuloException(place + "there is no parameter " + Names.quote(name) + "; "
                    + Names.suggest(general, suite.keySet(), "`ambulo parameters` lists them."));
        }
        if (own.containsKey(general)) {
            long sources = own.keySet().stream()
                    .filter(key -> ofFirstSource(key).equals(general))
                    .count();
            throw new AmbuloException(place + "there is no source " + sourceNumber(id)
                    + "; sources count from 1, and the input has " + Names.count(sources, "channel") + ".");
        }
        warnings.accept(place + id + " is ignored, since the chain " + chain + " has no use for it.");
        return Optional.empty();
    }
}
