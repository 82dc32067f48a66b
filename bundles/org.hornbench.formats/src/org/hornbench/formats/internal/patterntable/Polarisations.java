package org.hornbench.formats.internal.patterntable;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.pattern.Polarisation;
import org.hornbench.efficiency.processing.StandardSteps;
import org.hornbench.efficiency.processing.Step;
import org.hornbench.formats.internal.pattern.PatternReaders;
import org.hornbench.formats.internal.patterntable.PatternLabel.Part;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Table;

/** Makes a block's pattern from the best of its components: three Cartesian ones, a pair, or one alone. */
final class Polarisations {
    /** In the order of the pairs in {@link PatternLabel.Part}. */
    private static final List<Components> PAIRS =
            List.of(Components.X_Y, Components.THETA_PHI, Components.RIGHT_LEFT, Components.CO_CROSS);

    /** A far field has no radial part. This share of the power in one is more than rounding. */
    private static final double RADIAL = 0.02;

    private record Pair(Components components, List<ComponentColumns> first, List<ComponentColumns> second) {
        boolean phased() {
            return Polarisations.phased(first) && Polarisations.phased(second);
        }

        /** Complex fields give every polarisation; magnitudes along θ and φ give none. */
        int rank() {
            return phased() ? 0 : components == Components.THETA_PHI ? 2 : 1;
        }

        List<ComponentColumns> both() {
            return Stream.concat(first.stream(), second.stream()).toList();
        }
    }

    private final Block block;
    private final Table table;
    private final Placement placement;

    private Polarisations(Block block) {
        this.block = block;
        this.table = block.table();
        this.placement = new Placement(block);
    }

    static Pattern build(Block block) {
        return new Polarisations(block).best();
    }

    private static boolean phased(List<ComponentColumns> components) {
        return components.stream().allMatch(columns -> columns.second().isPresent());
    }

    private Pattern best() {
        if (Stream.of(Part.X, Part.Y, Part.Z).allMatch(block.parts()::containsKey)) {
            return cartesian();
        }
        Optional<Pair> pair = IntStream.range(0, PAIRS.size())
                .mapToObj(i ->
                        new Pair(PAIRS.get(i), block.part(Part.values()[2 * i]), block.part(Part.values()[2 * i + 1])))
                .filter(each -> !each.first.isEmpty() && !each.second.isEmpty())
                .min(Comparator.comparingInt(Pair::rank));
        // Magnitudes along θ and φ tell no more than their total does, which may be a gain where they are not.
        boolean totalServes = block.parts().containsKey(Part.TOTAL)
                && pair.filter(each -> each.rank() == 2 && !isGain(each.both()) && isGain(block.part(Part.TOTAL)))
                        .isPresent();
        if (pair.isPresent() && !totalServes) {
            return asGain(pair(pair.get()), pair.get());
        }
        Part part = block.parts().containsKey(Part.TOTAL)
                ? Part.TOTAL
                : block.parts().keySet().iterator().next();
        return placement.build(single(info(block.part(part)), part, block.part(part)));
    }

    // Fields in volts take their scale from a total gain beside them, at its peak.
    private Pattern asGain(Pattern pattern, Pair pair) {
        List<ComponentColumns> totals = block.part(Part.TOTAL);
        if (pattern.info().gainScale()
                || totals.size() != 1
                || !isGain(totals)
                || pair.both().size() != 2
                || !pair.both().stream().allMatch(totals.getFirst()::hasSameSamples)) {
            return pattern;
        }
        ComponentColumns total = totals.getFirst();
        int peak = total.source().rows().stream()
                .filter(row -> total.size(row) >= 0)
                .reduce((a, b) -> total.size(b) > total.size(a) ? b : a)
                .orElse(-1);
        double factor = peak < 0
                ? Double.NaN
                : total.size(peak)
                        / Math.hypot(
                                pair.first.getFirst().size(peak),
                                pair.second.getFirst().size(peak));
        if (!(factor > 0 && factor < 1e30)) {
            return pattern;
        }
        block.roles().columns().use(total.source().quantity().column(), "the gain that the field is scaled to");
        return pattern.scaled(factor).withInfo(pattern.info().withGainScale(true));
    }

    private static boolean isGain(List<ComponentColumns> used) {
        return used.stream().allMatch(columns -> columns.source().quantity().gain());
    }

