package org.hornbench.formats.internal.pattern;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.pattern.Polarisation;
import org.hornbench.efficiency.processing.StandardSteps;
import org.hornbench.efficiency.processing.Step;
import org.hornbench.formats.internal.table.Table;

/** The columns and rows of a table that make one pattern. */
final class Block {
    /** In the order of the pairs in {@link PatternLabel.Part}. */
    private static final List<Components> PAIRS =
            List.of(Components.X_Y, Components.THETA_PHI, Components.RIGHT_LEFT, Components.CO_CROSS);

    /** Some rows of one column of values, and what they are. */
    record Source(
            ValueColumn quantity,
            Optional<PatternLabel.Part> part,
            OptionalDouble phiRad,
            OptionalDouble thetaRad,
            boolean principal,
            BitSet rows) {}

    private record Pair(Components components, List<ComponentColumns> first, List<ComponentColumns> second) {
        boolean phased() {
            return Block.phased(first) && Block.phased(second);
        }

        /** Complex fields give every polarisation; magnitudes along θ and φ give none. */
        int rank() {
            return phased() ? 0 : components == Components.THETA_PHI ? 2 : 1;
        }
    }

    private final Table table;
    private final ColumnRoles roles;
    private final PatternInfo described;
    private final List<Source> sources = new ArrayList<>();

    Block(Table table, ColumnRoles roles, String label, OptionalDouble frequencyHz) {
        this.table = table;
        this.roles = roles;
        described =
                PatternReaders.at(PatternInfo.of(Components.TOTAL, Phase.NONE).withLabel(label), frequencyHz);
    }

    void add(Source source) {
        sources.add(source);
    }

    private static boolean phased(List<ComponentColumns> components) {
        return components.stream().allMatch(columns -> columns.second().isPresent());
    }

    Pattern build() {
        Map<PatternLabel.Part, List<ComponentColumns>> parts = parts();
        boolean gain = sources.stream()
                .map(Source::quantity)
                .filter(q -> q.kind() != ValueColumn.Kind.PHASE)
                .allMatch(ValueColumn::gain);
        boolean alongX = sources.stream()
                .anyMatch(source -> source.principal
                        || source.quantity.meaning().words().words().containsAll(List.of("co", "x")));
        PatternInfo info = (alongX ? described.withPolarisation(Polarisation.X) : described).withGainScale(gain);
        IntFunction<List<ComponentColumns>> part =
                index -> parts.getOrDefault(PatternLabel.Part.values()[index], List.of());
        return IntStream.range(0, PAIRS.size())
                .mapToObj(i -> new Pair(PAIRS.get(i), part.apply(2 * i), part.apply(2 * i + 1)))
                .filter(pair -> !pair.first.isEmpty() && !pair.second.isEmpty())
                .min(Comparator.comparingInt(Pair::rank))
                .map(pair -> pair(info, pair))
                .orElseGet(() -> single(info, parts));
    }

    private Map<PatternLabel.Part, List<ComponentColumns>> parts() {
        Map<PatternLabel.Part, List<Source>> sorted = new EnumMap<>(PatternLabel.Part.class);
        boolean crossNamed =
                sources.stream().anyMatch(source -> source.part.equals(Optional.of(PatternLabel.Part.CROSS)));
        PatternLabel.Part previous = PatternLabel.Part.TOTAL;
        for (Source source : sources) { // a bare phase belongs to the column before it
            previous = source.part.orElse(
                    source.quantity.isSecondHalf()
                            ? previous
                            : crossNamed ? PatternLabel.Part.CO : PatternLabel.Part.TOTAL);
            sorted.computeIfAbsent(previous, key -> new ArrayList<>()).add(source);
        }
        Map<PatternLabel.Part, List<ComponentColumns>> parts = new EnumMap<>(PatternLabel.Part.class);
        sorted.forEach((part, list) -> parts.put(part, ComponentColumns.of(table, roles, list)));
        parts.values().removeIf(List::isEmpty);
        return parts;
    }

