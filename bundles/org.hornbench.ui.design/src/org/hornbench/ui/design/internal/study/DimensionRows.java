package org.hornbench.ui.design.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Quantities;
import org.hornbench.core.units.Unit;
import org.hornbench.horn.Design;
import org.hornbench.study.Knob;
import org.hornbench.study.ParameterSweep;
import org.hornbench.study.Rework;
import org.hornbench.study.Tolerances;
import org.hornbench.study.Variable;
import org.hornbench.study.setup.StudyKind;
import org.hornbench.study.setup.StudySetup;
import org.hornbench.ui.kit.Wording;

/** A set-up as a row for each dimension of a design, and the set-up that results from each edit of those rows. */
final class DimensionRows {
    private static final int DIGITS = 6;

    /** The cells of a row that can be typed in. */
    enum Cell {
        MINIMUM,
        MAXIMUM,
        POINTS,
        TOLERANCE
    }

    /**
     * One dimension.
     *
     * @param knob empty for a saved row that the design no longer has
     * @param fault why the study would refuse it, or nothing
     */
    record Row(
            String name,
            String label,
            Optional<Knob> knob,
            String present,
            boolean ticked,
            Map<Cell, String> cells,
            String fault) {}

    private final StudyKind kind;
    private final Design design;
    private final Values values;
    private final StudySetup setup;
    private final Unit lengthUnit;
    /** The saved rows, with a name that stands for a whole column taken apart into its cells. */
    private final Map<String, String> texts = new LinkedHashMap<>();

    private final Map<String, Knob> knobs = new LinkedHashMap<>();

    /** @param usual whether an optimisation with no rows proposes the usual ones */
    DimensionRows(StudyKind kind, Design design, StudySetup setup, Unit lengthUnit, boolean usual) {
        this.kind = kind;
        this.design = design;
        this.setup = setup;
        this.lengthUnit = lengthUnit;
        values = design.dimensions();
        (kind == StudyKind.TOLERANCE ? Knob.dimensions(values) : Knob.all(values))
                .stream()
                        .sorted(Comparator.comparing(
                                knob -> !values.isGiven(knob.parameter().key())))
                        .forEach(knob -> knobs.put(knob.name(), knob));
        setup.rows().forEach(this::take);
        if (usual && kind == StudyKind.OPTIMIZE && setup.rows().isEmpty()) {
            try {
                Variable.of(List.of(), design)
                        .forEach(each -> texts.put(each.knob().name(), proposal(each.knob())));
            } catch (InputException noRoom) {
                texts.clear(); // the user ticks those that can vary
            }
        }
    }

    private void take(String name, String text) {
        try {
            for (Knob knob : Knob.named(name, values)) {
                if (!knobs.containsKey(knob.name())) { // a diameter takes the place of its radius
                    List<Knob> all = new ArrayList<>(knobs.values());
                    all.replaceAll(other -> other.isSameAs(knob, values) ? knob : other);
                    all.add(knob);
                    texts.keySet()
                            .removeIf(key ->
                                    knobs.containsKey(key) && knobs.get(key).isSameAs(knob, values));
                    knobs.clear();
                    all.forEach(each -> knobs.put(each.name(), each));
                }
                texts.put(knob.name(), text);
            }
        } catch (InputException gone) {
            texts.put(name, text);
        }
    }

    /** Returns the set-up that the rows show, with any that are only proposed. */
    StudySetup setup() {
        return setup.rows().isEmpty() ? setup.withRows(texts) : setup;
    }

