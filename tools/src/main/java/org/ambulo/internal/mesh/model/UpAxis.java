package org.ambulo.internal.mesh.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.mesh.tracing.Mesh;

/**
 * Whether y or z points up in a model, which most formats leave open. Each sign that a building gives votes for one of the two, with
 * a weight. The custom of the file is one more vote, so that it decides where the model shows nothing.
 *
 * @param reason completes "since"
 * @param certain false if the vote was close, or went against the custom
 */
public record UpAxis(boolean isY, String reason, boolean certain) {
    private static final int Y = 1;
    private static final int Z = 2;
    private static final double CLEAR_MARGIN = 0.75;
    /** The cosine of 10 degrees. */
    private static final double FLAT = 0.985;

    private static final double LEAST_HEIGHT_METRES = 2;

    /** @param forY negative for z */
    private record Vote(double forY, String reason) {}

    /** [control] {@code scale} is the metres for each unit. */
    public static UpAxis of(Model model, double scale) {
        Profile y = new Profile(model, Y);
        Profile z = new Profile(model, Z);
        Vote custom =
                switch (model.custom()) {
                    case NONE -> new Vote(-0.5, "nothing shows otherwise");
                    case USUALLY_Y -> new Vote(0.75, "the program that wrote it usually has it so");
                    case Y -> new Vote(3, "glTF has it so");
                };
        List<Vote> votes = new ArrayList<>(List.of(
                custom,
                new Vote(4 * names(model, y.area), "the floor and ceiling face that way"),
                new Vote(1.25 * clip(Math.log(z.extent() / y.extent()), 1.2), "the model is flattest that way"),
                new Vote(3 * (y.floor() - z.floor()), "the model stands on a floor that way"),
                new Vote(0.5 * (y.grounded() - z.grounded()), "the model starts at 0 that way")));
        if (Math.max(y.extent(), z.extent()) * scale >= LEAST_HEIGHT_METRES)
            votes.add(new Vote(1.5 * (z.tooLow(scale) - y.tooLow(scale)), "the room would else be too low"));
        double sum = votes.stream().mapToDouble(Vote::forY).sum();
        Vote strongest = votes.stream()
                .max(Comparator.comparingDouble(vote -> vote.forY() * sum))
                .orElseThrow();
        return new UpAxis(sum > 0, strongest.reason(), Math.abs(sum) >= CLEAR_MARGIN && sum * custom.forY() > 0);
    }

    /** [control] */
    public String name() {
        return isY ? "y" : "z";
    }

    /** A triangle's area under the axis that it faces along, if it does. */
    static Vec3 flatAreas(Mesh.Triangle triangle) {
        Vec3 normal = triangle.normal();
        double least = FLAT * normal.length();
        double[] areas = new double[3];
        for (int axis = 0; axis < 3; axis++) areas[axis] = Math.abs(normal.along(axis)) >= least ? triangle.area() : 0;
        return Vec3.of(areas);
    }

    /** From -1 to 1. A small rug counts for little. */
    private static double names(Model model, double wholeArea) {
        Vec3 levels = model.levels();
        return (levels.y() - levels.z()) / (levels.x() + levels.y() + levels.z() + 0.02 * wholeArea);
    }

    private static double clip(double value, double most) {
        return Double.isNaN(value) ? 0 : Math.max(-most, Math.min(most, value));
    }

    /** How a model's surfaces lie along one axis. */
    private static final class Profile {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        double area;
        /** Of what faces along the axis, in the lower and the upper half. */
        double flatBelow;

        double flatAbove;

        Profile(Model model, int axis) {
            for (Mesh.Triangle triangle : model.triangles()) {
                for (Vec3 corner : List.of(triangle.a(), triangle.b(), triangle.c())) {
                    least = Math.min(least, corner.along(axis));
                    greatest = Math.max(greatest, corner.along(axis));
                }
            }
            for (Mesh.Triangle triangle : model.triangles()) {
                double height =
                        triangle.a().plus(triangle.b()).plus(triangle.c()).along(axis) / 3;
                double flat = flatAreas(triangle).along(axis);
                area += triangle.area();
                if (height < (least + greatest) / 2) flatBelow += flat;
                else flatAbove += flat;
            }
        }

        double extent() {
            return greatest - least;
        }

        /**
         * From 0 to 1. Opposite walls are much alike, but floors, seats and tables are level and low, where roofs slope or are left
         * out.
         */
        double floor() {
            return Math.max(0, flatBelow - flatAbove) / (flatBelow + flatAbove + 0.1 * area);
        }

        double grounded() {
            return Math.abs(least) < 0.05 * extent() ? 1 : 0;
        }

        double tooLow(double scale) {
            return extent() * scale < LEAST_HEIGHT_METRES ? 1 : 0;
        }
    }
}