    private Pattern single(PatternInfo info, Map<PatternLabel.Part, List<ComponentColumns>> parts) {
        PatternLabel.Part part = Stream.concat(Stream.of(PatternLabel.Part.TOTAL), parts.keySet().stream())
                .filter(parts::containsKey)
                .findFirst()
                .orElseThrow(() -> table.file()
                        .error(
                                table.headingLine(),
                                "The table has phases but no levels.",
                                "Add a column such as level_db."));
        boolean phased = part != PatternLabel.Part.TOTAL && phased(parts.get(part));
        PatternInfo named = part == PatternLabel.Part.TOTAL
                ? info
                : info.withComponents(Components.CO_ONLY, phased ? Phase.ABSOLUTE : Phase.NONE);
        if (part != PatternLabel.Part.TOTAL && part != PatternLabel.Part.CO) {
            named = named.withNote("Only the " + part.name().toLowerCase(Locale.ROOT)
                    + " component is given, and it is taken as co-polar.");
        }
        var builder = new PatternBuilder(named);
        double[] field = new double[4];
        parts.get(part)
                .forEach(columns -> addRows(builder, columns, field, row -> columns.read(row, phased, field, 0)));
        return builder.build();
    }

    private Pattern pair(PatternInfo info, Pair pair) {
        boolean phased = pair.phased();
        boolean labelled = pair.components == Components.CO_CROSS;
        var builder = new PatternBuilder(info.withComponents(pair.components, phased ? Phase.ABSOLUTE : Phase.NONE));
        double[] field = new double[4];
        Map<List<Long>, double[]> others = new HashMap<>();
        for (ComponentColumns columns : pair.first) {
            Optional<ComponentColumns> beside =
                    pair.second.stream().filter(columns::hasSameSamples).findFirst();
            if (beside.isPresent()) {
                ComponentColumns second = beside.get();
                addRows(
                        builder,
                        columns,
                        field,
                        row -> columns.read(row, phased, field, 0) && second.read(row, phased, field, 2));
                continue;
            }
            index(pair.second, phased, others);
            Set<Long> planes = others.keySet().stream().map(List::getLast).collect(Collectors.toSet());
            Set<List<Long>> missing = columns.source().rows().stream()
                    .mapToObj(columns::direction)
                    .filter(at -> !others.containsKey(at))
                    .collect(Collectors.toSet());
            if (!missing.isEmpty() && !labelled) {
                throw table.file()
                        .error(
                                "The two components are not given at the same angles.",
                                "Fill in the missing values, or remove their rows.");
            } else if (missing.stream().map(List::getLast).anyMatch(planes::contains)) {
                return interpolated(info, pair);
            } else if (!missing.isEmpty()) {
                table.file().warn("Cuts with no cross-polar values are taken to have none.");
            }
            addRows(builder, columns, field, row -> {
                System.arraycopy(others.getOrDefault(columns.direction(row), new double[2]), 0, field, 2, 2);
                return columns.read(row, phased, field, 0);
            });
        }
        return pair.components == Components.THETA_PHI && phased
                ? PatternReaders.checkPole(builder.build())
                : builder.build();
    }

    // Fills the index on first use.
    private static void index(List<ComponentColumns> components, boolean phased, Map<List<Long>, double[]> index) {
        for (ComponentColumns columns : index.isEmpty() ? components : List.<ComponentColumns>of()) {
            columns.source().rows().stream().forEach(row -> {
                double[] value = new double[2];
                if (columns.read(row, phased, value, 0)) {
                    index.put(columns.direction(row), value);
                }
            });
        }
    }

    // Polarisations that were recorded one after the other need not share their angles.
    private Pattern interpolated(PatternInfo info, Pair pair) {
        List<Pattern> both = Stream.of(pair.first, pair.second)
                .map(each -> single(info, Map.of(PatternLabel.Part.TOTAL, each)))
                .toList();
        Step cross = StandardSteps.attachCross();
        return cross.operation().apply(both, cross.values()).getFirst();
    }

    private void addRows(PatternBuilder builder, ComponentColumns columns, double[] field, IntPredicate read) {
        BitSet rows = columns.source().rows();
        for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
            try {
                if (read.test(row)) {
                    builder.fromLine(table.lines()[row])
                            .add(columns.theta(row), columns.phi(row), field[0], field[1], field[2], field[3]);
                }
            } catch (InputException e) {
                throw e.at(table.file().path().toString(), table.lines()[row]);
            }
        }
    }
}
