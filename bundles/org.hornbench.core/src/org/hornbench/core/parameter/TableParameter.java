package org.hornbench.core.parameter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.units.Quantities;

/** A required list of rows of quantities, such as the points of a wall. As text, rows are parted by semicolons. */
public record TableParameter(String key, String help, List<QuantityParameter> columns, int fewestRows)
        implements Parameter<List<List<Double>>> {
    public TableParameter {
        columns = List.copyOf(columns);
    }

    @Override
    public boolean required() {
        return true;
    }

    @Override
    public Optional<List<List<Double>>> defaultValue() {
        return Optional.empty();
    }

    /** Returns the key by which an error names one row, counted from 0. */
    public String rowKey(int row) {
        return key + "[" + row + "]";
    }

    @Override
    public List<List<Double>> parse(String text) {
        return parseRows(cells(text));
    }

    /** Takes a table's text apart. A comma between digits is a decimal one, unless the row needs it as a separator. */
    public List<List<String>> cells(String text) {
        return Arrays.stream(text.split(";"))
                .map(row -> List.of(
                        row.split(row.split(",", -1).length == columns.size() ? "," : "(?<!\\d),|,(?!\\d)", -1)))
                .toList();
    }

    /** Returns rows in which a single text that holds several values, as with spaces between them, is taken apart. */
    List<List<String>> apart(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.size() == 1 && columns.size() > 1 ? Quantities.list(row.getFirst()) : row)
                .toList();
    }

    /** Reads rows whose cells are already apart. */
    public List<List<Double>> parseRows(List<List<String>> rows) {
        return convert(apart(rows), QuantityParameter::parse);
    }

    @Override
    public String format(List<List<Double>> rows) {
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> columns.get(i).format(row.get(i)))
                        .collect(Collectors.joining(", ")))
                .collect(Collectors.joining("; "));
    }

    @Override
    public List<List<Double>> check(Object value) {
        List<List<Object>> rows = new ArrayList<>();
        for (Object row : (List<?>) value) {
            rows.add(new ArrayList<>((List<?>) Objects.requireNonNull(row)));
        }
        if (rows.size() < fewestRows) {
            throw new InputException(key + " has " + rows.size() + " rows.", "Give at least " + fewestRows + ".");
        }
        return convert(rows, QuantityParameter::check);
    }

    <C> List<List<Double>> convert(List<List<C>> rows, BiFunction<QuantityParameter, C, Double> cell) {
        List<List<Double>> result = new ArrayList<>();
        for (List<C> row : rows) {
            try {
                if (row.size() != columns.size()) {
                    String names = columns.stream().map(QuantityParameter::key).collect(Collectors.joining(" and "));
                    throw new InputException(
                            "A row of " + key + " has " + row.size() + " values.", "Give " + names + " in each.");
                }
                result.add(IntStream.range(0, row.size())
                        .mapToObj(i -> cell.apply(columns.get(i), row.get(i)))
                        .toList());
            } catch (InputException e) {
                throw e.about(rowKey(result.size()));
            }
        }
        return List.copyOf(result);
    }
}
