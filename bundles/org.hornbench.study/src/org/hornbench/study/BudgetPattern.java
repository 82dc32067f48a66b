package org.hornbench.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.efficiency.Efficiency;
import org.hornbench.efficiency.EfficiencyCurve;
import org.hornbench.efficiency.Footprint;
import org.hornbench.numerics.Curve;
import org.hornbench.radiometer.BudgetPlan;
import org.hornbench.radiometer.Estimate;
import org.hornbench.radiometer.Input;
import org.hornbench.radiometer.SceneWeights;

/** What a pattern gives a budget: its shares on the target and on the sky. */
record BudgetPattern(BeamAnalysis analysis, double targetRad, double pointingRad, SceneWeights weights) {
    static BudgetPattern of(Pattern pattern, BudgetPlan plan, List<String> warnings) {
        Beam first = BeamAnalysis.of(pattern, BeamOptions.DEFAULTS).beam();
        double target = plan.targetRad().orElseGet(() -> coneRad(first, plan.targetCone(), warnings));
        BeamAnalysis analysis = BeamAnalysis.of(
                pattern, BeamOptions.ofCones(List.of(target, Math.PI / 2)).withUncertainty());
        if (analysis.beam().cones().getFirst().total().isEmpty() || target == Math.PI) {
            throw new InputException(
                            "The pattern gives no efficiency on the target.",
                            "hornbench efficiency says why. Or state efficiency and sky_share.")
                    .about("antenna.pattern");
        }
        EfficiencyCurve curve = analysis.curve().orElseThrow();
        if (curve.reachRad() < Math.PI) {
            warnings.add("The pattern does not cover the sphere. What may lie outside it is in the uncertainty,"
                    + " and not in the correction.");
        }
        if (pattern.info().components() == Components.CO_ONLY && !plan.given().containsKey(Input.CROSS_SHARE)) {
            warnings.add("The pattern has no cross-polar data, so the cross-polar share is taken as zero."
                    + " State it if it is known.");
        }
        double horizon = Footprint.horizonRad(plan.altitudeM());
        double pointing = Optional.ofNullable(plan.given().get(Input.POINTING))
                .map(Estimate::value)
                .orElse(0.0);
        if (Math.abs(pointing - horizon) < target) {
            warnings.add(
                    "The target's cone crosses the horizon, yet all of it is taken to be at the target's temperature.");
        }
        return new BudgetPattern(analysis, target, pointing, new SceneWeights(curve, target, horizon));
    }

    // It is π where the pattern has no such cone.
    private static double coneRad(Beam beam, BudgetPlan.Cone cone, List<String> warnings) {
        if (cone == BudgetPlan.Cone.MAIN_BEAM) {
            return beam.mainBeam().map(Efficiency::halfAngleRad).orElse(Math.PI);
        }
        double knee = beam.get(BeamFigure.KNEE).orElse(Math.PI);
        double rival = beam.get(BeamFigure.RIVAL_KNEE).orElse(knee);
        if (rival != knee) {
            warnings.add(
                    "Two bends compete for the knee, at " + Text.degrees(knee, 1) + " and " + Text.degrees(rival, 1)
                            + ", and the target is taken to fill the narrower cone. For a cone with no such doubt, set"
                            + " target_half_angle to an angle or to \"main beam\".");
        }
        return Math.min(knee, rival);
    }

    /** Takes the bounds of the efficiencies as the ends of even distributions. */
    Map<Input, Estimate> measured() {
        ToDoubleFunction<Efficiency> spread = cone -> cone.uncertainty()
                .map(u -> (u.sampling() + Math.max(u.noiseFloor(), u.coverage())) / Math.sqrt(3))
                .orElse(0.0);
        double onTarget = spread.applyAsDouble(analysis.beam().cones().getFirst());
        Efficiency front = analysis.beam().cones().getLast();
        return estimates(onTarget, front.total().isPresent() ? spread.applyAsDouble(front) : onTarget, "measured");
    }

    /**
     * What stands behind a horn changes its back hemisphere by decibels, so that power is the doubt in the sky's share.
     */
    Map<Input, Estimate> predicted(double efficiencyDeviation) {
        Efficiency front = analysis.beam().cones().getLast();
        return estimates(
                efficiencyDeviation,
                Math.min(weights.skyShare(pointingRad), 1 - front.total().orElseThrow()),
                "predicted");
    }

    private Map<Input, Estimate> estimates(double onTarget, double onSky, String origin) {
        Efficiency cone = analysis.beam().cones().getFirst();
        double total = cone.total().orElseThrow();
        double cross = Math.max(0, total - cone.co().orElse(total));
        return Map.of(
                Input.EFFICIENCY, new Estimate(total, onTarget, origin),
                Input.SKY_SHARE, new Estimate(Math.max(0, weights.skyShare(pointingRad)), onSky, origin),
                Input.CROSS_SHARE, new Estimate(cross, cross / 2, origin));
    }

    DoubleUnaryOperator skyShareChange() {
        double[] angles =
                IntStream.rangeClosed(0, 180).mapToDouble(Math::toRadians).toArray();
        var curve =
                new Curve(angles, Arrays.stream(angles).map(weights::skyShare).toArray());
        return pointing -> curve.applyAsDouble(pointing) - curve.applyAsDouble(pointingRad);
    }
}
