package org.hornbench.solver.rigorous.internal.moments;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Progress;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.field.FieldMap;
import org.hornbench.horn.field.Radiator;
import org.hornbench.solver.rigorous.internal.MapGrid;
import org.hornbench.solver.rigorous.internal.modal.DiscModes;

/** The field at any point off the metal: that of the currents beyond the joint, and that of the modes before it. */
public final class NearFields implements Radiator {
    /** So many times the matrix's nodes follow the field near the metal. */
    static final int DENSITY = 3;

    /** The rings do not resolve the field within this much of the highest mode's phase from the disc. */
    private static final double UNRESOLVED_RAD = 0.6;

    final Sources sources;
    final SourceRings rings;
    final List<WallPoint> body;
    private final Function<WallPoint, Complex[]> inside;
    private final double apertureZM;
    private final double k;
    private final WallPoint disc;
    private final double unresolvedM;
    private final RingKernel kernel;
    private final RingKernel slopeKernel;
    private final Map<Double, double[]> inAperture = new ConcurrentHashMap<>();

    /**
     * Takes the whole metal body from axis to axis, and the field before the joint.
     *
     * @param inside gives the factors of r̂ cos φ, φ̂ sin φ and ẑ cos φ
     */
    public NearFields(Sources sources, List<WallPoint> body, Function<WallPoint, Complex[]> inside, double apertureZM) {
        this.sources = sources;
        this.body = body;
        this.inside = inside;
        this.apertureZM = apertureZM;
        k = sources.k();
        disc = sources.model().disc();
        DiscModes modes = sources.model().modes;
        unresolvedM = UNRESOLVED_RAD / modes.cutoffWavenumber(modes.count() - 1);
        rings = new SourceRings(sources, DENSITY);
        kernel = new RingKernel(rings.nodes.zM(), rings.nodes.rM(), k);
        slopeKernel = RingKernel.ofSlope(rings.nodes.zM(), rings.nodes.rM(), k);
    }

    private double[] sums(double zM, double rM) {
        kernel.from(new WallPoint(zM, rM), 0, ring -> false);
        double[] sums = new double[2 * Element.CHANNELS];
        for (int c = 0; c < Element.CHANNELS; c++) {
            double[] re = kernel.re[Element.azimuthalOrder(c)];
            double[] im = kernel.im[Element.azimuthalOrder(c)];
            double[] sourceRe = rings.electric[2 * c];
            double[] sourceIm = rings.electric[2 * c + 1];
            for (int i = 0; i < re.length; i++) {
                sums[2 * c] += re[i] * sourceRe[i] - im[i] * sourceIm[i];
                sums[2 * c + 1] += re[i] * sourceIm[i] + im[i] * sourceRe[i];
            }
        }
        return sums;
    }

    private synchronized double[] ofCurrents(double zM, double rM) {
        slopeKernel.from(new WallPoint(zM, rM), 0, ring -> false);
        double[] slopes = new double[4];
        for (int node = 0; node < rings.nodes.zM().length; node++) {
            rings.addSlopes(node, slopeKernel, node, zM, rM, slopes);
        }
        double[] field = rings.electricField(sums(zM, rM), slopes, rM);
        for (int node = 0; node < rings.magnetic[0].length; node++) {
            rings.addMagnetic(node, slopeKernel, node, zM, rM, field);
        }
        return field;
    }

    /** Returns whether a point lies within the surface on which the currents flow, where the modes give the field. */
    boolean isBeforeJoint(WallPoint point) {
        return MapGrid.crossings(sources.model().layout().contour(), point) % 2 == 1;
    }

    /** Returns whether a point lies before the disc, and nearer to it than the rings resolve or than some distance. */
    boolean isNearDisc(WallPoint point, double distanceM) {
        return point.rM() < disc.rM()
                && point.zM() >= disc.zM()
                && point.zM() < disc.zM() + Math.max(unresolvedM, distanceM);
    }

    /** Returns the factors of r̂ cos φ, φ̂ sin φ and ẑ cos φ, with real and imaginary parts in turn. */
    double[] at(WallPoint point) {
        double r = Math.max(2e-3 / k, point.rM());
        boolean near = isNearDisc(point, 0);
        double[] field = new double[6];
        if (near || isBeforeJoint(point)) {
            Complex[] modal = inside.apply(new WallPoint(Math.min(point.zM(), disc.zM()), r));
            Arrays.setAll(field, i -> i % 2 == 0 ? modal[i / 2].getReal() : modal[i / 2].getImaginary());
        } else {
            return ofCurrents(point.zM(), r);
        }
        if (near) { // on a straight line from the disc to where the rings hold
            double[] ahead = ofCurrents(disc.zM() + unresolvedM, r);
            Arrays.setAll(field, i -> field[i] + (ahead[i] - field[i]) * (point.zM() - disc.zM()) / unresolvedM);
        }
        return field;
    }

    /** Returns E_x in the aperture, at a distance from the axis in the plane φ. All planes share the work. */
    public Complex inAperture(double distanceM, double phiRad) {
        double rM = Math.abs(distanceM);
        return cartesian(inAperture.computeIfAbsent(rM, same -> at(new WallPoint(apertureZM, rM))), phiRad)[0];
    }

    private static Complex[] cartesian(double[] e, double phi) {
        double cos = Math.cos(phi);
        double sin = Math.sin(phi);
        return new Complex[] {
            new Complex(e[0] * cos * cos - e[2] * sin * sin, e[1] * cos * cos - e[3] * sin * sin),
            new Complex((e[0] + e[2]) * sin * cos, (e[1] + e[3]) * sin * cos),
            new Complex(e[4] * cos, e[5] * cos)
        };
    }

    /** A probe cannot stand within the horn's outer wall, or within λ/12 of it, so the field there is given as zero. */
    @Override
    public Complex[] electricField(double xM, double yM, double zM) {
        var point = new WallPoint(zM + apertureZM, Math.hypot(xM, yM));
        boolean blocked = MapGrid.crossings(body, point) > 0
                || IntStream.range(1, body.size())
                        .anyMatch(i -> k * point.distanceTo(body.get(i - 1), body.get(i)) < 0.5);
        return blocked
                ? new Complex[] {Complex.ZERO, Complex.ZERO, Complex.ZERO}
                : cartesian(at(point), Math.atan2(yM, xM));
    }

    /** Maps the field from z = 0 to two wavelengths beyond the metal. */
    public FieldMap map(int threads, Progress progress) {
        return new FieldMapping(this).map(threads, progress);
    }
}
