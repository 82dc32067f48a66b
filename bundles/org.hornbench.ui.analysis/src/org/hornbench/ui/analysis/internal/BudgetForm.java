package org.hornbench.ui.analysis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.BudgetFile;
import org.hornbench.formats.TomlText;
import org.hornbench.formats.analysis.RelativePaths;
import org.hornbench.radiometer.Estimate;
import org.hornbench.radiometer.Input;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.FieldText;
import org.hornbench.ui.kit.Form;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.kit.Wording;

/** The inputs of a budget. Each has a field for its value and one for its uncertainty. */
final class BudgetForm {
    static final List<String> FILES = List.of("pattern", "match", "design");

    private static final Map<String, String> LABELS = Meanings.pairs(
            ".name",
            "Name",
            ".frequency",
            "Frequency",
            ".goal",
            "Allowed error",
            "antenna.pattern",
            "Pattern file",
            "antenna.match",
            "Reflection file",
            "antenna.design",
            "Horn design",
            "radome.salinity",
            "Salinity (g/kg)",
            "scene.target",
            "Target brightness",
            "receiver.reading",
            "Radiometer reading",
            "scene.target_half_angle",
            "Target half-angle",
            "scene.altitude",
            "Altitude");
    private static final Map<String, String> HINTS = Meanings.pairs(
            ".goal",
            "1 K",
            "radome.salinity",
            "0",
            "scene.altitude",
            "0 m",
            "scene.target_half_angle",
            "knee, main beam or an angle",
            "scene.target",
            "or give the reading",
            "receiver.reading",
            "or give the target",
            "antenna.pattern",
            "none",
            "antenna.match",
            "none",
            "antenna.design",
            "none");
    private static final Map<String, Dimension> DIMENSIONS = Map.of(
            ".frequency",
            Dimension.FREQUENCY,
            ".goal",
            Dimension.TEMPERATURE,
            "scene.target",
            Dimension.TEMPERATURE,
            "receiver.reading",
            Dimension.TEMPERATURE,
            "scene.target_half_angle",
            Dimension.ANGLE,
            "scene.altitude",
            Dimension.LENGTH);
    /** A budget starts from one of these two temperatures, so that each clears the other. */
    private static final Map<String, String> RIVALS =
            Map.of("scene.target", "receiver.reading", "receiver.reading", "scene.target");

    private final Document document;
    private final Composite content;
    private final Map<String, Row> rows = new LinkedHashMap<>();
    private boolean filling;

    /** @param entries the value, and the uncertainty if it can have one */
    private record Row(String section, TextParameter parameter, Label name, List<Entry> entries) {}

    /** A field in which a bare number keeps the unit that stood there. */
    private static final class Entry {
        private final Text text;
        private final Parameter<?> kind;
        private String unit = "";

        Entry(Text text, Parameter<?> kind) {
            this.text = text;
            this.kind = kind;
            text.addListener(SWT.FocusOut, event -> {
                if (!typed().equals(text.getText())) {
                    text.setText(typed());
                }
                keepUnit();
            });
        }

        void keepUnit() {
            FieldText.unit(kind, text.getText().isBlank() ? text.getMessage() : text.getText())
                    .ifPresent(found -> unit = found);
        }

        String typed() {
            return FieldText.completed(text.getText(), unit);
        }
    }

    BudgetForm(Composite parent, Document document) {
        this.document = document;
        content = Widgets.scrolled(parent, 4);
        BudgetFile.keys().forEach((section, keys) -> {
            if (!section.isEmpty()) {
                var data = (GridData)
                        Widgets.heading(content, Wording.label(section)).getLayoutData();
                data.horizontalSpan = 4;
                data.verticalIndent = 10;
            }
            keys.forEach(key -> add(section, key));
        });
        Widgets.refit(content);
        document.observe(content, this::refresh);
    }

    private static Optional<Input> input(String path) {
        return Arrays.stream(Input.values())
                .filter(input -> input.path().equals(path))
                .findFirst();
    }

    private static String label(String path) {
        return input(path).map(Input::label).orElse(LABELS.getOrDefault(path, path));
    }

    /** Returns a message with the names of fields where it has keys. */
    static String words(String message) {
        String text = message.replace(
                        "Give either target in [scene] or reading in [receiver].",
                        "Give the target's brightness or the radiometer's reading.")
                .replace("Add one after ±.", "Give one in the field after ±.")
                .replaceFirst("Add (one|frequency) at the top.*", "Give the frequency.");
        for (Input input : Input.values()) {
            text = text.replace(
                            input.parameter().key() + " is missing from [" + input.section() + "]. Add it",
                            "“" + input.label() + "” is missing. Give it")
                    .replaceAll("(?<![\\w/.])\\Q" + input.path() + "\\E(?!\\w|\\.\\w)", input.label());
        }
        return Advice.of(text).text();
    }

