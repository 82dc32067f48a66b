package org.hornbench.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.PatternParameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TableParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;

/**
 * One number of a design that a study can turn: a quantity, a count, the index of a choice, or a cell of a table.
 *
 * @param row of a table, from 0
 * @param rows how many share it. In a table of corners, neighbours at one z or one radius lie on one face, which
 * moves whole
 */
public record Knob(Parameter<?> parameter, int row, int rows, int column) {
    private static final java.util.regex.Pattern NAME =
            java.util.regex.Pattern.compile("(\\w+)(?:\\[(\\d{1,6})])?(?:\\.(\\w+))?");

    /**
     * Finds those that a name stands for: a key, or cells as in radii, radii[3] or points[2].radius. Rows count from 1.
     *
     * @throws InputException if there are none
     */
    public static List<Knob> named(String name, Values values) {
        Matcher parts = NAME.matcher(name.strip().toLowerCase(Locale.ROOT));
        Parameter<?> parameter = values.parameter(parts.matches() ? parts.group(1) : name);
        List<Knob> found = of(parameter, values).stream()
                .filter(knob -> parts.group(2) == null
                        || parameter instanceof TableParameter
                                && knob.row < Integer.parseInt(parts.group(2))
                                && Integer.parseInt(parts.group(2)) <= knob.row + knob.rows)
                .filter(knob -> parts.group(3) == null || knob.cell().key().equals(parts.group(3)))
                .toList();
        if (found.isEmpty()) {
            throw new InputException(
                    Text.quote(name) + " names no number that this design has.",
                    "Give it a value in the design, or name a cell as in radii[3] or points[2].radius.");
        }
        return found;
    }

    /** Returns the lengths and angles that a design gives, other than those that are zero. */
    public static List<Knob> dimensions(Values values) {
        return values.parameters().stream()
                .filter(parameter -> values.isGiven(parameter.key()))
                .flatMap(parameter -> of(parameter, values).stream())
                .filter(knob ->
                        Set.of(Dimension.LENGTH, Dimension.ANGLE).contains(knob.dimension()) && knob.get(values) != 0)
                .toList();
    }

    /** Returns every one that has a value, by the key under which it was typed: a diameter stays a diameter. */
    public static List<Knob> all(Values values) {
        List<Knob> knobs = new ArrayList<>();
        for (Parameter<?> parameter : values.parameters()) {
            knobs.addAll(of(parameter instanceof QuantityParameter size ? values.asTyped(size) : parameter, values));
        }
        return knobs;
    }

    private static List<Knob> of(Parameter<?> parameter, Values values) {
        if (parameter instanceof TableParameter table) {
            List<List<Double>> rows = values.get(table);
            List<Knob> knobs = new ArrayList<>();
            for (int cell = 0; cell < rows.size() * table.columns().size(); cell++) {
                int row = cell / table.columns().size();
                int column = cell % table.columns().size();
                IntPredicate tied = other -> other >= 0
                        && other < rows.size()
                        && table.columns().getFirst().key().equals("z")
                        && rows.get(other).get(column).equals(rows.get(row).get(column));
                if (!tied.test(row - 1)) {
                    knobs.add(new Knob(
                            table,
                            row,
                            1
                                    + (int) IntStream.iterate(row + 1, tied, next -> next + 1)
                                            .count(),
                            column));
                }
            }
            return knobs;
        }
        return parameter instanceof TextParameter
                        || parameter instanceof PatternParameter
                        || values.find(parameter).isEmpty()
                ? List.of()
                : List.of(new Knob(parameter, 0, 1, 0));
    }

    private Parameter<?> cell() {
        return parameter instanceof TableParameter table ? table.columns().get(column) : parameter;
    }

    public String name() {
        return parameter instanceof TableParameter table
                ? table.key() + "[" + (row + 1) + "]" + (table.columns().size() > 1 ? "." + cell().key() : "")
                : parameter.key();
    }

    /** Returns its name for people, such as "Step outer radius" or "Radius 3". */
    public String label() {
        String words = cell().key().replace('_', ' ').replace("half angle", "half-angle");
        String label =
                words.length() == 1 ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
        return parameter instanceof TableParameter ? label + " " + (row + 1) : label;
    }

    public Dimension dimension() {
        return cell() instanceof QuantityParameter quantity ? quantity.dimension() : Dimension.NUMBER;
    }

    /** Returns whether it takes whole numbers only. */
    public boolean isWhole() {
        return !(cell() instanceof QuantityParameter);
    }

    public double get(Values values) {
        return switch (parameter) {
            case TableParameter table -> values.get(table).get(row).get(column);
            case ChoiceParameter choice -> choice.choices().indexOf(values.get(choice));
            case CountParameter count -> values.get(count);
            default -> values.get((QuantityParameter) parameter);
        };
    }

    /** Sets it, or throws an {@link InputException} if the value is out of its range. */
    public Values with(Values values, double value) {
        if (parameter instanceof QuantityParameter quantity) { // not as text, which would replace the user's own unit
            return values.with(quantity, quantity.parse(format(value, 12)));
        }
        if (!(parameter instanceof TableParameter table)) {
            return values.withText(parameter.key(), format(value, 12));
        }
        List<List<Double>> all = new ArrayList<>(values.get(table));
        for (int i = row; i < row + rows; i++) {
            all.set(i, new ArrayList<>(all.get(i)));
            all.get(i).set(column, parse(format(value, 12)));
        }
        return values.with(table, all);
    }

    /** Sets each of some knobs, and leaves every other value as it is. */
    public static Values set(Values start, List<Knob> knobs, List<Double> settings) {
        Values values = start;
        for (int i = 0; i < knobs.size(); i++) {
            values = knobs.get(i).with(values, settings.get(i));
        }
        return values;
    }

    /** Reads a value as a person types it, and checks its range. */
    public double parse(String text) {
        return switch (cell()) {
            case ChoiceParameter choice -> choice.choices().indexOf(choice.check(choice.parse(text)));
            case CountParameter count -> count.check(count.parse(text));
            default -> (Double) Objects.requireNonNull(cell().check(dimension().parse(text)));
        };
    }

    /** Reads the same, where a length may be in the wavelengths of a design's values. */
    public double parse(String text, Values values) {
        return cell() instanceof QuantityParameter quantity ? quantity.check(values.read(quantity, text)) : parse(text);
    }

    /** Returns whether another turns the same number, as a diameter does a radius. */
    public boolean isSameAs(Knob other, Values values) {
        return row == other.row
                && column == other.column
                && values.declaredKey(parameter.key()).equals(values.declaredKey(other.parameter.key()));
    }

    public String format(double value, int digits) {
        return parameter instanceof ChoiceParameter choice
                ? choice.choices().get((int) Math.round(value))
                : isWhole() ? Long.toString(Math.round(value)) : dimension().format(value, digits);
    }

    /** Returns the nearest value that its declaration allows. */
    public double clamp(double value) {
        return switch (cell()) {
            case ChoiceParameter choice -> Math.clamp(value, 0, choice.choices().size() - 1);
            case CountParameter count -> Math.clamp(value, count.min(), count.max());
            case QuantityParameter quantity -> Math.clamp(value, quantity.min(), quantity.max());
            default -> value;
        };
    }
}
