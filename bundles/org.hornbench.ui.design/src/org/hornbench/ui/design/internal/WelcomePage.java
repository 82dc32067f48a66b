package org.hornbench.ui.design.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.report.scene.Thumbnail;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.Folders;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Icons;
import org.hornbench.ui.kit.Pictures;
import org.hornbench.ui.kit.Settings;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;

/** The first page: ways to start, the recent files, and the examples as pictures. */
final class WelcomePage {
    private static final int MOST_RECENT = 8;

    /** The examples that are no designs. */
    private static final List<Other> OTHERS = List.of(
            new Other("simulated-probes.csv", "Reduce simulated probe readings", "file-data"),
            new Other("simulated-cuts.csv", "Find the efficiency of a simulated pattern", "file-data"),
            new Other("simulated-match.s1p", "Look at a simulated Touchstone sweep", "file-data"),
            new Other("airborne.budget.toml", "Budget a radiometer's error in kelvin", "file-budget"));

    private final Site site;
    private final Composite page;
    private final Composite recent;
    private final Composite gallery;

    private record Other(String file, String title, String icon) {}

    private record Example(Path file, String title, String notes, ImageData picture) {}

    WelcomePage(Composite parent, Catalog catalog) {
        site = Site.of(parent);
        page = Widgets.scrolled(parent, 1);
        var layout = (GridLayout) page.getLayout();
        layout.marginWidth = 28;
        layout.marginHeight = 16;
        layout.verticalSpacing = 8;
        Help.topic(page, "workbench.md");
        Widgets.label(page, "Hornbench")
                .setFont(new LocalResourceManager(JFaceResources.getResources(), page)
                        .create(FontDescriptor.createFrom(page.getFont())
                                .setStyle(SWT.BOLD)
                                .increaseHeight(10)));
        Widgets.wide(Widgets.label(
                page,
                "Design, predict and measure horn antennas, and turn their beam"
                        + " efficiency and losses into an error in kelvin."));
        Composite columns = Widgets.bar(page, 3);
        ((GridLayout) columns.getLayout()).makeColumnsEqualWidth = true;
        Composite start = column(columns, "Start");
        entry(start, "file-horn", "Design a new horn…", () -> site.openNew(DesignKind.ID));
        entry(
                start,
                "open",
                "Open a design, pattern or sweep…",
                () -> site.chooseFileToOpen().ifPresent(site::open));
        entry(
                start,
                "folder",
                "Choose the folder to work in…",
                () -> site.chooseFolder().ifPresent(folder -> site.settings().set(Settings.FOLDER, folder.toString())));
        entry(start, "help", "Read how to make a first horn", () -> site.showHelp("first-horn.md"));
        Composite others = column(columns, "Try it without hardware");
        entry(others, "file-range", "Measure a pattern on a simulated range", () -> site.showPerspective("range"));
        OTHERS.forEach(other -> entry(
                others, other.icon, other.title, () -> site.open(Site.examples().resolve(other.file))));
        recent = column(columns, "Recent files");
        site.on(Site.Change.RECENT, recent, this::listRecent);
        ((GridData) Widgets.heading(page, "Example horns").getLayoutData()).verticalIndent = 8;
        gallery = Widgets.wide(new Composite(page, SWT.NONE));
        var cards = new RowLayout();
        cards.spacing = 10;
        cards.marginLeft = 0;
        cards.fill = true;
        gallery.setLayout(cards);
        listRecent();
        // The pictures wait until the page is seen, so that a file that opens at the start comes first.
        var drawing = new Background(page, "Drawing the examples");
        var asked = new AtomicBoolean();
        page.addListener(SWT.Paint, event -> {
            if (!asked.getAndSet(true)) {
                drawing.run(
                        0,
                        progress -> examples(catalog, progress),
                        this::showExamples,
                        problem -> site.showStatus(problem.problem()));
            }
        });
    }

    private static Composite column(Composite columns, String title) {
        Composite column = Widgets.panel(columns, 2, 0);
        ((GridData) column.getLayoutData()).heightHint = SWT.DEFAULT;
        ((GridLayout) column.getLayout()).marginTop = 10;
        ((GridLayout) column.getLayout()).verticalSpacing = 5;
        ((GridData) Widgets.heading(column, title).getLayoutData()).horizontalSpan = 2;
        return column;
    }

    private static Link entry(Composite column, String icon, String title, Runnable action) {
        new Label(column, SWT.NONE).setImage(Icons.get(icon));
        return Widgets.wide(Widgets.link(column, title, action));
    }

    private void listRecent() {
        Stream.of(recent.getChildren()).skip(1).forEach(Control::dispose);
        List<Path> files = site.settings().list(Settings.RECENT).stream()
                .limit(MOST_RECENT)
                .map(Path::of)
                .toList();
        for (Path file : files) {
            // The list is rebuilt as the file opens, which must not happen inside the link's own event.
            Runnable open = () -> page.getDisplay().asyncExec(() -> Widgets.attempt(page, () -> site.open(file)));
            entry(recent, "file", String.valueOf(file.getFileName()), open)
                    .setToolTipText(Widgets.plain(file.toString()));
        }
        if (files.isEmpty()) {
            Label none = Widgets.wide(Widgets.label(recent, "None yet. You can also drop a file on the window."));
            ((GridData) none.getLayoutData()).horizontalSpan = 2;
        }
        page.layout(true, true);
        Widgets.refit(page);
    }

    private static List<Example> examples(Catalog catalog, Progress progress) {
        List<Example> found = new ArrayList<>();
        for (Path file : Folders.children(Site.examples())) {
            progress.checkCancelled();
            if (file.toString().endsWith(".horn.toml")) {
                try {
                    Design design = DesignFile.read(InputFile.open(file, ReadOptions.DEFAULTS), catalog)
                            .design();
                    found.add(new Example(
                            file,
                            design.name(),
                            design.notes(),
                            Pictures.data(Thumbnail.of(design.geometry(), Card.PICTURE_WIDTH, Card.PICTURE_HEIGHT))));
                } catch (InputException e) {
                    // an example that the user has spoilt says so when it is opened from the files
                }
            }
        }
        return found;
    }

    private void showExamples(List<Example> examples) {
        examples.forEach(
                each -> new Card(gallery, each.title, each.notes, () -> site.open(each.file)).show(each.picture));
        page.layout(true, true);
        Widgets.refit(page);
    }
}
