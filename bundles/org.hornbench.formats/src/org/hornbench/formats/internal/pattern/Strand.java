package org.hornbench.formats.internal.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hornbench.formats.internal.table.Table;

/**
 * Some rows of a table that give one component of a field.
 *
 * @param source the column of sizes or real parts
 * @param second the column of phases or imaginary parts, if there is one
 * @param alongPhi whether φ is swept alone or round the equator; that is a cut like any other, and is laid along θ
 */
record Strand(Table table, Roles roles, Block.Source source, Optional<Quantity> second, boolean alongPhi) {
    /** Joins each column of sizes or real parts to the phases or imaginary parts that go with it. */
    static List<Strand> of(Table table, Roles roles, List<Block.Source> sources) {
        Map<Boolean, List<Block.Source>> halves = sources.stream()
                .collect(Collectors.partitioningBy(source -> source.quantity().isSecondHalf()));
        List<Strand> strands = new ArrayList<>();
        for (Block.Source source : halves.get(false)) {
            Optional<Quantity> second =
                    halves.get(true).size() == halves.get(false).size()
                            ? Optional.of(halves.get(true).get(strands.size()).quantity())
                            : Optional.empty();
            if ((source.quantity().kind() == Quantity.Kind.REAL)
                    != second.filter(q -> q.kind() == Quantity.Kind.IMAGINARY).isPresent()) {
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
            strands.add(new Strand(table, roles, source, second, alongPhi));
        }
        return strands;
    }

    double theta(int row) {
        Optional<Roles.Scaled> column = alongPhi ? roles.phi() : roles.theta();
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

    /** Returns whether another strand has the same rows at the same angles. */
    boolean runsWith(Strand other) {
        return source.rows().equals(other.source.rows())
                && source.phiRad().equals(other.source.phiRad())
                && source.thetaRad().equals(other.source.thetaRad());
    }

    /** Puts a row's real and imaginary parts, or without phase its size, into an array. An empty cell gives false. */
    boolean read(int row, boolean phased, double[] field, int at) {
        double first = source.quantity().value(table, row);
        boolean cartesian = source.quantity().kind() == Quantity.Kind.REAL;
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
