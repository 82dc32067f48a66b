package org.hornbench.report.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.report.chart.JudgedFigures;
import org.hornbench.study.Prediction;
import org.hornbench.study.Simulation;

/** A simulation's figures against frequency. */
public final class BandFigures {
    private BandFigures() {}

    /** Returns the beamwidths, lobes, efficiency, axial ratio and further figures, as far as they are known. */
    public static List<Figure> of(Simulation simulation) {
        List<Figure> figures = new ArrayList<>(List.of(
                figure(
                        simulation,
                        "Half-power beamwidth",
                        "Beamwidth (deg)",
                        180 / Math.PI,
                        BeamFigure.HPBW_E,
                        BeamFigure.HPBW_H,
                        BeamFigure.HPBW),
                figure(
                        simulation,
                        "Lobes",
                        "Level (dB)",
                        1,
                        BeamFigure.SIDELOBE,
                        BeamFigure.CROSS_POLAR,
                        BeamFigure.BACKLOBE),
                figure(
                        simulation,
                        "Beam efficiency",
                        "Power inside (%)",
                        100,
                        BeamFigure.KNEE_EFFICIENCY,
                        BeamFigure.KNEE_CO_EFFICIENCY),
                figure(
                        simulation,
                        "Axial ratio, worst within θ = the beamwidth",
                        "Axial ratio (dB)",
                        1,
                        BeamFigure.AXIAL_RATIO)));
        simulation.design().requirements().furtherFigures().forEach(figure -> figures.add(further(simulation, figure)));
        figures.removeIf(figure -> figure.series().stream().allMatch(each -> each.style() == Series.Style.LIMIT));
        return List.copyOf(figures);
    }

    private static Figure further(Simulation simulation, FigureOfMerit figure) {
        Series curve = curve(
                simulation, "", 0, p -> p.verdict().value(figure), si -> StudyFigures.shown(figure.dimension(), si));
        return Figure.around(
                figure.label(),
                "Frequency (GHz)",
                StudyFigures.label(figure.label(), figure.dimension()),
                Stream.concat(
                                Stream.of(curve),
                                JudgedFigures.overBand(
                                        simulation,
                                        figure.resultKey(),
                                        si -> StudyFigures.shown(figure.dimension(), si))
                                        .stream())
                        .toList());
    }

    private static Figure figure(
            Simulation simulation, String title, String label, double scale, BeamFigure... figures) {
        List<Series> series = new ArrayList<>();
        for (BeamFigure figure : figures) {
            String name = figures.length == 1 ? "" : figure.label();
            series.add(curve(simulation, name, series.size(), p -> p.figure(figure), si -> scale * si));
        }
        for (BeamFigure figure : figures) {
            series.addAll(JudgedFigures.overBand(simulation, figure.key(), si -> scale * si));
        }
        return Figure.around(title, "Frequency (GHz)", label, series);
    }

    private static Series curve(
            Simulation simulation,
            String name,
            int colour,
            Function<Prediction, OptionalDouble> value,
            DoubleUnaryOperator shown) {
        List<Prediction> known = simulation.predictions().stream()
                .filter(p -> value.apply(p).isPresent())
                .sorted(Comparator.comparingDouble(Prediction::frequencyHz))
                .toList();
        return new Series(
                name,
                known.size() == 1 ? Series.Style.POINTS : Series.Style.LINE,
                colour,
                known.stream().mapToDouble(p -> p.frequencyHz() / 1e9).toArray(),
                known.stream()
                        .mapToDouble(p -> value.apply(p).orElseThrow())
                        .map(shown)
                        .toArray());
    }
}
