package org.hornbench.horn.field;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** The far field of a rim in one plane φ, with all that does not depend on θ worked out once. */
final class RimPlane {
    /** Elements that differ by less than this are mirror images in the plane. */
    private static final double SAME = 1e-13;

    private final List<Source> sources = new ArrayList<>();

    /**
     * One wall of the horn.
     *
     * @param outsideRad the angle over which the wall's outside shadows a ray, about a Fresnel zone
     * @param mouthRad the same for the opposite wall
     */
    record Wall(double flareRad, double cosFlare, double sinFlare, double outsideRad, double mouthRad) {
        static Wall of(double flareRad, double acrossM, double lengthM, double k) {
            return new Wall(
                    flareRad,
                    Math.cos(flareRad),
                    Math.sin(flareRad),
                    Math.sqrt(2 * Math.PI / (k * Math.hypot(lengthM, acrossM))),
                    Math.sqrt(2 * Math.PI / (k * acrossM)));
        }

        /** Returns the hard coefficient of a ray that leaves at β outward from straight back, with cos(β + flare). */
        double hard(double betaRad, double cosSum) {
            double lit = rise((flareRad + betaRad) / outsideRad) - rise((-betaRad - Math.PI / 2) / mouthRad);
            return lit / Math.sqrt((1 + cosSum) / 2);
        }
    }

    /** A piece of the rim, with its place times k and its outward normal. It also stands for the piece opposite. */
    record Element(double kx, double ky, double nx, double ny, Wall wall, Complex hard, Complex soft) {}

    /**
     * The elements that this plane cannot tell apart.
     *
     * @param outward the part of their normal that lies in the plane
     * @param offset k times their distance from the axis, along the plane
     * @param hard the real and imaginary parts of the strength along θ, then along φ but for a factor of cos θ
     * @param soft the same, with that factor along θ
     */
    private record Source(Wall wall, double outward, double offset, double[] hard, double[] soft) {}

    RimPlane(List<Element> elements, double phiRad) {
        double cos = Math.cos(phiRad);
        double sin = Math.sin(phiRad);
        for (Element e : elements) {
            double outward = cos * e.nx + sin * e.ny;
            double along = sin * e.nx - cos * e.ny;
            double side = outward < 0 ? -1 : 1;
            Source source = source(e.wall, side * outward, side * (cos * e.kx + sin * e.ky));
            add(source.hard, e.hard, outward, -along);
            add(source.soft, e.soft, along, outward);
        }
    }

    private Source source(Wall wall, double outward, double offset) {
        for (Source known : sources) {
            if (Math.abs(known.offset - offset) < SAME
                    && Math.abs(known.outward - outward) < SAME
                    && known.wall == wall) {
                return known;
            }
        }
        sources.add(new Source(wall, outward, offset, new double[4], new double[4]));
        return sources.getLast();
    }

    private static void add(double[] sums, Complex strength, double alongTheta, double alongPhi) {
        sums[0] += alongTheta * strength.getReal();
        sums[1] += alongTheta * strength.getImaginary();
        sums[2] += alongPhi * strength.getReal();
        sums[3] += alongPhi * strength.getImaginary();
    }

    /** A smooth step from 0 at −1 to 1 at 1. */
    static double rise(double x) {
        return x <= -1 ? 0 : x >= 1 ? 1 : (1 + Math.sin(Math.PI / 2 * x)) / 2;
    }

    /** Returns the real and imaginary parts of E_θ, then of E_φ, for θ past 90°. */
    double[] at(double thetaRad) {
        double sin = Math.sin(thetaRad);
        double cos = Math.cos(thetaRad);
        double[] sums = new double[4];
        double[] coefficients = new double[4];
        Source previous = null;
        for (Source source : sources) {
            if (previous == null || source.outward != previous.outward || source.wall != previous.wall) {
                coefficients(source.wall, sin * source.outward, -cos, coefficients);
            }
            previous = source;
            radiate(source, coefficients, sin, cos, sums);
        }
        return sums;
    }

    // Hard and soft, for the near piece and then the one opposite. With δ = π − β − flare, cot(δ/2) = tan((β +
    // flare)/2).
    private static void coefficients(Wall wall, double outward, double backward, double[] into) {
        double beta = Math.atan(outward / backward);
        double length = Math.sqrt(outward * outward + backward * backward);
        double cosBeta = backward / length;
        for (int piece = 0; piece < 2; piece++) {
            double side = 1 - 2 * piece;
            double sinBeta = side * outward / length;
            double cosSum = cosBeta * wall.cosFlare - sinBeta * wall.sinFlare;
            double sinSum = sinBeta * wall.cosFlare + cosBeta * wall.sinFlare;
            into[2 * piece] = wall.hard(side * beta, cosSum);
            into[2 * piece + 1] = into[2 * piece] * sinSum / (1 + cosSum);
        }
    }

    // The opposite piece has the same strength, and the conjugate phase.
    private static void radiate(Source source, double[] coefficients, double sin, double cos, double[] sums) {
        double turnRe = Math.cos(sin * source.offset);
        double turnIm = Math.sin(sin * source.offset);
        for (int part = 0; part < 4; part += 2) {
            double ofHard = part == 0 ? 1 : cos;
            double ofSoft = part == 0 ? cos : 1;
            double hardRe = ofHard * (coefficients[0] + coefficients[2]) * turnRe;
            double hardIm = ofHard * (coefficients[0] - coefficients[2]) * turnIm;
            double softRe = ofSoft * (coefficients[1] + coefficients[3]) * turnRe;
            double softIm = ofSoft * (coefficients[1] - coefficients[3]) * turnIm;
            sums[part] += hardRe * source.hard[part]
                    - hardIm * source.hard[part + 1]
                    + softRe * source.soft[part]
                    - softIm * source.soft[part + 1];
            sums[part + 1] += hardRe * source.hard[part + 1]
                    + hardIm * source.hard[part]
                    + softRe * source.soft[part + 1]
                    + softIm * source.soft[part];
        }
    }
}
