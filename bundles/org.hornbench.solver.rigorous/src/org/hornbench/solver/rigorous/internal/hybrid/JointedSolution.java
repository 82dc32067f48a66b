package org.hornbench.solver.rigorous.internal.hybrid;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Lazy;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.Symmetry;
import org.hornbench.horn.Diagnostics;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.ModeAmplitude;
import org.hornbench.horn.Solution;
import org.hornbench.horn.field.FieldMap;
import org.hornbench.horn.field.PrincipalPlanes;
import org.hornbench.horn.field.Radiator;
import org.hornbench.solver.rigorous.internal.Settling;
import org.hornbench.solver.rigorous.internal.WallHeat;
import org.hornbench.solver.rigorous.internal.moments.FarField;
import org.hornbench.solver.rigorous.internal.moments.NearFields;

/**
 * The result at one frequency.
 *
 *
 * @param nearFields gives the field anywhere, which a long sweep solves for again
 * @param threads the most that a field map may use
 * @param exteriorSettled whether a finer mesh would add nothing
 */
record JointedSolution(
        Geometry geometry,

        Reflection reflection,
        FarField far,
        Lazy<OptionalDouble> lossDb,
        List<ModeAmplitude> apertureModes,
        Supplier<NearFields> nearFields,
        int threads,
        boolean exteriorSettled,
        Diagnostics checks)
        implements Solution {
    private boolean radiates() {
        return far.power() >= Settling.LEAST_POWER;
    }

    boolean converged() {
        return checks.convergence().orElseThrow().converged();
    }

    @Override
    public OptionalDouble ohmicLossDb() {
        return lossDb.get();
    }

    @Override
    public Diagnostics diagnostics() {
        return radiates() && exteriorSettled ? WallHeat.withWarning(checks, ohmicLossDb()) : checks;
    }

    @Override
    public Optional<Pattern> farField() {
        double hertz = reflection.frequencyHz();
        return radiates()
                ? Optional.of(far.sample(
                        PrincipalPlanes.predicted(hertz, Symmetry.QUARTER_TURN),
                        Physics.wavenumber(hertz) * geometry.rimM(0)))
                : Optional.empty();
    }

    private Optional<NearFields> near() {
        return radiates() ? Optional.of(nearFields.get()) : Optional.empty();
    }

    @Override
    public Optional<Radiator> radiator() {
        return near().map(Radiator.class::cast);
    }

    @Override
    public Optional<DoubleFunction<Complex>> apertureField(double phiRad) {
        return near().map(fields -> distance -> fields.inAperture(distance, phiRad));
    }

    @Override
    public Optional<FieldMap> fieldMap(Progress progress) {
        return near().map(fields -> fields.map(threads, progress));
    }
}
