package org.hornbench.ui.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.hornbench.formats.Output;
import org.hornbench.report.FigureImage;
import org.hornbench.report.figure.Figure;

/** A chart's mouse and menu: Ctrl and the wheel zoom, a drag pans, and a double click marks. */
final class ChartControls {
    private static final List<String> FORMATS = List.of("PNG", "SVG", "CSV");

    private final FigureChart chart;
    private final Background export;
    private Point last = new Point(0, 0);

    ChartControls(FigureChart chart) {
        this.chart = chart;
        export = new Background(chart, "Exporting a chart");
        Control plot = chart.plot();
        plot.addListener(SWT.MouseDown, event -> last = new Point(event.x, event.y));
        plot.addListener(SWT.MouseMove, this::moved);
        plot.addListener(SWT.MouseExit, event -> chart.aim(Optional.empty()));
        plot.addListener(SWT.MouseDoubleClick, event -> chart.mark(new Point(event.x, event.y)));
        plot.addListener(SWT.MouseWheel, event -> {
            if ((event.stateMask & SWT.MOD1) != 0) { // the wheel alone scrolls the page
                chart.move(chart.at(event.x, event.y), event.count > 0 ? 0.8 : 1.25, 0, 0);
                event.doit = false;
            }
        });
        var menu = new Menu(plot);
        menu.addListener(SWT.Show, event -> fill(menu));
        plot.setMenu(menu);
    }

    private void moved(Event event) {
        if ((event.stateMask & SWT.BUTTON1) != 0 && chart.getData(FigureChart.DRAGGING) == null) {
            double[] from = chart.at(last.x, last.y);
            double[] to = chart.at(event.x, event.y);
            chart.move(to, 1, from[0] - to[0], from[1] - to[1]);
        }
        last = new Point(event.x, event.y);
        chart.aim(Optional.of(last));
    }

    private void fill(Menu menu) {
        Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
        Point at = last;
        item(menu, "Zoom in\tCtrl+wheel", () -> chart.move(chart.at(at.x, at.y), 0.5, 0, 0));
        item(menu, "Zoom out", () -> chart.move(chart.at(at.x, at.y), 2, 0, 0));
        item(menu, "Reset zoom", chart::reset);
        if (chart.shown().filter(figure -> figure.frame() == Figure.Frame.SMITH).isPresent()) {
            item(
                    menu,
                    chart.showsAdmittance() ? "Impedance grid" : "Admittance grid",
                    () -> chart.showAdmittance(!chart.showsAdmittance()));
        }
        item(menu, "Add marker\tDouble click", () -> chart.mark(at));
        item(menu, "Clear markers", chart::clearMarkers);
        new MenuItem(menu, SWT.SEPARATOR);
        FORMATS.forEach(format -> item(menu, "Copy as " + format, () -> render(format, bytes -> copy(format, bytes))));
        new MenuItem(menu, SWT.SEPARATOR);
        FORMATS.forEach(format -> item(
                menu,
                "Export as " + format + "…",
                () -> Site.of(chart)
                        .chooseFileToSave("chart." + format.toLowerCase(Locale.ROOT))
                        .ifPresent(target -> render(format, bytes -> save(target.toAbsolutePath(), bytes)))));
    }

    private void item(Menu menu, String text, Runnable action) {
        var item = new MenuItem(menu, SWT.PUSH);
        item.setText(text);
        item.addListener(SWT.Selection, event -> Widgets.attempt(chart, action));
    }

    private void render(String format, Consumer<byte[]> use) {
        chart.shown()
                .ifPresent(figure -> export.run(
                        0,
                        progress -> {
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
                        },
                        bytes -> Widgets.attempt(chart, () -> use.accept(bytes)),
                        problem -> Widgets.tell(chart, problem)));
    }

    private void copy(String format, byte[] bytes) {
        var clipboard = new Clipboard(chart.getDisplay());
        boolean image = format.equals("PNG");
        clipboard.setContents(
                new Object[] {image ? new ImageData(new ByteArrayInputStream(bytes)) : new String(bytes, UTF_8)},
                new Transfer[] {image ? ImageTransfer.getInstance() : TextTransfer.getInstance()});
        clipboard.dispose();
    }

    private static void save(Path target, byte[] bytes) {
        try (Output output = Output.into(target.getParent(), List.of())) {
            output.bytes(String.valueOf(target.getFileName()), out -> out.write(bytes));
            output.commit();
        }
    }
}
