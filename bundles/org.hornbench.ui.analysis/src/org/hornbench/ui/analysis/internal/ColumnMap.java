package org.hornbench.ui.analysis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hornbench.formats.Grid;
import org.hornbench.report.TextTable;
import org.hornbench.ui.kit.TextTableView;
import org.hornbench.ui.kit.Widgets;

/** The first rows of a table, with a choice of meaning over each column. */
final class ColumnMap {
    private static final List<String> MEANINGS = List.of(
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
            "label");
    private static final int MOST_COLUMNS = 16;

    private final Composite choices;
    private final TextTableView preview;
    private final Label advice;
    private final Runnable changed;
    private boolean touched;

    ColumnMap(Composite parent, Runnable changed) {
        this.changed = changed;
        advice = Widgets.wide(Widgets.label(parent, ""));
        choices = Widgets.bar(parent, 6);
        preview = new TextTableView(parent);
    }

    void show(Optional<Grid> grid, String words, boolean problem) {
        Widgets.say(advice, words, problem);
        grid.filter(known -> choices.getChildren().length == 0).ifPresent(known -> {
            List<String> numbered = IntStream.range(0, known.headings().size())
                    .mapToObj(i -> (i + 1) + ": " + known.headings().get(i))
                    .toList();
            preview.show(new TextTable(numbered, known.rows()));
            for (int i = 0; i < known.headings().size() && known.headings().size() <= MOST_COLUMNS; i++) {
                Widgets.label(choices, "Column " + (i + 1));
                Combo meaning = Widgets.wide(new Combo(choices, SWT.DROP_DOWN));
                meaning.setItems(MEANINGS.toArray(String[]::new));
                meaning.setText(
                        known.headings().get(i).isEmpty()
                                ? "-"
                                : known.headings().get(i));
                meaning.setData("column " + (i + 1));
                meaning.addListener(SWT.Modify, event -> {
                    touched = true;
                    changed.run();
                });
            }
            choices.requestLayout();
        });
    }

    /** Returns the headings that the user has chosen; none until one is. */
    List<String> headings() {
        return Arrays.stream(choices.getChildren())
                .filter(each -> touched && each instanceof Combo)
                .map(each -> ((Combo) each).getText())
                .toList();
    }
}
