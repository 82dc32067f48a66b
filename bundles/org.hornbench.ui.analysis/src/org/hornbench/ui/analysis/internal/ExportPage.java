package org.hornbench.ui.analysis.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.Tasks;
import org.hornbench.formats.Formats;
import org.hornbench.report.AnalysisReport;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;

/** Writes an analysis's processed data in another format, or its report. */
final class ExportPage {
    private static final Map<String, String> NAMES =
            Meanings.pairs(".csv", "Table", ".cut", "GRASP cuts", ".sph", "Spherical waves", ".s1p", "Touchstone");
    private static final Map<String, String> USES = Meanings.pairs(
            ".csv",
            "Every value, for a spreadsheet or a script.",
            ".cut",
            "A tabulated feed for GRASP and other reflector codes.",
            ".sph",
            "For GRASP, CHAMP and FEKO. It needs phase and the whole sphere.",
            ".s1p",
            "One sweep with its phase, for a circuit simulator.");

    private final OpenAnalysis analysis;
    private final Tasks tasks;
    private final Formats formats;
    private final Composite rows;
    private final Label status;
    private final Background work;

    ExportPage(Composite parent, OpenAnalysis analysis, Tasks tasks, Formats formats) {
        this.analysis = analysis;
        this.tasks = tasks;
        this.formats = formats;
        Composite page = Widgets.panel(parent, 1, 16);
        ((GridLayout) page.getLayout()).verticalSpacing = 16;
        Help.topic(page, "analyses.md#export");
        rows = Widgets.bar(page, 2);
        ((GridLayout) rows.getLayout()).verticalSpacing = 8;
        ((GridLayout) rows.getLayout()).horizontalSpacing = 14;
        status = Widgets.wide(Widgets.label(page, ""));
        work = new Background(page, "Exporting " + analysis.document().name());
    }

    /** Shows the exports that suit one kind of data, and returns them by their names. */
    Map<String, Runnable> offer(boolean patterns) {
        Looks.empty(rows);
        Map<String, Runnable> exports = new LinkedHashMap<>();
        heading("The data, as they are shown");
        formats.all().stream()
                .flatMap(format -> format.writtenEndings().stream())
                .distinct()
                .sorted()
                .filter(ending -> !ending.matches(patterns ? "\\.s1p" : "\\.(cut|sph)"))
                .forEach(ending -> row(
                        exports,
                        NAMES.getOrDefault(ending, "Data") + " (" + ending + ")…",
                        USES.getOrDefault(ending, "The format of a plug-in."),
                        () -> writeData(ending)));
        heading("The results");
        row(
                exports,
                "Report…",
                "A new folder, with a web page of all the charts and tables, and the figures as CSV and JSON.",
                this::writeReport);
        rows.requestLayout();
        return exports;
    }

    private void heading(String text) {
        var data = (GridData) Widgets.heading(rows, text).getLayoutData();
        data.horizontalSpan = 2;
        data.verticalIndent = rows.getChildren().length > 1 ? 12 : 0;
    }

    private void row(Map<String, Runnable> exports, String label, String use, Runnable action) {
        Widgets.button(rows, label, action).setLayoutData(new GridData(SWT.FILL, SWT.CENTER, false, false));
        Looks.remark(rows, use);
        exports.put(label, action);
    }

    // The dialog has asked before it names a file that exists.
    private void writeData(String ending) {
        Site.of(rows).chooseFileToSave(analysis.stem() + "-processed" + ending).ifPresent(chosen -> {
            String name = String.valueOf(chosen.getFileName());
            boolean whole = name.toLowerCase(Locale.ROOT).endsWith(ending);
            Path target = whole ? chosen : chosen.resolveSibling(name + ending);
            run(analysis.request(tasks).with("export", target.toString()).with("force", whole ? "yes" : "no"), target);
        });
    }

    private void writeReport() {
        Site.of(rows)
                .chooseFileToSave(analysis.stem() + "-report")
                .ifPresent(folder -> run(
                        analysis.request(tasks).with(TaskParameter.OUT.key(), folder.toString()),
                        folder.resolve("report.html")));
    }

    private void run(Request<AnalysisReport> request, Path written) {
        Widgets.say(status, "Writing " + written + "…", false);
        work.run(
                0,
                progress -> request.run(TaskMonitor.of(progress)).report().sourceWarnings(),
                warnings -> Widgets.say(
                        status,
                        "Written: " + written + ". "
                                + Advice.of(String.join(" ", warnings)).text(),
                        false),
                problem -> Widgets.say(
                        status,
                        "Nothing was written. " + Advice.of(problem).text().replace(", or give “Force”", ""),
                        true));
    }
}
