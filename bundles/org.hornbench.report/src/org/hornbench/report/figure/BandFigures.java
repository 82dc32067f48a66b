package org.hornbench.report.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.study.Prediction;
import org.hornbench.study.Simulation;

/** A simulation's figures against frequency. */
public final class BandFigures {
    private BandFigures() {}

    /** Returns the beamwidths, lobes, efficiency and axial ratio, as far as they are known. */
    public static List<Figure> of(Simulation simulation) {
        return Stream.of(
                        figure(
                                simulation,
                                "Half-power beamwidth",
                                "Beamwidth (deg)",
                                180 / Math.PI,
                                BeamFigure.HPBW_E,
                                BeamFigure.HPBW_H),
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
                                BeamFigure.AXIAL_RATIO))
                .filter(figure -> !figure.series().isEmpty())
                .toList();
    }

    private static Figure figure(
            Simulation simulation, String title, String label, double scale, BeamFigure... figures) {
        List<Series> series = new ArrayList<>();
        for (BeamFigure figure : figures) {
            List<Prediction> known = simulation.predictions().stream()
                    .filter(p -> p.figure(figure).isPresent())
                    .sorted(Comparator.comparingDouble(Prediction::frequencyHz))
                    .toList();
            series.add(new Series(
                    figures.length == 1 ? "" : figure.label(),
                    known.size() == 1 ? Series.Style.POINTS : Series.Style.LINE,
                    series.size(),
                    known.stream().mapToDouble(p -> p.frequencyHz() / 1e9).toArray(),
                    known.stream()
                            .mapToDouble(p -> scale * p.figure(figure).orElseThrow())
                            .toArray()));
        }
        return Figure.around(title, "Frequency (GHz)", label, series);
    }
}
