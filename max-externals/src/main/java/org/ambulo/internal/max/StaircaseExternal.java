package org.ambulo.internal.max;

import com.cycling74.max.Atom;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ambulo.Staircase;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.clustering.ThresholdCurve;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** {@code mxj ambulo.staircase}: one staircase after another, at each azimuth given. The patch plays the sounds. */
final class StaircaseExternal implements Behaviour {
    private static final int TRIAL_OUTLET = 0;
    private static final int THRESHOLD_OUTLET = 1;
    private static final int MOST_AZIMUTHS = 20;

    private final Patch patch;
    private final SavedState saved;

    private final AtomicReference<@Nullable Run> run = new AtomicReference<>();
    private volatile List<Double> azimuthsDeg = ThresholdCurve.MEASURED_DEG;
    private volatile int seed;

    /** A session so far. It holds only its answers, L or R, and what led to them, so it can be saved and played through again. */
    private record Run(List<Double> azimuthsDeg, int seed, String answers) {}

    StaircaseExternal(Patch patch, List<String> arguments) {
        this.patch = patch;
        saved = new SavedState(patch, this::settings);
        if (!arguments.isEmpty()) setAzimuths(arguments);
    }

    @Override
    public String[] inlets() {
        return new String[] {"start, left, right, bang repeats the trial"};
    }

    @Override
    public String[] outlets() {
        return new String[] {"The two azimuths to play", "Thresholds for ambulo.foveate", "Progress and replies"};
    }

    @Override
    public void receive(String selector, Atom[] arguments) {
        patch.handle(selector, () -> dispatch(selector, Atoms.words(arguments)));
    }

    @Override
    public Atom[] get(String attribute) {
        return Atoms.of(attribute.equals("seed") ? List.of(seed) : azimuthsDeg);
    }

    @Override
    public List<Atom[]> state() {
        return saved.messages();
    }

    private Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>(Map.of("seed", String.valueOf(seed)));
        settings.put("azimuths", azimuthsDeg.stream().map(Numbers::exact).collect(Collectors.joining(" ")));
        Run now = run.get();
        if (now != null) settings.put("run", now.seed() + ":" + now.answers());
        return settings;
    }

    @Override
    public void close() {
        patch.close();
    }

    private void dispatch(String selector, List<String> words) {
        switch (selector) {
            case "start" -> {
                run.set(new Run(azimuthsDeg, seed == 0 ? new SplittableRandom().nextInt() : seed, ""));
                present(running());
            }
            case "left", "right" -> answer(selector.equals("left"));
            case "bang" -> present(running());
            case "seed" -> seed = Atoms.whole(String.join(" ", words), 0, Integer.MAX_VALUE, "seed");
            case "azimuths" -> setAzimuths(words);
            case "write" -> {
                List<Staircase> done = finished(replay(running()));
                if (done.isEmpty()) throw new AmbuloException("No staircase has finished; go on answering first.");
                PresetFiles.write(patch, words, file -> Staircase.save(done, file));
            }
            case "about" -> patch.post(Externals.about());
            case SavedState.MESSAGE -> saved.restore(words, () -> run.set(null), this::restore);
            default -> throw Vocabulary.of(Externals.STAIRCASE).unknown(selector);
        }
    }

    private void setAzimuths(List<String> words) {
        Atoms.expect(words, 1, MOST_AZIMUTHS, "1 to " + MOST_AZIMUTHS + " azimuths");
        List<Double> wanted = words.stream().map(StaircaseExternal::azimuthDeg).toList();
        if (!wanted.equals(azimuthsDeg)) run.set(null);
        azimuthsDeg = wanted;
    }

    private void restore(String name, String value) {
        if (name.equals("seed") || name.equals("azimuths")) {
            dispatch(name, List.of(value.split(" ", -1)));
            return;
        }
        if (!name.equals("run")) throw Vocabulary.of(Externals.STAIRCASE).unknown(name);
        Matcher parts = Pattern.compile("(-?\\d{1,10}):([LR]*)").matcher(value);
        if (!parts.matches()) throw new AmbuloException("The saved session is damaged; send start.");
        run.set(new Run(azimuthsDeg, (int) Long.parseLong(parts.group(1)), parts.group(2)));
    }

    private void answer(boolean left) {
        Run before = running();
        List<Staircase> staircases = replay(before);
        int index = finished(staircases).size();
        if (index == staircases.size()) throw new AmbuloException("The session is over; send write, or start again.");
        Run after = new Run(before.azimuthsDeg(), before.seed(), before.answers() + (left ? 'L' : 'R'));
        if (!run.compareAndSet(before, after)) return;
        Staircase current = staircases.get(index);
        patch.tell("correct", List.of(current.answer(left) ? 1 : 0));
        if (current.finished())
            patch.tell(
                    "threshold", List.of(after.azimuthsDeg().get(index), current.thresholdDeg(), current.reversals()));
        present(after);
    }

    private void present(Run session) {
        List<Staircase> staircases = replay(session);
        int index = finished(staircases).size();
        if (index == staircases.size()) {
            Staircase.settings(staircases)
                    .forEach((id, text) -> patch.send(THRESHOLD_OUTLET, id, List.of(Numbers.parse(text))));
            patch.tell("done", List.of());
            return;
        }
        Staircase current = staircases.get(index);
        patch.tell("trial", List.of(session.azimuthsDeg().get(index), current.trials() + 1, current.reversals()));
        patch.send(TRIAL_OUTLET, "list", List.of(current.firstAzimuthDeg(), current.secondAzimuthDeg()));
    }

    private static List<Staircase> replay(Run session) {
        SplittableRandom seeds = new SplittableRandom(session.seed());
        List<Staircase> staircases = new ArrayList<>();
        int next = 0;
        for (double azimuthDeg : session.azimuthsDeg()) {
            Staircase staircase = new Staircase(azimuthDeg, seeds.nextLong());
            while (!staircase.finished() && next < session.answers().length())
                staircase.answer(session.answers().charAt(next++) == 'L');
            staircases.add(staircase);
        }
        return staircases;
    }

    private Run running() {
        Run now = run.get();
        if (now == null) throw new AmbuloException("No session has begun; send start first.");
        return now;
    }

    private static List<Staircase> finished(List<Staircase> staircases) {
        return staircases.stream().filter(Staircase::finished).toList();
    }

    private static double azimuthDeg(String word) {
        double azimuthDeg = Numbers.parse(word);
        if (!ThresholdCurve.MEASURED_DEG.contains(Math.abs(azimuthDeg)))
            throw new AmbuloException("An azimuth cannot be " + Names.quote(word) + "; use 0, 30, 60, -30 or -60.");
        return azimuthDeg;
    }
}
