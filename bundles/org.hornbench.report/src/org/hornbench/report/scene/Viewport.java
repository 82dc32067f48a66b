package org.hornbench.report.scene;

import java.awt.Graphics2D;
import org.hornbench.core.Progress;
import org.hornbench.core.units.Unit;
import org.hornbench.report.internal.ChartBuilder;

/**
 * The frame of a finished 3-D picture: a ground, the scene, and the legends round it.
 *
 * @param width in the units of the screen, as is the height and a camera's scale
 * @param density pixels to each of those units
 * @param unit of the scale
 */
public record Viewport(int width, int height, double density, boolean dark, Unit unit) {
    /** The room that the legends take at the sides, and above and below. */
    private static final int SIDE_ROOM = 170;

    private static final int END_ROOM = 130;

    /** Returns a renderer for {@link #draw}, which may be kept from one picture to the next. */
    public Renderer renderer() {
        return new Renderer((int) Math.ceil(width * density), (int) Math.ceil(height * density), density);
    }

    /** Returns a camera moved and zoomed so that a scene fills the room that the legends leave. */
    public Camera fit(Camera camera, Scene scene) {
        return camera.fitted(
                scene, Math.max(width / 2.0, width - SIDE_ROOM), Math.max(height / 2.0, height - END_ROOM));
    }

    /**
     * Draws an opaque picture.
     *
     * @param smooth whether to spend several times as long, on smooth edges
     * @throws UncheckedIOException if the system has no fonts to draw with
     */
    public Picture draw(Renderer renderer, Scene scene, Camera camera, boolean smooth, Progress progress) {
        ChartBuilder.requireFonts();
        Camera dense = camera.zoomed(density, 0, 0);
        Picture picture = smooth ? renderer.smooth(scene, dense, progress) : renderer.quick(scene, dense);
        addGround(picture);
        Graphics2D graphics = picture.image().createGraphics();
        graphics.scale(density, density);
        var legends = new Legends(graphics, width, height, dark);
        legends.caption(scene.caption());
        scene.rangeDb().ifPresent(legends::colourBar);
        legends.triad(camera);
        legends.scale(camera.pixelsPerM(), unit);
        graphics.dispose();
        return picture;
    }

    private void addGround(Picture picture) {
        int[] pixels = picture.argb();
        for (int y = 0; y < picture.height(); y++) {
            int ground = mix(dark ? 0x1C1E21 : 0xE9EDF2, dark ? 0x33373C : 0xFFFFFF, 255 * y / picture.height());
            for (int i = y * picture.width(); i < (y + 1) * picture.width(); i++) {
                int alpha = pixels[i] >>> 24;
                pixels[i] = alpha == 0 ? ground : alpha == 255 ? pixels[i] : mix(pixels[i], ground, alpha);
            }
        }
    }

    private static int mix(int over, int under, int alpha) {
        int argb = 0xFF000000;
        for (int shift = 0; shift < 24; shift += 8) {
            argb |= (alpha * (over >> shift & 0xFF) + (255 - alpha) * (under >> shift & 0xFF)) / 255 << shift;
        }
        return argb;
    }
}
