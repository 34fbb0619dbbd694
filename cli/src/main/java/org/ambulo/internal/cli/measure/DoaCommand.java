package org.ambulo.internal.cli.measure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ambulo.Ambulo;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Json;
import org.ambulo.internal.cli.command.NumberOption;
import org.ambulo.internal.cli.command.OptionValues;
import org.ambulo.internal.cli.command.Options;
import org.ambulo.internal.cli.command.ParameterOptions;
import org.ambulo.internal.cli.command.Settings;
import org.ambulo.internal.cli.command.Subcommand;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.scene.SceneFiles;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.measure.localisation.DoaSurvey;
import org.ambulo.internal.measure.localisation.Ears;
import org.ambulo.internal.measure.localisation.Floor;
import org.ambulo.internal.measure.localisation.ReferenceRing;
import org.ambulo.internal.measure.localisation.RendererFiles;
import org.ambulo.internal.navigation.ScenarioChoice;
import org.ambulo.internal.room.Room;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.shoebox.RoomPlan;
import org.ambulo.internal.shoebox.ShoeboxSimulator;
import org.ambulo.internal.text.Numbers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo measure doa}. */
final class DoaCommand implements Subcommand {
    private static final Pattern RELEVANT = Pattern.compile(
            "scene|scenario|scene-channels|panning|neighbours|exponent|align|direct|order|yaw|hrtf|diffuse|method");
    private static final NumberOption STEP = new NumberOption("step", "METRES", "m", 0.01, 100);
    private static final int RATE_HZ = 48_000;
    private static final int MOST_SCENARIOS = 16;

    /** The navigation study's. */
    private static final double STEP_METRES = 0.1;

    private static final double SIDE_METRES = 2;

    private final ParameterOptions options = new ParameterOptions();

    @Override
    public void declare(CommandSpec spec) {
        spec.name("doa")
                .usageMessage()
                .description("Map how far from the source its direct sound is heard.")
                .footer("%nWithout --scene it measures the navigation study's four grids.");
        Options.flag(spec, "all", "Every scenario, with each panning and with the geometric direct sound.");
        Options.text(
                spec,
                "area",
                "WxD",
                "Metres round the middle of the grid; 2x2 unless set, or all sources where they move.");
        STEP.declare(spec, "Between the places; 0.1 unless set.");
        Options.text(
                spec,
                "source",
                "X,Y,Z",
                "The source that a moving listener hears, if there are several; the nearest counts.");
        Options.text(
                spec,
                "decoder",
                "BOUNCE.wav",
                "Another decoder in place of Binaural, as a bounce of `measure spectral --probe`.");
        Heads.declare(spec);
        ResultFiles.declare(spec, "the maps");
        Json.declare(spec);
        options.declare(spec, RELEVANT.asMatchPredicate());
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        Settings settings = options.read(arguments, console).only(RELEVANT.asMatchPredicate());
        Heads heads = Heads.of(arguments, settings);
        ReferenceRing ring = new ReferenceRing(heads.reference());
        Optional<Path> decoder = Options.file(arguments, "decoder");
        Room.Scenes scenes =
                (file, format) -> file.isEmpty() ? studyGrids() : SceneFiles.open(FileNames.of(file), format);
        List<Path> inputs = new ArrayList<>(heads.files());
        settings.text("scene").map(FileNames::of).ifPresent(inputs::add);
        try (Scene scene = scenes.open(
                        settings.text("scene").orElse(""), ChannelFormat.named(settings.value("scene-channels")));
                ResultFiles files = new ResultFiles(arguments, inputs);
                Processor room = new Room(1, scenes, KernelPath.best());
                Processor after = Ambulo.chain(decoder.isPresent() ? "rotate" : "rotate,binaural", 1)) {
            boolean plain = scene.format() == ChannelFormat.PLAIN;
            if (plain && scene.channels() != 2)
                throw new AmbuloException(scene.name()
                        + " has neither Ambisonics nor two ears, so it gives no direction; check its scene-channels.");
            boolean all = arguments.hasMatchedOption("--all");
            List<Scenario> scenarios = scenarios(scene, all, settings.text("scenario"));
            Setup setup = Setup.offline(RATE_HZ)
                    .withChannels(Math.min(
                            scene.channels(), Harmonics.channels(settings.whole("order", Harmonics.HIGHEST_ORDER))));
            settings.start(room, setup, console);
            if (plain && (decoder.isPresent() || settings.text("yaw").isPresent()))
                throw new AmbuloException(scene.name()
                        + " is two ears already, which cannot be turned or decoded; leave out --yaw and --decoder.");
            Ears ears = null;
            if (!plain) {
                if (decoder.isEmpty()) heads.warnIfApart(console);
                settings.start(after, setup, console);
                ears = decoder.map(file -> Ears.of(after, RendererFiles.decoder(file, setup.channels(), RATE_HZ)))
                        .orElse(Ears.of(after));
            }
            DoaSurvey survey = new DoaSurvey(room, ears, after.get("yaw"), ring, RATE_HZ);
            List<DoaResult> results = new ArrayList<>();
            for (String method : methods(all, plain, settings)) {
                if (all) choose(room, method, console);
                for (Scenario scenario : scenarios) {
                    results.add(new DoaResult(
                            scenario.name(),
                            method,
                            survey.map(
                                    scenario,
                                    source(arguments, scenario),
                                    floor(arguments, scenario),
                                    console.progress(scenario.name() + ", " + method))));
                }
            }
            files.write(
                    () -> DoaPlot.png(results, scenarios.size()),
                    DoaSummary.HEADER,
                    results.stream().flatMap(DoaSummary::rows));
            Summary.print(
                    Json.wanted(arguments),
                    Map.of("scene", scene.name(), "reference", heads.reference().name()),
                    DoaSummary.COLUMNS,
                    results,
                    DoaSummary.LEGEND,
                    console);
        }
    }

