package org.hornbench.solver.rigorous.internal.moments;

import org.hornbench.horn.WallPoint;

/**
 * A straight piece of the contour, with the polynomials in u (0 to 1) that carry its current:
 *
 * <pre>J dS = [t̂ T s′ cos φ + φ̂ r ψ sin φ] du dφ,   ∇·J dS = (dT/du + ψ) cos φ du dφ</pre>
 *
 * Toward a sharp edge the distance s goes as u², which lets polynomials follow the singular current there.
 *
 * @param unknowns of its functions, or −1: T = 1 − u, T = u, ψ = 1, and then dT/du = P_n and ψ = P_n in turn.
 */
record Element(WallPoint from, WallPoint to, boolean sharpStart, boolean sharpEnd, int degree, int[] unknowns) {
    /**
     * What a function gives to the kernels of order 0, 2, 1 and 1: two transverse parts, J_z, and the charge over k.
     */
    static final int CHANNELS = 4;

    private static final double ROOT_HALF = Math.sqrt(0.5);

    /** Returns the order of the kernel that a channel meets. */
    static int azimuthalOrder(int channel) {
        return channel < 2 ? 2 * channel : 1;
    }

    double lengthM() {
        return from.distanceTo(to);
    }

    /** Returns the length that it would have if it were as stretched everywhere as it is at most. */
    double reachM() {
        return lengthM() * (sharpStart && sharpEnd ? 1.5 : sharpStart || sharpEnd ? 2 : 1);
    }

    int size() {
        return unknowns.length;
    }

    double share(double u) {
        return sharpStart ? u * u * (sharpEnd ? 3 - 2 * u : 1) : sharpEnd ? u * (2 - u) : u;
    }

    private double stretch(double u) {
        return sharpStart ? (sharpEnd ? 6 * u * (1 - u) : 2 * u) : sharpEnd ? 2 - 2 * u : 1;
    }

    WallPoint point(double u) {
        return from.toward(to, share(u));
    }

    /** Returns dS/(du dφ). */
    double area(double u) {
        return point(u).rM() * lengthM() * stretch(u);
    }

    /** Returns the u that is nearest to a point. */
    double nearest(WallPoint point) {
        double dz = to.zM() - from.zM();
        double dr = to.rM() - from.rM();
        double share =
                Math.clamp(((point.zM() - from.zM()) * dz + (point.rM() - from.rM()) * dr) / (dz * dz + dr * dr), 0, 1);
        if (sharpStart) {
            return sharpEnd ? Math.clamp(0.5 - Math.sin(Math.asin(1 - 2 * share) / 3), 0, 1) : Math.sqrt(share);
        }
        return sharpEnd ? 1 - Math.sqrt(1 - share) : share;
    }

    double distanceTo(Element other) {
        return Math.min(
                Math.min(from.distanceTo(other.from, other.to), to.distanceTo(other.from, other.to)),
                Math.min(other.from.distanceTo(from, to), other.to.distanceTo(from, to)));
    }

    /** Writes the channels of each function in turn, times a weight. */
    void channels(double u, double k, double weight, double[] out) {
        double radial = weight * ROOT_HALF * (to.rM() - from.rM()) * stretch(u);
        double axial = weight * (to.zM() - from.zM()) * stretch(u);
        double around = weight * ROOT_HALF * (from.rM() + share(u) * (to.rM() - from.rM()));
        double charge = weight / k;
        double x = 2 * u - 1;
        put(out, 0, radial * (1 - u), radial * (1 - u), axial * (1 - u), -charge);
        put(out, 1, radial * u, radial * u, axial * u, charge);
        put(out, 2, -around, around, 0, charge);
        double before = 1;
        double legendre = x;
        for (int n = 1; n < degree; n++) {
            double next = x * legendre + (x * legendre - before) * (n / (n + 1.0));
            double t = (next - before) * (0.5 / (2 * n + 1));
            put(out, 2 * n + 1, radial * t, radial * t, axial * t, charge * legendre);
            put(out, 2 * n + 2, -around * legendre, around * legendre, 0, charge * legendre);
            before = legendre;
            legendre = next;
        }
    }

    private static void put(
            double[] out, int function, double orderZero, double orderTwo, double axial, double charge) {
        out[CHANNELS * function] = orderZero;
        out[CHANNELS * function + 1] = orderTwo;
        out[CHANNELS * function + 2] = axial;
        out[CHANNELS * function + 3] = charge;
    }
}
