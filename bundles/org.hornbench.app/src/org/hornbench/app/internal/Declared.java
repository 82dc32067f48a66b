package org.hornbench.app.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.hornbench.app.Request;
import org.hornbench.app.TaskParameter;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Quantities;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.sources.RecordingFolder;

/** Parameters that tasks of several subjects declare, and the means to join lists of them. */
public final class Declared {
    public static final TaskParameter<Double> CONES = TaskParameter.of(
                    "cone", "Half-angles about +z at which to give the efficiency, in degrees.", Declared::angle)
            .list(Quantities::bareList)
            .plusOrMinus()
            .labelled("Cone half-angles")
            .withPlaceholder("DEG");

    public static final TaskParameter<Double> ZOOM = TaskParameter.of(QuantityParameter.of(
                            "zoom",
                            Dimension.NUMBER,
                            1e-4,
                            1,
                            "The |S11| at the Smith chart's rim, up to 1. Default: to suit the data.")
                    .optional())
            .labelled("Smith chart's radius")
            .withPlaceholder("GAMMA");

    public static final TaskParameter<Boolean> FORCE =
            TaskParameter.flag("force", "Replace the file if it exists.").labelled("Replace the file");

    private static final TaskParameter<Long> SEED = TaskParameter.of(
                    "seed", "The same seed gives the same result. Default: 1.", Declared::whole)
            .withPlaceholder("N");

    private Declared() {}

    /** Returns parameters and lists of parameters as one list, in order. */
    @SafeVarargs
    public static List<TaskParameter<?>> join(List<? extends TaskParameter<?>>... lists) {
        List<TaskParameter<?>> all = new ArrayList<>();
        for (List<? extends TaskParameter<?>> list : lists) {
            all.addAll(list);
        }
        return List.copyOf(all);
    }

    /** Declares an optional text that is taken as it stands. */
    public static TaskParameter<String> text(String key, String placeholder, String help) {
        return TaskParameter.of(key, help, text -> text).withPlaceholder(placeholder);
    }

    /** Declares an optional quantity. */
    public static TaskParameter<Double> quantity(String key, Dimension dimension, double min, double max, String help) {
        return TaskParameter.of(
                QuantityParameter.of(key, dimension, min, max, help).optional());
    }

    /** Declares an optional one of a few words, which has no default. */
    public static TaskParameter<String> choice(String key, String help, String... words) {
        var choice = new ChoiceParameter(key, help, List.of(words));
        return TaskParameter.of(key, help, text -> choice.check(choice.parse(text)))
                .withPlaceholder(String.join("|", words));
    }

    /** Declares the number of trials, which may be typed as 1e5, and the seed of their random numbers. */
    public record Trials(TaskParameter<Integer> count, TaskParameter<Long> seed) {
        public Trials(double fewest, double most, int usual, String help) {
            this(
                    TaskParameter.of(QuantityParameter.of("trials", Dimension.NUMBER, fewest, most, help)
                                    .withDefault(usual))
                            .map(Double::intValue)
                            .withPlaceholder("N"),
                    SEED);
        }

        public List<TaskParameter<?>> parameters() {
            return List.of(count, seed);
        }

        public long seed(Request<?> request) {
            return request.find(seed).orElse(1L);
        }
    }

    private static long whole(String text) {
        try {
            return Long.parseLong(Quantities.plain(text));
        } catch (NumberFormatException e) {
            throw new InputException(Text.quote(text) + " is not a whole number.", "Give one, such as 1.");
        }
    }

    /** Reads an angle, for which a bare number is in degrees. */
    public static double angle(String text) {
        return Dimension.ANGLE.parse(isBare(text) ? text + " deg" : text);
    }

    /** Reads a level, for which a bare number is in decibels. */
    public static double decibels(String text) {
        return Dimension.LEVEL.parse(isBare(text) ? text + " dB" : text);
    }

    private static boolean isBare(String text) {
        return Quantities.plain(text).matches(".*\\d\\.?");
    }

    /** Returns a number that may have been left out, in the form that the engines take. */
    public static OptionalDouble number(Request<?> request, TaskParameter<Double> parameter) {
        return request.find(parameter).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    /** Returns the analysis that {@link #CONES} asks for. */
    public static BeamOptions cones(Request<?> request) {
        return CONES.blaming(() -> BeamOptions.ofCones(request.all(CONES)));
    }

    /** Refuses to replace a file unless {@link #FORCE} allows it, and a recording's even then. */
    public static void requireNew(Request<?> request, Path target) {
        if (!Files.isDirectory(target) && RecordingFolder.of(target).isPresent()) {
            throw RecordingFolder.refusal(target);
        } else if (Files.exists(target) && !request.get(FORCE)) {
            throw new InputException("The file exists.", "Name another, or give --force.").at(target.toString(), 0);
        }
    }
}
