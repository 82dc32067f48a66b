package org.hornbench.horn.field;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.numerics.Bessel;

/**
 * Currents round the axis, each times the radius and the ring's width:
 *
 * <pre>J = r̂ jr cos φ + φ̂ jPhi sin φ + ẑ jz cos φ,   M = r̂ mr sin φ + φ̂ mPhi cos φ</pre>
 *
 * @param zM from the aperture
 */
public record Ring(double zM, double rM, Complex jr, Complex jPhi, Complex jz, Complex mr, Complex mPhi) {
    /** Returns a ring of electric current alone. */
    public static Ring electric(double zM, double rM, Complex jr, Complex jPhi, Complex jz) {
        return new Ring(zM, rM, jr, jPhi, jz, Complex.ZERO, Complex.ZERO);
    }

    /** Returns the currents that stand for a forward wave with E = r̂ er cos φ + φ̂ ePhi sin φ, and H × ẑ likewise. */
    public static Ring ofField(double zM, double rM, Complex er, Complex ePhi, Complex hr, Complex hPhi) {
        return new Ring(zM, rM, hr.negate(), hPhi.negate(), Complex.ZERO, ePhi, er.negate());
    }

    /** Returns the far field of rings, on the scale of a gain. */
    public static PrincipalPlanes farField(List<Ring> rings, double k) {
        return theta -> {
            double cos = Math.cos(theta);
            double sin = Math.abs(Math.sin(theta));
            double[] sums = new double[4];
            for (Ring ring : rings) {
                ring.addFarField(k, cos, sin, sums);
            }
            var scale = new Complex(0, -k * Math.sqrt(Math.PI) / 2);
            return new Complex[] {
                scale.multiply(new Complex(sums[0], sums[1])), scale.multiply(new Complex(sums[2], sums[3]))
            };
        };
    }

    private void addFarField(double k, double cos, double sin, double[] sums) {
        double[] j = Bessel.upTo(2, k * rM * sin);
        double less = j[0] - j[2];
        double more = j[0] + j[2];
        double[] field = {
            less * (cos * jr.getReal() + mPhi.getReal())
                    + more * (mr.getReal() - cos * jPhi.getReal())
                    + 2 * sin * j[1] * jz.getImaginary(),
            less * (cos * jr.getImaginary() + mPhi.getImaginary())
                    + more * (mr.getImaginary() - cos * jPhi.getImaginary())
                    - 2 * sin * j[1] * jz.getReal(),
            more * (jr.getReal() + cos * mPhi.getReal()) + less * (cos * mr.getReal() - jPhi.getReal()),
            more * (jr.getImaginary() + cos * mPhi.getImaginary())
                    + less * (cos * mr.getImaginary() - jPhi.getImaginary())
        };
        double turnRe = Math.cos(k * zM * cos);
        double turnIm = Math.sin(k * zM * cos);
        for (int i = 0; i < 4; i += 2) {
            sums[i] += field[i] * turnRe - field[i + 1] * turnIm;
            sums[i + 1] += field[i] * turnIm + field[i + 1] * turnRe;
        }
    }

    /** Returns rings as elements at most {@code spacingM} apart. Their field holds from twice that distance on. */
    public static Currents currents(List<Ring> rings, double k, double spacingM) {
        var currents = new Currents(k);
        for (Ring ring : rings) {
            int count = 2 + (int) (Math.PI / 2 * ring.rM / spacingM);
            double arc = Math.PI / 2 / count;
            for (int i = 0; i < count; i++) {
                double cos = Math.cos((i + 0.5) * arc);
                double sin = Math.sin((i + 0.5) * arc);
                currents.addWithImages(
                        ring.rM * cos,
                        ring.rM * sin,
                        ring.zM,
                        ring.jr.multiply(arc * cos * cos).subtract(ring.jPhi.multiply(arc * sin * sin)),
                        ring.jr.add(ring.jPhi).multiply(arc * sin * cos),
                        ring.jz.multiply(arc * cos),
                        ring.mr.subtract(ring.mPhi).multiply(arc * sin * cos),
                        ring.mr.multiply(arc * sin * sin).add(ring.mPhi.multiply(arc * cos * cos)));
            }
        }
        return currents;
    }
}
