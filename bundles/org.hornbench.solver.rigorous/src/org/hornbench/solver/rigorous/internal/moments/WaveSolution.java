package org.hornbench.solver.rigorous.internal.moments;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.Symmetry;
import org.hornbench.horn.Contour;
import org.hornbench.horn.Diagnostics;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Solution;
import org.hornbench.horn.field.FieldMap;
import org.hornbench.horn.field.PrincipalPlanes;
import org.hornbench.horn.field.Radiator;

/** The result at one frequency. It keeps the currents, from which any field is quick to make. */
record WaveSolution(
        Geometry geometry,
        ContourMesh mesh,
        Complex[] currents,
        FarField far,
        Reflection reflection,
        OptionalDouble ohmicLossDb,
        Diagnostics diagnostics)
        implements Solution {
    /** Less than this share of the power is within the method's own error, and is no beam. */
    static final double LEAST_POWER = 1e-6;

    private double k() {
        return Physics.wavenumber(reflection.frequencyHz());
    }

    private Optional<NearFields> near() {
        return far.power() < LEAST_POWER
                ? Optional.empty()
                : Optional.of(new NearFields(
                        mesh,
                        currents,
                        Contour.closed(geometry),
                        geometry.wall().getLast().zM(),
                        k()));
    }

    @Override
    public Optional<Pattern> farField() {
        return far.power() < LEAST_POWER
                ? Optional.empty()
                : Optional.of(far.sample(
                        PrincipalPlanes.predicted(reflection.frequencyHz(), Symmetry.QUARTER_TURN),
                        k() * geometry.rimM(0)));
    }

    @Override
    public Optional<Radiator> radiator() {
        return near().map(Radiator.class::cast);
    }

    @Override
    public Optional<DoubleFunction<Complex>> apertureField(double phiRad) {
        return near().map(fields ->
                distance -> fields.at(distance * Math.cos(phiRad), distance * Math.sin(phiRad), 0)[0]);
    }

    @Override
    public Optional<FieldMap> fieldMap(Progress progress) {
        return near().map(fields -> fields.map(progress));
    }
}
