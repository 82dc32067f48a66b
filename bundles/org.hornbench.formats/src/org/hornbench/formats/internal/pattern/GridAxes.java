package org.hornbench.formats.internal.pattern;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The kinds of TICRA grid, by IGRID, whose X and Y stand for directions. */
enum GridAxes {
    U_V(1, "u and v"),
    ELEVATION_OVER_AZIMUTH(4, "elevation over azimuth"),
    ELEVATION_AND_AZIMUTH(5, "elevation and azimuth"),
    AZIMUTH_OVER_ELEVATION(6, "azimuth over elevation"),
    PHI_THETA(7, "φ and θ"),
    AZIMUTH_OVER_ELEVATION_EDX(9, "azimuth and elevation"),
    ELEVATION_OVER_AZIMUTH_EDX(10, "azimuth and elevation");

    private final int code;
    private final String words;

    GridAxes(int code, String words) {
        this.code = code;
        this.words = words;
    }

    static Optional<GridAxes> of(int code) {
        return Arrays.stream(values()).filter(axes -> axes.code == code).findFirst();
    }

    String words() {
        return words + " (IGRID " + code + ")";
    }

    /** Returns the direction of a point, if it lies on the sphere's first covering. Angles are in degrees. */
    Optional<Vector3D> direction(double x, double y) {
        double a = Math.toRadians(x);
        double b = Math.toRadians(y);
        double side = code == 4 || code == 6 ? -1 : 1;
        return switch (this) {
            case U_V ->
                Optional.of(new Vector3D(x, y, Math.sqrt(Math.max(0, 1 - x * x - y * y))))
                        .filter(any -> x * x + y * y <= 1 + 1e-12);
            case ELEVATION_AND_AZIMUTH ->
                Optional.of(new Vector3D(Math.atan2(b, -a), Math.PI / 2 - Math.hypot(a, b)))
                        .filter(any -> Math.hypot(a, b) <= Math.PI + 1e-12);
            case PHI_THETA -> Optional.of(new Vector3D(a, Math.PI / 2 - b));
            case ELEVATION_OVER_AZIMUTH, AZIMUTH_OVER_ELEVATION_EDX ->
                Optional.of(new Vector3D(side * Math.sin(a) * Math.cos(b), Math.sin(b), Math.cos(a) * Math.cos(b)));
            case AZIMUTH_OVER_ELEVATION, ELEVATION_OVER_AZIMUTH_EDX ->
                Optional.of(new Vector3D(side * Math.sin(a), Math.cos(a) * Math.sin(b), Math.cos(a) * Math.cos(b)));
        };
    }
}