    // Also says which columns add nothing to those that are used.
    private PatternInfo info(List<ComponentColumns> used) {
        for (ComponentColumns other : block.all()) {
            if (used.stream()
                    .noneMatch(columns ->
                            columns.source().quantity() == other.source().quantity())) {
                Column column = other.source().quantity().column();
                boolean known = other.source().part().isPresent()
                        || other.source().quantity().gain();
                if (known
                        && (used.getFirst().source().part().orElse(Part.TOTAL) == Part.TOTAL
                                || used.stream()
                                                .map(columns -> columns.source().part())
                                                .distinct()
                                                .count()
                                        > 1)) {
                    block.roles().columns().use(column, "the same field in other terms");
                    other.second()
                            .ifPresent(half ->
                                    block.roles().columns().use(half.column(), "the same field in other terms"));
                } else {
                    block.roles().columns().leaveOut(column, ", as it makes no pair with another column");
                }
            } else if (!used.contains(other)
                    && other.source().part().orElse(Part.TOTAL) != Part.TOTAL
                    && used.stream().noneMatch(columns -> columns.source() == other.source())) {
                table.file()
                        .warn("The rows from line "
                                + table.lines()[other.source().rows().nextSetBit(0)] + " give "
                                + other.source().part().orElseThrow().title() + ", which is not used.");
            }
        }
        PatternInfo info = PatternReaders.at(
                        PatternInfo.of(Components.TOTAL, Phase.NONE).withLabel(block.label()), block.frequencyHz())
                .withGainScale(isGain(used));
        boolean alongX = used.stream()
                .map(ComponentColumns::source)
                .anyMatch(source -> source.plane() == PatternLabel.Plane.PRINCIPAL
                        || source.quantity().meaning().words().words().containsAll(List.of("co", "x")));
        return alongX ? info.withPolarisation(Polarisation.X) : info;
    }

    private FieldSamples single(PatternInfo info, Part part, List<ComponentColumns> used) {
        boolean phased = phased(used)
                && used.stream().noneMatch(columns -> columns.source().part().equals(Optional.of(Part.TOTAL)));
        // A level with a phase is one component, whatever it is called.
        PatternInfo named = part == Part.TOTAL && !phased
                ? info
                : info.withComponents(Components.CO_ONLY, phased ? Phase.ABSOLUTE : Phase.NONE);
        if (part != Part.TOTAL && part != Part.CO) {
            named = named.withNote("Only " + part.title() + " is given, and it is taken as co-polar.");
        }
        double[] field = new double[4];
        return new FieldSamples(
                named,
                false,
                sink -> used.forEach(
                        columns -> rows(sink, columns, field, row -> columns.read(row, phased, field, 0))));
    }

    private Pattern pair(Pair pair) {
        boolean phased = pair.phased();
        PatternInfo info = info(pair.both());
        Map<List<Long>, double[]> others = new HashMap<>();
        Function<ComponentColumns, Optional<ComponentColumns>> beside =
                columns -> pair.second.stream().filter(columns::hasSameSamples).findFirst();
        if (!pair.first.stream().map(beside).allMatch(Optional::isPresent) || pair.first.size() != pair.second.size()) {
            index(pair.second, phased, others);
            Set<Long> planes = others.keySet().stream().map(List::getLast).collect(Collectors.toSet());
            Set<List<Long>> firsts = pair.first.stream()
                    .flatMap(columns -> columns.source().rows().stream().mapToObj(columns::direction))
                    .collect(Collectors.toSet());
            List<Long> lacking = firsts.stream()
                    .filter(at -> !others.containsKey(at))
                    .map(List::getLast)
                    .toList();
            boolean labelled = pair.components == Components.CO_CROSS;
            if (!labelled && firsts.stream().map(List::getLast).noneMatch(planes::contains)) {
                return placement.build(single(
                        info.withNote("Each plane has one component, which is taken as co-polar.")
                                .withComponents(Components.CO_ONLY, Phase.NONE),
                        Part.CO,
                        pair.both().stream()
                                .map(columns -> new ComponentColumns(
                                        table,
                                        columns.axes(),
                                        columns.source(),
                                        columns.second().filter(half -> half.kind() == ValueColumn.Kind.IMAGINARY)))
                                .toList()));
            } else if (!labelled && (!lacking.isEmpty() || !firsts.containsAll(others.keySet()))) {
                throw table.file()
                        .error(
                                "The two components are not given at the same angles.",
                                "Fill in the missing values, or remove their rows.");
            } else if (lacking.stream().anyMatch(planes::contains)) {
                return interpolated(info, pair);
            } else if (!lacking.isEmpty()) {
                table.file().warn("Cuts with no cross-polar values are taken to have none.");
            }
            if (!firsts.containsAll(others.keySet())) {
                table.file().warn("Cross-polar values at angles that have no co-polar value are not used.");
            }
        }
        double[] field = new double[4];
        double[] none = new double[2];
        return placement.build(new FieldSamples(
                info.withComponents(pair.components, phased ? Phase.ABSOLUTE : Phase.NONE),
                pair.first.getFirst().source().unsure(),
                sink -> {
                    for (ComponentColumns columns : pair.first) {
                        Optional<ComponentColumns> second = beside.apply(columns);
                        rows(
                                sink,
                                columns,
                                field,
                                second.isPresent()
                                        ? row -> columns.read(row, phased, field, 0)
                                                && second.get().read(row, phased, field, 2)
                                        : row -> {
                                            System.arraycopy(
                                                    others.getOrDefault(columns.direction(row), none), 0, field, 2, 2);
                                            return columns.read(row, phased, field, 0);
                                        });
                    }
                }));
    }

