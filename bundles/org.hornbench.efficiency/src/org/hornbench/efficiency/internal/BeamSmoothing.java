package org.hornbench.efficiency.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;

/**
 * Smooths the top of a noisy main beam. The highest of many noisy samples overstates the peak, and the first to fall
 * under half of it lies too far in, so 0.3 dB of noise takes a tenth off a beamwidth. Each field is replaced by the
 * value of a parabola through its neighbours, which leaves the beam's own shape as it is.
 */
public final class BeamSmoothing {
    /**
     * Levels that are only rounded to 0.1 dB, as vendors give them, show less noise than this, and stay as they are.
     */
    private static final double LEAST_NOISE_DB = 0.08;

    /** A parabola spans this share of the −10 dB width on either side. */
    private static final double REACH = 1.0 / 6;

    /** Smoothing fades out between these levels, so that shoulders and nulls stay as they were recorded. */
    private static final double FULL_DB = -5;

    private static final double NONE_DB = -8;

    private BeamSmoothing() {}

    /** Returns the planes as they are, or smoothed and with a warning that says so. */
    public static HalfPlanes of(HalfPlanes raw, List<String> warnings) {
        Optional<MainBeam> beam = raw.circle(raw.peak().phiRad()).map(GreatCircle::mainBeam);
        double tenDbRad =
                beam.map(known -> known.width(MainBeam.TENTH_POWER).orElse(0)).orElse(0.0);
        double noiseDb =
                beam.map(known -> known.noiseDb(tenDbRad / 3).orElse(0)).orElse(0.0);
        if (noiseDb < LEAST_NOISE_DB) {
            return raw;
        }
        warnings.add(Text.format(
                "The main beam has about %s dB of noise, so its peak and widths are taken from samples"
                        + " smoothed over %s.",
                Text.number(noiseDb, 1), Text.degrees(2 * REACH * tenDbRad, 0)));
        List<HalfPlane> smooth = raw.all().stream()
                .map(plane -> smoothed(plane, line(raw, plane), raw.peak().power(), REACH * tenDbRad))
                .toList();
        return new HalfPlanes(smooth, raw.symmetry(), raw.hasCo(), peak(smooth, noiseDb));
    }

    // The whole great circle, whose positive angles are the plane's own, gives the samples near a pole their
    // neighbours.
    private static HalfPlane line(HalfPlanes all, HalfPlane plane) {
        return all.circle(plane.phiRad()).map(GreatCircle::line).orElse(plane);
    }

    private static HalfPlane smoothed(HalfPlane plane, HalfPlane line, double peak, double reachRad) {
        HalfPlane smooth = plane.first(plane.size());
        double[] field = Arrays.stream(line.totals()).map(Math::sqrt).toArray();
        for (int i = 0; i < plane.size(); i++) {
            if (plane.total(i) > MainBeam.TENTH_POWER * peak) {
                double fitted = Math.pow(
                        parabola(line.theta(), field, plane.theta()[i], reachRad)
                                .orElse(Math.sqrt(plane.total(i))),
                        2);
                double share = Math.clamp((Roughness.level(fitted / peak) - NONE_DB) / (FULL_DB - NONE_DB), 0, 1);
                double factor = 1 + share * (fitted / plane.total(i) - 1);
                smooth.main()[i] *= factor;
                smooth.cross()[i] *= factor;
            }
        }
        return smooth;
    }

    // The least-squares parabola's value at an angle, by Cramer's rule on the moments. It runs for every sample of a
    // beam.
    private static OptionalDouble parabola(double[] angle, double[] field, double atRad, double reachRad) {
        double[] moment = new double[5];
        double[] weighted = new double[3];
        for (int i = 0; i < angle.length; i++) {
            double gap = Math.abs(angle[i] - atRad);
            if (gap <= reachRad || 2 * Math.PI - gap <= reachRad) {
                double x = Math.IEEEremainder(angle[i] - atRad, 2 * Math.PI) / reachRad;
                double term = 1;
                for (int n = 0; n < moment.length; n++, term *= x) {
                    moment[n] += term;
                    if (n < weighted.length) {
                        weighted[n] += term * field[i];
                    }
                }
            }
        }
        double first = moment[2] * moment[4] - moment[3] * moment[3];
        double second = moment[2] * moment[3] - moment[1] * moment[4];
        double third = moment[1] * moment[3] - moment[2] * moment[2];
        double determinant = moment[0] * first + moment[1] * second + moment[2] * third;
        return moment[0] > 3 && determinant > 1e-6 * Math.pow(moment[0], 3)
                ? OptionalDouble.of((weighted[0] * first + weighted[1] * second + weighted[2] * third) / determinant)
                : OptionalDouble.empty();
    }

    // All planes share the axis, and the highest of them is still a chance value, so their mean stands for a peak near
    // it.
    private static HalfPlanes.Peak peak(List<HalfPlane> planes, double noiseDb) {
        var peak = new HalfPlanes.Peak(0, 0, 0);
        for (HalfPlane plane : planes) {
            int top = GreatCircle.highest(plane.totals());
            peak = plane.total(top) > peak.power()
                    ? new HalfPlanes.Peak(
                            plane.total(top), plane.theta()[top], plane.theta()[top] == 0 ? 0 : plane.phiRad())
                    : peak;
        }
        double onAxis = planes.stream()
                .filter(plane -> plane.theta()[0] == 0)
                .mapToDouble(plane -> plane.total(0))
                .average()
                .orElse(0);
        return planes.size() > 2 && onAxis * Physics.powerRatio(noiseDb) > peak.power()
                ? new HalfPlanes.Peak(onAxis, 0, 0)
                : peak;
    }
}
