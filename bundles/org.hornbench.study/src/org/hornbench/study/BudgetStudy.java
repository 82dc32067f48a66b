package org.hornbench.study;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.Guide;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.horn.Design;
import org.hornbench.horn.Solution;
import org.hornbench.radiometer.Budget;
import org.hornbench.radiometer.BudgetPlan;
import org.hornbench.radiometer.Estimate;
import org.hornbench.radiometer.Input;
import org.hornbench.radiometer.Layer;
import org.hornbench.radiometer.Radiometer;
import org.hornbench.radiometer.Water;
import org.hornbench.radiometer.Window;

/**
 * A budget whose inputs were gathered from what was stated, measured and predicted, in that order of precedence.
 *
 * @param targetRad the half-angle that the target fills, where a pattern was used
 * @param simulated the design that gave a prediction, with its solver
 */
public record BudgetStudy(
        BudgetPlan plan, Budget budget, OptionalDouble targetRad, List<String> warnings, Optional<Design> simulated) {
    public BudgetStudy(BudgetPlan plan, Budget budget, OptionalDouble targetRad, List<String> warnings) {
        this(plan, budget, targetRad, warnings, Optional.empty());
    }

    /**
     * What is known of the antenna, all at one frequency.
     *
     * @param simulated the design of the prediction, whose solver says how uncertain that is
     */
    public record Sources(
            Optional<Prediction> predicted,
            Optional<Pattern> measuredPattern,
            Optional<Reflection> measuredMatch,
            Optional<Design> simulated) {
        /** Takes a prediction whose solver is not known. */
        public Sources(
                Optional<Prediction> predicted, Optional<Pattern> measuredPattern, Optional<Reflection> measuredMatch) {
            this(predicted, measuredPattern, measuredMatch, Optional.empty());
        }
    }

    /**
     * Gathers the inputs and works out the budget.
     *
     * @throws InputException about the key at fault, if an input is missing or the pattern gives no efficiency
     */
    public static BudgetStudy of(BudgetPlan plan, Sources sources, long seed, int trials, Progress progress) {
        List<String> warnings = new ArrayList<>();
        Map<Input, Estimate> inputs = new EnumMap<>(Input.class);
        Stream.of(Input.RADOME_LOSS, Input.RADOME_WATER, Input.CROSS_SHARE, Input.CROSS_EXCESS, Input.POINTING)
                .forEach(input -> inputs.put(input, new Estimate(0, 0, "none")));
        inputs.putAll(plan.given());
        Optional<PredictionError> error =
                sources.predicted.map(prediction -> PredictionError.of(prediction.solution(), sources.simulated));
        sources.predicted.ifPresent(prediction -> addPredicted(prediction.solution(), error.orElseThrow(), inputs));
        sources.measuredMatch
                .flatMap(match -> match.vswr().stream().boxed().findFirst())
                .ifPresent(vswr -> inputs.put(Input.VSWR, new Estimate(vswr, 0, "measured")));
        Optional<BudgetPattern> pattern = sources.measuredPattern
                .or(() -> sources.predicted.flatMap(
                        prediction -> prediction.solution().farField()))
                .map(known -> BudgetPattern.of(known, plan, warnings));
        pattern.ifPresent(known -> inputs.putAll(
                sources.measuredPattern.isPresent()
                        ? known.measured()
                        : known.predicted(error.orElseThrow().efficiency())));
        inputs.putAll(plan.given());
        if (inputs.get(Input.RADOME_LOSS).origin().equals("none")
                && inputs.get(Input.RADOME_WATER).origin().equals("none")) {
            inputs.putIfAbsent(Input.RADOME_TEMPERATURE, new Estimate(0, 0, "none"));
        }
        plan.deviations()
                .forEach((input, deviation) -> inputs.computeIfPresent(
                        input,
                        (key, old) -> new Estimate(old.value(), deviation, old.origin() + ", uncertainty stated")));
        check(inputs, warnings);
        if (Stream.of(Input.VSWR, Input.EFFICIENCY)
                .anyMatch(input -> inputs.get(input).origin().equals("predicted"))) {
            error.filter(known -> !known.stated()).ifPresent(known -> warnings.add(known.warning()));
        }
        var radiometer = new Radiometer(
                inputs, pattern.map(BudgetPattern::skyShareChange).orElse(pointing -> 0), film(plan, inputs, warnings));
        double target = plan.targetK()
                .orElseGet(() -> radiometer.correct(plan.readingK().orElseThrow()));
        return new BudgetStudy(
                plan,
                Budget.of(radiometer, target, seed, trials, progress),
                pattern.stream().mapToDouble(BudgetPattern::targetRad).findFirst(),
                List.copyOf(warnings),
                sources.simulated);
    }

    // Real walls are rough and jointed: the report measured three to five times the loss that smooth ones would have.
    private static void addPredicted(Solution solution, PredictionError error, Map<Input, Estimate> inputs) {
        double size = solution.reflection().s11().abs();
        solution.reflection()
                .vswr()
                .ifPresent(vswr -> inputs.put(
                        Input.VSWR, new Estimate(vswr, 2 * error.reflection() / Math.pow(1 - size, 2), "predicted")));
        solution.ohmicLossDb()
                .ifPresent(loss -> inputs.put(Input.WALL_LOSS, new Estimate(loss, 2 * loss, "predicted")));
    }

    private static void check(Map<Input, Estimate> inputs, List<String> warnings) {
        for (Input input : Input.values()) {
            if (!inputs.containsKey(input)) {
                throw new InputException(
                                input.parameter().key() + " is missing from [" + input.section() + "].",
                                "Add it"
                                        + (input.section().equals("antenna") && input != Input.WALL_TEMPERATURE
                                                ? ", or name a file that gives it. "
                                                : ". ")
                                        + input.parameter().help())
                        .about(input.path());
            }
        }
        if (inputs.get(Input.EFFICIENCY).value() + inputs.get(Input.SKY_SHARE).value() > 1 + 1e-6) {
            throw new InputException(
                            "The shares on the target and on the sky add up to more than the whole.",
                            "Lower one of them.")
                    .about(Input.EFFICIENCY.path());
        }
        List<String> exact = inputs.keySet().stream()
                .filter(input ->
                        inputs.get(input).deviation() == 0 && inputs.get(input).value() != 0)
                .map(Input::path)
                .toList();
        if (!exact.isEmpty()) {
            warnings.add("These have no uncertainty, and are taken as exact: " + String.join(", ", exact)
                    + ". Add one after ±.");
        }
    }

    private static DoubleFunction<Window.Response> film(
            BudgetPlan plan, Map<Input, Estimate> inputs, List<String> warnings) {
        if (inputs.get(Input.RADOME_WATER).origin().equals("none")) {
            return thickness -> new Window.Response(new Reflection(0, Complex.ZERO), 0);
        }
        double frequency = plan.frequencyHz()
                .orElseThrow(
                        () -> new InputException("A film of water needs the frequency.", "Add frequency at the top.")
                                .about(Input.RADOME_WATER.path()));
        try {
            var water = new Water(inputs.get(Input.RADOME_TEMPERATURE).value(), plan.salinity());
            warnings.addAll(water.warnings(frequency));
            return thickness -> new Window(Guide.FREE_SPACE, List.of(Layer.of(water, thickness))).matched(frequency);
        } catch (InputException e) {
            throw e.about(Input.RADOME_TEMPERATURE.path());
        }
    }

    public boolean met() {
        return budget.meets(plan.goalK());
    }
}
