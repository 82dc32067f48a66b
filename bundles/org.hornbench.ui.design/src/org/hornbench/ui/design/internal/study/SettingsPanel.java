package org.hornbench.ui.design.internal.study;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.hornbench.app.Task;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Quantities;
import org.hornbench.core.units.Unit;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.StandardFigures;
import org.hornbench.study.Tolerances;
import org.hornbench.study.setup.StudyKind;
import org.hornbench.study.setup.StudySetup;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Theme;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.kit.Wording;

/** The settings of a study other than its dimensions. An empty field shows the value that then holds. */
final class SettingsPanel {
    private final Composite panel;
    private final Catalog catalog;
    private final StudyKind kind;
    private final BiConsumer<String, String> edited;
    private final Runnable checked;
    private final Map<String, Text> fields = new LinkedHashMap<>();
    private final Map<String, Combo> lists = new LinkedHashMap<>();
    /** For each list, the saved text of each of its items. */
    private final Map<String, List<String>> items = new HashMap<>();

    private final Map<String, String> faults = new LinkedHashMap<>();
    private StudySetup shown = StudySetup.NONE;
    private boolean filling;

    /**
     * @param edited is given a key and its new text
     * @param checked is run when {@link #fault} may have changed
     */
    SettingsPanel(
            Composite parent,
            StudyKind kind,
            Task<?> task,
            Catalog catalog,
            BiConsumer<String, String> edited,
            Runnable checked) {
        this.catalog = catalog;
        this.kind = kind;
        this.edited = edited;
        this.checked = checked;
        panel = Widgets.scrolled(parent, 2);
        panel.getParent().setScrollbarsMode(SWT.NONE); // a bar that floats would not show that there is more
        ((GridLayout) panel.getLayout()).marginRight = 12; // the bar lies over the panel
        Map<String, Parameter<?>> declared = new HashMap<>();
        task.parameters().forEach(each -> declared.put(each.key(), each.declaration()));
        list("solver", "Solver", "The method by which each trial is simulated.");
        if (kind == StudyKind.TOLERANCE) {
            field("Lengths ±", Tolerances.LENGTH, "");
            field("Angles ±", Tolerances.ANGLE, "0.05°");
            field("Temperature", Tolerances.TEMPERATURE, "0 °C to 40 °C")
                    .setToolTipText("The range in service, from cold to hot.");
        } else if (kind == StudyKind.OPTIMIZE) {
            list(
                    "local",
                    "Search",
                    "A wide search (CMA-ES) explores the whole range. A local one (BOBYQA) is quick from "
                            + "a good start.");
        }
        if (kind != StudyKind.SWEEP) {
            Parameter<?> trials = Objects.requireNonNull(declared.get("trials"));
            field(
                    "Trials",
                    trials,
                    ((QuantityParameter) trials)
                            .defaultValue()
                            .map(count -> Long.toString(Math.round(count)))
                            .orElse(""));
        }
        if (kind != StudyKind.OPTIMIZE) {
            list(
                    "figure",
                    "Further figure",
                    "A figure that takes longer to work out, or is a plug-in's. All others are always there.");
        }
        if (kind == StudyKind.TOLERANCE) {
            field("Expansion", Tolerances.EXPANSION, "metal's ppm/K");
        }
        if (kind != StudyKind.SWEEP) {
            field(
                    "Random seed",
                    CountParameter.of("seed", 0, 999_999_999, "The same seed gives the same result."),
                    "1");
        }
    }

    private void list(String key, String label, String help) {
        Widgets.label(panel, label);
        Combo combo = Widgets.wide(Widgets.choice(
                panel,
                List.of(),
                () -> edited.accept(key, items.get(key).get(lists.get(key).getSelectionIndex()))));
        combo.setData("study." + key);
        combo.setToolTipText(help);
        lists.put(key, combo);
    }

