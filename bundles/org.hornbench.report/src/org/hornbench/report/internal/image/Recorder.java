package org.hornbench.report.internal.image;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.List;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Graphics that list what is drawn on them, so that a chart is laid out once for all its formats. They take what our
 * charts use: plain colours, basic strokes, rectangular clips, and text in one font at a time.
 */
@NonNullByDefault({})
public final class Recorder extends AbstractGraphics2D {
    private static final Rectangle2D EVERYWHERE = new Rectangle2D.Double(-1e4, -1e4, 2e4, 2e4);

    private final List<Mark> marks = new ArrayList<>();
    private final Graphics2D measuring = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    private Rectangle2D clipped = EVERYWHERE;

    /** Prepares to measure text as it will be when there are so many pixels to a unit. */
    public Recorder(int scale) {
        super(false);
        gc = new GraphicContext();
        measuring.scale(scale, scale);
        measuring.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }

    public List<Mark> marks() {
        return List.copyOf(marks);
    }

    @Override
    public void draw(Shape shape) {
        boolean crisp = getRenderingHint(RenderingHints.KEY_STROKE_CONTROL) != RenderingHints.VALUE_STROKE_PURE;
        marks.add(new Mark.Line(placed(shape), getColor(), (BasicStroke) getStroke(), crisp));
    }

    @Override
    public void fill(Shape shape) {
        marks.add(new Mark.Fill(placed(shape), getColor()));
    }

    // A copy, as the caller may use its shape again. Java2D paints lines and rectangles faster than paths.
    private Shape placed(Shape shape) {
        AffineTransform transform = getTransform();
        if (transform.isIdentity() && shape instanceof Line2D line) {
            return (Shape) line.clone();
        }
        return transform.isIdentity() && shape instanceof Rectangle2D box
                ? box.getBounds2D()
                : new Path2D.Double(shape, transform);
    }

    @Override
    public void drawString(String text, float x, float y) {
        if (!text.isBlank()) {
            marks.add(new Mark.Label(text, x, y, getFont(), getColor(), getTransform()));
        }
    }

    @Override
    public void drawString(AttributedCharacterIterator letters, float x, float y) {
        var text = new StringBuilder();
        for (int i = letters.getBeginIndex(); i < letters.getEndIndex(); i++) {
            text.append(letters.setIndex(i));
        }
        drawString(text.toString(), x, y);
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        return drawImage(image, x, y, image.getWidth(observer), image.getHeight(observer), observer);
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        return marks.add(new Mark.Bitmap(
                (BufferedImage) image,
                placed(new Rectangle(x, y, width, height)).getBounds2D()));
    }

    @Override
    public void clip(Shape shape) {
        super.clip(shape);
        noteClip();
    }

    @Override
    public void setClip(Shape shape) {
        super.setClip(shape);
        noteClip();
    }

    @Override
    public void clipRect(int x, int y, int width, int height) {
        clip(new Rectangle(x, y, width, height));
    }

    @Override
    public void setClip(int x, int y, int width, int height) {
        setClip(new Rectangle(x, y, width, height));
    }

    private void noteClip() {
        Shape clip = getClip();
        Rectangle2D area = clip == null ? EVERYWHERE : placed(clip).getBounds2D();
        if (!area.equals(clipped)) {
            clipped = area;
            marks.add(new Mark.Clip(area));
        }
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return measuring.getFontMetrics(font);
    }

    @Override
    public FontRenderContext getFontRenderContext() {
        return measuring.getFontRenderContext();
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        return measuring.getDeviceConfiguration();
    }

    @Override
    public void dispose() {
        measuring.dispose();
    }

    @Override
    public Graphics create() {
        throw unused();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw unused();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw unused();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw unused();
    }

    @Override
    public void setXORMode(Color colour) {
        throw unused();
    }

    private static UnsupportedOperationException unused() {
        return new UnsupportedOperationException("A chart is drawn with shapes, text and buffered images only");
    }
}
