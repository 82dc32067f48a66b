package org.hornbench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Raster;
import org.hornbench.report.figure.Series;
import org.junit.jupiter.api.Test;

/** Maps, and how they come out as pictures. */
class RasterTest {
    private static final Axis ACROSS = new Axis("z (mm)", 0, 4);
    private static final Axis UP = new Axis("r (mm)", 0, 2);

    // The plane x + 10 y at the cells' centres, with no data in the upper right cell.
    private static final Raster PLANE = new Raster(
            ACROSS,
            UP,
            new double[][] {{5.5, 6.5, 7.5, 8.5}, {15.5, 16.5, 17.5, Double.NaN}},
            new Axis("Field (V/m)", 0, 20),
            Raster.Scale.SEQUENTIAL);

    @Test
    void interpolatesAPlaneExactlyAndLeavesAHoleBlank() {
        assertEquals(1.2 + 10 * 0.9, PLANE.valueAt(1.2, 0.9), 1e-12);
        assertEquals(2.4 + 10 * 1.3, PLANE.valueAt(2.4, 1.3), 1e-12);
        assertTrue(Double.isNaN(PLANE.valueAt(3.01, 1.01)));
        assertTrue(Double.isNaN(PLANE.valueAt(-0.01, 1)));
        int[] pixels = PLANE.pixels(ACROSS, UP, 4, 2);
        assertEquals(0, pixels[3]);
        assertEquals(0xFF000000 | Raster.Scale.SEQUENTIAL.rgb(5.5 / 20), pixels[4]);
    }

    @Test
    void aMapAndItsColourBarAreInTheSvg() throws IOException {
        var figure = new Figure(
                        "Map",
                        Figure.Frame.CARTESIAN,
                        ACROSS,
                        UP,
                        List.of(Series.metal(new double[] {0, 1, 1}, new double[] {0, 0, 1})),
                        List.of())
                .withRaster(PLANE);
        var svg = new StringWriter();
        new FigureImage(figure).writeSvg(svg);
        assertTrue(svg.toString().contains(">20<"), "the top of the colour bar");
        assertTrue(svg.toString().contains("rgb(174,183,194)"), "the metal");
        String encoded = svg.toString().split("base64,")[1].split("\"")[0];
        BufferedImage map =
                ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(encoded)));
        assertEquals(0, map.getRGB(map.getWidth() - 2, 1) >>> 24);
        assertEquals(0xFF000000 | Raster.Scale.SEQUENTIAL.rgb(5.5 / 20), map.getRGB(1, map.getHeight() - 2));
    }
}
