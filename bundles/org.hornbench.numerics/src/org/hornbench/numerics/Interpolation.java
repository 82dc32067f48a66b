package org.hornbench.numerics;

import java.util.NavigableMap;
import org.apache.commons.math3.complex.Complex;

/** Straight lines between known values. */
public final class Interpolation {
    private Interpolation() {}

    /** Returns the value between the two nearest keys; beyond the first or last key, its own. */
    public static Complex linear(NavigableMap<Double, Complex> known, double at) {
        double x = Math.clamp(at, known.firstKey(), known.lastKey());
        double below = known.floorKey(x);
        double above = known.ceilingKey(x);
        double part = above == below ? 0 : (x - below) / (above - below);
        return known.get(below).multiply(1 - part).add(known.get(above).multiply(part));
    }
}
