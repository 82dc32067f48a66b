package org.hornbench.formats.internal.pattern;

import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Heading;
import org.hornbench.formats.internal.table.Table;

/** Settles the unit of a column of angles. */
final class Angles {
    private Angles() {}

    /** Goes by the heading. Without a unit, angles are degrees, unless they all lie within a turn in radians. */
    static double radiansPerUnit(Table table, Column column, Heading heading) {
        if (heading.has("grad")) {
            return Math.PI / 180; // German for degrees
        }
        Optional<Unit> unit = heading.unit(Dimension.ANGLE);
        if (unit.isPresent()) {
            return unit.get().toSi(1);
        }
        DoubleSupplier largest =
                () -> values(table, column).map(Math::abs).max().orElse(0);
        if (values(table, column).anyMatch(value -> Math.abs(value) > 2 * Math.PI + 0.01)
                || largest.getAsDouble() == 0) {
            return Math.PI / 180;
        }
        DoublePredicate round = value -> Math.abs(Math.IEEEremainder(value, 0.05)) < 0.004;
        if (values(table, column).map(Math::toDegrees).allMatch(round)
                && !values(table, column).allMatch(round)) {
            table.file()
                    .warn(column.name()
                            + " has no unit. Its values are round numbers of degrees only if they are"
                            + " radians, so they are taken so.");
            return 1;
        }
        throw table.file()
                .error(
                        table.headingLine(),
                        column.name() + " could be in degrees or in radians.",
                        "End its heading with _deg or _rad, in the file or with --columns.");
    }

    private static DoubleStream values(Table table, Column column) {
        return IntStream.range(0, table.size()).mapToDouble(column::number).filter(Double::isFinite);
    }
}
