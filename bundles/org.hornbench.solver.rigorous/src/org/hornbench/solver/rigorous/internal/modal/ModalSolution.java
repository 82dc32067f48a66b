package org.hornbench.solver.rigorous.internal.modal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Lazy;
import org.hornbench.core.Physics;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.horn.Diagnostics;
import org.hornbench.horn.ModeAmplitude;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solution;
import org.hornbench.horn.field.Radiator;
import org.hornbench.horn.field.RimDiffraction;
import org.hornbench.solver.rigorous.internal.WallHeat;

/** The result at one frequency. It keeps the aperture's modes, from which a pattern is quick to make. */
record ModalSolution(
        Problem problem,
        Reflection reflection,
        Aperture aperture,
        Lazy<OptionalDouble> lossDb,
        Lazy<Complex> apertureReflection,
        Diagnostics checks)
        implements Solution {
    @Override
    public OptionalDouble ohmicLossDb() {
        return lossDb.get();
    }

    @Override
    public Diagnostics diagnostics() {
        if (!radiates(aperture)) {
            return checks;
        }
        return WallHeat.withWarning(
                ApertureReflection.warning(
                                apertureReflection.get(), problem.geometry().round())
                        .map(warning -> WallHeat.with(checks, warning))
                        .orElse(checks),
                ohmicLossDb());
    }

    static boolean hasRim(Problem problem) {
        return problem.settings().get(ModeMatching.BACK).equals("rim");
    }

    private RimDiffraction rim() {
        return new RimDiffraction(
                problem.geometry(), Physics.wavenumber(reflection.frequencyHz()), aperture::propagatingField);
    }

    static boolean radiates(Aperture aperture) {
        return aperture.power() > 1e-9;
    }

    @Override
    public Optional<Pattern> farField() {
        if (!radiates(aperture)) {
            return Optional.empty();
        }
        Pattern front = aperture.radiate(reflection.frequencyHz());
        return Optional.of(hasRim(problem) ? rim().applyTo(front) : front);
    }

    @Override
    public Optional<Radiator> radiator() {
        if (!radiates(aperture)) {
            return Optional.empty();
        }
        return Optional.of(
                hasRim(problem)
                        ? rim().applyTo(aperture.currents(), aperture.radiate(reflection.frequencyHz()))
                        : aperture.currents());
    }

    @Override
    public Optional<DoubleFunction<Complex>> apertureField(double phiRad) {
        return radiates(aperture) ? Optional.of(distance -> aperture.field(distance, phiRad)) : Optional.empty();
    }

    @Override
    public List<ModeAmplitude> apertureModes() {
        return aperture.modes();
    }
}
