package org.hornbench.horn.field;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Solution;
import org.hornbench.horn.WallPoint;

/** What a small probe that faces the pivot sees at a finite distance: the field across the line between them. */
public final class NearField {
    /** A pattern is as good as far field when it is this close to it, wherever that is above {@link #ABOVE_DB}. */
    public static final double GOOD_DB = 0.5;

    public static final double ABOVE_DB = -10;

    private final Geometry geometry;
    private final Pattern far;
    private final Radiator radiator;
    private final double k;

    private NearField(Geometry geometry, Pattern far, Radiator radiator) {
        this.geometry = geometry;
        this.far = far;
        this.radiator = radiator;
        k = Physics.wavenumber(far.info().frequencyHz().orElseThrow());
    }

    /**
     * Returns the near field of a solution, or nothing if it does not radiate.
     *
     * @throws InputException if its solver gives far fields only
     */
    public static Optional<NearField> of(Solution solution, Geometry geometry) {
        return solution.farField()
                .map(far -> new NearField(
                        geometry,
                        far,
                        solution.radiator()
                                .orElseThrow(() -> new InputException(
                                                "This solver gives no near field.",
                                                "Choose another, or leave the range out.")
                                        .about(Range.KEY))));
    }

    // The front half of the sphere must also clear the outside, since a solver gives no field within λ/12 of metal.
    private double nearestM(double behindM) {
        var pivot = new WallPoint(geometry.wall().getLast().zM() - behindM, 0);
        double outsideM = geometry.outline().stream()
                .filter(corner -> k * (pivot.zM() - corner.zM()) <= 0.5)
                .mapToDouble(pivot::distanceTo)
                .max()
                .orElse(0);
        return Math.max(clearOfRimM(behindM), outsideM + 0.5 / k);
    }

    private double clearOfRimM(double behindM) {
        return Math.max(Math.hypot(behindM, geometry.farthestRimM()), behindM + radiator.forwardM()) + Math.PI / k;
    }

    /**
     * Returns the pattern, scaled by the range and with its phase against that of a wave from the pivot.
     *
     * @throws InputException if the probe would come within half a wavelength of the rim, or touch the metal round it
     */
    public Pattern pattern(Range range, Progress progress) {
        double behind = range.behindM(geometry);
        if (range.distanceM() < nearestM(behind)) {
            throw new InputException(
                            "At " + range.describe() + " the probe would pass within half a wavelength of the antenna.",
                            "Give at least " + Dimension.LENGTH.format(1.005 * nearestM(behind), 3) + ".")
                    .about(Range.KEY);
        }
        PatternInfo info = far.info()
                .withComponents(Components.THETA_PHI, Phase.ABSOLUTE)
                .withNote("Near field, " + range.describe() + ".");
        if (geometry.round()) {
            PrincipalPlanes planes = theta -> {
                progress.checkCancelled();
                return new Complex[] {
                    at(range.distanceM(), behind, theta, 0)[0],
                    at(range.distanceM(), behind, theta, Math.PI / 2)[1].negate()
                };
            };
            return planes.sample(info, k * geometry.farthestRimM());
        }
        var pattern = new PatternBuilder(info);
        for (Cut cut : far.cuts()) {
            progress.checkCancelled();
            for (int i = 0; i < cut.size(); i++) {
                Complex[] field = at(range.distanceM(), behind, cut.thetaRad(i), cut.phiRad());
                pattern.add(cut.thetaRad(i), cut.phiRad(), field[0], field[1]);
            }
        }
        return pattern.build();
    }

    // E_θ and E_φ.
    private Complex[] at(double distanceM, double behindM, double theta, double phi) {
        double across = distanceM * Math.sin(theta);
        Complex[] e = radiator.electricField(
                across * Math.cos(phi), across * Math.sin(phi), distanceM * Math.cos(theta) - behindM);
        Complex scale = ComplexUtils.polar2Complex(Math.sqrt(4 * Math.PI) * distanceM, k * distanceM);
        Complex outward = e[0].multiply(Math.cos(phi)).add(e[1].multiply(Math.sin(phi)));
        return new Complex[] {
            outward.multiply(Math.cos(theta))
                    .subtract(e[2].multiply(Math.sin(theta)))
                    .multiply(scale),
            e[1].multiply(Math.cos(phi)).subtract(e[0].multiply(Math.sin(phi))).multiply(scale)
        };
    }

    /** Returns the usual far-field distance, 2D²/λ, with D the aperture's diameter or diagonal. */
    public double fraunhoferM() {
        return 4 * k * Math.pow(geometry.farthestRimM(), 2) / Math.PI;
    }

    /** Returns the distance from the same pivot, to 3 %, from which both principal planes are as good as far field. */
    public double farFromM(Range range) {
        double behind = range.behindM(geometry);
        double distance = 10 * (fraunhoferM() + Math.abs(behind));
        double limit = 1000 * distance;
        for (double step : new double[] {1.25, 1.03}) {
            while (distance / step >= nearestM(behind) && isFar(distance / step, behind)) {
                distance /= step;
            }
        }
        while (distance < limit && !isFar(distance, behind)) {
            distance *= 1.03;
        }
        return distance;
    }

    private boolean isFar(double distanceM, double behindM) {
        double axis = at(distanceM, behindM, 0, 0)[0].abs();
        for (int plane = 0; plane < 2; plane++) {
            Cut cut = far.cutAt(plane * Math.PI / 2).orElseThrow();
            for (int i = 2;
                    i < cut.size() && cut.power(i, 0) > Physics.powerRatio(ABOVE_DB) * cut.power(0, 0);
                    i += 2) {
                double near = at(distanceM, behindM, cut.thetaRad(i), cut.phiRad())[plane].abs() / axis;
                if (Math.abs(Physics.decibels(near * near * cut.power(0, 0) / cut.power(i, 0))) > GOOD_DB) {
                    return false;
                }
            }
        }
        return true;
    }
}
