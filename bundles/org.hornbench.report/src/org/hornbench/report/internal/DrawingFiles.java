package org.hornbench.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hornbench.core.Text;
import org.hornbench.report.figure.Drawing;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Marker;
import org.hornbench.report.figure.Series;
import org.owasp.encoder.Encode;

/** Writes a drawing at full size. */
public final class DrawingFiles {
    private DrawingFiles() {}

    public static void writeSvg(Writer out, Drawing drawing) throws IOException {
        Figure frame = drawing.figure("");
        out.write(Text.format(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$.4fmm\" height=\"%2$.4fmm\""
                        + " viewBox=\"%3$.4f %4$.4f %1$.4f %2$.4f\">\n",
                frame.x().span(), frame.y().span(), frame.x().min(), -frame.y().max()));
        for (Series series : frame.series()) {
            boolean metal = series.style() == Series.Style.LINE;
            String points = IntStream.range(0, series.x().length)
                    .mapToObj(i -> Text.format("%.4f,%.4f", series.x()[i], -series.y()[i]))
                    .collect(Collectors.joining(" "));
            out.write(Text.format(
                    "<polyline points=\"%s\" fill=\"%s\" stroke=\"%s\" stroke-width=\"%.4f\"/>\n",
                    points,
                    metal ? "#c9d6df" : "none",
                    metal ? "black" : "#555",
                    drawing.textMm() / (metal ? 25 : 40)));
        }
        for (Marker label : drawing.labels()) {
            out.write(Text.format(
                    "<text x=\"%.4f\" y=\"%.4f\" font-size=\"%.4f\" font-family=\"sans-serif\""
                            + " text-anchor=\"middle\">%s</text>\n",
                    label.x(),
                    drawing.textMm() / 3 - label.y(),
                    drawing.textMm(),
                    Encode.forXmlContent(label.label())));
        }
        out.write("</svg>\n");
    }

    /** Writes DXF release 12, which every CAD and CAM program reads, with layers METAL and DIMENSIONS. */
    public static void writeDxf(Writer out, Drawing drawing) throws IOException {
        groups(
                out,
                0,
                "SECTION",
                2,
                "HEADER",
                9,
                "$ACADVER",
                1,
                "AC1009",
                9,
                "$INSUNITS",
                70,
                4,
                0,
                "ENDSEC",
                0,
                "SECTION",
                2,
                "ENTITIES");
        for (Series polygon : drawing.metal()) {
            groups(out, 0, "POLYLINE", 8, "METAL", 66, 1, 10, 0.0, 20, 0.0, 70, 1);
            for (int i = 0; i < polygon.x().length - 1; i++) {
                groups(out, 0, "VERTEX", 8, "METAL", 10, polygon.x()[i], 20, polygon.y()[i]);
            }
            groups(out, 0, "SEQEND", 8, "METAL");
        }
        for (Series line : drawing.lines()) {
            groups(out, 0, "LINE", 8, "DIMENSIONS", 10, line.x()[0], 20, line.y()[0], 11, line.x()[1], 21, line.y()[1]);
        }
        for (Marker label : drawing.labels()) {
            groups(
                    out,
                    0,
                    "TEXT",
                    8,
                    "DIMENSIONS",
                    10,
                    label.x(),
                    20,
                    label.y(),
                    40,
                    0.7 * drawing.textMm(),
                    1,
                    dxfText(label.label()),
                    72,
                    1,
                    11,
                    label.x(),
                    21,
                    label.y(),
                    73,
                    2);
        }
        groups(out, 0, "ENDSEC", 0, "EOF");
    }

    // The file is ASCII, and %, ^ and a backslash would start a code.
    private static String dxfText(String text) {
        return text.chars()
                .limit(120)
                .mapToObj(c -> switch (c) {
                    case 'Ø' -> "%%c";
                    case '×' -> "x";
                    case '%' -> "%%%";
                    case '^' -> "^ ";
                    default -> c > '~' || c == '\\' ? Text.format("\\U+%04X", c) : Character.toString(c);
                })
                .collect(Collectors.joining());
    }

    private static void groups(Writer out, Object... codesAndValues) throws IOException {
        for (Object item : codesAndValues) {
            out.write((item instanceof Double number ? Text.format("%.6f", number) : item) + "\r\n");
        }
    }
}
