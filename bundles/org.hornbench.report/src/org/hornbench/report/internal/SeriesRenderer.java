package org.hornbench.report.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hornbench.report.chart.Symbols;
import org.hornbench.report.figure.Series;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYDataset;

/** JFreeChart's lines, with symbols only here and there along them, and with the missed side of a limit shaded. */
@NonNullByDefault({})
final class SeriesRenderer extends XYLineAndShapeRenderer {
    private static final long serialVersionUID = 1;
    private static final int SHADING = 8;

    private final transient List<Series> all;

    SeriesRenderer(List<Series> all) {
        this.all = all;
    }

    @Override
    public boolean getItemShapeVisible(int series, int item) {
        boolean line = series < all.size() && all.get(series).style() == Series.Style.LINE;
        return line
                ? Symbols.isOn(all.get(series), item)
                        || item == 0 && all.get(series).variant() > 0
                : super.getItemShapeVisible(series, item);
    }

    @Override
    public XYItemRendererState initialise(
            Graphics2D graphics, Rectangle2D area, XYPlot plot, XYDataset data, PlotRenderingInfo info) {
        ValueAxis across = plot.getDomainAxis();
        ValueAxis up = plot.getRangeAxis();
        for (Series series : all) {
            int shift = series.forbidden() == Series.Side.ABOVE ? -SHADING : SHADING;
            int count = series.forbidden() == Series.Side.NONE ? 0 : series.x().length;
            var band = new Path2D.Double();
            for (int i = 0; i < 2 * count; i++) {
                int point = i < count ? i : 2 * count - 1 - i;
                double x = across.valueToJava2D(series.x()[point], area, plot.getDomainAxisEdge());
                double y = up.valueToJava2D(series.y()[point], area, plot.getRangeAxisEdge()) + (i < count ? 0 : shift);
                if (i == 0) {
                    band.moveTo(x, y);
                } else {
                    band.lineTo(x, y);
                }
            }
            if (count > 0) {
                graphics.setPaint(new Color(0x28000000 | series.rgb(), true));
                graphics.fill(band);
            }
        }
        return super.initialise(graphics, area, plot, data, info);
    }
}
