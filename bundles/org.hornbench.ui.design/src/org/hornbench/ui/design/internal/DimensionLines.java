package org.hornbench.ui.design.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TableParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Design;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.WallPoint;
import org.hornbench.ui.design.internal.DimensionLine.Kind;
import org.hornbench.ui.kit.Form;

/**
 * Finds where a horn's parameters lie on its section, for any type of horn. The horn is built twice, with the
 * parameter slightly changed. A size of the section is that parameter if it has its value and changes as it does.
 */
final class DimensionLines {
    /** The change, as a share of the horn's size or of the value. */
    private static final double NUDGE = 1e-6;
    /** A size of zero has no points of its own, so it is looked for at this share of the horn's size. */
    private static final double NEARLY_ZERO = 1e-4;

    private static final double EXACT = 1e-3;
    /** The side of a slot in a sloping wall is this near to the slot's depth. */
    private static final double NEAR = 0.15;
    /** With more corners than this, only neighbours and the two ends are paired. */
    private static final int MOST_PAIRED = 500;

    private static final int MOST_ROWS = 60;

    private final Form.Cell cell;
    private final double value;
    private final double built;
    private final double change;
    private List<WallPoint> before = List.of();
    private List<WallPoint> after = List.of();

    /** The lines in the E-plane and in the H-plane. */
    record Planes(List<DimensionLine> e, List<DimensionLine> h) {
        Planes() {
            this(new ArrayList<>(), new ArrayList<>());
        }

        List<DimensionLine> in(boolean ePlane) {
            return ePlane ? e : h;
        }
    }

    private DimensionLines(Form.Cell cell, double value, double built, double change) {
        this.cell = cell;
        this.value = value;
        this.built = built;
        this.change = change;
    }

    /** Returns the lines of those parameters that have a value and move the metal. */
    static Planes of(Design design, List<? extends Parameter<?>> parameters, Progress progress) {
        var found = new Planes();
        Values values = design.dimensions();
        double size = size(design.geometry());
        for (Parameter<?> parameter : parameters) {
            progress.checkCancelled();
            var field = new Form.Field(DesignForm.HORN, parameter);
            if (parameter instanceof QuantityParameter quantity
                    && values.find(quantity).isPresent()) {
                add(
                        found,
                        new Form.Cell(field, 0, 0),
                        quantity,
                        values.get(quantity),
                        size,
                        value -> design.type().build(values.with(quantity, value)));
            } else if (parameter instanceof TableParameter table
                    && values.find(table)
                            .filter(rows -> rows.size() <= MOST_ROWS)
                            .isPresent()) {
                List<List<Double>> rows = values.get(table);
                for (int i = 0; i < rows.size() * table.columns().size(); i++) {
                    progress.checkCancelled();
                    var cell = new Form.Cell(
                            field,
                            i / table.columns().size(),
                            i % table.columns().size());
                    add(
                            found,
                            cell,
                            table.columns().get(cell.column()),
                            rows.get(cell.row()).get(cell.column()),
                            size,
                            value -> design.type().build(values.with(table, with(rows, cell, value))));
                }
            }
        }
        return found;
    }

    /** Returns the larger of a horn's length and its aperture's half size. */
    static double size(Geometry geometry) {
        return Math.max(geometry.wall().getLast().zM(), geometry.farthestRimM());
    }

    private static List<List<Double>> with(List<List<Double>> rows, Form.Cell cell, double value) {
        List<List<Double>> changed = new ArrayList<>(rows);
        List<Double> row = new ArrayList<>(rows.get(cell.row()));
        row.set(cell.column(), value);
        changed.set(cell.row(), row);
        return changed;
    }

    private static void add(
            Planes found,
            Form.Cell cell,
            QuantityParameter parameter,
            double value,
            double size,
            DoubleFunction<Geometry> build) {
        Dimension dimension = parameter.dimension();
        double scale = dimension == Dimension.LENGTH ? size : value == 0 ? 1 : Math.abs(value);
        double built = value == 0 ? NEARLY_ZERO * scale : value;
        for (double change : new double[] {NUDGE * scale, -NUDGE * scale}) {
            try {
                Geometry one = build.apply(built);
                Geometry other = build.apply(built + change);
                if (one.outline().size() == other.outline().size()) {
                    var finder = new DimensionLines(cell, value, built, change);
                    Optional<DimensionLine> e =
                            finder.find(dimension, one.wall(), other.wall(), one.outline(), other.outline());
                    Optional<DimensionLine> h = one.round()
                            ? e
                            : finder.find(
                                    dimension,
                                    one.hPlaneWall(),
                                    other.hPlaneWall(),
                                    one.hPlaneOutline(),
                                    other.hPlaneOutline());
                    e.filter(line -> isMeasured(e) || !isMeasured(h)).ifPresent(found.e::add);
                    h.filter(line -> isMeasured(h) || !isMeasured(e)).ifPresent(found.h::add);
                    return;
                }
            } catch (InputException atItsLimit) {
                // it may still move the other way
            }
        }
    }

    private static boolean isMeasured(Optional<DimensionLine> line) {
        return line.filter(known -> known.kind() != Kind.POINTER).isPresent();
    }