    private void add(String section, TextParameter key) {
        String path = section + "." + key.key();
        Label name = Widgets.label(content, label(path));
        Optional<Input> input = input(path);
        Dimension dimension =
                input.map(each -> each.parameter().dimension()).orElse(DIMENSIONS.getOrDefault(path, Dimension.NUMBER));
        List<Entry> entries = new ArrayList<>();
        boolean file = FILES.contains(key.key());
        Composite cell = input.isPresent() ? content : Widgets.bar(content, file ? 2 : 1);
        for (String id : input.isPresent() ? List.of(path, path + " ±") : List.of(path)) {
            if (!entries.isEmpty()) {
                Widgets.label(content, "±");
            }
            Text text = Widgets.entry(cell, HINTS.getOrDefault(id, ""), () -> edit(path));
            text.setData(id);
            text.setToolTipText(entries.isEmpty() ? Form.help(key) : "Its standard uncertainty (1σ).");
            entries.add(new Entry(text, QuantityParameter.of(key.key(), dimension, 0, 1, "")));
        }
        if (input.isEmpty()) {
            ((GridData) cell.getLayoutData()).horizontalSpan = 3;
        }
        if (file) {
            Button browse = Widgets.button(
                    cell,
                    "Choose…",
                    () -> Site.of(content)
                            .chooseFileToOpen()
                            .ifPresent(chosen -> document.edit(
                                    new TomlText(document.text())
                                            .withText(
                                                    section,
                                                    key.key(),
                                                    document.path()
                                                            .map(own -> RelativePaths.name(own, chosen))
                                                            .orElse(chosen.toAbsolutePath()
                                                                    .toString())),
                                    "")));
            browse.setData(path);
        }
        rows.put(path, new Row(section, key, name, entries));
    }

    private Row row(String path) {
        return Objects.requireNonNull(rows.get(path));
    }

    private static String typed(Row row) {
        String deviation =
                row.entries.size() > 1 ? row.entries.getLast().typed().strip() : "";
        return (row.entries.getFirst().typed() + (deviation.isEmpty() ? "" : " ± " + deviation)).strip();
    }

    private void edit(String path) {
        if (!filling) {
            Row row = row(path);
            Widgets.attempt(content, () -> {
                String text = new TomlText(document.text()).with(row.section, row.parameter, typed(row));
                if (RIVALS.containsKey(path) && !typed(row).isEmpty()) {
                    Row rival = row(RIVALS.getOrDefault(path, path));
                    text = new TomlText(text).with(rival.section, rival.parameter, "");
                }
                document.edit(text, path);
            });
        }
    }

    private void refresh() {
        var toml = new TomlText(document.text());
        filling = true;
        for (Row row : rows.values()) {
            row.entries.forEach(entry -> entry.text.setEnabled(toml.isValid()));
            String stored = toml.get(row.section, row.parameter);
            if (toml.isValid()
                    && !stored.equals(new TomlText(new TomlText("").with("", row.parameter, typed(row)))
                            .get("", row.parameter))) {
                show(row, stored);
            }
        }
        filling = false;
    }

    private static void show(Row row, String stored) {
        String[] parts = row.entries.size() > 1 ? stored.split("±|\\+/?-", 2) : new String[] {stored};
        String deviation = parts.length > 1 ? parts[1].strip() : "";
        Entry value = row.entries.getFirst();
        row.entries.getLast().text.setText(deviation);
        value.text.setText(FieldText.completed(
                parts[0].strip(), FieldText.unit(value.kind, deviation).orElse(""))); // 10 ± 2 K has one unit for both
        value.text.setSelection(FILES.contains(row.parameter.key()) ? stored.length() : 0); // a path's end says most
        row.entries.forEach(Entry::keepUnit);
    }

    /** Shows, greyed in the fields that are empty, the values in use. */
    void hint(Map<Input, Estimate> inUse) {
        inUse.forEach((input, estimate) -> {
            List<Entry> entries = row(input.path()).entries;
            Dimension dimension = input.parameter().dimension();
            entries.getFirst().text.setMessage(dimension.format(estimate.value(), 4));
            entries.getLast().text.setMessage(dimension.format(estimate.deviation(), 2));
            entries.stream().filter(entry -> entry.text.getText().isBlank()).forEach(Entry::keepUnit);
        });
    }

    /** Marks the field that an error is about, or clears the mark, and returns the field's path. */
    Optional<String> blame(Optional<InputException> problem, String source) {
        var toml = new TomlText(document.text());
        Optional<String> faulty = problem.flatMap(error -> rows.keySet().stream()
                .filter(path -> {
                    Row row = row(path);
                    String value = toml.get(row.section, row.parameter);
                    return error.source().equals(source)
                            ? path.equals(error.key())
                                    || !rows.containsKey(error.key())
                                            && error.line() > 0
                                            && toml.line(row.section, row.parameter) == error.line()
                            : FILES.contains(row.parameter.key())
                                    && !value.isEmpty()
                                    && error.source().endsWith(value);
                })
                .findFirst());
        rows.forEach((path, row) -> Widgets.say(row.name, label(path), faulty.equals(Optional.of(path))));
        return faulty;
    }

    /** Returns an error of one field, under that field's name. */
    String words(String path, InputException error) {
        String text = words(error.problem() + " " + error.remedy());
        String key = row(path).parameter.key() + " ";
        return text.startsWith(key)
                ? label(path) + " " + text.substring(key.length())
                : text.contains(label(path)) ? text : label(path) + ": " + text;
    }

    void focus(String path) {
        row(path).entries.getFirst().text.setFocus();
    }
}
