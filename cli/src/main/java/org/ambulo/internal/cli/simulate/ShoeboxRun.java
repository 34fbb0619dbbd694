package org.ambulo.internal.cli.simulate;

import java.nio.file.Path;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Json;
import org.ambulo.internal.shoebox.RoomDescription;
import org.ambulo.internal.shoebox.RoomPlan;
import org.ambulo.internal.shoebox.ShoeboxSimulator;

/** {@code ambulo simulate} for a rectangular room, and its report. */
public final class ShoeboxRun {
    private ShoeboxRun() {}

    public static RoomPlan run(Path output, RoomDescription description, boolean json, Console console) {
        RoomPlan plan = RoomPlan.of(description);
        plan.warnings().forEach(console::warn);
        Path file = SceneOutput.write(
                output,
                plan.layout(),
                ShoeboxSimulator.scene(plan),
                description,
                console.progress("Simulating"),
                console);
        console.result(
                json
                        ? Json.text(SceneOutput.result(file, plan.layout(), plan.frames()))
                        : SceneOutput.summary(file, plan.layout(), plan.frames()));
        return plan;
    }
}
