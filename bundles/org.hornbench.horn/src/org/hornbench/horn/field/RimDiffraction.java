package org.hornbench.horn.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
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
    private final double lengthM;
    private final boolean round;
    private final List<Element> elements = new ArrayList<>();

    /** The tangential electric field in an aperture. */
    @FunctionalInterface
    public interface Field {
        /** Returns E_x and E_y at a point of the first quadrant. */
        Complex[] at(double xM, double yM);
    }

    /** A piece of the rim, with its outward normal, its wall's angle and the distance to the opposite wall. */
    private record Element(
            double x, double y, double nx, double ny, double flare, double across, Complex hard, Complex soft) {}

    /** Takes the field without the singular part that clings to the rim itself. */
    public RimDiffraction(Geometry geometry, double wavenumber, Field field) {
        k = wavenumber;
        lengthM = geometry.wall().getLast().zM();
        round = geometry.round();
        double up = geometry.rimM(0);
        double side = geometry.rimM(Math.PI / 2);
        double flareUp = flare(up, geometry.apexDepthM(true));
        int count = 6 + (int) (1.5 * k * Math.max(up, side));
        for (int i = 0; i < count; i++) {
            double share = (i + 0.5) / count;
            if (round) {
                double cos = Math.cos(share * Math.PI / 2);
                double sin = Math.sin(share * Math.PI / 2);
                add(field, new double[] {up * cos, up * sin, cos, sin}, flareUp, 2 * up, Math.PI / 2 * up / count);
            } else {
                add(field, new double[] {up, share * side, 1, 0}, flareUp, 2 * up, side / count);
                add(
                        field,
                        new double[] {share * up, side, 0, 1},
                        flare(side, geometry.apexDepthM(false)),
                        2 * side,
                        up / count);
            }
        }
    }

    private static double flare(double rimM, OptionalDouble apexDepthM) {
        return Math.min(STEEPEST_RAD, Math.atan(rimM / apexDepthM.orElse(Double.POSITIVE_INFINITY)));
    }

    // Takes x, y and the normal. The field along the wall is zero on it, so one step inward gives its slope.
    private void add(Field field, double[] place, double flare, double across, double length) {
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
        for (int sx = -1; sx <= 1; sx += 2) {
            for (int sy = -1; sy <= 1; sy += 2) {
                elements.add(new Element(
                        sx * place[0],
                        sy * place[1],
                        sx * nx,
                        sy * ny,
                        flare,
                        across,
                        hard.multiply(sx),
                        soft.multiply(sy)));
            }
        }
    }

    // A smooth step from 0 at −1 to 1 at 1.
    private static double rise(double x) {
        return x <= -1 ? 0 : x >= 1 ? 1 : (1 + Math.sin(Math.PI / 2 * x)) / 2;
    }

    private static double weight(double thetaRad) {
        return rise(2 * (thetaRad - Math.PI / 2) / BLEND_RAD - 1);
    }

    /** Returns E_θ and E_φ behind the horn. The walls shadow each ray over about a Fresnel zone. */
    private Complex[] behind(double theta, double phi) {
        double sin = Math.sin(theta);
        double cos = Math.cos(theta);
        double cosPhi = Math.cos(phi);
        double sinPhi = Math.sin(phi);
        double[] sums = new double[4];
        for (Element e : elements) {
            double outward = cosPhi * e.nx + sinPhi * e.ny;
            double along = sinPhi * e.nx - cosPhi * e.ny;
            double local = Math.PI - Math.atan2(sin * outward, -cos); // from 90° to 270°, by way of the back
            double outside =
                    rise((Math.PI + e.flare - local) / Math.sqrt(2 * Math.PI / (k * Math.hypot(lengthM, e.across))));
            double overMouth = -rise((local - 1.5 * Math.PI) / Math.sqrt(2 * Math.PI / (k * e.across)));
            double half = (local - e.flare) / 2;
            double hard = (outside + overMouth) / Math.sin(half);
            double soft = hard / Math.tan(half);
            double turn = k * sin * (e.x * cosPhi + e.y * sinPhi);
            double turnRe = Math.cos(turn);
            double turnIm = Math.sin(turn);
            for (int part = 0; part < 2; part++) {
                double ofHard = hard * (part == 0 ? outward : -along * cos);
                double ofSoft = soft * (part == 0 ? along * cos : outward);
                double re = ofHard * e.hard.getReal() + ofSoft * e.soft.getReal();
                double im = ofHard * e.hard.getImaginary() + ofSoft * e.soft.getImaginary();
                sums[2 * part] += re * turnRe - im * turnIm;
                sums[2 * part + 1] += re * turnIm + im * turnRe;
            }
        }
        return new Complex[] {new Complex(sums[0], sums[1]), new Complex(sums[2], sums[3])};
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
            Complex[] rim = share > 0 ? behind(theta, phi) : new Complex[] {Complex.ZERO, Complex.ZERO};
            Complex[] added = Radiator.sphericalWave(rim[0], rim[1], theta, phi, distance, k);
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
        Map<Double, Complex[]> principal = new HashMap<>();
        for (Cut cut : aperture.cuts()) {
            double cos = Math.cos(cut.phiRad());
            double sin = Math.sin(cut.phiRad());
            for (int i = 0; i < cut.size(); i++) {
                double theta = cut.thetaRad(i);
                double share = weight(theta);
                Complex[] rim = {Complex.ZERO, Complex.ZERO};
                if (share > 0 && round) {
                    Complex[] planes = principal.computeIfAbsent(theta, same -> behind(same, Math.PI / 4));
                    rim = new Complex[] {planes[0].multiply(Math.sqrt(2) * cos), planes[1].multiply(Math.sqrt(2) * sin)
                    };
                } else if (share > 0) {
                    rim = behind(theta, cut.phiRad());
                }
                joined.add(
                        theta,
                        cut.phiRad(),
                        cut.field(i, 0)
                                .multiply(1 - share)
                                .add(rim[0].multiply(share * cos))
                                .subtract(rim[1].multiply(share * sin)),
                        cut.field(i, 1)
                                .multiply(1 - share)
                                .add(rim[0].multiply(share * sin))
                                .add(rim[1].multiply(share * cos)));
            }
        }
        return joined.build();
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
