package org.hornbench.horn.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.horn.Geometry;

/**
 * The back hemisphere of a horn, from equivalent currents on its rim. They hold through the caustic on the axis. The
 * rim is a thin edge, lit along its inner wall. With δ the angle of a ray outward from the wall's own direction, an
 * element dl radiates
 *
 * <pre>√(4π) dF = [E_n / sin(δ/2)] t̂ × r̂ dl + [(∂E_t/∂n) cos(δ/2) / (2jk sin²(δ/2))] t̂ dl</pre>
 *
 * by hard diffraction and by soft slope diffraction, with n inward. The front hemisphere stays the aperture's.
 */
public final class RimDiffraction {
    /** What results call this model. */
    public static final String NAME = "rim diffraction";

    /** The rim takes over from the aperture within this angle past 90°. */
    private static final double BLEND_RAD = Math.toRadians(20);

    private static final double STEEPEST_RAD = Math.toRadians(60);

    private final double k;

    private final boolean round;
    private final List<RimPlane.Element> elements = new ArrayList<>();

    /** The tangential electric field in an aperture. */
    @FunctionalInterface
    public interface Field {
        /** Returns E_x and E_y at a point of the first quadrant. */
        Complex[] at(double xM, double yM);
    }

    /** Takes the field without the singular part that clings to the rim itself. */
    public RimDiffraction(Geometry geometry, double wavenumber, Field field) {
        k = wavenumber;
        double lengthM = geometry.wall().getLast().zM();
        round = geometry.round();
        double up = geometry.rimM(0);
        double side = geometry.rimM(Math.PI / 2);
        var top = RimPlane.Wall.of(flare(up, geometry.apexDepthM(true)), 2 * up, lengthM, k);
        int count = 6 + (int) (1.5 * k * Math.max(up, side));
        double[][] places = new double[count][];
        if (round) {
            for (int i = 0; i < count; i++) {
                double angle = (i + 0.5) / count * Math.PI / 2;
                places[i] = new double[] {up * Math.cos(angle), up * Math.sin(angle), Math.cos(angle), Math.sin(angle)};
            }
            add(field, places, top, 2 * up, Math.PI / 2 * up / count);
        } else {
            Arrays.setAll(places, i -> new double[] {up, (i + 0.5) / count * side, 1, 0});
            add(field, places, top, 2 * up, side / count);
            Arrays.setAll(places, i -> new double[] {(i + 0.5) / count * up, side, 0, 1});
            add(
                    field,
                    places,
                    RimPlane.Wall.of(flare(side, geometry.apexDepthM(false)), 2 * side, lengthM, k),
                    2 * side,
                    up / count);
        }
    }

    private static double flare(double rimM, OptionalDouble apexDepthM) {
        return Math.min(STEEPEST_RAD, Math.atan(rimM / apexDepthM.orElse(Double.POSITIVE_INFINITY)));
    }

    // Each place is x, y and the normal. The field along the wall is zero on it, so one step inward gives its slope.
    private void add(Field field, double[][] places, RimPlane.Wall wall, double across, double length) {
        for (double[] place : places) {
            double nx = place[2];
            double ny = place[3];
            double step = across / 40;
            Complex[] on = field.at(place[0], place[1]);
            Complex[] inside = field.at(place[0] - step * nx, place[1] - step * ny);
            double scale = length / Math.sqrt(4 * Math.PI);
            Complex hard = on[0].multiply(nx).add(on[1].multiply(ny)).multiply(scale);
            Complex soft = inside[1]
                    .multiply(nx)
                    .subtract(inside[0].multiply(ny))
                    .multiply(new Complex(0, -scale / (2 * k * step)));
            elements.add(new RimPlane.Element(k * place[0], k * place[1], nx, ny, wall, hard, soft));
            elements.add(new RimPlane.Element(k * place[0], -k * place[1], nx, -ny, wall, hard, soft.negate()));
        }
    }

