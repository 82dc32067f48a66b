package org.hornbench.ui.design.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Design;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.WallPoint;

/**
 * Finds the value in use of each dimension that a design leaves out, for any type of horn: the value with which the
 * type builds the same horn. It may have to take another's place, as a flare's length does that of its angle.
 */
final class ValuesInUse {
    /** Neighbouring trial values are in this ratio. */
    private static final double SCAN = 1.3;

    private static final int HALVINGS = 32;
    /** Two horns are the same if no corners are further apart than this share of their size. */
    private static final double SAME = 1e-7;

    private final Design design;
    private final Progress progress;
    private final Geometry wanted;
    private final double sizeM;

    private ValuesInUse(Design design, Progress progress) {
        this.progress = progress;
        this.design = design;
        wanted = design.geometry();
        sizeM = DimensionLines.size(wanted);
    }

    /** Returns, by the key of a dimension that is left out, values that give it and make the same horn. */
    static Map<String, Values> of(Design design, Progress progress) {
        var search = new ValuesInUse(design, progress);
        Map<String, Values> found = new HashMap<>();
        for (Parameter<?> parameter : design.dimensions().parameters()) {

            if (parameter instanceof QuantityParameter quantity
                    && design.dimensions().find(quantity).isEmpty()) {
                search.fromGuide(quantity)
                        .or(() -> search.restate(quantity))
                        .ifPresent(values -> found.put(quantity.key(), values));
            }
        }
        return found;
    }

    // A named guide stands for both sides at once.
    private Optional<Values> fromGuide(QuantityParameter parameter) {
        List<QuantityParameter> feed = design.type().dimensionRoles().feed();
        if (!design.dimensions().isGiven(Flare.FEED_GUIDE.key()) || !feed.contains(parameter)) {
            return Optional.empty();
        }
        Values values = design.dimensions().without(Flare.FEED_GUIDE.key());
        double halves = wanted.round() ? 1 : 2;
        values = values.with(feed.getLast(), halves * wanted.wall().getFirst().rM())
                .with(feed.getFirst(), halves * wanted.hPlaneWall().getFirst().rM());
        return Optional.of(values).filter(this::isSame);
    }

    private Optional<Values> restate(QuantityParameter parameter) {
        Values given = design.dimensions();
        List<Double> trials = trials(parameter);
        if (trials.stream().anyMatch(trial -> build(given, parameter, trial).isPresent())) {
            return solve(given, parameter, trials);
        }
        return given.parameters().stream()
                .filter(rival -> given.isGiven(rival.key()) && !rival.required())
                .flatMap(rival -> solve(given.without(rival.key()), parameter, trials).stream())
                .findFirst();
    }

    private List<Double> trials(QuantityParameter parameter) {
        boolean length = parameter.dimension() == Dimension.LENGTH;
        double low = Math.max(parameter.min(), length ? sizeM / 5000 : 1e-3);
        double high = Math.min(parameter.max(), length ? 50 * sizeM : 1e3);
        List<Double> trials = new ArrayList<>();
        for (double trial = low; trial < high; trial *= SCAN) {
            trials.add(trial);
        }
        trials.add(high);
        return trials;
    }

    private Optional<Values> solve(Values others, QuantityParameter parameter, List<Double> trials) {
        double[] target = sizes(wanted);
        List<Optional<double[]>> scanned = trials.stream()
                .map(trial -> build(others, parameter, trial).map(ValuesInUse::sizes))
                .toList();
        for (int size = 0; size < target.length; size++) {
            for (int i = 1; i < trials.size(); i++) {
                if (scanned.get(i - 1).isEmpty() || scanned.get(i).isEmpty()) {
                    continue;
                }
                double low = scanned.get(i - 1).orElseThrow()[size] - target[size];
                double high = scanned.get(i).orElseThrow()[size] - target[size];
                if (low * high <= 0 && Math.abs(high - low) > SAME * sizeM) {
                    Values values = others.with(
                            parameter,
                            bisect(
                                    others,
                                    parameter,
                                    size,
                                    trials.get(low < high ? i - 1 : i),
                                    trials.get(low < high ? i : i - 1)));
                    if (isSame(values)) {
                        return Optional.of(values);
                    }
                }
            }
        }
        return Optional.empty();
    }

    private double bisect(Values others, QuantityParameter parameter, int size, double tooSmall, double tooLarge) {
        double target = sizes(wanted)[size];
        double under = tooSmall;
        double over = tooLarge;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (under + over) / 2;
            if (build(others, parameter, middle)
                    .filter(horn -> sizes(horn)[size] > target)
                    .isPresent()) {
                over = middle;
            } else {
                under = middle;
            }
        }
        return (under + over) / 2;
    }

    /** Returns lengths that do not depend on how many corners a horn has. */
    private static double[] sizes(Geometry horn) {
        return new double[] {
            horn.wall().getLast().zM(), horn.wall().getLast().rM(),
                    horn.hPlaneWall().getLast().rM(),
            horn.wall().getFirst().rM(), rootOfArea(horn.wall()), rootOfArea(horn.outline())
        };
    }

    private static double rootOfArea(List<WallPoint> line) {
        double area = 0;
        for (int i = 1; i < line.size(); i++) {
            area += (line.get(i).zM() - line.get(i - 1).zM())
                    * (line.get(i).rM() + line.get(i - 1).rM())
                    / 2;
        }
        return Math.sqrt(Math.abs(area));
    }

    private Optional<Geometry> build(Values others, QuantityParameter parameter, double value) {
        progress.checkCancelled();
        try {
            return Optional.of(
                    design.withDimensions(others.with(parameter, value)).geometry());
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private boolean isSame(Values values) {
        try {
            Geometry horn = design.withDimensions(values).geometry();
            return isSame(horn.outline(), wanted.outline()) && isSame(horn.hPlaneOutline(), wanted.hPlaneOutline());
        } catch (InputException e) {
            return false;
        }
    }

    private boolean isSame(List<WallPoint> one, List<WallPoint> other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size()).allMatch(i -> one.get(i).distanceTo(other.get(i)) <= SAME * sizeM);
    }
}
