package org.hornbench.formats.internal.patterntable;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.hornbench.core.InputException;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Question;

/** Settles the {@link Orientation} of a block's two angles, from their headings and from the levels at the poles. */
final class GridReading {
    private GridReading() {}

    static Orientation of(Block block, FieldSamples samples) {
        Axes axes = block.axes();
        boolean raised =
                axes.naming() == Axes.Naming.ELEVATION_AZIMUTH && axes.polar().isPresent();
        Orientation headed = raised ? Orientation.ELEVATION_AZIMUTH : Orientation.THETA_PHI;
        if (axes.areGiven() || axes.naming() == Axes.Naming.THETA_PHI && isUsual(block)) {
            return headed;
        }
        List<Orientation.Evidence> evidence = Orientation.test(samples);
        Orientation.Evidence own = evidence.get(headed.ordinal());
        List<Orientation> likely = Orientation.likely(evidence);
        boolean named = axes.naming() != Axes.Naming.NONE || !axes.isGrid();
        Orientation chosen;
        if (named) {
            // An elevation beyond 90° is most likely θ. Otherwise headings stand unless the poles speak clearly against
            // them.
            // One polarisation alone varies round a pole, so only a contradiction makes θ an elevation.
            boolean doubtful =
                    own.fails() && (raised || own.contradicts() || likely.equals(List.of(Orientation.PHI_THETA)))
                            || raised && !own.within() && !own.fits();
            Optional<Orientation> other = likely.stream()
                    .filter(each -> likely.size() == 1
                            && (evidence.get(each.ordinal()).fits()
                                    || raised && evidence.get(each.ordinal()).natural())
                            && (axes.isGrid() || !each.isSwapped()))
                    .findFirst();
            chosen = doubtful ? other.orElse(raised && !own.within() ? Orientation.THETA_PHI : headed) : headed;
        } else if (likely.size() == 1) {
            chosen = likely.getFirst();
        } else {
            throw question(block, likely.isEmpty() ? List.of(Orientation.values()) : likely);
        }
        if (chosen != headed || !named) {
            tell(block, chosen, named);
        }
        return chosen;
    }

    // θ within 0 to 180° under a φ that goes further needs no test, which spares large grids a pass.
    private static boolean isUsual(Block block) {
        Axes axes = block.axes();
        if (!axes.isGrid()) {
            return false;
        }
        Axes.Scaled polar = axes.polar().orElseThrow();
        Axes.Scaled around = axes.around().orElseThrow();
        DoubleSummaryStatistics theta = polar.column().range();
        DoubleSummaryStatistics phi = around.column().range();
        return (phi.getMax() - phi.getMin()) * around.factor() > 1.05 * Math.PI
                && theta.getMin() * polar.factor() > -0.01
                && theta.getMax() * polar.factor() < Math.PI + 0.01;
    }

    private static void tell(Block block, Orientation chosen, boolean named) {
        Axes axes = block.axes();
        Optional<Axes.Scaled> polar = chosen.isSwapped() ? axes.around() : axes.polar();
        String name = chosen.isElevation() ? "the elevation" : "θ";
        BiConsumer<Axes.Scaled, String> use = (axis, text) ->
                block.roles().columns().use(axis.column(), text + " in " + Angles.unitName(axis.factor()));
        polar.ifPresent(axis -> use.accept(axis, name));
        (chosen.isSwapped() ? axes.polar() : axes.around())
                .ifPresent(axis -> use.accept(axis, chosen.isElevation() ? "the azimuth" : "φ"));
        if (named && axes.naming() != Axes.Naming.NONE && polar.isPresent()) {
            block.table()
                    .file()
                    .warn(polar.get().column().name() + " is taken as " + name
                            + ", by its range and the levels at its poles."
                            + (axes.isGrid()
                                    ? " To overrule that, give "
                                            + Question.option(
                                                    block.table(),
                                                    headings(
                                                            axes,
                                                            axes.naming() == Axes.Naming.THETA_PHI
                                                                    ? Orientation.THETA_PHI
                                                                    : Orientation.ELEVATION_AZIMUTH))
                                            + "."
                                    : ""));
        }
    }

    private static Map<Column, String> headings(Axes axes, Orientation orientation) {
        Axes.Scaled first = axes.polar().orElseThrow();
        Axes.Scaled second = axes.around().orElseThrow();
        List<String> names = orientation.isElevation() ? List.of("elevation", "azimuth") : List.of("theta", "phi");
        names = orientation.isSwapped() ? names.reversed() : names;
        return Map.of(
                first.column(),
                names.getFirst() + (first.factor() == 1 ? "_rad" : "_deg"),
                second.column(),
                names.getLast() + (second.factor() == 1 ? "_rad" : "_deg"));
    }

    private static InputException question(Block block, List<Orientation> ways) {
        Axes axes = block.axes();
        var question = new Question(
                block.table(), "Neither the headings nor the levels at the poles show which angle is which.");
        for (Orientation way : ways) {
            Column polar = (way.isSwapped() ? axes.around() : axes.polar())
                    .orElseThrow()
                    .column();
            question.or(
                    headings(axes, way),
                    "column " + polar.place()
                            + (way.isElevation() ? " is the elevation above the horizon" : " is θ, from the axis"));
        }
        return question.error();
    }
}
