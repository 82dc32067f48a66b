package org.hornbench.horn.field;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.horn.WallPoint;

/**
 * One ray that reaches a point of the aperture.
 *
 * @param family where it starts: the feed's own wave, or the edge that last diffracted it
 * @param path from there to the point, with distances from the axis that are negative below it
 * @param field its share of the co-polar field, on the scale of the feed's wave
 */
public record Ray(String family, List<WallPoint> path, Complex field) {
    public Ray {
        path = List.copyOf(path);
    }

    /** Returns the field of some rays together. */
    public static Complex sum(List<Ray> rays) {
        return rays.stream().map(Ray::field).reduce(Complex.ZERO, Complex::add);
    }

    /** The rays of a solution. */
    @FunctionalInterface
    public interface Tracer {
        /** Returns those that reach the aperture at a signed distance from the axis, in the E- or the H-plane. */
        List<Ray> to(boolean ePlane, double positionM);
    }
}
