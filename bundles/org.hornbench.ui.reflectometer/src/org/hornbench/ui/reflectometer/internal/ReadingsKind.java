package org.hornbench.ui.reflectometer.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.app.Request;
import org.hornbench.app.Tasks;
import org.hornbench.app.measure.ReflectTask;
import org.hornbench.core.InputException;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.Grid;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.report.Report;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.Workbench;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.TaskHome;
import org.hornbench.ui.kit.Waiting;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The editor of probe and slotted-line readings. */
@Component
public final class ReadingsKind implements EditorKind, TaskHome {
    static final String ID = "readings";

    private static final int MOST_ROWS = 200_000;
    /** A longer file would hold the window up while it is read. */
    private static final long QUICK_BYTES = 500_000;

    private static final java.util.regex.Pattern SEPARATORS = java.util.regex.Pattern.compile("[,;\"#\\t\\r\\n]");

    private final Tasks tasks;

    @Activate
    public ReadingsKind(@Reference Tasks tasks) {
        this.tasks = tasks;
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String label() {
        return "Reflectometer Readings";
    }

    @Override
    public Optional<String> perspective() {
        return Optional.of(ReflectometerPerspective.ID);
    }

    @Override
    public boolean opensAtStart() {
        return true;
    }

    @Override
    public FileFormat.Match recognise(InputFile file) {
        return file.head()
                        .lines()
                        .limit(50)
                        .anyMatch(line -> line.length() < 400
                                && line.matches("(?i)[^#]*(\\b(p|att|probe) ?1(_db)?\\b.*3|vswr.*\\bmin).*"))
                ? FileFormat.Match.LIKELY
                : FileFormat.Match.NO;
    }

    /** A file that is not plain CSV opens as a copy, since saving would lose its layout. */
    @Override
    public Document load(Path path) {
        return path.toFile().length() > QUICK_BYTES
                ? Waiting.on("Reading " + path.getFileName(), () -> read(path))
                : read(path);
    }

    private Document read(Path path) {
        InputFile file = InputFile.open(path, ReadOptions.DEFAULTS);
        boolean plain = !file.startsWith("PK")
                && path.toFile().length() <= InputFile.LARGEST_TEXT_BYTES
                && Sheet.of(file.text())
                        .filter(sheet -> sheet.size() <= MOST_ROWS)
                        .isPresent();
        try {
            return plain
                    ? Document.of(path)
                    : copy(path, table(Request.of(tasks.task(ReflectTask.class)).with("file", path.toString())));
        } catch (InputException e) {
            throw (e.remedy().contains("--")
                            ? new InputException(
                                    e.problem(),
                                    "Use Import, in the Reflectometer perspective, to say how it is to be read.")
                            : e)
                    .at(path.toString(), e.line());
        }
    }

    /** Reads the whole of a request's file. */
    static Grid table(Request<Report> request) {
        Grid grid = ReflectTask.table(request, MOST_ROWS + 1);
        if (grid.rows().size() > MOST_ROWS) {
            throw new InputException(
                    "There are over " + MOST_ROWS + " rows, too many to edit.",
                    "Split the file, or reduce it on the command line or in a job.");
        }
        // A heading or a cell must not bring in a separator.
        UnaryOperator<List<String>> plain = cells -> cells.stream()
                .map(cell -> SEPARATORS.matcher(cell).replaceAll(" "))
                .toList();
        return new Grid(
                grid.comments(),
                plain.apply(grid.headings()),
                grid.rows().stream().map(plain).toList());
    }

    static Document copy(Path path, Grid table) {
        return Document.untitled(
                "Copy of " + String.valueOf(path.getFileName()).replaceFirst("\\.\\w+$", "") + ".csv", table.text());
    }

    @Override
    public Optional<Document> template() {
        return Optional.of(Document.untitled("readings.csv", """
                # guide = circular:56 mm
                # probes = 30 mm, 44 mm, 58 mm, 72 mm, 86 mm
                frequency_ghz,p1,p2,p3,p4,p5
                """));
    }

    @Override
    public Set<String> tasks() {
        return Set.of("reflect", "loss");
    }

    @Override
    public void start(String taskId, Workbench workbench) {
        Site.of(workbench.shell()).showPerspective(ReflectometerPerspective.ID);
    }

    @Override
    public void create(Composite parent, Document document, Workbench workbench) {
        new ReadingsEditor(parent, document, tasks);
    }
}