    private static double weight(double thetaRad) {
        return RimPlane.rise(2 * (thetaRad - Math.PI / 2) / BLEND_RAD - 1);
    }

    /** Returns an aperture's pattern with this back hemisphere, scaled to the power that it had. */
    public Pattern applyTo(Pattern aperture) {
        Pattern joined = join(aperture);
        return joined.scaled(Math.sqrt(power(aperture) / power(joined)));
    }

    /** Returns the same at a finite distance. Behind the horn, the rim's wave is taken as spherical. */
    public Radiator applyTo(Radiator near, Pattern aperture) {
        double scale = Math.sqrt(power(aperture) / power(join(aperture)));
        return (x, y, z) -> {
            double theta = Math.atan2(Math.hypot(x, y), z);
            double phi = Math.atan2(y, x);
            double distance = Math.sqrt(x * x + y * y + z * z);
            double share = weight(theta);
            Complex[] field =
                    share < 1 ? near.electricField(x, y, z) : new Complex[] {Complex.ZERO, Complex.ZERO, Complex.ZERO};
            double[] rim = share > 0 ? new RimPlane(elements, phi).at(theta) : new double[4];
            Complex[] added = Radiator.sphericalWave(
                    new Complex(rim[0], rim[1]), new Complex(rim[2], rim[3]), theta, phi, distance, k);
            Arrays.setAll(
                    field,
                    i -> field[i].multiply(1 - share)
                            .add(added[i].multiply(share))
                            .multiply(scale));
            return field;
        };
    }

    private Pattern join(Pattern aperture) {
        var joined = new PatternBuilder(aperture.info());
        // A round rim's field goes as cos φ and sin φ, so the diagonal plane gives every other.
        Map<Double, double[]> known = new HashMap<>();
        RimPlane diagonal = new RimPlane(round ? elements : List.of(), Math.PI / 4);
        for (Cut cut : aperture.cuts()) {
            if (round) {
                double[] factors = {Math.sqrt(2) * Math.cos(cut.phiRad()), Math.sqrt(2) * Math.sin(cut.phiRad())};
                join(cut, theta -> known.computeIfAbsent(theta, diagonal::at), factors, joined);
            } else {
                join(cut, new RimPlane(elements, cut.phiRad())::at, new double[] {1, 1}, joined);
            }
        }
        return joined.build();
    }

    // The factors multiply the rim's E_θ and E_φ.
    private static void join(Cut cut, DoubleFunction<double[]> behind, double[] factors, PatternBuilder joined) {
        double cos = Math.cos(cut.phiRad());
        double sin = Math.sin(cut.phiRad());
        double[] none = new double[4];
        for (int i = 0; i < cut.size(); i++) {
            double theta = cut.thetaRad(i);
            double share = weight(theta);
            double[] rim = share > 0 ? behind.apply(theta) : none;
            double ofTheta = share * factors[0];
            double ofPhi = share * factors[1];
            joined.add(
                    theta,
                    cut.phiRad(),
                    (1 - share) * cut.re(i, 0) + ofTheta * cos * rim[0] - ofPhi * sin * rim[2],
                    (1 - share) * cut.im(i, 0) + ofTheta * cos * rim[1] - ofPhi * sin * rim[3],
                    (1 - share) * cut.re(i, 1) + ofTheta * sin * rim[0] + ofPhi * cos * rim[2],
                    (1 - share) * cut.im(i, 1) + ofTheta * sin * rim[1] + ofPhi * cos * rim[3]);
        }
    }

    // Up to a constant, over evenly spaced planes of one quadrant.
    private static double power(Pattern pattern) {
        double sum = 0;
        for (Cut cut : pattern.cuts()) {
            double share =
                    cut == pattern.cuts().getFirst() || cut == pattern.cuts().getLast() ? 0.5 : 1;
            for (int i = 0; i < cut.size(); i++) {
                sum += share * cut.totalPower(i) * Math.sin(cut.thetaRad(i));
            }
        }
        return sum;
    }
}
