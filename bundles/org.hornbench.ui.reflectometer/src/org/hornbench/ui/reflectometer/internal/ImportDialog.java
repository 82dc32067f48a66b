package org.hornbench.ui.reflectometer.internal;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hornbench.app.Request;
import org.hornbench.app.measure.BenchSetting;
import org.hornbench.app.measure.ReflectTask;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.formats.Grid;
import org.hornbench.report.Report;
import org.hornbench.report.TextTable;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.BoundForm;
import org.hornbench.ui.kit.BoundForm.Entry;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.TextTableView;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.kit.Wording;

/** Opens a copy of any table of readings, with the options that settle what its file leaves open. */
final class ImportDialog extends FormDialog {
    private static final int ROWS_SHOWN = 50;
    private static final String FILE = "file";
    private static final String BENCH = "bench";

    private final Site site;
    private final ReflectTask task;
    private final String openName;
    private final Map<String, String> bench;
    /** By the keys of the task's parameters. */
    private final Map<String, String> given = new HashMap<>();

    private Optional<Document> imported = Optional.empty();

    /** @param bench the settings of the sheet that is open, by their keys */
    ImportDialog(Site site, ReflectTask task, String openName, Map<String, String> bench) {
        super(site.shell(), "Import readings", "Open a copy");
        this.site = site;
        this.task = task;
        this.openName = openName;
        this.bench = bench;
    }

    @Override
    void fill(Composite panel) {
        Help.topic(panel, "reflectometer.md#the-table-and-the-charts");
        var form = new BoundForm(strip(panel, 4));
        var table = new TextTableView(panel);
        Label note = Widgets.wide(Widgets.label(
                panel, "Choose a text file or a workbook. The other fields are for one that is misread."));
        var work = new Background(panel, "Reading the table");
        showFields(form, () -> read(work, table, note));
    }

    private void showFields(BoundForm form, Runnable changed) {
        Function<String, Consumer<String>> setting = key -> text -> {
            given.put(key, text);
            showFields(form, changed);
            changed.run();
        };
        SequencedMap<String, String> encodings = BoundForm.names("", "Automatic");
        Charset.availableCharsets().keySet().forEach(name -> encodings.put(name, name));
        form.show(
                site,
                "",
                List.of(new BoundForm.Section(
                        "",
                        false,
                        List.of(
                                new Entry(
                                                TextParameter.of(FILE, "A text file or a workbook."),
                                                "File",
                                                text(FILE),
                                                setting.apply(FILE))
                                        .withFileButton(
                                                path -> setting.apply(FILE).accept(path.toString())),
                                Entry.choice(
                                        BENCH,
                                        "Bench",
                                        "The guide, the probes and the calibration. What the file states always holds.",
                                        BoundForm.names(
                                                "",
                                                "Only what the file states",
                                                "open",
                                                "As in " + openName + ", unless the file states it"),
                                        text(BENCH),
                                        setting.apply(BENCH)),
                                Entry.choice(
                                        "decimal",
                                        "Decimal mark",
                                        "For numbers that could be read either way.",
                                        BoundForm.names("", "Automatic", "point", "Point", "comma", "Comma"),
                                        text("decimal"),
                                        setting.apply("decimal")),
                                Entry.choice(
                                        "encoding",
                                        "Encoding",
                                        "For a file that is not Unicode.",
                                        encodings,
                                        text("encoding"),
                                        setting.apply("encoding")),
                                new Entry(
                                        TextParameter.of("sheet", "The name of a workbook's sheet.")
                                                .withDefault("The first that can be read"),
                                        "Sheet",
                                        text("sheet"),
                                        setting.apply("sheet"))))));
    }

    private String text(String key) {
        return given.getOrDefault(key, "");
    }

    private void read(Background work, TextTableView table, Label note) {
        allow(false);
        Map<String, String> texts = new HashMap<>(given);
        texts.remove(BENCH);
        String name = text(FILE).strip();
        work.run(
                200,
                progress -> {
                    Request<Report> request = Request.of(task);
                    for (Map.Entry<String, String> each : texts.entrySet()) {
                        request = each.getValue().isBlank()
                                ? request
                                : request.with(each.getKey(), each.getValue().strip());
                    }
                    return ReadingsKind.table(request);
                },
                grid -> {
                    imported = Optional.of(ReadingsKind.copy(Path.of(name), withBench(grid)));
                    table.show(new TextTable(
                            grid.headings(),
                            grid.rows().stream().limit(ROWS_SHOWN).toList()));
                    Widgets.say(
                            note,
                            "Rows of readings: " + grid.rows().size() + "."
                                    + (withBench(grid)
                                                    .setting(BenchSetting.GUIDE.fileKey())
                                                    .isEmpty()
                                            ? " The file names no guide: choose a bench above,"
                                                    + " or describe it afterwards."
                                            : ""),
                            false);
                    allow(true);
                },
                problem -> {
                    table.markStale();
                    Widgets.say(
                            note,
                            name.isEmpty() ? "Choose a file." : Wording.of(problem.problem() + " " + problem.remedy()),
                            true);
                });
    }

    // Only when asked, since another bench's distances would give reflections that look right and are not.
    private Grid withBench(Grid read) {
        Grid grid = read;
        for (Map.Entry<String, String> setting : bench.entrySet()) {
            if (!text(BENCH).isEmpty() && read.setting(setting.getKey()).isEmpty()) {
                grid = grid.withSetting(setting.getKey(), setting.getValue());
            }
        }
        return grid;
    }

    @Override
    protected void okPressed() {
        super.okPressed();
        imported.ifPresent(document -> site.open(ReadingsKind.ID, document));
    }
}
