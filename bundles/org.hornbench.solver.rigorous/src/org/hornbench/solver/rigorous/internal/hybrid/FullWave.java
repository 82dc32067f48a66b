package org.hornbench.solver.rigorous.internal.hybrid;

import org.hornbench.horn.Accuracy;
import org.hornbench.horn.Solver;
import org.osgi.service.component.annotations.Component;

/** The moment method on the whole horn: the joint is in the feed. */
@Component(service = Solver.class)
public final class FullWave extends JointedSolver {
    /** Against an independent moment method on the reference horns; see docs/validation.md. */
    private static final Accuracy ACCURACY =
            Accuracy.of(0.0001, Math.toRadians(0.01)).withDirectivityDb(0.002).withBeamEfficiency(0.0002);

    public FullWave() {
        super(Method.FULL_WAVE, ACCURACY);
    }

    @Override
    public String id() {
        return "full-wave";
    }
}
