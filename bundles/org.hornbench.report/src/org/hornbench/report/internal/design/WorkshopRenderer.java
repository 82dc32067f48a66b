package org.hornbench.report.internal.design;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.formats.Output;
import org.hornbench.formats.StlWriter;
import org.hornbench.horn.Design;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Loft;
import org.hornbench.horn.WallPoint;
import org.hornbench.report.Page;
import org.hornbench.report.TextTable;
import org.hornbench.report.WorkshopReport;
import org.hornbench.report.figure.Drawing;
import org.hornbench.report.internal.BeamRows;
import org.hornbench.report.internal.DrawingFiles;
import org.hornbench.report.internal.Json;

/** Renders a horn for the workshop as text, JSON, data files and a page. */
public final class WorkshopRenderer {
    private static final List<String> FILES = List.of("section.svg", "section.dxf", "coordinates.csv", "horn.stl");
    private static final int MOST_ROWS = 400;

    private final WorkshopReport report;
    private final Design design;

    public WorkshopRenderer(WorkshopReport report) {
        this.report = report;
        design = report.design();
    }

    private Drawing drawing() {
        Geometry geometry = design.geometry();
        Drawing drawing = Drawing.of(geometry)
                .withCaption(Text.quote(design.name()))
                .withCaption(
                        geometry.round()
                                ? "Millimetres; inner diameters"
                                : "Millimetres; inner width × height; E-plane above, H-plane below");
        for (Map.Entry<String, String> entry : design.dimensions().describe().entrySet()) {
            if (entry.getKey().matches(".*(slot|pitch|tooth|choke_|flange_).*")) { // not dimensioned one by one
                String value = design.dimensions().parameter(entry.getKey()) instanceof QuantityParameter size
                        ? size.dimension().format(design.dimensions().get(size), 6)
                        : entry.getValue();
                drawing = drawing.withCaption(entry.getKey().replace('_', ' ') + ": " + value);
            }
        }
        return drawing;
    }

    private List<Map<String, Object>> coordinates() {
        Geometry geometry = design.geometry();
        List<WallPoint> top = geometry.outline();
        List<WallPoint> side = geometry.hPlaneOutline();
        List<Map<String, Object>> rows = IntStream.range(0, top.size())
                .<Map<String, Object>>mapToObj(i -> geometry.round()
                        ? Json.cells(
                                "point",
                                i + 1,
                                "z_mm",
                                mm(top.get(i).zM()),
                                "radius_mm",
                                mm(top.get(i).rM()),
                                "diameter_mm",
                                mm(2 * top.get(i).rM()))
                        : Json.cells(
                                "point",
                                i + 1,
                                "z_mm",
                                mm(top.get(i).zM()),
                                "width_mm",
                                mm(2 * side.get(i).rM()),
                                "height_mm",
                                mm(2 * top.get(i).rM())))
                .toList();
        if (geometry.surface().isPresent()) {
            for (int i = 0; i < rows.size(); i++) {
                rows.get(i)
                        .put(
                                "shape",
                                geometry instanceof Loft loft
                                        ? loft.sections().get(i).shape().name().toLowerCase(Locale.ROOT)
                                        : "other");
            }
        }
        return rows;
    }

    private static double mm(double metres) {
        return Math.rint(1e8 * metres) / 1e5;
    }

    public String text() {
        return Text.oneLine(design.name()) + "\n" + coordinates().size() + " corners, in millimetres: "
                + String.join(", ", FILES) + "\n";
    }

    public void writeJson(Writer out) throws IOException {
        Json.of("export")
                .put("design", Json.of(design))
                .put("results", List.of(new Json().put("files", FILES).put("coordinates", coordinates())))
                .put("warnings", report.warnings())
                .writeTo(out);
    }

    public void writeData(Output output, Progress progress) {
        Drawing drawing = drawing();
        List<Map<String, Object>> rows = coordinates();

        output.text("section.svg", out -> DrawingFiles.writeSvg(out, drawing));
        output.text("section.dxf", out -> DrawingFiles.writeDxf(out, drawing));
        output.text("coordinates.csv", out -> BeamRows.writeCsv(out, rows));
        output.bytes("horn.stl", out -> StlWriter.write(out, design.geometry()));
    }

    public Page page(Progress progress) {
        List<Map<String, Object>> rows = coordinates();
        return new Page(design.name())
                .about("Workshop drawing")
                .paragraph(design.notes())
                .add(new Page.Sheet(drawing()))
                .list("Warnings", report.warnings())
                .heading("Coordinates")
                .paragraph("They run up the inside from the feed, and back down the outside."
                        + " coordinates.csv has all "
                        + rows.size() + "."
                        + (design.geometry().surface().isPresent()
                                ? " Widths and heights are taken through the axis, and horn.stl has the whole shape."
                                : ""))
                .table(new TextTable(
                        List.copyOf(rows.getFirst().keySet()),
                        rows.stream()
                                .limit(MOST_ROWS)
                                .map(row -> row.values().stream()
                                        .map(cell -> cell instanceof Double size
                                                ? Text.format("%.3f", size)
                                                : cell.toString())
                                        .toList())
                                .toList()));
    }
}
