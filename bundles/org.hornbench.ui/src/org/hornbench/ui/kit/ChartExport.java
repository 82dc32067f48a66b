package org.hornbench.ui.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.hornbench.formats.Output;
import org.hornbench.report.FigureImage;
import org.hornbench.report.figure.Figure;

/** Copies or saves a chart as it is on show. */
final class ChartExport {
    static final List<String> FORMATS = List.of("PNG", "SVG", "CSV");

    private final FigureChart chart;
    private final Background work;

    ChartExport(FigureChart chart) {
        this.chart = chart;
        work = new Background(chart, "Exporting a chart");
    }

    void copy(String format) {
        chart.shown()
                .ifPresent(figure -> work.run(
                        0,
                        progress -> render(figure, format),
                        bytes -> Widgets.attempt(chart, () -> {
                            var clipboard = new Clipboard(chart.getDisplay());
                            boolean image = format.equals("PNG");
                            clipboard.setContents(
                                    new Object[] {
                                        image
                                                ? new ImageData(new ByteArrayInputStream(bytes))
                                                : new String(bytes, UTF_8)
                                    },
                                    new Transfer[] {image ? ImageTransfer.getInstance() : TextTransfer.getInstance()});
                            clipboard.dispose();
                        }),
                        problem -> Widgets.tell(chart, problem)));
    }

    void save(String format) {
        chart.shown()
                .ifPresent(figure -> Site.of(chart)
                        .chooseFileToSave("chart." + format.toLowerCase(Locale.ROOT))
                        .ifPresent(target -> work.run(
                                0,
                                progress -> write(target, render(figure, format)),
                                file -> Site.of(chart).showStatus("Saved " + file),
                                problem -> Widgets.tell(chart, problem))));
    }

    private static byte[] render(Figure figure, String format) {
        var bytes = new ByteArrayOutputStream();
        try (var text = new OutputStreamWriter(bytes, UTF_8)) {
            switch (format) {
                case "PNG" -> new FigureImage(figure).writePng(bytes);
                case "SVG" -> new FigureImage(figure).writeSvg(text);
                default -> figure.writeCsv(text);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Writes a file whole or not at all, and returns its full path. */
    static Path write(Path file, byte[] bytes) {
        Path target = file.toAbsolutePath();
        try (Output output = Output.into(target.getParent(), List.of())) {
            output.bytes(String.valueOf(target.getFileName()), out -> out.write(bytes));
            output.commit();
        }
        return target;
    }
}
