package org.hornbench.report.scene;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.OutputStream;
import org.hornbench.report.internal.image.Png;

/**
 * An image in memory.
 *
 * @param argb by row from the top, not premultiplied. It must not be changed
 */
public record Picture(int width, int height, int[] argb) {
    public int at(int x, int y) {
        return argb[y * width + x];
    }

    public void writePng(OutputStream out) throws IOException {
        boolean translucent = false;
        for (int i = 0; i < argb.length && !translucent; i++) {
            translucent = argb[i] >>> 24 != 0xFF;
        }
        out.write(Png.of(argb, width, translucent));
    }

    /** Returns an image that shares these pixels. */
    BufferedImage image() {
        var model = (DirectColorModel) ColorModel.getRGBdefault();
        return new BufferedImage(
                model,
                Raster.createPackedRaster(
                        new DataBufferInt(argb, argb.length), width, height, width, model.getMasks(), null),
                false,
                null);
    }
}
