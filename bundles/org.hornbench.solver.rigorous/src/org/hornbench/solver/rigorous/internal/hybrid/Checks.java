package org.hornbench.solver.rigorous.internal.hybrid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hornbench.core.Lazy;
import org.hornbench.core.guide.CircularMode;
import org.hornbench.core.guide.Metal;
import org.hornbench.core.guide.ModeKind;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Diagnostics;
import org.hornbench.solver.rigorous.internal.FineSteps;
import org.hornbench.solver.rigorous.internal.Settling;
import org.hornbench.solver.rigorous.internal.moments.ExteriorModel;

/** How far one frequency's field can be trusted, and the loss that it gives. */
final class Checks {
    static final String ONLY_THE_FEED =
            "Mode matching solves only the feed guide, since the moment method suits the rest of this horn better.";

    private final JointedField field;
    private final Settling settling;
    private final double heatBeyond;
    private final Lazy<Double> heatInside;
    private final boolean heatSettled;

    Checks(JointedField field, double tolerance) {
        this.field = field;
        settling = new Settling(
                field.s11Change(),
                field.farChange(),
                field.far().power(),
                field.inside().returned(),
                tolerance);
        heatBeyond = field.sources().wallIntegral();
        heatInside = new Lazy<>(field.inside()::wallIntegral);
        double allowed = Math.abs(heatBeyond - field.coarse().wallIntegral()) / Settling.HEAT_TOLERANCE;
        heatSettled = allowed <= heatBeyond || allowed <= heatBeyond + heatInside.get();
    }

    boolean radiates() {
        return settling.radiates();
    }

    /** Returns whether a finer mesh would add nothing. */
    boolean exteriorSettled() {
        return settling.converged() && (heatSettled || !radiates());
    }

    /** Returns the loss in the walls, unless nothing radiates or two degrees disagree on the currents. */
    OptionalDouble lossDb(Metal metal) {
        return settling.lossDb(metal, field.frequencyHz(), heatSettled, () -> heatBeyond + heatInside.get());
    }

    Diagnostics diagnostics(Method method, Joint joint, boolean interpolated, boolean smoothed) {
        Diagnostics.Convergence inside = field.inside().convergence();
        var convergence = new Diagnostics.Convergence(
                Math.max(field.s11Change(), inside.s11Change()),
                Math.max(settling.fieldChange(), inside.fieldChange()),
                settling.converged() && inside.converged());
        ExteriorModel model = field.sources().model();
        Map<String, Integer> sizes =
                new HashMap<>(method == Method.HYBRID ? field.inside().sizes() : Map.of());
        sizes.putAll(Map.of(
                "elements",
                model.elements(),
                "unknowns",
                model.unknowns(),
                "modes_joint",
                model.layout().pairs()));
        List<String> warnings = new ArrayList<>();
        if (!convergence.converged()) {
            warnings.add(Settling.unconverged(method.subject));
        }
        if (radiates() && !heatSettled) {
            warnings.add(Settling.HEAT_WARNING);
        }
        if (new CircularMode(ModeKind.TM, 1, 1, joint.inside().getFirst().rM()).cutoffHz() < field.frequencyHz()) {
            warnings.add("The feed guide also carries TM11. S11 leaves out the power that returns in higher modes.");
        }
        return new Diagnostics(
                sizes,
                Optional.of(convergence),
                OptionalDouble.of(settling.balance()),
                "full wave",
                assumptions(method, joint, interpolated, smoothed),
                warnings);
    }

    private static List<String> assumptions(Method method, Joint joint, boolean interpolated, boolean smoothed) {
        List<String> assumptions = new ArrayList<>(Settling.assumptions());
        if (method == Method.HYBRID) {
            assumptions.add(
                    joint.inside().size() <= 2
                            ? ONLY_THE_FEED
                            : "Mode matching solves the inside as far as z = " + Dimension.LENGTH.format(joint.zM(), 4)
                                    + ", and the moment method the rest.");
        }
        if (smoothed) {
            assumptions.add(FineSteps.ROUND);
        }
        if (interpolated) {
            assumptions.add(Settling.INTERPOLATED);
        }
        return assumptions;
    }
}
