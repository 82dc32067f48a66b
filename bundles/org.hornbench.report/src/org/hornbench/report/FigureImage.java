package org.hornbench.report;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.internal.ChartBuilder;
import org.hornbench.report.internal.image.Mark;
import org.hornbench.report.internal.image.Png;
import org.hornbench.report.internal.image.Svg;

/** A figure drawn as SVG or PNG, with no display. */
public final class FigureImage {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 440;
    /** PNG files have this many pixels to a unit of the SVG. */
    private static final int PNG_SCALE = 2;

    private final List<Mark> marks;

    /**
     * Lays a figure out.
     *
     * @throws UncheckedIOException if the system has no fonts to draw with
     */
    public FigureImage(Figure figure) {
        ChartBuilder.requireFonts();
        marks = ChartBuilder.draw(figure, WIDTH, HEIGHT, PNG_SCALE);
    }

    public void writeSvg(Writer out) throws IOException {
        out.write(svg());
    }

    public void writePng(OutputStream out) throws IOException {
        out.write(png());
    }

    String svg() {
        return Svg.of(marks, WIDTH, HEIGHT);
    }

    byte[] png() {
        var image = new BufferedImage(PNG_SCALE * WIDTH, PNG_SCALE * HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(PNG_SCALE, PNG_SCALE);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        for (Mark mark : marks) {
            mark.paint(graphics);
        }
        graphics.dispose();
        return Png.of(image);
    }
}
