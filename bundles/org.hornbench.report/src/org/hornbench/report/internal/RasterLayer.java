package org.hornbench.report.internal;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.Raster;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;

/** Paints a map into a JFreeChart's plot, as one picture. */
@NonNullByDefault({})
final class RasterLayer extends AbstractXYAnnotation {
    private static final long serialVersionUID = 1;

    private final transient Raster raster;

    RasterLayer(Raster raster) {
        this.raster = raster;
    }

    @Override
    public void draw(
            Graphics2D graphics,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis across,
            ValueAxis up,
            int index,
            PlotRenderingInfo info) {
        if (info != null) { // this drawing only measures the room
            return;
        }
        int width = Math.max(1, (int) (1.5 * area.getWidth()));
        int height = Math.max(1, (int) (1.5 * area.getHeight()));
        var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        int[] pixels = raster.pixels(
                new Axis("", across.getLowerBound(), across.getUpperBound()),
                new Axis("", up.getLowerBound(), up.getUpperBound()),
                width,
                height);
        image.getRaster().setDataElements(0, 0, width, height, pixels);
        var placed = new java.awt.geom.AffineTransform(
                area.getWidth() / width, 0, 0, area.getHeight() / height, area.getX(), area.getY());
        graphics.drawImage(image, placed, null);
    }
}
