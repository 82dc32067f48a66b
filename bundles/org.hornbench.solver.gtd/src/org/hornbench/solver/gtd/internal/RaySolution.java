package org.hornbench.solver.gtd.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.InputException;
import org.hornbench.core.Lazy;
import org.hornbench.core.Physics;
import org.hornbench.core.guide.GuideMode;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.Diagnostics;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solution;
import org.hornbench.horn.field.Ray;
import org.hornbench.horn.field.RimDiffraction;

/** The result at one frequency. */
final class RaySolution implements Solution {
    private final PlaneProblems planes;
    private final Reflection reflection;
    private final Problem problem;
    private final Lazy<Double> lossDb = new Lazy<>(this::absorbedDb);
    private final List<String> warnings;

    RaySolution(Problem problem, double frequencyHz) {
        double k = Physics.wavenumber(frequencyHz);
        GuideMode feed = problem.geometry().feedMode().orElseThrow();
        planes = PlaneProblems.of(problem.geometry(), problem.settings(), k);
        warnings = new ArrayList<>(planes.warnings());
        if (problem.geometry() instanceof CircularProfile profile
                && !profile.approximation().isEmpty()) {
            warnings.add(profile.approximation());
        }
        // Both reflections are small, so they add.
        Complex s11 = Complex.ZERO;
        for (PlaneProblem plane : List.of(planes.ePlane(), planes.hPlane())) {
            double toThroatAndBackRad = -2
                    * feed.phaseConstant(frequencyHz)
                    * plane.section.throat().zM();
            s11 = s11.add(plane.reflection().multiply(ComplexUtils.polar2Complex(1, toThroatAndBackRad)));
        }
        if (!(s11.abs() < 1)) {
            throw new InputException(
                    "At " + Dimension.FREQUENCY.format(frequencyHz)
                            + " the rays return more than was fed: the horn is outside the theory's range.",
                    "Choose another solver.");
        }
        reflection = new Reflection(frequencyHz, s11);
        this.problem = problem;
    }

    @Override
    public Reflection reflection() {
        return reflection;
    }

    @Override
    public Optional<Pattern> farField() {
        return Optional.of(new RayAperture(
                        problem.geometry(),
                        planes,
                        reflection.frequencyHz(),
                        1 - Math.pow(reflection.s11().abs(), 2))
                .pattern());
    }

    @Override
    public OptionalDouble ohmicLossDb() {
        return OptionalDouble.of(lossDb.get());
    }

    private double absorbedDb() {
        double frequencyHz = reflection.frequencyHz();
        double k = Physics.wavenumber(frequencyHz);
        double inFeed = 2
                * problem.geometry().feedMode().orElseThrow().attenuation(frequencyHz, problem.metal())
                * planes.hPlane().section.throat().zM();
        return 10
                / Math.log(10)
                * (inFeed
                        + problem.metal().surfaceResistance(frequencyHz)
                                / Physics.FREE_SPACE_IMPEDANCE
                                * (planes.ePlane().absorption(k)
                                        + planes.hPlane().absorption(k)));
    }

    @Override
    public Optional<Ray.Tracer> rays() {
        return Optional.of(planes::rays);
    }

    @Override
    public Optional<DoubleFunction<Complex>> apertureField(double phiRad) {
        return phiRad == 0 || phiRad == Math.PI / 2
                ? Optional.of(position -> Ray.sum(planes.rays(phiRad == 0, position)))
                : Optional.empty();
    }

    @Override
    public Diagnostics diagnostics() {
        return new Diagnostics(
                Map.of("edges", 2 * planes.ePlane().section.corners().size()),
                Optional.empty(),
                OptionalDouble.empty(),
                RimDiffraction.NAME,
                List.of(
                        "The E- and H-planes are traced apart, with a thin rim. The front of the pattern is"
                                + " radiated by the aperture that their rays light.",
                        "S11, wall loss, cross-polar levels and all below -20 dB are estimates. Confirm them"
                                + " by another solver."),
                warnings);
    }
}