    private Text field(String label, Parameter<?> parameter, String hint) {
        Widgets.label(panel, label);
        Text field = Widgets.entry(panel, hint, () -> typed(label, parameter));
        field.setData("study." + parameter.key());
        field.setToolTipText(parameter.help());
        fields.put(parameter.key(), field);
        return field;
    }

    private void typed(String label, Parameter<?> parameter) {
        Text field = Objects.requireNonNull(fields.get(parameter.key()));
        faults.remove(parameter.key());
        if (!filling) {
            String text = field.getText().replace("±", "").strip();
            try {
                if (parameter instanceof QuantityParameter size) {
                    text = Amounts.withUnit(
                            text,
                            size.dimension() == Dimension.LENGTH
                                    ? lengthUnit()
                                    : size.dimension().units().getFirst());
                }
                if (!text.isEmpty()) {
                    parameter.check(Objects.requireNonNull(parameter.parse(text)));
                    if (parameter == Tolerances.TEMPERATURE) {
                        Quantities.range(text).forEach(Dimension.TEMPERATURE::parse);
                    }
                }
                shown = shown.withSetting(parameter.key(), text);
                edited.accept(parameter.key(), text);
            } catch (InputException e) {
                faults.put(
                        parameter.key(),
                        label.replace(" ±", "") + ": " + e.problem().replaceFirst("^" + parameter.key(), "it") + " "
                                + e.remedy());
            }
            checked.run();
        }
        field.setForeground(
                faults.containsKey(parameter.key()) ? Theme.of(field).bad() : null);
    }

    private Unit lengthUnit() {
        return Site.of(panel).settings().lengthUnit();
    }

    /** Returns what is wrong with a typed text, which has therefore not been saved. */
    Optional<String> fault() {
        return faults.values().stream().findFirst();
    }

    void show(StudySetup setup) {
        filling = true;
        fields.forEach((key, field) -> {
            if (!setup.setting(key).equals(shown.setting(key))) { // what is being typed stays as it is typed
                field.setText(setup.setting(key));
            }
        });
        filling = false;
        shown = setup;
        if (kind == StudyKind.TOLERANCE) {
            fields.get(Tolerances.LENGTH.key())
                    .setMessage(org.hornbench.core.Text.number(
                                    lengthUnit()
                                            .fromSi(Tolerances.LENGTH
                                                    .defaultValue()
                                                    .orElseThrow()),
                                    3)
                            + " " + lengthUnit().symbol());
        }
        Map<String, String> solvers =
                new LinkedHashMap<>(Map.of("", kind == StudyKind.OPTIMIZE ? "Automatic" : "The design's"));
        catalog.solvers().forEach(solver -> solvers.put(solver.id(), Wording.label(Amounts.name(solver))));
        offer("solver", solvers);
        Map<String, String> searches = new LinkedHashMap<>(Map.of("", "Wide"));
        searches.put("yes", "Local");
        offer("local", searches);
        Map<String, String> figures = new LinkedHashMap<>(Map.of("", "None"));
        for (FigureOfMerit figure : catalog.figures()) {
            if (!StandardFigures.all().contains(figure)
                    || List.of(StandardFigures.GAIN, StandardFigures.REALISED_GAIN)
                            .contains(figure)) {
                figures.put(figure.id(), figure.label());
            }
        }
        offer("figure", figures);
        Widgets.refit(panel);
    }

    private void offer(String key, Map<String, String> labels) {
        if (lists.containsKey(key)) {
            Combo combo = lists.get(key);
            String saved = shown.setting(key).replaceFirst("^no$", "");
            labels.computeIfAbsent(
                    saved,
                    ids -> Arrays.stream(ids.split(","))
                            .map(id -> catalog.figures().stream()
                                    .filter(figure -> figure.id().equals(id.strip()))
                                    .map(FigureOfMerit::label)
                                    .findFirst()
                                    .orElse(id))
                            .collect(Collectors.joining(", ")));
            items.put(key, List.copyOf(labels.keySet()));
            Widgets.offer(combo, List.copyOf(labels.values()));
            combo.select(items.get(key).indexOf(saved));
        }
    }
}
