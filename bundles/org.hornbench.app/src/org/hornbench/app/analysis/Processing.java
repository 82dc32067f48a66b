package org.hornbench.app.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.hornbench.app.Request;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.Declared;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.processing.Operations;
import org.hornbench.efficiency.processing.StandardSteps;
import org.hornbench.efficiency.processing.Step;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.Dataset;

/** The parameters that choose and process patterns. */
final class Processing {
    private static final TaskParameter<String> CO = Declared.text(
                    "co", "x|y|right|left", "The wanted polarisation: x, y, right or left. Default: the strongest.")
            .labelled("Polarisation");
    static final TaskParameter<String> SYMMETRY =
            Declared.text("symmetry", "KIND", "What the cuts do not show: mirror, quarter-turn or rotational.");
    private static final TaskParameter<Double> FREQUENCY = TaskParameter.of(
                    "freq",
                    "The frequency of patterns that state none; of the others, only the nearest is taken.",
                    Dimension.FREQUENCY::parse)
            .labelled("Frequency")
            .withPlaceholder("F");
    private static final TaskParameter<String> ABOUT = TaskParameter.of(
                    new ChoiceParameter("about", "The axis of the cones.", List.of("z", "peak")))
            .labelled("Cones about");
    private static final TaskParameter<String> STEPS = Declared.text(
                    "step",
                    "STEP",
                    "Process the patterns, as in \"smooth width=3deg\". hornbench plugins lists the steps, and"
                            + " hornbench plugins STEP gives the settings of one.")
            .repeated(0)
            .labelled("Processing steps");

    static final List<TaskParameter<?>> PARAMETERS = List.of(CO, SYMMETRY, FREQUENCY, ABOUT, STEPS);

    private Processing() {}

    static OptionalDouble frequencyHz(Request<?> request) {
        return Declared.number(request, FREQUENCY);
    }

    /** Returns whether any step does more than declare what a file leaves unsaid. */
    static boolean changesSamples(Request<?> request) {
        return request.isGiven(STEPS) || request.get(ABOUT).equals("peak");
    }

    /** Returns the step that declares a symmetry, if one is given. */
    static List<Step> symmetry(Request<?> request) {
        return request.find(SYMMETRY).map(name -> SYMMETRY.blaming(() -> StandardSteps.declareSymmetry(name))).stream()
                .toList();
    }

    /** Returns all steps: what was declared, then those named, then the turn to the peak. */
    static List<Step> steps(Request<?> request, Operations operations) {
        List<Step> all = new ArrayList<>();
        request.find(CO).ifPresent(name -> all.add(CO.blaming(() -> StandardSteps.declarePolarisation(name))));
        all.addAll(symmetry(request));
        request.find(FREQUENCY).ifPresent(hz -> all.add(FREQUENCY.blaming(() -> StandardSteps.declareFrequency(hz))));
        request.texts(STEPS).forEach(text -> all.add(STEPS.blaming(() -> operations.parse(text))));
        if (request.get(ABOUT).equals("peak")) {
            all.add(StandardSteps.aboutPeak());
        }
        return all;
    }

    /** Returns a file with only the patterns that are nearest to the chosen frequency. */
    static DataFile select(Request<?> request, DataFile file) {
        if (file.data().patterns().isEmpty()) {
            return file;
        }
        List<String> warnings = new ArrayList<>(file.warnings());
        var data = new Dataset(select(request, file, warnings), file.data().sweeps());
        return new DataFile(file.path(), file.format(), data, warnings, file.description());
    }

    /** Returns a file's patterns, or those nearest to the chosen frequency, with a warning if that is not near. */
    static List<Pattern> select(Request<?> request, DataFile file, List<String> warnings) {
        if (!request.isGiven(FREQUENCY)) {
            return file.patterns();
        }
        double wanted = request.get(FREQUENCY);
        ToDoubleFunction<Pattern> gap =
                pattern -> Math.abs(pattern.info().frequencyHz().orElse(wanted) - wanted);
        double least = file.patterns().stream().mapToDouble(gap).min().orElseThrow();
        if (least > 1e-3 * wanted) {
            warnings.add(file.path() + ": There is no pattern at " + Dimension.FREQUENCY.format(wanted)
                    + ", so the nearest is taken.");
        }
        return file.patterns().stream()
                .filter(pattern -> gap.applyAsDouble(pattern) == least)
                .toList();
    }
}
