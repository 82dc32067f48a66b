package org.hornbench.formats.internal.patterntable;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Heading;
import org.hornbench.formats.internal.table.Question;
import org.hornbench.formats.internal.table.Table;

/** Settles the unit of a column of angles. */
final class Angles {
    static final double DEGREE = Math.PI / 180;

    private Angles() {}

    /** Returns the unit that the heading states, or else that the values leave no doubt of. */
    static OptionalDouble evident(Table table, Column column, Heading heading) {
        Optional<Unit> unit = heading.unit(Dimension.ANGLE);
        boolean large = largest(column) > (unit.isEmpty() ? 2 * Math.PI + 0.11 : 45);
        if (unit.isPresent()
                && heading.has("rad")
                && large
                && !column.isGiven()
                && Profile.of(table, column).endsAtMultiplesOf(90)) {
            table.file()
                    .warn(column.name()
                            + " is headed in radians, but its values can only be degrees, and are taken so.");
            return OptionalDouble.of(DEGREE);
        }
        if (unit.isPresent()) {
            return OptionalDouble.of(unit.get().toSi(1));
        }
        return large ? OptionalDouble.of(DEGREE) : OptionalDouble.empty();
    }

    /** Returns radians if small values with no unit show that they are. */
    static OptionalDouble likely(Table table, Column column) {
        Profile profile = Profile.of(table, column);
        DoublePredicate round = value -> Math.abs(Math.IEEEremainder(value, 0.05)) < 0.004;
        boolean roundInDegrees =
                profile.share(value -> round.test(Math.toDegrees(value))) == 1 && profile.share(round) < 1;
        boolean endsAtPi = profile.endsAtMultiplesOf(Math.PI / 2)
                        && Math.abs(Math.IEEEremainder(profile.largest(), 0.5)) > 0.01
                        && profile.largest() > 1.5
                || profile.endsAtMultiplesOf(Math.PI / 2) && profile.share(round) < 0.5;
        if (roundInDegrees || endsAtPi && Math.abs(Math.IEEEremainder(profile.largest(), Math.PI / 2)) < 0.11) {
            table.file()
                    .warn(column.name() + " has no unit. Its values "
                            + (roundInDegrees
                                    ? "are round numbers of degrees only if they are radians"
                                    : "end at a multiple of π/2")
                            + ", so they are taken as radians.");
            return OptionalDouble.of(1);
        }
        return OptionalDouble.empty();
    }

    /**
     * Returns the radians in a unit of a direction's column.
     *
     * @param name what the column would be headed, without a unit
     * @param other the unit of the other angle, which it is taken to share
     */
    static double radiansPerUnit(Table table, Column column, Heading heading, String name, OptionalDouble other) {
        OptionalDouble stated = evident(table, column, heading);
        OptionalDouble own = stated.isPresent()
                        || other.equals(OptionalDouble.of(DEGREE))
                                && !Profile.of(table, column).endsAtMultiplesOf(Math.PI)
                ? stated
                : likely(table, column);
        if (own.isPresent() || other.isPresent() || Profile.of(table, column).isConstant()) {
            return own.orElse(other.orElse(DEGREE));
        }
        throw new Question(table, column.name() + " could be in degrees or in radians.")
                .or(Map.of(column, name + "_deg"), "it is in degrees")
                .or(Map.of(column, name + "_rad"), "it is in radians")
                .error();
    }

    /** Returns the radians in a unit of a column of phases. Those that stay within a turn in radians are taken so. */
    static double ofPhase(Table table, Column column, Heading heading) {
        Optional<Unit> unit = heading.unit(Dimension.ANGLE);
        return unit.isPresent()
                ? unit.get().toSi(1)
                : largest(column) > 2 * Math.PI + 0.01
                                || Profile.of(table, column).isConstant()
                        ? DEGREE
                        : 1;
    }

    static String unitName(double radians) {
        return radians == 1
                ? "radians"
                : Math.abs(radians - DEGREE) < 1e-12
                        ? "degrees"
                        : "units of " + Text.number(Math.toDegrees(radians), 6) + "°";
    }

    private static double largest(Column column) {
        return Math.max(column.range().getMax(), -column.range().getMin());
    }
}
