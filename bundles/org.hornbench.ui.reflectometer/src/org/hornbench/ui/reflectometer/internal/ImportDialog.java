package org.hornbench.ui.reflectometer.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hornbench.app.Request;
import org.hornbench.app.measure.ReflectTask;
import org.hornbench.report.Report;
import org.hornbench.report.TextTable;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.TaskForm;
import org.hornbench.ui.kit.TextTableView;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.kit.Wording;

/** Opens a copy of any table of readings, with the options that settle what its file leaves open. */
final class ImportDialog extends FormDialog {
    private static final int ROWS_SHOWN = 50;

    private final Site site;
    private final ReflectTask task;
    private Optional<Document> imported = Optional.empty();

    ImportDialog(Site site, ReflectTask task) {
        super(site.shell(), "Import readings", "Open a copy");
        this.site = site;
        this.task = task;
    }

    @Override
    void fill(Composite panel) {
        Help.topic(panel, "reflectometer.md#the-table-and-the-charts");
        List<Runnable> read = new ArrayList<>();
        var form = new TaskForm(strip(panel, 4), () -> read.forEach(Runnable::run));
        var table = new TextTableView(panel);
        Label note = Widgets.wide(Widgets.label(
                panel, "Choose a text file or a workbook. The other fields are for one that is misread."));
        var work = new Background(panel, "Reading the table");
        form.show(TaskForm.parameters(task, List.of("file", "decimal", "encoding", "sheet")), List.of());
        read.add(() -> {
            allow(false);
            Request<Report> request = form.fill(Request.of(task));
            String name = form.text("file");
            work.run(
                    200,
                    progress -> ReadingsKind.table(request),
                    grid -> {
                        imported = Optional.of(ReadingsKind.copy(Path.of(name), grid));
                        table.show(new TextTable(
                                grid.headings(),
                                grid.rows().stream().limit(ROWS_SHOWN).toList()));
                        Widgets.say(note, "Rows of readings: " + grid.rows().size() + ".", false);
                        allow(true);
                    },
                    problem -> {
                        table.markStale();
                        Widgets.say(note, Wording.of(problem.problem() + " " + problem.remedy()), true);
                    });
        });
    }

    @Override
    protected void okPressed() {
        super.okPressed();
        imported.ifPresent(document -> site.open(ReadingsKind.ID, document));
    }
}
