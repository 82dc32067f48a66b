package org.hornbench.ui.kit;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.hornbench.report.scene.Picture;

/** Hands rendered pictures to SWT. */
public final class Pictures {
    private Pictures() {}

    /** Returns a picture's pixels and transparency, for {@code new Image(display, data)}. Any thread may ask. */
    public static ImageData data(Picture picture) {
        int[] argb = picture.argb();
        byte[] bytes = new byte[4 * argb.length];
        ByteBuffer.wrap(bytes).asIntBuffer().put(argb);
        var data =
                new ImageData(picture.width(), picture.height(), 32, new PaletteData(0xFF0000, 0xFF00, 0xFF), 4, bytes);
        if (!Arrays.stream(argb).allMatch(pixel -> pixel >>> 24 == 0xFF)) {
            data.alphaData = new byte[argb.length];
            for (int i = 0; i < argb.length; i++) {
                data.alphaData[i] = bytes[4 * i];
            }
        }
        return data;
    }
}
