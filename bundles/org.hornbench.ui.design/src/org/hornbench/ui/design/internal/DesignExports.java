package org.hornbench.ui.design.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.design.ExportTask;
import org.hornbench.app.design.SimulateTask;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.formats.Output;
import org.hornbench.report.Report;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.EditorContext;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Icons;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Theme;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.kit.Wording;

/** Writes the files of the design that is open, unsaved edits included, and says where they went. */
final class DesignExports {
    private static final String REPORT = "report.html";
    /** The pixels that a menu has beside its text. It must end at its button, which is at the edge of the screen. */
    private static final int MENU_MARGINS = 60;

    /**
     * One file that a task writes.
     *
     * @param ending follows the design's name in the name that is proposed
     */
    private record Product(String label, String file, String ending, boolean simulated) {}

    private static final List<Product> PRODUCTS = List.of(
            new Product("Drawing (SVG)…", "section.svg", ".svg", false),
            new Product("Drawing for CAD (DXF)…", "section.dxf", ".dxf", false),
            new Product("Coordinates (CSV)…", "coordinates.csv", "-coordinates.csv", false),
            new Product("Solid (STL)…", "horn.stl", ".stl", false),
            new Product("Patterns (CSV)…", "pattern.csv", "-patterns.csv", true),
            new Product("Match (Touchstone)…", "s11.s1p", ".s1p", true),
            new Product("Report (HTML)…", REPORT, "-report.html", true));

    private final Site site;

    private final DesignRequests requests;

    private final Composite banner;
    private final Label icon;
    private final Label message;
    private final Link links;
    private final Menu menu;
    private Path written = Path.of("");
    private boolean ownKind;

    DesignExports(Composite parent, DesignRequests requests) {
        site = Site.of(parent);

        this.requests = requests;

        banner = Widgets.wide(Widgets.panel(parent, 3, 6));
        icon = new Label(banner, SWT.NONE);
        message = Widgets.wide(Widgets.label(banner, ""));
        links = new Link(banner, SWT.NONE);
        links.addListener(SWT.Selection, event -> Widgets.attempt(banner, () -> follow(event.text)));
        Widgets.reveal(banner, false);
        Help.topic(banner, "editor.md#exporting");
        menu = new Menu(banner);
        banner.addDisposeListener(event -> menu.dispose());
        EditorContext context = site.context(requests.document());
        for (Product product : PRODUCTS) {
            if (product.file.equals("pattern.csv")) {
                new MenuItem(menu, SWT.SEPARATOR);
            }
            Widgets.item(menu, product.label, () -> export(product));
            context.offerExport(product.label, () -> export(product));
        }
    }

    /** Puts the Export button beside a folder's tabs, and returns what drops its menu. */
    Runnable addButton(CTabFolder folder) {
        var bar = new ToolBar(folder, SWT.FLAT | SWT.RIGHT);
        var item = new ToolItem(bar, SWT.PUSH);
        item.setText("Export ▾");
        item.setImage(Icons.get("export"));

        item.setData(menu);
        folder.setTopRight(bar);
        folder.setTabHeight(Math.max(folder.getTabHeight(), bar.computeSize(SWT.DEFAULT, SWT.DEFAULT).y));
        Runnable drop = () -> {
            var gc = new GC(bar);
            int width = PRODUCTS.stream()
                            .mapToInt(each -> gc.textExtent(each.label).x)
                            .max()
                            .orElseThrow()
                    + MENU_MARGINS;
            gc.dispose();
            menu.setLocation(bar.toDisplay(bar.getSize().x - width, bar.getSize().y));
            menu.setVisible(true);
        };
        item.addListener(SWT.Selection, event -> drop.run());
        return drop;
    }

    private void export(Product product) {
        Document document = requests.document();
        String stem = document.name().replaceFirst("(?i)(\\.horn)?\\.\\w+$", "");
        site.chooseFileToSave(stem + product.ending).map(Path::toAbsolutePath).ifPresent(target -> {
            // The request is made now, so that it holds the design as it was when the user asked.
            Request<?> request = product.simulated
                    ? requests.of(requests.tasks().task(SimulateTask.class))
                    : requests.of(requests.tasks().task(ExportTask.class));
            List<Path> inputs = document.path().stream().toList();
            say("pending", "Writing " + target.getFileName() + "…", "");
            new Background(banner, "Exporting " + target.getFileName())
                    .run(
                            0,
                            progress -> write(request, product, target, inputs, progress)
                                    .warnings()
                                    .size(),
                            warnings -> {
                                written = target;
                                ownKind = product.simulated && !product.file.equals(REPORT);
                                say(
                                        "good",
                                        "Wrote " + target + "."
                                                + (warnings > 0 && !product.simulated
                                                        ? " The design has warnings: see Notes."
                                                        : ""),
                                        "<a>Open</a>    <a>Show folder</a>    ");
                            },
                            problem -> say(
                                    "error",
                                    target.getFileName() + " was not written. "
                                            + Wording.of(problem.problem() + " " + problem.remedy()),
                                    ""));
        });
    }

    // A task writes all its files together, so it is given a folder of its own, from which one is taken.
    private static Report write(
            Request<?> request, Product product, Path target, List<Path> inputs, Progress progress) {
        try {
            Path scratch = Files.createTempDirectory("hornbench-export");
            try {
                Report report = request.with(TaskParameter.OUT.key(), scratch.toString())
                        .run(TaskMonitor.of(progress))
                        .report();
                Path file = scratch.resolve(product.file);
                if (!Files.exists(file)) {
                    throw new InputException("This design has no pattern.", "Check for a section below cut-off.");
                }
                progress.checkCancelled();
                try (Output one = Output.into(target.getParent(), inputs)) {
                    one.bytes(String.valueOf(target.getFileName()), out -> Files.copy(file, out));
                    one.commit();
                }
                return report;
            } finally {
                try (Stream<Path> files = Files.walk(scratch)) {
                    for (Path each : files.sorted(Comparator.reverseOrder()).toList()) {
                        Files.delete(each);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(target + " cannot be written.", e);
        }
    }

    private void say(String picture, String text, String offers) {
        icon.setImage(Icons.get(picture));
        Widgets.say(message, text, picture.equals("error"));
        links.setText(offers + "<a>Close</a>");
        links.setLinkForeground(Theme.of(links).accent());
        banner.moveBelow(null); // at the foot, so that the Export button stays where it is
        Widgets.reveal(banner, true);
        banner.getParent().layout(true, true);
    }

    private void follow(String link) {
        Path place = link.equals("Open") ? written : written.getParent();
        if (link.equals("Close")) {
            Widgets.reveal(banner, false);
        } else if (link.equals("Open") && ownKind) {
            site.open(written);
        } else {
            Widgets.launch(place);
        }
    }
}
