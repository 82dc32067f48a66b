package org.hornbench.report.scene;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hornbench.core.Text;
import org.hornbench.core.units.Unit;
import org.hornbench.report.figure.Raster;

/** Draws what explains a 3-D picture: its caption, a colour bar, the axes with the principal planes, and a scale. */
final class Legends {
    private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final int MARGIN = 14;
    private static final int ARM = 36;
    private static final int LONGEST_SCALE = 140;

    private final Graphics2D graphics;
    private final double width;
    private final double height;
    private final Color ink;
    private final Color faint;
    private final Color halo;

    /** The sizes are those of the picture before the graphics magnify it. */
    Legends(Graphics2D graphics, double width, double height, boolean dark) {
        this.graphics = graphics;
        this.width = width;
        this.height = height;
        ink = new Color(dark ? 0xE6E6E6 : 0x1C1C1C);
        halo = new Color(dark ? 0xA0282B2F : 0xA0F8FAFC, true);
        faint = new Color(dark ? 0xB0B4B8 : 0x565C64);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        if (!graphics.getTransform().isIdentity()) { // letters that are magnified would be unevenly spaced
            graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        }
        graphics.setFont(TEXT);
    }

    void caption(List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            graphics.setFont(i == 0 ? TEXT.deriveFont(Font.BOLD, 13f) : TEXT);
            text(lines.get(i), MARGIN, MARGIN + 6 + 18 * i, 0, i == 0 ? ink : faint);
        }
        graphics.setFont(TEXT);
    }

    void colourBar(double rangeDb) {
        int tall = (int) Math.clamp(height - 140, 60, 260);
        int left = (int) width - MARGIN - 50;
        int top = MARGIN + 44;
        for (int y = 0; y < tall; y++) {
            graphics.setColor(new Color(Raster.Scale.SEQUENTIAL.rgb(1 - (y + 0.5f) / tall)));
            graphics.fillRect(left, top + y, 14, Math.min(2, tall - y));
        }
        text("dB from", left + 22, top - 37, 0.5, ink);
        text("the peak", left + 22, top - 22, 0.5, ink);
        for (int db = 0; db <= rangeDb; db += rangeDb > 30 ? 10 : 5) {
            double y = top + (tall - 1) * db / rangeDb;
            text((db > 0 ? "−" : "") + db, left + 22, y, 0, ink);
            graphics.draw(new Line2D.Double(left + 14, y, left + 18, y));
        }
    }

    void triad(Camera camera) {
        double x = MARGIN + ARM + 10;
        double y = height - MARGIN - ARM - 10;
        double[][] tips = Stream.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)
                .map(axis -> new double[] {ARM * axis.dotProduct(camera.right()), -ARM * axis.dotProduct(camera.up())})
                .toArray(double[][]::new);
        for (int plane = 1; plane >= 0; plane--) {
            int rgb = PatternSurface.planeColour(plane == 0);
            var square = new Path2D.Double();
            square.moveTo(x, y);
            square.lineTo(x + 0.75 * tips[plane][0], y + 0.75 * tips[plane][1]);
            square.lineTo(x + 0.75 * (tips[plane][0] + tips[2][0]), y + 0.75 * (tips[plane][1] + tips[2][1]));
            square.lineTo(x + 0.75 * tips[2][0], y + 0.75 * tips[2][1]);
            square.closePath();
            double row = height - MARGIN - 24 + 18 * plane;
            for (Shape shape : List.of(square, new Rectangle2D.Double(x + ARM + 24, row - 5, 10, 10))) {
                graphics.setColor(new Color(0x80000000 | rgb, true));
                graphics.fill(shape);
                graphics.setColor(new Color(rgb));
                graphics.draw(shape);
            }
            text(plane == 0 ? "E-plane (xz)" : "H-plane (yz)", x + ARM + 40, row, 0, ink);
        }
        graphics.setStroke(new BasicStroke(1.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        for (int axis = 0; axis < 3; axis++) {
            double length = Math.hypot(tips[axis][0], tips[axis][1]);
            if (length > 4) { // an axis that points at the viewer has no place for its name
                double beyond = 1 + 9 / length;
                text(
                        "xyz".substring(axis, axis + 1),
                        x + beyond * tips[axis][0],
                        y + beyond * tips[axis][1] - 1,
                        0.5,
                        ink);
                graphics.draw(new Line2D.Double(x, y, x + tips[axis][0], y + tips[axis][1]));
            }
        }
        graphics.setStroke(new BasicStroke());
    }

    void scale(double pixelsPerM, Unit unit) {
        double most = unit.fromSi(LONGEST_SCALE / pixelsPerM);
        double decade = Math.pow(10, Math.floor(Math.log10(most)));
        double length = decade * (most >= 5 * decade ? 5 : most >= 2 * decade ? 2 : 1);
        double pixels = LONGEST_SCALE * length / most;
        double right = width - MARGIN - 4;
        double y = height - MARGIN - 4;
        text(Text.number(length, 3) + " " + unit.symbol(), right - pixels / 2, y - 14, 0.5, ink);
        var bar = new Path2D.Double();
        bar.moveTo(right - pixels, y - 6);
        bar.lineTo(right - pixels, y);
        bar.lineTo(right, y);
        bar.lineTo(right, y - 6);
        graphics.draw(bar);
    }

    // The text is centred on y, and has so large a share of its width to the left of x.
    private void text(String text, double x, double y, double share, Color colour) {
        int wide = graphics.getFontMetrics().stringWidth(text);
        int left = (int) Math.round(x - share * wide);
        int baseline = (int) Math.round(y + 4.5);
        graphics.setColor(halo); // keeps it legible where the scene is zoomed in behind it
        for (int i = 0; i < 4; i++) {
            graphics.drawString(text, left + (i < 2 ? 2 * i - 1 : 0), baseline + (i < 2 ? 0 : 2 * i - 5));
        }
        graphics.setColor(colour);
        graphics.drawString(text, left, baseline);
    }
}
