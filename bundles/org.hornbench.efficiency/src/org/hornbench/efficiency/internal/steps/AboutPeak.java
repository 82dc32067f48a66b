package org.hornbench.efficiency.internal.steps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.Symmetry;
import org.hornbench.efficiency.internal.HalfPlane;
import org.hornbench.efficiency.internal.HalfPlanes;
import org.hornbench.efficiency.internal.PolarSplit;
import org.hornbench.efficiency.processing.Operation;
import org.osgi.service.component.annotations.Component;

/** Turns a pattern by the shortest way until its peak lies on +z, so that cones are about the peak. */
@Component(service = Operation.class)
public final class AboutPeak implements SingleOperation {
    private static final int PLANES = 72;
    private static final int FEWEST_HALF_PLANES = 8;

    @Override
    public String id() {
        return "about-peak";
    }

    @Override
    public String label() {
        return "Turn the peak onto the axis";
    }

    @Override
    public int order() {
        return 80;
    }

    @Override
    public String help() {
        return "Turn the pattern until its peak lies on +z. A lone cut is centred.";
    }

    @Override
    public Pattern apply(Pattern pattern, Values values) {
        HalfPlanes planes = HalfPlanes.of(pattern, PolarSplit.choose(pattern, new ArrayList<>()));
        if (planes.circleCount() == 1 && pattern.cuts().size() == 2) {
            var centre = new Centre();
            return centre.apply(pattern, Values.of(centre.parameters()));
        } else if (planes.symmetry() != Symmetry.NONE || planes.all().size() < FEWEST_HALF_PLANES) {
            if (planes.peak().thetaRad() == 0) {
                return pattern;
            }
            throw new InputException(
                    "There are too few planes to turn this pattern.", "Use the step centre, which shifts each cut.");
        }
        var sphere = new SphereField(pattern);
        double step = Resample.roundStep(Collections.max(planes.all(), Comparator.comparingInt(HalfPlane::size))
                .step());
        Vector3D peak = sphere.climb(
                SphereField.direction(planes.peak().thetaRad(), planes.peak().phiRad()), step);
        double tilt = Vector3D.angle(Vector3D.PLUS_K, peak);
        var turn =
                new Rotation(new Vector3D(peak.getAlpha() + Math.PI / 2, 0), tilt, RotationConvention.VECTOR_OPERATOR);
        double reach = sphere.isWindow()
                ? reachInWindow(sphere, turn, step)
                : sphere.reachRad() >= Math.PI ? Math.PI : sphere.reachRad() - tilt;
        if (reach < 4 * step) {
            throw new InputException("The peak lies at the edge of the samples.", "Sample farther round it.");
        }
        var builder = new PatternBuilder(sphere.info()
                .withNote(Text.format(
                        "Turned so that +z is the peak, which was at θ = %s, φ = %.1f°.",
                        Text.degrees(tilt, 2), Math.toDegrees(peak.getAlpha()))));
        for (int plane = 0; plane < PLANES; plane++) {
            double phi = 2 * Math.PI * plane / PLANES;
            for (int i = 0; i * step <= reach + 1e-9; i++) {
                Complex[] field = sphere.at(
                        turn.applyTo(SphereField.direction(i * step, phi)),
                        turn.applyTo(SphereField.axis(i * step, phi, 0)),
                        turn.applyTo(SphereField.axis(i * step, phi, 1)));
                builder.add(i * step, phi, field[0], field[1]);
            }
        }
        return builder.build();
    }

    // The widest cone about the peak that lies wholly within the samples.
    private static double reachInWindow(SphereField sphere, Rotation turn, double step) {
        IntPredicate within = ring -> ring * step <= Math.PI
                && IntStream.range(0, PLANES)
                        .allMatch(plane -> sphere.surrounds(
                                turn.applyTo(SphereField.direction(ring * step, 2 * Math.PI * plane / PLANES))));
        return step * IntStream.iterate(1, within, ring -> ring + 1).count();
    }
}
