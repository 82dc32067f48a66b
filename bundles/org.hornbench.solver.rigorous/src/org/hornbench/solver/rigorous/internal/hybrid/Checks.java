package org.hornbench.solver.rigorous.internal.hybrid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hornbench.core.Lazy;
import org.hornbench.core.Physics;
import org.hornbench.core.guide.CircularMode;
import org.hornbench.core.guide.Metal;
import org.hornbench.core.guide.ModeKind;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Diagnostics;
import org.hornbench.numerics.DenseAlgebra;
import org.hornbench.solver.rigorous.internal.WallHeat;
import org.hornbench.solver.rigorous.internal.moments.ExteriorModel;

/** How far one frequency's field can be trusted, and the loss that it gives. */
final class Checks {
    /** Less than this share of the power is within the method's own error, and is no beam. */
    static final double LEAST_POWER = 1e-6;

    /** The far field may change by this many times the tolerance on S11. */
    private static final double FIELD_ALLOWANCE = 5;

    private static final double BALANCE_TOLERANCE = 2e-3;

    /** The heat beyond the joint may differ between two degrees by this share of all the heat. */
    private static final double HEAT_TOLERANCE = 0.15;

    private final JointedField field;
    private final double tolerance;
    private final double radiated;
    private final double fieldChange;
    private final double heatBeyond;
    private final Lazy<Double> heatInside;
    private final boolean heatSettled;

    Checks(JointedField field, double tolerance) {
        this.field = field;
        this.tolerance = tolerance;
        radiated = field.far().power();
        fieldChange = radiates() ? Math.sqrt(field.farChange() / radiated) : 0;
        heatBeyond = field.sources().wallIntegral();
        heatInside = new Lazy<>(field.inside()::wallIntegral);
        double allowed = Math.abs(heatBeyond - field.coarse().wallIntegral()) / HEAT_TOLERANCE;
        heatSettled = allowed <= heatBeyond || allowed <= heatBeyond + heatInside.get();
    }

    boolean radiates() {
        return radiated >= LEAST_POWER;
    }

    private double balance() {
        return radiated + field.inside().returned();
    }

    /** Returns whether a finer mesh would add nothing. */
    boolean exteriorSettled() {
        return exteriorConverged() && (heatSettled || !radiates());
    }

    private boolean exteriorConverged() {
        return field.s11Change() <= tolerance
                && fieldChange <= FIELD_ALLOWANCE * tolerance
                && Math.abs(balance() - 1) <= BALANCE_TOLERANCE;
    }

    /** Returns the loss in the walls, unless nothing radiates or two degrees disagree on the currents. */
    OptionalDouble lossDb(Metal metal) {
        double resistance = metal.surfaceResistance(field.frequencyHz()) / Physics.FREE_SPACE_IMPEDANCE;
        if (!radiates() || resistance == 0) {
            return radiates() ? OptionalDouble.of(0) : OptionalDouble.empty();
        }
        return heatSettled
                ? WallHeat.lossDb(resistance * (heatBeyond + heatInside.get()), radiated)
                : OptionalDouble.empty();
    }

    Diagnostics diagnostics(Method method, Joint joint, boolean interpolated, boolean smoothed) {
        Diagnostics.Convergence inside = field.inside().convergence();
        var convergence = new Diagnostics.Convergence(
                Math.max(field.s11Change(), inside.s11Change()),
                Math.max(fieldChange, inside.fieldChange()),
                exteriorConverged() && inside.converged());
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
            warnings.add(method.subject
                    + " reached its largest size before it converged. The last change"
                    + " and the power balance are in the result.");
        }
        if (radiates() && !heatSettled) {
            warnings.add(
                    "The wall currents have not settled, so no loss or gain is given. Move the frequency slightly.");
        }
        if (new CircularMode(ModeKind.TM, 1, 1, joint.inside().getFirst().rM()).cutoffHz() < field.frequencyHz()) {
            warnings.add("The feed guide also carries TM11. S11 leaves out the power that returns in higher modes.");
        }
        return new Diagnostics(
                sizes,
                Optional.of(convergence),
                OptionalDouble.of(balance()),
                "full wave",
                assumptions(method, joint, interpolated, smoothed),
                warnings);
    }

    private static List<String> assumptions(Method method, Joint joint, boolean interpolated, boolean smoothed) {
        List<String> assumptions = new ArrayList<>(List.of(
                "Dense algebra is by " + DenseAlgebra.fastest().name() + ".",
                "The horn stands alone in free space. Levels behind it depend on"
                        + " its outer wall, and on whatever else is there.",
                "Walls are smooth, at 20 °C; their loss is taken from the lossless currents and is not in S11."));
        if (method == Method.HYBRID) {
            assumptions.add(
                    joint.inside().size() <= 2
                            ? "Mode matching solves only the feed guide, since the moment"
                                    + " method suits the rest of this horn better."
                            : "Mode matching solves the inside as far as z = " + Dimension.LENGTH.format(joint.zM(), 4)
                                    + ", and the moment method the rest.");
        }
        if (smoothed) {
            assumptions.add(FineSteps.ASSUMPTION);
        }
        if (interpolated) {
            assumptions.add(
                    "Part of the sweep is interpolated between solved frequencies. sweep = exact solves every one.");
        }
        return assumptions;
    }
}
