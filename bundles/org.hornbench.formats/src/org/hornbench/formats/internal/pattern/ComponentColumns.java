package org.hornbench.formats.internal.pattern;

import java.util.ArrayList;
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
 * @param alongPhi whether φ is swept alone or round the equator; that is a cut like any other, and is laid along θ
 */
record ComponentColumns(
        Table table, ColumnRoles roles, Block.Source source, Optional<ValueColumn> second, boolean alongPhi) {
    /** Joins each column of sizes or real parts to the phases or imaginary parts that go with it. */
    static List<ComponentColumns> of(Table table, ColumnRoles roles, List<Block.Source> sources) {
        Map<Boolean, List<Block.Source>> halves = sources.stream()
                .collect(Collectors.partitioningBy(source -> source.quantity().isSecondHalf()));
        List<ComponentColumns> components = new ArrayList<>();
        for (Block.Source source : halves.get(false)) {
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
            boolean alongPhi = roles.phi().isPresent()
                    && roles.theta()
                            .map(theta -> source.rows().stream()
                                    .allMatch(row -> Math.abs(theta.at(table, row) - Math.PI / 2) < 1e-3))
                            .orElse(source.thetaRad().isEmpty());
            components.add(new ComponentColumns(table, roles, source, second, alongPhi));
        }
        return components;
    }

    double theta(int row) {
        Optional<ColumnRoles.Scaled> column = alongPhi ? roles.phi() : roles.theta();
        return column.isPresent()
                ? column.get().at(table, row)
                : source.thetaRad().orElse(0);
    }

    double phi(int row) {
        return alongPhi
                ? 0
                : roles.phi().isPresent()
                        ? roles.phi().get().at(table, row)
                        : source.phiRad().orElse(0);
    }

    /** Returns a key that is equal for equal angles. */
    List<Long> direction(int row) {
        return List.of(Math.round(1e8 * theta(row)), Math.round(1e8 * phi(row)));
    }

    /** Returns whether another component has the same rows at the same angles. */
    boolean hasSameSamples(ComponentColumns other) {
        return source.rows().equals(other.source.rows())
                && source.phiRad().equals(other.source.phiRad())
                && source.thetaRad().equals(other.source.thetaRad());
    }

    /** Puts a row's real and imaginary parts, or without phase its size, into an array. An empty cell gives false. */
    boolean read(int row, boolean phased, double[] field, int at) {
        double first = source.quantity().value(table, row);
        boolean cartesian = source.quantity().kind() == ValueColumn.Kind.REAL;
        double other = phased || cartesian ? second.get().value(table, row) : 0;
        if (cartesian) {
            field[at] = phased ? first : Math.hypot(first, other);
            field[at + 1] = phased ? other : 0;
        } else {
            field[at] = phased ? first * Math.cos(other) : first;
            field[at + 1] = phased ? first * Math.sin(other) : 0;
        }
        if (Double.isNaN(first + other)) {
            table.file().warn("Empty cells were passed over.");
            return false;
        }
        return true;
    }
}
