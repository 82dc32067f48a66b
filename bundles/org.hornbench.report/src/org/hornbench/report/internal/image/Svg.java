package org.hornbench.report.internal.image;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.owasp.encoder.Encode;

/** Writes marks as SVG 1.1. It is all ASCII, so it suits any encoding, and its text stays text. */
public final class Svg {
    /** By the constants of {@link PathIterator} and {@link BasicStroke}. */
    private static final String COMMANDS = "MLQCZ";

    private static final int[] COORDINATES = {2, 2, 4, 6, 0};
    private static final List<String> CAPS = List.of("butt", "round", "square");
    private static final List<String> JOINS = List.of("miter", "round", "bevel");
    private static final double FURTHEST = 1e12;

    private final StringBuilder out = new StringBuilder();
    private int clips;

    private Svg() {}

    public static String of(List<Mark> marks, int width, int height) {
        var svg = new Svg();
        svg.out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\"");
        svg.attribute("width", width).attribute("height", height);
        svg.out.append(" viewBox=\"0 0 ").append(width).append(' ').append(height);
        svg.out.append("\" font-family=\"sans-serif\" stroke-miterlimit=\"10\">\n<g>\n");
        for (Mark mark : marks) {
            svg.add(mark);
        }
        return svg.out.append("</g>\n</svg>\n").toString();
    }

    private void add(Mark mark) {
        if (mark instanceof Mark.Line line) {
            path(line.shape()).colour("stroke", line.colour()).stroke(line.stroke());
        } else if (mark instanceof Mark.Fill fill) {
            path(fill.shape()).colour("fill", fill.colour()).out.append("/>\n");
        } else if (mark instanceof Mark.Label label) {
            label(label);
        } else if (mark instanceof Mark.Bitmap bitmap) {
            bitmap(bitmap.image(), bitmap.area());
        } else if (mark instanceof Mark.Clip clip) {
            out.append("</g>\n<clipPath id=\"clip").append(++clips).append("\"><rect");
            place(clip.area());
            out.append("/></clipPath>\n<g clip-path=\"url(#clip").append(clips).append(")\">\n");
        }
    }

    private Svg path(Shape shape) {
        out.append("<path d=\"");
        double[] coordinates = new double[6];
        PathIterator path = shape.getPathIterator(null);
        for (; !path.isDone(); path.next()) {
            int kind = path.currentSegment(coordinates);
            out.append(COMMANDS.charAt(kind));
            for (int i = 0; i < COORDINATES[kind]; i++) {
                out.append(i == 0 ? "" : " ");
                number(coordinates[i]);
            }
        }
        out.append(path.getWindingRule() == PathIterator.WIND_EVEN_ODD ? "\" fill-rule=\"evenodd\"" : "\"");
        return this;
    }

    private void stroke(BasicStroke stroke) {
        attribute("stroke-width", stroke.getLineWidth());
        out.append(" fill=\"none\" stroke-linecap=\"").append(CAPS.get(stroke.getEndCap()));
        out.append("\" stroke-linejoin=\"").append(JOINS.get(stroke.getLineJoin()));
        float[] dashes = stroke.getDashArray();
        for (int i = 0; dashes != null && i < dashes.length; i++) {
            out.append(i == 0 ? "\" stroke-dasharray=\"" : ",");
            number(dashes[i]);
        }
        out.append("\"/>\n");
    }

    private void label(Mark.Label label) {
        out.append("<text xml:space=\"preserve\"");
        attribute("x", label.x()).attribute("y", label.y());
        attribute("font-size", label.font().getSize2D()).colour("fill", label.colour());
        out.append(label.font().isBold() ? " font-weight=\"bold\"" : "");
        AffineTransform turn = label.transform();
        if (!turn.isIdentity()) {
            out.append(" transform=\"translate(");
            number(turn.getTranslateX());
            out.append(' ');
            number(turn.getTranslateY());
            out.append(") rotate(");
            number(Math.toDegrees(Math.atan2(turn.getShearY(), turn.getScaleX())));
            out.append(")\"");
        }
        out.append('>');
        String text = Encode.forXmlContent(label.text());
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int letter = text.codePointAt(i);
            if (letter < 0x80) {
                out.append((char) letter);
            } else {
                out.append("&#x").append(HexFormat.of().toHexDigits(letter, letter > 0xFFFF ? 6 : 4));
                out.append(';');
            }
        }
        out.append("</text>\n");
    }

    private void bitmap(BufferedImage image, Rectangle2D area) {
        out.append("<image preserveAspectRatio=\"none\"");
        place(area);
        out.append(" xlink:href=\"data:image/png;base64,");
        out.append(Base64.getEncoder().encodeToString(Png.ofMap(image))).append("\"/>\n");
    }

    private void place(Rectangle2D area) {
        attribute("x", area.getX()).attribute("y", area.getY());
        attribute("width", area.getWidth()).attribute("height", area.getHeight());
    }

    private Svg colour(String name, Color colour) {
        out.append(' ').append(name).append("=\"rgb(").append(colour.getRed());
        out.append(',')
                .append(colour.getGreen())
                .append(',')
                .append(colour.getBlue())
                .append(")\"");
        return colour.getAlpha() == 255 ? this : attribute(name + "-opacity", colour.getAlpha() / 255.0);
    }

    private Svg attribute(String name, double value) {
        out.append(' ').append(name).append("=\"");
        number(value);
        out.append('"');
        return this;
    }

    // To two decimals. A general formatter would take most of the time that the whole file does.
    private void number(double value) {
        long hundredths = Math.round(100 * Math.min(Math.abs(value), FURTHEST));
        out.append(value < 0 && hundredths > 0 ? "-" : "").append(hundredths / 100);
        if (hundredths % 100 != 0) {
            out.append('.').append((char) ('0' + hundredths / 10 % 10));
            if (hundredths % 10 != 0) {
                out.append((char) ('0' + hundredths % 10));
            }
        }
    }
}
