package org.hornbench.report.internal.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our files as the JDK's decoder reads them. */
class PngTest {
    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    // Noise does not compress, so the larger files have several chunks.
    @ParameterizedTest
    @CsvSource({"1, 1, 1", "1, 40, 3", "301, 1, 256", "400, 300, 256", "400, 300, 257", "400, 300, 100000"})
    void everyPixelComesBack(int width, int height, int colours) throws IOException {
        var random = new Random(colours);
        int[] palette = random.ints(colours).toArray();
        int[] drawn = IntStream.range(0, width * height)
                .map(i -> palette[i < colours ? i : random.nextInt(colours)])
                .toArray();
        for (int type : new int[] {BufferedImage.TYPE_INT_RGB, BufferedImage.TYPE_INT_ARGB}) {
            var image = new BufferedImage(width, height, type);
            image.setRGB(0, 0, width, height, drawn, 0, width);
            assertArrayEquals(pixels(image), pixels(ImageIO.read(new ByteArrayInputStream(Png.of(image)))));
            if (type == BufferedImage.TYPE_INT_ARGB) {
                BufferedImage map = ImageIO.read(new ByteArrayInputStream(Png.ofMap(image)));
                assertArrayEquals(drawn, pixels(map));
                assertEquals(colours <= 256, map.getColorModel() instanceof IndexColorModel);
            }
        }
    }
}
