package org.hornbench.ui.analysis.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hornbench.core.Text;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.Efficiency;
import org.hornbench.efficiency.Footprint;
import org.hornbench.report.ImpedanceReport;
import org.hornbench.ui.kit.Theme;
import org.hornbench.ui.kit.Widgets;

/** The chief figures of a result, large and side by side. */
final class Headline {
    private final Composite row;
    private final List<Label> values = new ArrayList<>();
    private final List<Label> captions = new ArrayList<>();

    /** @param verdict whether a goal is met, where there is one */
    record Item(String caption, String value, Optional<Boolean> verdict) {
        Item(String caption, String value) {
            this(caption, value, Optional.empty());
        }
    }

    Headline(Composite parent) {
        row = Looks.flow(parent);
        var layout = (RowLayout) row.getLayout();
        layout.spacing = 28;
        layout.marginLeft = 10;
        layout.marginTop = 6;
        layout.marginBottom = 2;
        layout.wrap = false;
        ((GridData) row.getLayoutData()).heightHint = 0;
    }

    void show(List<Item> items) {
        if (values.size() != items.size()) {
            Looks.empty(row);
            values.clear();
            captions.clear();
            for (int i = 0; i < items.size(); i++) {
                Composite tile = Widgets.panel(row, 1, 0);
                ((GridLayout) tile.getLayout()).verticalSpacing = 0;
                values.add(Looks.large(new Label(tile, SWT.NONE), 4));
                captions.add(Looks.coloured(new Label(tile, SWT.NONE), Theme::faint));
            }
        }
        Theme theme = Theme.of(row);
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            values.get(i).setText(Widgets.plain(item.value));
            values.get(i).setData(item.caption);
            values.get(i)
                    .setForeground(item.verdict
                            .map(met -> met ? theme.good() : theme.bad())
                            .orElse(theme.ink()));
            captions.get(i).setText(Widgets.plain(item.caption));
        }
        ((GridData) row.getLayoutData()).heightHint = items.isEmpty() ? 0 : SWT.DEFAULT;
        row.layout(true, true);
        row.requestLayout();
    }

    void markStale() {
        values.forEach(label -> label.setForeground(Theme.of(label).faint()));
    }

    static List<Item> of(Beam beam) {
        List<Item> items = new ArrayList<>();
        BiConsumer<BeamFigure, DoubleFunction<String>> add = (figure, format) ->
                beam.get(figure).ifPresent(value -> items.add(new Item(figure.label(), format.apply(value))));
        add.accept(BeamFigure.HPBW, radians -> Text.degrees(radians, 2));
        add.accept(
                beam.get(BeamFigure.DIRECTIVITY).isPresent() ? BeamFigure.DIRECTIVITY : BeamFigure.PEAK_GAIN,
                level -> Text.format("%.2f dBi", level));
        add.accept(BeamFigure.KNEE_EFFICIENCY, share -> Text.format("%.2f %%", 100 * share));
        // A beam with no lobe still has the figure, as its level at twice the beamwidth.
        beam.get(BeamFigure.SIDELOBE)
                .ifPresent(level -> items.add(new Item(
                        BeamFigure.SIDELOBE.label()
                                + (beam.get(BeamFigure.FIRST_SIDELOBE).isEmpty() ? " (skirt)" : ""),
                        Text.format("%.1f dB", level))));
        Stream.of(BeamFigure.CROSS_POLAR, BeamFigure.BACKLOBE)
                .forEach(figure -> add.accept(figure, level -> Text.format("%.1f dB", level)));
        return items;
    }

    /** Returns the efficiencies in the cones that were asked for, and the footprint from an altitude, in a line. */
    static String cones(Beam beam, OptionalDouble altitudeM) {
        List<String> parts = new ArrayList<>();
        for (Efficiency cone : beam.cones()) {
            cone.total()
                    .ifPresent(share -> parts.add(Text.format(
                            "%.2f %% of the power lies within %s°.",
                            100 * share, Text.number(Math.toDegrees(cone.halfAngleRad()), 6))));
        }
        altitudeM.ifPresent(altitude -> beam.get(BeamFigure.HPBW)
                .ifPresent(width -> Footprint.diameterM(altitude, width / 2)
                        .ifPresent(metres ->
                                parts.add(Text.format("The half-power footprint is %.4g km across.", metres / 1e3)))));
        return String.join(" ", parts);
    }

    /** Returns those of the sweep that reaches the lowest VSWR. */
    static List<Item> of(ImpedanceReport report) {
        ReflectionSweep sweep = Collections.min(
                report.sweeps(),
                Comparator.comparingDouble(each -> each.best().s11().abs()));
        Reflection best = sweep.best();
        String which =
                report.sweeps().size() > 1 ? ", in sweep " + (report.sweeps().indexOf(sweep) + 1) : "";
        Optional<ReflectionSweep.Band> band = sweep.bandsUnder(report.limit()).stream()
                .max(Comparator.comparingDouble(each -> each.stopHz() - each.startHz()));
        return List.of(
                new Item(
                        "Lowest VSWR" + which,
                        best.vswr().isPresent()
                                ? Text.format("%.3f", best.vswr().getAsDouble())
                                : "None"),
                new Item("Frequency there", Dimension.FREQUENCY.format(best.frequencyHz(), 5)),
                new Item(
                        "Return loss there",
                        Double.isFinite(best.returnLossDb()) ? Text.format("%.1f dB", best.returnLossDb()) : "∞"),
                new Item(
                        "Widest band under " + Text.number(report.limit(), 6)
                                + (band.filter(ReflectionSweep.Band::open).isPresent() ? ", as far as measured" : ""),
                        band.map(each -> Dimension.FREQUENCY.format(each.startHz(), 4) + " to "
                                        + Dimension.FREQUENCY.format(each.stopHz(), 4))
                                .orElse("None")));
    }
}
