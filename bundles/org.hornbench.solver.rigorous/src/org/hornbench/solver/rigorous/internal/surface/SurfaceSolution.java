package org.hornbench.solver.rigorous.internal.surface;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.horn.Diagnostics;
import org.hornbench.horn.ModeAmplitude;
import org.hornbench.horn.Solution;
import org.hornbench.horn.field.FieldMap;
import org.hornbench.horn.field.PrincipalPlanes;
import org.hornbench.horn.field.Radiator;

/**
 * The result at one frequency. It keeps the unknowns, from which any field follows.
 *
 * @param state the voltages of the port's modes, and then the unknowns
 * @param threads the most that a field map may use
 */
record SurfaceSolution(
        Body body,
        SurfaceModel model,
        double[] state,
        Reflection reflection,
        FarSeries far,
        Verdict verdict,
        int threads)
        implements Solution {
    /** The field is infinite at the rim itself, so that of the aperture is taken no nearer than this, times k. */
    private static final double FROM_RIM_RAD = 0.05;

    private double k() {
        return Physics.wavenumber(reflection.frequencyHz());
    }

    private Optional<NodeSources> sources() {
        return verdict.radiates() ? Optional.of(NodeSources.of(model, k(), state)) : Optional.empty();
    }

    private double apertureZM() {
        return body.geometry().wall().getLast().zM();
    }

    @Override
    public OptionalDouble ohmicLossDb() {
        return verdict.lossDb();
    }

    @Override
    public Diagnostics diagnostics() {
        return verdict.diagnostics();
    }

    @Override
    public Optional<Pattern> farField() {
        return verdict.radiates()
                ? Optional.of(far.sample(
                        PrincipalPlanes.predicted(reflection.frequencyHz(), body.symmetry()),
                        apertureZM(),
                        2 * k() * body.geometry().farthestRimM()))
                : Optional.empty();
    }

    @Override
    public List<ModeAmplitude> apertureModes() {
        return body.aperture()
                .flatMap(aperture -> sources().map(sources -> sources.apertureModes(aperture)))
                .orElse(List.of());
    }

    /** A probe cannot stand within the horn, so the field there is given as zero. */
    @Override
    public Optional<Radiator> radiator() {
        double originM = apertureZM();
        return sources().map(SurfaceField::new).map(field -> (xM, yM, zM) -> {
            synchronized (field) {
                return field.isBlocked(xM, yM, zM + originM)
                        ? new Complex[] {Complex.ZERO, Complex.ZERO, Complex.ZERO}
                        : field.at(xM, yM, zM + originM);
            }
        });
    }

    @Override
    public Optional<DoubleFunction<Complex>> apertureField(double phiRad) {
        double mostM = body.geometry().rimM(phiRad) - FROM_RIM_RAD / k();
        double originM = apertureZM();
        return sources().map(SurfaceField::new).map(field -> distanceM -> {
            double rM = Math.min(Math.abs(distanceM), mostM);
            synchronized (field) {
                return field.at(rM * Math.cos(phiRad), rM * Math.sin(phiRad), originM)[0];
            }
        });
    }

    @Override
    public Optional<FieldMap> fieldMap(Progress progress) {
        return sources().map(sources -> SurfaceMap.of(body.geometry(), sources, threads, progress));
    }
}
