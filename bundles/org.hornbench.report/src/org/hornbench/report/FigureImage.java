package org.hornbench.report;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.internal.ChartBuilder;
import org.hornbench.report.internal.PngImages;
import org.jfree.chart.JFreeChart;
import org.w3c.dom.Element;

/** A figure drawn as SVG or PNG, with no display. */
public final class FigureImage {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 440;

    /** PNG files have this many pixels to a unit of the SVG. */
    private static final int PNG_SCALE = 2;

    private final JFreeChart chart;
    private final Rectangle2D area = new Rectangle2D.Double(0, 0, WIDTH, HEIGHT);

    /**
     * Lays a figure out.
     *
     * @throws UncheckedIOException if the system has no fonts to draw with
     */
    public FigureImage(Figure figure) {
        ChartBuilder.requireFonts();
        chart = ChartBuilder.build(figure, WIDTH, HEIGHT);
    }

    public void writeSvg(Writer out) throws IOException {
        try {
            var context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setPrecision(2);
            context.setComment(null);
            context.setImageHandler(new PngImages());
            var graphics = new SVGGraphics2D(context, false);
            graphics.setSVGCanvasSize(new Dimension(WIDTH, HEIGHT));
            chart.draw(graphics, area);
            Element root = graphics.getRoot();
            root.setAttributeNS(null, "viewBox", "0 0 " + WIDTH + " " + HEIGHT);
            var text = new StringWriter();
            graphics.stream(root, text, false, true);
            // Batik names a DTD on the web and the writer's encoding; the file needs neither.
            out.write(text.getBuffer().substring(text.getBuffer().indexOf("<svg")));
        } catch (ParserConfigurationException e) {
            throw new IOException(e);
        }
    }

    public void writePng(OutputStream out) throws IOException {
        var image = new BufferedImage(PNG_SCALE * WIDTH, PNG_SCALE * HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(PNG_SCALE, PNG_SCALE);
        chart.draw(graphics, area);
        graphics.dispose();
        try (var stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }
}