    private void index(List<ComponentColumns> components, boolean phased, Map<List<Long>, double[]> index) {
        for (ComponentColumns columns : components) {
            columns.source().rows().stream().forEach(row -> {
                double[] value = new double[2];
                if (columns.read(row, phased, value, 0)
                        && !Arrays.equals(index.computeIfAbsent(columns.direction(row), any -> value), value)) {
                    table.file()
                            .warn("The second component is given more than once at some angles,"
                                    + " with other values. The first is taken.");
                }
            });
        }
    }

    // Polarisations that were recorded one after the other need not share their angles.
    private Pattern interpolated(PatternInfo info, Pair pair) {
        List<Pattern> both = Stream.of(pair.first, pair.second)
                .map(each -> placement.build(single(info, Part.TOTAL, each)))
                .toList();
        Step cross = StandardSteps.attachCross();
        return cross.operation().apply(both, cross.values()).getFirst();
    }

    private Pattern cartesian() {
        List<List<ComponentColumns>> axes =
                Stream.of(Part.X, Part.Y, Part.Z).map(block::part).toList();
        List<ComponentColumns> used = axes.stream().flatMap(List::stream).toList();
        boolean phased = phased(used);
        List<List<ComponentColumns>> triples = axes.getFirst().stream()
                .map(x -> axes.stream()
                        .map(each -> each.stream()
                                .filter(x::hasSameSamples)
                                .findFirst()
                                .orElseThrow(() -> table.file()
                                        .error(
                                                "The x, y and z components are not given in the same rows.",
                                                "Give each direction one row, with a column for each.")))
                        .toList())
                .toList();
        double[] vector = new double[6];
        double[] field = new double[4];
        double[] radialAndTotal = new double[2];
        Pattern pattern = placement.build(new FieldSamples(
                phased ? info(used).withComponents(Components.THETA_PHI, Phase.ABSOLUTE) : info(used),
                false,
                sink -> triples.forEach(triple -> rows(sink, triple.getFirst(), field, row -> {
                    boolean whole =
                            IntStream.range(0, 3).allMatch(i -> triple.get(i).read(row, phased, vector, 2 * i));
                    if (whole && phased) {
                        radialAndTotal[0] += project(
                                vector,
                                placement.theta(triple.getFirst().polar(row)),
                                triple.getFirst().around(row),
                                field);
                    } else {
                        field[0] = Math.sqrt(vector[0] * vector[0] + vector[2] * vector[2] + vector[4] * vector[4]);
                    }
                    radialAndTotal[1] += whole ? FieldSamples.power(field) : 0;
                    return whole;
                }))));
        double share = radialAndTotal[0] / (radialAndTotal[0] + radialAndTotal[1]);
        if (share > RADIAL) {
            throw table.file()
                    .error(
                            table.headingLine(),
                            Text.format(
                                    "Of the power in the x, y and z components, %.0f %%"
                                            + " is radial. A far field has none.",
                                    100 * share),
                            "Check that this is no near field, that θ is measured from"
                                    + " +z, and that φ is measured from +x.");
        }
        return pattern;
    }

    // Puts E_θ and E_φ into the field, and returns |E_r|².
    private static double project(double[] vector, double theta, double phi, double[] field) {
        double radial = 0;
        for (int half = 0; half < 2; half++) {
            double outward = vector[half] * Math.cos(phi) + vector[2 + half] * Math.sin(phi);
            field[half] = outward * Math.cos(theta) - vector[4 + half] * Math.sin(theta);
            field[2 + half] = vector[2 + half] * Math.cos(phi) - vector[half] * Math.sin(phi);
            radial += Math.pow(outward * Math.sin(theta) + vector[4 + half] * Math.cos(theta), 2);
        }
        return radial;
    }

    private void rows(FieldSamples.Sink sink, ComponentColumns columns, double[] field, IntPredicate read) {
        BitSet rows = columns.source().rows();
        for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
            try {
                if (read.test(row)) {
                    sink.add(row, columns.polar(row), columns.around(row), field);
                }
            } catch (InputException e) {
                throw e.at(table.file().path().toString(), table.lines()[row]);
            }
        }
    }
}
