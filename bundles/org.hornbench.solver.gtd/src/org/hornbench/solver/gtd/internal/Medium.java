package org.hornbench.solver.gtd.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hornbench.horn.WallPoint;

/**
 * The wavenumber in a plane along the horn. The field's variation across the other plane takes its share, which a
 * plane problem lacks; rays stay straight, and gather the phase of the wavenumber that they pass through.
 */
final class Medium {
    private static final int STEPS = 2000;

    private final DoubleUnaryOperator wavenumber;
    private final double startM;
    private final double stepM;
    private final double[] phases = new double[STEPS + 1];

    /** Takes the wavenumber against z. It is constant up to the throat, so one step serves for the whole feed guide. */
    Medium(DoubleUnaryOperator wavenumber, double throatM, double rimM) {
        this.wavenumber = wavenumber;
        stepM = (rimM - throatM) / (STEPS - 1);
        startM = throatM - stepM;
        for (int i = 0; i < STEPS; i++) {
            phases[i + 1] = phases[i] + stepM * at(startM + (i + 0.5) * stepM);
        }
    }

    double at(double zM) {
        return wavenumber.applyAsDouble(zM);
    }

    private double phaseTo(double zM) {
        double steps = (zM - startM) / stepM;
        int i = Math.clamp((int) steps, 0, STEPS - 1);
        return phases[i] + (phases[i + 1] - phases[i]) * (steps - i);
    }

    /** Returns the phase along straight legs. */
    double phase(List<WallPoint> points) {
        double sum = 0;
        for (int i = 1; i < points.size(); i++) {
            WallPoint a = points.get(i - 1);
            WallPoint b = points.get(i);
            double dz = b.zM() - a.zM();
            sum += a.distanceTo(b)
                    * (Math.abs(dz) < 2 * stepM
                            ? at(Math.max(a.zM(), b.zM()))
                            : (phaseTo(b.zM()) - phaseTo(a.zM())) / dz);
        }
        return sum;
    }
}
