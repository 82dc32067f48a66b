package org.hornbench.solver.rigorous.internal.hybrid;

import org.hornbench.horn.Accuracy;
import org.hornbench.horn.Solver;
import org.osgi.service.component.annotations.Component;

/** Mode matching as far as it pays, and the moment method for the rest. */
@Component(service = Solver.class)
public final class Hybrid extends JointedSolver {
    /** The bounds that it keeps against converged full wave; see docs/validation.md. */
    private static final Accuracy ACCURACY =
            Accuracy.of(0.002, Math.toRadians(0.08)).withDirectivityDb(0.02).withBeamEfficiency(0.0008);

    public Hybrid() {
        super(Method.HYBRID, ACCURACY);
    }

    @Override
    public String id() {
        return "hybrid";
    }
}
