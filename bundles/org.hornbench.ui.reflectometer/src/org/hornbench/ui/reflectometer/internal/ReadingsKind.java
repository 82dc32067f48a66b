package org.hornbench.ui.reflectometer.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.Tasks;
import org.hornbench.app.measure.BenchSetting;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.Grid;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.sources.StatedSettings;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.Workbench;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The editor of probe and slotted-line readings. */
@Component
public final class ReadingsKind implements EditorKind {
    private static final int MOST_ROWS = 5000;

    private final Tasks tasks;

    @Activate
    public ReadingsKind(@Reference Tasks tasks) {
        this.tasks = tasks;
    }

    @Override
    public String id() {
        return "readings";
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
        InputFile file = InputFile.open(path, ReadOptions.DEFAULTS);
        Grid seen = Grid.preview(file, MOST_ROWS + 1);
        if (seen.rows().size() > MOST_ROWS) {
            throw file.error(
                    "There are over " + MOST_ROWS + " rows, too many to edit.",
                    "Choose Tools, Measure, Reduce reflectometer readings.");
        }
        return !file.startsWith("PK") && Grid.ofPlain(file.text()).isPresent()
                ? Document.of(path)
                : Document.untitled(
                        "Copy of " + String.valueOf(path.getFileName()).replaceFirst("\\.\\w+$", "") + ".csv",
                        withSettings(seen, file).text());
    }

    private static Grid withSettings(Grid table, InputFile file) {
        Grid grid = table;
        StatedSettings stated = StatedSettings.of(file);
        for (BenchSetting<?> setting : BenchSetting.ALL) {
            String value = stated.find(setting.fileKey())
                    .map(StatedSettings.Setting::value)
                    .orElse("");
            boolean names = setting.parameter().kind() == TaskParameter.Kind.INPUT && !value.isEmpty();
            grid = grid.withSetting(
                    setting.fileKey(),
                    names ? file.path().resolveSibling(value).toString() : String.join(", ", setting.texts(value)));
        }
        return grid;
    }

    @Override
    public Optional<Document> template() {
        return Optional.of(Document.untitled("readings.csv", """
                # guide = circular:56mm
                # probes = 30 mm, 44 mm, 58 mm, 72 mm, 86 mm
                frequency_ghz,p1,p2,p3,p4,p5
                """));
    }

    @Override
    public void create(Composite parent, Document document, Workbench workbench) {
        new ReadingsEditor(parent, document, tasks);
    }
}