    private Optional<DimensionLine> find(
            Dimension dimension,
            List<WallPoint> wall,
            List<WallPoint> movedWall,
            List<WallPoint> outline,
            List<WallPoint> movedOutline) {
        Supplier<Optional<DimensionLine>> measure = () -> switch (dimension) {
            case LENGTH -> across().or(this::along).or(() -> between(EXACT));
            case ANGLE -> angle();
            default -> Optional.empty();
        };
        // Where slots lean, the wall is only a stand-in for the metal.
        Set<WallPoint> metal = Set.copyOf(outline);
        return on(wall, movedWall, measure)
                .or(() -> on(wall, movedWall, () -> dimension == Dimension.LENGTH ? between(NEAR) : Optional.empty()))
                .filter(line -> line.kind() != Kind.BETWEEN
                        || metal.contains(mirrored(line.from())) && metal.contains(mirrored(line.to())))
                .or(() -> on(
                        outline, movedOutline, () -> dimension == Dimension.LENGTH ? between(EXACT) : Optional.empty()))
                .or(() -> on(outline, movedOutline, measure))
                .or(() -> on(wall, movedWall, this::pointer))
                .or(() -> on(outline, movedOutline, this::pointer));
    }

    private Optional<DimensionLine> on(
            List<WallPoint> one, List<WallPoint> other, Supplier<Optional<DimensionLine>> search) {
        before = one;
        after = other;
        return one.size() == other.size() ? search.get() : Optional.empty();
    }

    private boolean is(ToDoubleBiFunction<WallPoint, WallPoint> size, int i, int j, double tolerance) {
        double measured = size.applyAsDouble(before.get(i), before.get(j));
        return Math.abs(measured - built) <= tolerance * Math.abs(built)
                && Math.abs((size.applyAsDouble(after.get(i), after.get(j)) - measured) / change - 1) <= tolerance;
    }

    /** Returns the pairs of corners between which a size is the parameter, the closest in the list first. */
    private Stream<int[]> pairs(ToDoubleBiFunction<WallPoint, WallPoint> size, double tolerance) {
        int count = before.size();
        int ends = 8;
        return IntStream.range(1, tolerance == NEAR ? Math.min(2, count) : count)
                .filter(gap -> count <= MOST_PAIRED || gap <= ends || gap >= count - ends)
                .boxed()
                .flatMap(gap -> IntStream.range(0, count - gap)
                        .filter(i -> is(size, i, i + gap, tolerance))
                        .mapToObj(i -> new int[] {i, i + gap}));
    }

    private Optional<DimensionLine> across() {
        for (int i = 0; i < before.size(); i++) {
            for (int halves : new int[] {1, 2}) {
                if (is((point, same) -> halves * point.rM(), i, i, EXACT)) {
                    WallPoint top = before.get(i);
                    return Optional.of(new DimensionLine(
                            cell,
                            value,
                            Kind.ACROSS,
                            new WallPoint(top.zM(), (1 - halves) * top.rM()),
                            top,
                            top,
                            new WallPoint(0, halves)));
                }
            }
        }
        return Optional.empty();
    }

    // Lengths go below the axis, so that their handles stay clear of those of the radii.
    private Optional<DimensionLine> along() {
        return pairs((from, to) -> Math.abs(to.zM() - from.zM()), EXACT)
                .findFirst()
                .map(pair -> below(Kind.ALONG, pair, 1, 0));
    }

    private Optional<DimensionLine> between(double tolerance) {
        return pairs(WallPoint::distanceTo, tolerance).findFirst().map(pair -> {
            WallPoint from = before.get(pair[0]);
            WallPoint to = before.get(pair[1]);
            double length = from.distanceTo(to);
            return below(Kind.BETWEEN, pair, (to.zM() - from.zM()) / length, (to.rM() - from.rM()) / length);
        });
    }

    // The end that moves more is the handle. The other end moves too if the dimension repeats, as a pitch does.
    private DimensionLine below(Kind kind, int[] pair, double alongZ, double alongR) {
        IntToDoubleFunction speed =
                i -> (alongZ * (after.get(i).zM() - before.get(i).zM())
                                + alongR * (after.get(i).rM() - before.get(i).rM()))
                        / change;
        int moving =
                Math.abs(speed.applyAsDouble(pair[0])) > Math.abs(speed.applyAsDouble(pair[1])) ? pair[0] : pair[1];
        double rate = 1 / speed.applyAsDouble(moving);
        return new DimensionLine(
                cell,
                value,
                kind,
                mirrored(before.get(pair[0])),
                mirrored(before.get(pair[1])),
                mirrored(before.get(moving)),
                new WallPoint(rate * alongZ, -rate * alongR));
    }

    private static WallPoint mirrored(WallPoint point) {
        return new WallPoint(point.zM(), -point.rM());
    }

    private Optional<DimensionLine> angle() {
        for (int halves : new int[] {1, 2}) {
            Optional<int[]> longest = pairs(
                            (from, to) -> halves * Math.atan2(to.rM() - from.rM(), to.zM() - from.zM()), EXACT)
                    .max(Comparator.comparingDouble(pair -> before.get(pair[0]).distanceTo(before.get(pair[1]))));
            if (longest.isPresent()) {
                WallPoint from = before.get(longest.get()[0]);
                WallPoint to = before.get(longest.get()[1]);
                return Optional.of(new DimensionLine(
                        cell,
                        value,
                        halves == 1 ? Kind.HALF_ANGLE : Kind.FULL_ANGLE,
                        from,
                        to,
                        from.toward(to, 0.55),
                        new WallPoint(0, 0)));
            }
        }
        return Optional.empty();
    }

    private Optional<DimensionLine> pointer() {
        return IntStream.range(0, before.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> before.get(i).distanceTo(after.get(i))))
                .filter(i -> before.get(i).distanceTo(after.get(i)) > 0)
                .map(i -> {
                    WallPoint point = before.get(i);
                    double dz = after.get(i).zM() - point.zM();
                    double dr = after.get(i).rM() - point.rM();
                    double rate = change / (dz * dz + dr * dr);
                    return new DimensionLine(
                            cell, value, Kind.POINTER, point, point, point, new WallPoint(rate * dz, rate * dr));
                });
    }
}
