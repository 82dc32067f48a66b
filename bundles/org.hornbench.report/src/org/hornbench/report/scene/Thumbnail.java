package org.hornbench.report.scene;

import org.hornbench.core.Progress;
import org.hornbench.horn.Geometry;

/** A small picture of a horn, for a list or a preview. */
public final class Thumbnail {
    private static final int MARGIN = 2;

    private Thumbnail() {}

    /** Draws a horn with a quarter cut away, on a transparent ground. It takes too long for the UI thread. */
    public static Picture of(Geometry geometry, int width, int height) {
        Scene scene = Solids.of(geometry, CutAway.QUARTER);
        Camera camera = Camera.View.OBLIQUE.camera().fitted(scene, width - 2 * MARGIN, height - 2 * MARGIN);
        return new Renderer(width, height, 1).smooth(scene, camera, Progress.NONE);
    }
}
