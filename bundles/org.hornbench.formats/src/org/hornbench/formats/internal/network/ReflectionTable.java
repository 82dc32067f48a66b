package org.hornbench.formats.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Table;

/** Reflections as a table: a frequency, and S11 as real and imaginary parts or as a size and a phase. */
public final class ReflectionTable {
    private ReflectionTable() {}

    public static boolean holds(Table table) {
        return table.columns().stream().anyMatch(ReflectionTable::isReflection)
                && table.columns().stream().noneMatch(column -> column.heading().has("theta", "azimuth"));
    }

    private static boolean isReflection(Column column) {
        return column.heading().has("s11", "gamma", "γ")
                || column.heading().words().containsAll(List.of("s", "1"));
    }

    public static List<ReflectionSweep> read(Table table) {
        table.requireUnbroken();
        Function<String, Optional<Column>> part = names -> table.columns().stream()
                .filter(column -> isReflection(column) && column.heading().has(names.split(" ")))
                .findFirst();
        Supplier<InputException> unclear = () -> table.file()
                .error(
                        table.headingLine(),
                        "The columns do not give a frequency and a complex S11.",
                        "Head them frequency_ghz,s11_re,s11_im or frequency_ghz,s11_db,s11_deg, in the file"
                                + " or with --columns.");
        Column frequency = table.columns().stream()
                .filter(column -> column.heading().unit(Dimension.FREQUENCY).isPresent())
                .findFirst()
                .orElseThrow(unclear);
        Unit hertz = frequency.heading().unit(Dimension.FREQUENCY).orElseThrow();
        boolean cartesian = part.apply("re real").isPresent();
        Column first =
                part.apply(cartesian ? "re real" : "db mag magnitude abs").orElseThrow(unclear);
        Column second = part.apply(cartesian ? "im imag" : "deg rad").orElseThrow(unclear);
        Optional<Column> ohms = table.columns().stream()
                .filter(column -> column.heading().words().containsAll(List.of("reference", "re")))
                .findFirst();
        Optional<Column> reactance = table.columns().stream()
                .filter(column -> column.heading().words().containsAll(List.of("reference", "im")))
                .findFirst();
        List<Reflection> points = new ArrayList<>();
        List<Complex> references = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            double a = table.number(row, first);
            double b = table.number(row, second);
            double phase = second.heading().has("rad") ? b : Math.toRadians(b);
            double size = first.heading().has("db") ? Physics.powerRatio(a / 2) : a;
            Complex s11 = cartesian ? new Complex(a, b) : new Complex(size * Math.cos(phase), size * Math.sin(phase));
            points.add(
                    Touchstone.point(table.file(), table.lines()[row], hertz.toSi(table.number(row, frequency)), s11));
            references.add(new Complex(
                    ohms.isPresent() ? table.number(row, ohms.get()) : 50,
                    reactance.isPresent() ? table.number(row, reactance.get()) : 0));
        }
        if (ohms.isEmpty()) {
            table.file().warn("The table states no reference impedance, so 50 Ω is taken. VSWR does not depend on it.");
        }
        return List.of(new ReflectionSweep("S11", points, references));
    }
}
