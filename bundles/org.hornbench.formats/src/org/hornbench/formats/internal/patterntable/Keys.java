package org.hornbench.formats.internal.patterntable;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.formats.internal.Numbers;
import org.hornbench.formats.internal.table.Column;

/** What the cells of the columns that part a table's rows say: a plane, a component, or only a name. */
final class Keys {
    private static final PatternLabel NOTHING = PatternLabel.of("");

    private final ColumnRoles roles;
    private final Map<Column, Set<String>> cells = new HashMap<>();
    private final boolean sphere;

    Keys(ColumnRoles roles) {
        this.roles = roles;
        Axes axes = roles.axes().getFirst();
        sphere = axes.isGrid()
                && Stream.of(axes.polar(), axes.around())
                        .flatMap(Optional::stream)
                        .allMatch(axis -> roles.columns().varies(axis.column()));
    }

    PatternLabel label(Column key, String cell) {
        if (roles.probe().equals(Optional.of(key))) {
            // In one cut, a source at 0° and 90° may have gone with turning the antenna too.
            double angle = Numbers.parse(cell);
            boolean square = roles.columns().profile(key).isQuarterTurn() || angle == 0 || angle == 90;
            return square && roles.axes().getFirst().isGrid()
                    ? PatternLabel.of((Math.abs(angle) < 45 ? "etheta " : "ephi ") + UnnamedLevels.UNSURE)
                    : NOTHING;
        }
        if (key.heading().has("label", "block")) {
            return NOTHING;
        }
        if (key.isNumeric()) {
            boolean plane = !roles.axes().getFirst().isGrid()
                    && (key.heading().text().isEmpty()
                            || roles.columns().label(key).has("plane|cut"))
                    && roles.columns().profile(key).share(value -> value % 15 == 0 && Math.abs(value) <= 360) == 1;
            return plane ? PatternLabel.of(cell + " deg") : NOTHING;
        }
        String word = Vocabulary.translate(cell).replaceAll("[\\W_]*(pol|plane)[\\W_]*", "");
        if (word.matches("[eh]") && holds(key, "e") && holds(key, "h")) {
            return PatternLabel.of(word + " plane");
        }
        if (sphere && word.matches("v|h|vertical|horizontal|[vh]pol") && holds(key, "v.*") && holds(key, "h.*")) {
            return PatternLabel.of(word.startsWith("v") ? "etheta" : "ephi");
        }
        return PatternLabel.of(cell);
    }

    private boolean holds(Column key, String regex) {
        return cells
                .computeIfAbsent(
                        key,
                        any -> IntStream.range(0, roles.columns().table().size())
                                .filter(row -> row == 0 || !key.repeats(row))
                                .mapToObj(row -> key.text(row).toLowerCase(Locale.ROOT))
                                .collect(Collectors.toSet()))
                .stream()
                .anyMatch(text -> text.matches(regex));
    }
}
