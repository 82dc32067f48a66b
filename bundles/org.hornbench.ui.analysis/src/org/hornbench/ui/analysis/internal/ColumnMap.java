package org.hornbench.ui.analysis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.core.InputException;
import org.hornbench.formats.Grid;
import org.hornbench.formats.ReadOptions;
import org.hornbench.report.Report;
import org.hornbench.report.TextTable;
import org.hornbench.ui.kit.TaskForm;
import org.hornbench.ui.kit.TextTableView;
import org.hornbench.ui.kit.Widgets;

/** The first rows of a table, with a choice of meaning over each column, and the other options of reading. */
final class ColumnMap {
    private static final List<String> MEANINGS = List.of(
            "",
            "-",
            "angle_deg",
            "theta_deg",
            "phi_deg",
            "theta_rad",
            "frequency_ghz",
            "frequency_mhz",
            "frequency_hz",
            "level_db",
            "co_db",
            "cross_db",
            "co_phase_deg",
            "cross_phase_deg",
            "etheta_re",
            "etheta_im",
            "ephi_re",
            "ephi_im",
            "etheta_db",
            "etheta_phase_deg",
            "ephi_db",
            "ephi_phase_deg",
            "s11_re",
            "s11_im",
            "s11_db",
            "s11_mag",
            "s11_deg",
            "s11_rad",
            "return_loss_db",
            "vswr",
            "r_ohm",
            "x_ohm",
            "label");
    static final List<String> OPTIONS = List.of("columns", "matrix", "port", "sheet", "decimal", "encoding", "format");
    private static final int MOST_COLUMNS = 16;

    private final Composite choices;
    private final TextTableView preview;
    private final Label advice;
    private final Text readings;
    private final TaskForm options;
    private final Runnable changed;

    /** The meanings that the user has chosen, by column from 1. */
    private final SortedMap<Integer, String> chosen = new TreeMap<>();

    private List<String> headings = List.of();

    ColumnMap(Composite parent, Task<?> task, Runnable changed) {
        this.changed = changed;
        advice = Widgets.wide(Widgets.label(parent, ""));
        readings = Widgets.wide(new Text(parent, SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL));
        readings.setFont(JFaceResources.getTextFont());
        Widgets.reveal(readings, false);
        choices = Widgets.bar(parent, 6);
        var sash = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        preview = new TextTableView(Widgets.panel(sash, 1, 0));
        options = new TaskForm(Widgets.panel(sash, 1, 0), changed);
        options.show(TaskForm.parameters(task, OPTIONS), List.of());
        sash.setWeights(60, 40);
    }

    /** Says how the file was understood. */
    void showRead(Optional<Grid> grid, String readAs) {
        options.clearError();
        show(grid, readAs + (grid.isPresent() ? " Change a meaning if one is wrong." : ""), false, "");
    }

    /** Says why it could not be read. */
    void showProblem(Optional<Grid> grid, InputException problem) {
        InputException named = options.blame(problem);
        boolean table = named.remedy().contains("\n");
        show(
                grid,
                named.problem()
                        + (table ? "" : " " + named.remedy())
                        + (grid.isPresent()
                                ? " Choose a meaning for each column that needs one; a dash passes one over."
                                : ""),
                true,
                table ? named.remedy() : "");
    }

    private void show(Optional<Grid> grid, String words, boolean problem, String more) {
        Widgets.say(advice, words, problem);
        readings.setText(more + "\n"); // GTK clips the last line
        Widgets.reveal(readings, !more.isEmpty());
        readings.requestLayout();
        grid.ifPresent(known -> {
            preview.show(new TextTable(
                    IntStream.range(0, known.headings().size())
                            .mapToObj(i -> (i + 1) + ": " + known.headings().get(i))
                            .toList(),
                    known.rows()));
            if (!known.headings().equals(headings)) {
                offer(known.headings());
            }
        });
    }

    private void offer(List<String> own) {
        headings = own;
        Arrays.stream(choices.getChildren()).forEach(Control::dispose);
        for (int i = 0; i < own.size() && own.size() <= MOST_COLUMNS; i++) {
            int place = i + 1;
            Widgets.label(choices, "Column " + place);
            Combo meaning = Widgets.wide(new Combo(choices, SWT.DROP_DOWN));
            meaning.setItems(MEANINGS.toArray(String[]::new));
            meaning.setText(chosen.getOrDefault(place, own.get(i)));
            meaning.setData("column " + place);
            meaning.addListener(SWT.Modify, event -> {
                chosen.put(place, meaning.getText().strip());
                chosen.remove(place, own.get(place - 1));
                chosen.remove(place, "");
                changed.run();
            });
        }
        choices.requestLayout();
    }

    /** Returns the options of reading, unless some are given that only a task can make sense of. */
    Optional<ReadOptions> plain() {
        boolean plain = Stream.of("columns", "matrix", "encoding", "format")
                        .allMatch(key -> options.text(key).isBlank())
                && options.text("port").matches("1?");
        return Optional.of(cells().withColumns(meanings().toList())).filter(any -> plain);
    }

    private Stream<String> meanings() {
        return chosen.entrySet().stream().map(entry -> entry.getKey() + "=" + entry.getValue());
    }

    /** Returns the options under which the file's cells are to be found. */
    ReadOptions cells() {
        String sheet = options.text("sheet").strip();
        String decimal = options.text("decimal");
        ReadOptions found = sheet.isEmpty() ? ReadOptions.DEFAULTS : ReadOptions.DEFAULTS.withSheet(sheet);
        return decimal.isEmpty() ? found : found.withDecimalMark(decimal.equals("comma") ? ',' : '.');
    }

    /** Returns a request with the options. A column that was not touched is left to the reader. */
    <R extends Report> Request<R> fill(Request<R> request) {
        Stream<String> typed =
                Stream.of(options.text("columns").split(";")).map(String::strip).filter(text -> !text.isEmpty());
        return options.fill(request)
                .with("columns", Stream.concat(typed, meanings()).toList());
    }
}