    List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        knobs.values().forEach(knob -> rows.add(row(knob)));
        for (String name : texts.keySet()) {
            if (!knobs.containsKey(name)) {
                String label = Wording.label(name);
                rows.add(new Row(
                        name,
                        label,
                        Optional.empty(),
                        "–",
                        true,
                        Map.of(),
                        "The design no longer gives “" + label + "”. Untick it."));
            }
        }
        return rows;
    }

    private Row row(Knob knob) {
        Map<Cell, String> cells = new EnumMap<>(Cell.class);
        boolean ticked = kind == StudyKind.TOLERANCE || texts.containsKey(knob.name());
        String fault = "";
        double now = knob.get(values);
        try {
            if (kind == StudyKind.TOLERANCE) {
                double limit = tolerance(knob);
                ticked = limit > 0;
                cells.putAll(
                        ticked
                                ? Map.of(
                                        Cell.TOLERANCE,
                                        Amounts.tolerance(knob, limit, lengthUnit),
                                        Cell.MINIMUM,
                                        Amounts.brief(knob, now - limit, lengthUnit),
                                        Cell.MAXIMUM,
                                        Amounts.brief(knob, now + limit, lengthUnit))
                                : Map.of());
            } else if (ticked) {
                List<Double> points = points(knob);
                cells.put(Cell.MINIMUM, shown(knob, points.getFirst()));
                cells.put(Cell.MAXIMUM, shown(knob, points.getLast()));
                cells.put(Cell.POINTS, Integer.toString(points.size()));
                fault = kind == StudyKind.OPTIMIZE && points.getFirst() >= points.getLast()
                        ? knob.label() + ": the minimum must be less than the maximum."
                        : "";
            }
        } catch (InputException e) {
            fault = inWords(knob, e);
        }
        return new Row(
                knob.name(),
                knob.label(),
                Optional.of(knob),
                Amounts.brief(knob, now, lengthUnit),
                ticked,
                cells,
                fault);
    }

    static String inWords(Knob knob, InputException error) {
        String text = (error.problem() + " " + error.remedy())
                .replace(knob.parameter().key(), knob.label());
        return text.startsWith(knob.label()) ? text : knob.label() + ": " + text;
    }

    private double tolerance(Knob knob) {
        if (texts.containsKey(knob.name())) {
            return Math.abs(knob.dimension().parseDifference(texts.get(knob.name())));
        }
        QuantityParameter general = knob.dimension() == Dimension.LENGTH ? Tolerances.LENGTH : Tolerances.ANGLE;
        String text = setup.setting(general.key()).replaceFirst("^\\s*(±|\\+/?-) ?", "");
        return text.isEmpty() ? general.defaultValue().orElseThrow() : general.parse(text);
    }

    /** Returns the values of a sweep, or the two bounds of an optimisation, even if they are in the wrong order. */
    private List<Double> points(Knob knob) {
        String text = Objects.requireNonNull(texts.get(knob.name()));
        if (kind == StudyKind.SWEEP) {
            return ParameterSweep.values(knob, text, values);
        } else if (Quantities.range(text).size() == 2) {
            return Quantities.range(text).stream()
                    .map(end -> knob.parse(end, values))
                    .toList();
        }
        Variable bounds = Variable.of(List.of(knob.name() + "=" + text), design).getFirst();
        return List.of(bounds.min(), bounds.max());
    }

    private Unit unit(Knob knob) {
        return knob.dimension() == Dimension.LENGTH
                ? lengthUnit
                : knob.dimension().units().getFirst();
    }

    private String shown(Knob knob, double value) {
        return Amounts.of(knob, value, lengthUnit);
    }

    private String written(Knob knob, double value) {
        return knob.isWhole()
                ? knob.format(value, DIGITS)
                : (Text.number(unit(knob).fromSi(value), DIGITS) + " "
                                + unit(knob).symbol())
                        .strip();
    }

    /** Returns the set-up with a row ticked, at a proposed range, or without it. */
    StudySetup ticked(Row row, boolean ticked) {
        if (row.knob.isEmpty()) {
            return with(row.name, "");
        }
        Knob knob = row.knob.get();
        if (kind != StudyKind.TOLERANCE) {
            return with(row.name, ticked ? proposal(knob) : "");
        } else if (!ticked) {
            return with(row.name, written(knob, 0));
        }
        StudySetup general = with(row.name, "");
        boolean enough = new DimensionRows(kind, design, general, lengthUnit, false)
                .rows().stream().anyMatch(each -> each.name.equals(row.name) && each.ticked);
        return enough
                ? general
                : with(
                        row.name,
                        written(
                                knob,
                                knob.dimension() == Dimension.LENGTH
                                        ? Tolerances.LENGTH.defaultValue().orElseThrow()
                                        : Math.abs(knob.get(values)) / 200));
    }

    /** Proposes round numbers on both sides of the present value. A first swept row gets a curve's worth of points. */
    private String proposal(Knob knob) {
        double now = knob.get(values);
        double room = knob.parameter() instanceof ChoiceParameter choice
                ? choice.choices().size()
                : Math.max(knob.isWhole() ? 2 : 0, (kind == StudyKind.SWEEP ? 0.1 : 0.15) * Math.abs(now));
        if (room == 0) {
            room = switch (knob.dimension()) {
                case LENGTH ->
                    design.frequenciesHz().isEmpty() ? 0.01 : Physics.LIGHT_SPEED / Rework.centreHz(design) / 2;
                case ANGLE -> Math.toRadians(5);
                default -> 0.5;
            };
        }
        Unit unit = unit(knob);
        double step = knob.isWhole()
                ? 1
                : unit.toSi(Math.pow(
                        10, Math.floor(Math.log10(unit.fromSi(room) / (kind == StudyKind.SWEEP ? 3 : 5)))));
        double low = knob.clamp(step * Math.rint((now - room) / step));
        double high = knob.clamp(step * Math.rint((now + room) / step));
        int points = knob.isWhole() ? (int) (high - low) + 1 : texts.isEmpty() ? 11 : 3;
        return written(knob, low) + ":" + written(knob, high)
                + (kind == StudyKind.SWEEP ? ":" + Math.max(2, points) : "");
    }

    /**
     * Returns the set-up with one cell typed over. A bare number is in the unit that the cell showed.
     *
     * @throws InputException if the text does not suit the cell
     */
    StudySetup typed(Row row, Cell cell, String typed) {
        Knob knob = row.knob.orElseThrow();
        String text = typed.replaceFirst("^\\s*(±|\\+/-)", "").strip();
        if (cell != Cell.POINTS && !knob.isWhole()) {
            text = Amounts.withUnit(text, unit(knob));
        }
        if (cell == Cell.TOLERANCE) {
            if (!text.isEmpty()) {
                kind.check(design, row.name, text);
            }
            return with(row.name, text);
        }
        boolean readable = row.cells.containsKey(Cell.MINIMUM);
        List<Double> points = readable ? points(knob) : List.of();
        List<String> parts = new ArrayList<>(
                readable
                        ? List.of(
                                written(knob, points.getFirst()),
                                written(knob, points.getLast()),
                                Integer.toString(Math.max(2, points.size())))
                        : List.of((proposal(knob) + ":2").split(":")));
        parts.set(cell.ordinal(), text);
        if (cell != Cell.POINTS) {
            knob.parse(text, values);
        }
        String whole = String.join(":", parts.subList(0, kind == StudyKind.SWEEP ? 3 : 2));
        if (kind == StudyKind.SWEEP) {
            kind.check(design, row.name, whole);
        }
        return with(row.name, whole);
    }

    // A saved row stays as it is written unless the edit falls within it.
    private StudySetup with(String name, String text) {
        boolean asSaved = !setup.rows().isEmpty()
                && (setup.rows().containsKey(name) || !texts.containsKey(name))
                && !(text.isEmpty() && texts.size() != setup.rows().size());
        Map<String, String> changed = new LinkedHashMap<>(asSaved ? setup.rows() : texts);
        changed.put(name, text);
        changed.values().removeIf(String::isEmpty);
        return setup.withRows(changed);
    }
}
