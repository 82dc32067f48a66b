package org.hornbench.ui.kit;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swtchart.ICustomPaintListener;
import org.hornbench.report.chart.FigureView;
import org.hornbench.report.figure.Raster;
import org.hornbench.report.figure.Series;

/** Paints what lies behind a chart's lines: the grid, the map, metal, and the shading of limits. */
final class ChartBackdrop implements ICustomPaintListener {
    private static final int SHADING_PIXELS = 9;

    private final FigureChart chart;
    private final ChartAxes axes;
    private Optional<Picture> kept = Optional.empty();

    /** A map as it was last painted, which serves until the data or the axes change. */
    private record Picture(Raster raster, ChartScale scale, Image image) {}

    ChartBackdrop(FigureChart chart, ChartAxes axes) {
        this.axes = axes;
        this.chart = chart;
        chart.addDisposeListener(event -> kept.ifPresent(picture -> picture.image.dispose()));
    }

    @Override
    public boolean drawBehindSeries() {
        return true;
    }

    @Override
    public void paintControl(@Nullable PaintEvent event) {
        GC gc = Objects.requireNonNull(event).gc;
        chart.view().map(FigureView::drawn).ifPresent(figure -> {
            ChartScale scale = chart.scale();
            axes.paintGrid(gc);
            figure.raster().ifPresent(raster -> {
                gc.setAlpha(chart.isStale() ? 90 : 255);
                gc.drawImage(picture(raster, scale), 0, 0);
                gc.setAlpha(255);
            });
            figure.series().forEach(series -> paint(gc, scale, series));
        });
    }

    private void paint(GC gc, ChartScale scale, Series series) {
        if (series.style() != Series.Style.FILLED
                && series.style() != Series.Style.AREA
                && series.forbidden() == Series.Side.NONE) {
            return;
        }
        Theme theme = Theme.of(chart);
        int[] points = scale.polyline(series);
        gc.setBackground(theme.of(series, chart.isStale()));
        gc.setAntialias(series.style() == Series.Style.AREA ? SWT.OFF : SWT.ON);
        if (series.style() == Series.Style.FILLED) {
            boolean metal = series.colour() == Series.NEUTRAL;
            gc.setAlpha(metal ? 255 : 64);
            gc.fillPolygon(points);
            gc.setAlpha(255);
            gc.setForeground(metal && !chart.isStale() ? theme.edge() : gc.getBackground());
            gc.setLineStyle(SWT.LINE_SOLID);
            gc.setLineWidth(1);
            gc.drawPolygon(points);
        } else if (series.style() == Series.Style.AREA) {
            for (int i = 0; i + 3 < points.length; i += 4) {
                gc.fillRectangle(
                        points[i], points[i + 3], points[i + 2] - points[i] + 1, points[i + 1] - points[i + 3] + 1);
            }
        } else {
            int shift = series.forbidden() == Series.Side.ABOVE ? -SHADING_PIXELS : SHADING_PIXELS;
            gc.setAlpha(40);
            for (int i = 0; i + 3 < points.length; i += 2) {
                gc.fillPolygon(new int[] {
                    points[i],
                    points[i + 1],
                    points[i + 2],
                    points[i + 3],
                    points[i + 2],
                    points[i + 3] + shift,
                    points[i],
                    points[i + 1] + shift
                });
            }
            gc.setAlpha(255);
        }
    }

    private Image picture(Raster raster, ChartScale scale) {
        if (kept.filter(old -> old.raster.equals(raster) && old.scale.equals(scale))
                .isEmpty()) {
            kept.ifPresent(old -> old.image.dispose());
            int[] pixels = raster.pixels(scale.x(), scale.y(), scale.width(), scale.height());
            var data = new ImageData(scale.width(), scale.height(), 32, new PaletteData(0xFF0000, 0xFF00, 0xFF));
            java.nio.ByteBuffer.wrap(data.data).asIntBuffer().put(pixels);
            data.alphaData = new byte[pixels.length];
            for (int i = 0; i < pixels.length; i++) {
                data.alphaData[i] = (byte) (pixels[i] >> 24);
            }
            kept = Optional.of(new Picture(raster, scale, new Image(chart.getDisplay(), data)));
        }
        return kept.orElseThrow().image;
    }
}
