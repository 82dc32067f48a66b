package org.hornbench.report.internal.image;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** One step of a drawing. */
public sealed interface Mark {
    /** Paints this on smooth graphics, and leaves their transform as it was. */
    void paint(Graphics2D graphics);

    /** Confines the marks that follow to an area. */
    record Clip(Rectangle2D area) implements Mark {
        @Override
        public void paint(Graphics2D graphics) {
            graphics.setClip(area);
        }
    }

    /**
     * A line along a shape.
     *
     * @param crisp whether it is moved onto whole pixels, as axes and grids are
     */
    record Line(Shape shape, Color colour, BasicStroke stroke, boolean crisp) implements Mark {
        @Override
        public void paint(Graphics2D graphics) {
            graphics.setRenderingHint(
                    RenderingHints.KEY_STROKE_CONTROL,
                    crisp ? RenderingHints.VALUE_STROKE_NORMALIZE : RenderingHints.VALUE_STROKE_PURE);
            graphics.setColor(colour);
            graphics.setStroke(stroke);
            graphics.draw(shape);
        }
    }

    /** The inside of a shape. */
    record Fill(Shape shape, Color colour) implements Mark {
        @Override
        public void paint(Graphics2D graphics) {
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            graphics.setColor(colour);
            if (shape instanceof Rectangle2D box && box.equals(box.getBounds())) { // a ground has no edge to smooth
                graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
            }
            graphics.fill(shape);
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        }
    }

    /** A line of text, whose baseline starts at x and y before the transform turns it. */
    record Label(String text, float x, float y, Font font, Color colour, AffineTransform transform) implements Mark {
        @Override
        public void paint(Graphics2D graphics) {
            AffineTransform before = graphics.getTransform();
            graphics.transform(transform);
            graphics.setFont(font);
            graphics.setColor(colour);
            graphics.drawString(text, x, y);
            graphics.setTransform(before);
        }
    }

    /** Pixels, stretched over an area. */
    record Bitmap(BufferedImage image, Rectangle2D area) implements Mark {
        @Override
        public void paint(Graphics2D graphics) {
            var placed = AffineTransform.getTranslateInstance(area.getX(), area.getY());
            placed.scale(area.getWidth() / image.getWidth(), area.getHeight() / image.getHeight());
            graphics.drawImage(image, placed, null);
        }
    }
}
