package org.hornbench.report.scene;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A parallel projection, so that one scale holds all over the picture. With both angles at zero it looks at the
 * E-plane from +y, with x up and z to the right.
 *
 * @param azimuthRad how far it has gone round the x axis, toward the front of the horn
 * @param elevationRad how far it has risen toward +x
 * @param target the point in the middle of the picture, about which it turns
 */
public record Camera(double azimuthRad, double elevationRad, Vector3D target, double pixelsPerM) {
    /** The standard views. */
    public enum View {
        OBLIQUE("Oblique", 32, 24),
        E_PLANE("E-plane", 0, 0),
        H_PLANE("H-plane", 0, 90),
        FRONT("Front", 90, 0),
        BACK("Back", -90, 0);

        private final String label;
        private final double azimuthDeg;
        private final double elevationDeg;

        View(String label, double azimuthDeg, double elevationDeg) {
            this.label = label;
            this.azimuthDeg = azimuthDeg;
            this.elevationDeg = elevationDeg;
        }

        public String label() {
            return label;
        }

        /** Returns a camera that looks this way, and is yet to be fitted to a scene. */
        public Camera camera() {
            return new Camera(Math.toRadians(azimuthDeg), Math.toRadians(elevationDeg), Vector3D.ZERO, 1);
        }
    }

    Vector3D right() {
        return new Vector3D(0, -Math.sin(azimuthRad), Math.cos(azimuthRad));
    }

    Vector3D up() {
        return towardViewer().crossProduct(right());
    }

    Vector3D towardViewer() {
        double level = Math.cos(elevationRad);
        return new Vector3D(Math.sin(elevationRad), level * Math.cos(azimuthRad), level * Math.sin(azimuthRad));
    }

    /** Returns this camera moved and zoomed so that a scene just fills so many pixels about the picture's middle. */
    public Camera fitted(Scene scene, double width, double height) {
        double[] across = scene.extent(right());
        double[] upward = scene.extent(up());
        double[] deep = scene.extent(towardViewer());
        var middle = new Vector3D(
                (across[0] + across[1]) / 2,
                right(),
                (upward[0] + upward[1]) / 2,
                up(),
                (deep[0] + deep[1]) / 2,
                towardViewer());
        return new Camera(
                azimuthRad,
                elevationRad,
                middle,
                Math.min(width / (across[1] - across[0]), height / (upward[1] - upward[0])));
    }

    /** Returns this camera after the scene has been turned to the right and downward, as a drag does. */
    public Camera turned(double rightRad, double downRad) {
        return new Camera(
                azimuthRad - rightRad,
                Math.clamp(elevationRad + downRad, -Math.PI / 2, Math.PI / 2),
                target,
                pixelsPerM);
    }

    /** Returns this camera after the scene has been moved by so many pixels. */
    public Camera panned(double rightPixels, double downPixels) {
        return new Camera(
                azimuthRad,
                elevationRad,
                new Vector3D(1, target, -rightPixels / pixelsPerM, right(), downPixels / pixelsPerM, up()),
                pixelsPerM);
    }

    /** Returns this camera zoomed about a pixel, which is counted from the picture's middle and stays in place. */
    public Camera zoomed(double factor, double rightPixels, double downPixels) {
        return new Camera(azimuthRad, elevationRad, panned(-rightPixels, -downPixels).target, factor * pixelsPerM)
                .panned(rightPixels, downPixels);
    }
}
