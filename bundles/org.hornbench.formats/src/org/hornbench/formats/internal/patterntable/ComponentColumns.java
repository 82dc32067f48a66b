package org.hornbench.formats.internal.patterntable;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hornbench.formats.internal.table.Table;

/**
 * The columns, and the rows of them, that give one component of a field.
 *
 * @param source the column of sizes or real parts
 * @param second the column of phases or imaginary parts, if there is one
 */
record ComponentColumns(Table table, Axes axes, Source source, Optional<ValueColumn> second) {
    /** Joins each column of sizes or real parts to the phases or imaginary parts that go with it. */
    static List<ComponentColumns> of(Table table, ColumnRoles roles, List<Source> sources) {
        Map<Boolean, List<Source>> halves = sources.stream()
                .collect(Collectors.partitioningBy(source -> source.quantity().isSecondHalf()));
        List<ComponentColumns> components = new ArrayList<>();
        for (Source source : halves.get(false)) {
            Optional<ValueColumn> second = halves.get(true).size()
                            == halves.get(false).size()
                    ? Optional.of(halves.get(true).get(components.size()).quantity())
                    : Optional.empty();
            if ((source.quantity().kind() == ValueColumn.Kind.REAL)
                    != second.filter(q -> q.kind() == ValueColumn.Kind.IMAGINARY)
                            .isPresent()) {
                throw table.file()
                        .error(
                                table.headingLine(),
                                source.quantity().column().name() + " lacks its other half.",
                                "Give real and imaginary parts, or a level and a phase.");
            }
            components.add(
                    new ComponentColumns(table, roles.axesOf(source.quantity().column()), source, second));
        }
        return components;
    }

    /** Returns θ, the elevation, or the angle of a cut, as the file gives it. */
    double polar(int row) {
        return axes.polar().isPresent()
                ? axes.polar().get().at(table, row)
                : source.thetaRad().orElse(Math.PI / 2);
    }

    /** Returns φ or the azimuth, as the file gives it. */
    double around(int row) {
        return axes.around().isPresent()
                ? axes.around().get().at(table, row)
                : source.phiRad().orElse(0);
    }

    /** Returns a key that is equal for equal angles. */
    List<Long> direction(int row) {
        return List.of(Math.round(1e8 * polar(row)), Math.round(1e8 * around(row)));
    }

    ComponentColumns withRows(BitSet rows) {
        return new ComponentColumns(table, axes, source.withRows(rows), second);
    }

    ComponentColumns withoutPlane() {
        return new ComponentColumns(table, axes, source.withoutPlane(), second);
    }

    /** Returns whether another component has the same rows at the same angles. */
    boolean hasSameSamples(ComponentColumns other) {
        return source.rows().equals(other.source.rows())
                && axes.equals(other.axes)
                && source.phiRad().equals(other.source.phiRad())
                && source.thetaRad().equals(other.source.thetaRad());
    }

    /** Returns the size of the field in a row, or NaN. */
    double size(int row) {
        double first = source.quantity().value(table, row);
        return source.quantity().kind() == ValueColumn.Kind.REAL
                ? Math.hypot(first, second.orElseThrow().value(table, row))
                : first;
    }

    /** Puts a row's real and imaginary parts, or without phase its size, into an array. An empty cell gives false. */
    boolean read(int row, boolean phased, double[] field, int at) {
        double first = phased ? source.quantity().value(table, row) : size(row);
        double other = phased ? second.orElseThrow().value(table, row) : 0;
        boolean polar = phased && source.quantity().kind() != ValueColumn.Kind.REAL;
        field[at] = polar ? first * Math.cos(other) : first;
        field[at + 1] = polar ? first * Math.sin(other) : other;
        if (Double.isNaN(first + other)) {
            if (Double.isNaN(source.quantity().column().number(row) + other)) {
                table.file().warn("Empty cells were passed over.");
            }
            return false;
        }
        return true;
    }
}
