package org.hornbench.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.network.Reflection;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.horn.Requirement;
import org.hornbench.horn.Requirements;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.BeamFigures;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.MatchFigures;
import org.hornbench.report.figure.Series;
import org.hornbench.study.Check;
import org.hornbench.study.Simulation;

/** Figures of a prediction, with the lines that its requirements draw on them. */
public final class JudgedFigures {
    /** The deepest S11 that is drawn. A perfect match has no level. */
    private static final double FLOOR_DB = -80;

    private JudgedFigures() {}

    /** Returns 20 log |S11| of named sweeps, with the level that a limit on the VSWR stands for. */
    public static Figure s11(Map<String, List<Reflection>> sweeps, OptionalDouble vswrLimit) {
        return reflection("S11", sweeps, vswrLimit);
    }

    /** Returns the same for any port, under a name such as S33. */
    public static Figure reflection(String name, Map<String, List<Reflection>> sweeps, OptionalDouble vswrLimit) {
        Figure loss = MatchFigures.returnLoss(sweeps);
        List<Series> series = new ArrayList<>();
        for (Series sweep : loss.series()) {
            series.add(sweep.withPoints(
                    sweep.x(),
                    Arrays.stream(sweep.y()).map(db -> Math.max(FLOOR_DB, -db)).toArray()));
        }
        vswrLimit.stream()
                .filter(vswr -> vswr > 1)
                .forEach(vswr -> series.add(Series.limit(
                        "Limit, VSWR " + Text.number(vswr, 4),
                        loss.x().min(),
                        loss.x().max(),
                        2 * Physics.decibels((vswr - 1) / (vswr + 1)),
                        Series.Side.ABOVE)));
        DoubleSummaryStatistics levels =
                series.stream().flatMapToDouble(each -> Arrays.stream(each.y())).summaryStatistics();
        var y = new Axis(
                name + " (dB)",
                10 * Math.floor(Math.min(-20, levels.getMin() - 1) / 10),
                Math.max(0, Math.ceil(levels.getMax())));
        return new Figure(name, Figure.Frame.CARTESIAN, loss.x(), y, series, List.of());
    }

    /**
     * Returns the cuts of a pattern with the limits on its levels. That on side lobes is shaded from twice the
     * beamwidth to 90°, where every level counts. Nearer the axis only lobes and shoulders do.
     */
    public static Figure pattern(BeamAnalysis analysis, Requirements requirements) {
        Figure figure = BeamFigures.patterns(analysis);
        List<Series> series = new ArrayList<>(figure.series());
        double fromDeg = Math.min(
                90, 2 * Math.toDegrees(analysis.beam().get(BeamFigure.HPBW).orElse(Math.PI)));
        requirements.limit(Requirement.SIDELOBE).ifPresent(db -> {
            series.add(Series.limit(name("Side-lobe", db), -fromDeg, fromDeg, db, Series.Side.NONE));
            if (fromDeg < 90) {
                series.add(Series.limit(name("Side-lobe", db), fromDeg, 90, db, Series.Side.ABOVE));
                series.add(Series.limit(name("Side-lobe", db), -90, -fromDeg, db, Series.Side.ABOVE));
            }
        });
        requirements
                .limit(Requirement.CROSS_POLAR)
                .ifPresent(db -> series.add(Series.limit(name("Cross-polar", db), -90, 90, db, Series.Side.ABOVE)));
        return analysis.conicalCut().isPresent() ? figure : figure.with(series, figure.markers());
    }

    /**
     * Returns the limits on one figure as lines across the band.
     *
     * @param resultKey the figure's key in results
     * @param shown converts from SI to the unit of the axis
     */
    public static List<Series> overBand(Simulation simulation, String resultKey, DoubleUnaryOperator shown) {
        DoubleSummaryStatistics band = simulation.predictions().stream()
                .mapToDouble(each -> each.frequencyHz() / 1e9)
                .summaryStatistics();
        List<Series> lines = new ArrayList<>();
        for (Check check : simulation.middle().verdict().checks()) {
            for (Series.Side side : List.of(Series.Side.ABOVE, Series.Side.BELOW)) {
                double limit = side == Series.Side.ABOVE ? check.highest() : check.lowest();
                if (check.figure().resultKey().equals(resultKey) && Double.isFinite(limit)) {
                    String name = check.figure().label()
                            + (side == Series.Side.ABOVE ? " ≤ " : " ≥ ")
                            + Text.number(shown.applyAsDouble(limit), 4).replace('-', '−');
                    lines.add(Series.limit(name, band.getMin(), band.getMax(), shown.applyAsDouble(limit), side));
                }
            }
        }
        return lines;
    }

    private static String name(String subject, double db) {
        return subject + " limit, " + Text.number(db, 4).replace('-', '−') + " dB";
    }
}
