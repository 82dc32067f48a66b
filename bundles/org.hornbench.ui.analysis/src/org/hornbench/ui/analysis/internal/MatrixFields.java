package org.hornbench.ui.analysis.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.hornbench.ui.kit.Widgets;

/** The angles of a matrix that gives none: what its rows and columns are, and where each starts and ends. */
final class MatrixFields {
    private static final Map<String, String> AXES = Meanings.pairs(
            "-",
            "As in the file",
            "theta",
            "θ",
            "phi",
            "φ",
            "angle",
            "Angle of a cut",
            "azimuth",
            "Azimuth",
            "elevation",
            "Elevation");
    private static final Map<String, String> VALUES = Meanings.pairs(
            "",
            "Automatic",
            "level_db",
            "Level, dB",
            "gain_dbi",
            "Gain, dBi",
            "power",
            "Power, linear",
            "field",
            "Field strength, linear");

    private final Composite panel;
    private final Consumer<String> edited;
    private final List<Choice> lists = new ArrayList<>();
    private final List<Text> ends = new ArrayList<>();
    /** The names of the rows, the columns and the values. */
    private final String[] names = {"-", "-", ""};

    private boolean filling;

    MatrixFields(Composite parent, Consumer<String> edited) {
        this.edited = edited;
        panel = Widgets.bar(parent, 4);
        for (String axis : List.of("Rows", "Columns")) {
            list(axis);
            for (String end : List.of("first", "last")) {
                Text entry = Widgets.entry(panel, end + " angle, °", this::tell);
                entry.setData(axis.toLowerCase(Locale.ROOT) + " " + end);
                entry.setLayoutData(new GridData(100, SWT.DEFAULT));
                ends.add(entry);
            }
            if (lists.size() == 1) {
                list("Values");
            }
        }
        Collections.swap(lists, 1, 2); // the values stand beside the rows, and come last in the option
    }

    private void list(String name) {
        int index = List.of("Rows", "Columns", "Values").indexOf(name);
        lists.add(new Choice(panel, name, "matrix " + name.toLowerCase(Locale.ROOT), value -> {
                    names[index] = value;
                    tell();
                })
                .aligned(60));
    }

    private String option() {
        List<String> entries = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            String range = ends.get(2 * i).getText().strip() + ":"
                    + ends.get(2 * i + 1).getText().strip();
            entries.add(names[i] + (range.equals(":") ? "" : "=" + range.replace(',', '.')));
        }
        entries.add(names[2]);
        return String.join(",", entries).replaceFirst("(^-|,-)*,$", "");
    }

    private void tell() {
        if (!filling) {
            edited.accept(option());
        }
    }

    void show(String option, boolean wanted) {
        Widgets.reveal(panel, wanted || !option.isEmpty());
        if (!option.equals(option())) {
            filling = true;
            List<String> entries = List.of((option + ",,").split(",", -1));
            for (int i = 0; i < 2; i++) {
                List<String> parts = List.of((entries.get(i).replace("..", ":") + "::").split("[=:]", -1));
                names[i] = parts.getFirst().isBlank() ? "-" : parts.getFirst().strip();
                ends.get(2 * i).setText(parts.get(1).strip());
                ends.get(2 * i + 1).setText(parts.get(2).strip());
            }
            names[2] = entries.get(2).strip();
            filling = false;
        }
        for (int i = 0; i < names.length; i++) {
            lists.get(i).show(i < 2 ? AXES : VALUES, names[i]);
        }
    }
}
