package org.ambulo.internal.maxhost;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ambulo.internal.maxhost.Patcher.Box;
import org.ambulo.testing.Signals;

/** A patch that runs: real externals, abstractions and subpatchers, among imitations of Max's own objects. */
public final class OpenPatch {
    /** What the next file dialog returns. */
    public String chosenFile = "";

    final Max max;
    final List<Running> all = new ArrayList<>();
    /** Counts signal vectors, so that each object computes one only once. */
    long block;

    public OpenPatch(Max max, Path file) {
        this.max = max;
        max.searchPath.addAll(List.of(file.getParent(), Max.PACKAGE.resolve("media")));
        load(Patcher.read(file), List.of(), null);
        all.forEach(Running::loadbang);
        externals().filter(Mxj::hasSignals).forEach(external -> external.dsp(Signals.RATE, Running.FRAMES));
        max.pass(1);
    }

    /** Every box, those inside others too. */
    public List<Running> boxes() {
        return all;
    }

    /** The first box with this scripting name, or whose text or class starts like this. */
    public Running box(String name) {
        return all.stream()
                .filter(each -> each.box.json().has("varname")
                        && each.box.json().get("varname").getAsString().equals(name))
                .findFirst()
                .or(() -> all.stream()
                        .filter(each -> !each.box.maxclass().equals("comment"))
                        .filter(each -> each.box.text().startsWith(name)
                                || each.box.maxclass().equals(name))
                        .findFirst())
                .orElseThrow();
    }

    public Stream<Mxj> externals() {
        return all.stream().map(each -> each.external).filter(Objects::nonNull);
    }

    /** Waits until every external has loaded, and has them wait for their workers from then on. */
    public OpenPatch ready() {
        List<Mxj> sounding = externals().filter(Mxj::hasSignals).toList();
        max.await(() ->
                sounding.stream().noneMatch(external -> external.all("ready").isEmpty()));
        sounding.forEach(external -> external.send("offline 1"));
        return this;
    }

    /** The energy at each channel of the audio output over some blocks; none while audio is off. */
    public double[] listen(int blocks) {
        double[] energies = {};
        for (int i = 0; i < blocks; i++, block++) {
            float[][] sound = box("mc.ezdac~").signal(0);
            energies = Arrays.copyOf(energies, sound.length);
            for (int c = 0; c < sound.length; c++) energies[c] += Signals.energy(sound[c]);
        }
        return energies;
    }

    /** Returns the boxes by id. */
    Map<String, Running> load(Patcher patcher, List<Object> arguments, Running owner) {
        Map<String, Running> made = new HashMap<>();
        for (Box box : patcher.boxes()) made.put(box.id(), new Running(this, box, patcher, arguments, owner));
        // An outlet with several cords serves them from right to left.
        patcher.cords().stream()
                .sorted(Comparator.comparingInt(cord -> -cord.to().place().x))
                .forEach(cord -> made.get(cord.from().id())
                        .connect(cord.outlet(), made.get(cord.to().id()), cord.inlet()));
        return made;
    }
}