    private static Scene studyGrids() {
        return ShoeboxSimulator.scene(
                RoomPlan.of(Preset.read("rooms/anechoic").asRoom().set("grid", "0.5 1 1.5 2", "")));
    }

    /** With {@code all} and no choice, every one, densest first. */
    private static List<Scenario> scenarios(Scene scene, boolean all, Optional<String> chosen) {
        if (!all || chosen.isPresent())
            return List.of(scene.scenarios().get(new ScenarioChoice(scene).require(chosen.orElse(""))));
        if (scene.scenarios().size() > MOST_SCENARIOS)
            throw new AmbuloException(
                    scene.name() + " has more than " + MOST_SCENARIOS + " scenarios; choose one with --scenario.");
        return scene.scenarios().stream()
                .sorted(Comparator.comparingInt(scenario -> -scenario.nodes().size()))
                .toList();
    }

    private static List<String> methods(boolean all, boolean plain, Settings settings) {
        if (all)
            return List.of("nearest", "distance", "barycentric", "geometric").subList(0, plain ? 3 : 4);
        return List.of(
                !plain && settings.value("direct").equals("geometric") ? "geometric" : settings.value("panning"));
    }

    private static void choose(Processor room, String method, Console console) {
        boolean geometric = method.equals("geometric");
        room.set("direct", geometric ? method : "panned");
        room.set("panning", geometric ? "barycentric" : method);
        room.awaitReady();
        room.status().warnings().forEach(console::warn);
    }

    private static Vec3 source(ParseResult arguments, Scenario scenario) {
        List<Vec3> sources = scenario.sources();
        return Options.value(arguments, "source")
                .map(text -> {
                    double[] at = Numbers.parseList(text);
                    if (at.length != 3 || Arrays.stream(at).anyMatch(Double::isNaN))
                        throw OptionValues.refusal("--source", text, "give x, y and z in metres, as in 2,3,1.5");
                    return Collections.min(
                            sources, Comparator.comparingDouble(source -> source.distanceTo(at[0], at[1], at[2])));
                })
                .orElse(sources.get(0));
    }

    private static Floor floor(ParseResult arguments, Scenario scenario) {
        List<Vec3> points = DoaSurvey.moving(scenario);
        Vec3 extent = Vec3.highest(points).minus(Vec3.lowest(points));
        double[] sides = Options.value(arguments, "area")
                .map(DoaCommand::area)
                .orElse(
                        DoaSurvey.sourceMoves(scenario) || points.size() == 1
                                ? new double[] {extent.y(), extent.x()}
                                : new double[] {SIDE_METRES, SIDE_METRES});
        return Floor.of(
                Vec3.middle(points), sides[0], sides[1], STEP.value(arguments).orElse(STEP_METRES));
    }

    private static double[] area(String text) {
        double[] sides = Arrays.stream(text.split("[xX*\u00d7]", -1))
                .mapToDouble(side -> Numbers.parse(side, "m"))
                .toArray();
        if (sides.length == 2 && sides[0] >= 0 && sides[1] >= 0) return sides;
        throw OptionValues.refusal("--area", text, "give width and depth in metres, as in 2x2");
    }
}
