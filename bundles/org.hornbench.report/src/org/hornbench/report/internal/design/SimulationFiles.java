package org.hornbench.report.internal.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hornbench.core.Parallel;
import org.hornbench.core.Progress;
import org.hornbench.core.Version;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.formats.CsvTable;
import org.hornbench.formats.Output;
import org.hornbench.formats.PatternCsvWriter;
import org.hornbench.formats.TouchstoneWriter;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.Gain;
import org.hornbench.horn.StandardFigures;
import org.hornbench.report.SimulationReport;
import org.hornbench.report.internal.BeamRows;
import org.hornbench.report.internal.Shown;
import org.hornbench.study.Prediction;
import org.hornbench.study.Simulation;

/** The data files of a simulation, which have fixed names. */
public record SimulationFiles(SimulationReport report, Analyses shared, Progress progress) {
    /** A long sweep has its patterns written at this many frequencies. */
    private static final int MOST_PATTERNS = 21;

    public void writeData(Output output) {
        Simulation simulation = report.simulation();
        List<BeamAnalysis> analyses = analyses(Shown.spread(simulation.predictions(), MOST_PATTERNS), shared, progress);
        Optional<Beam> like = simulation.predictions().stream()
                .flatMap(p -> p.beam().stream())
                .findFirst();
        output.text(
                "summary.csv",
                out -> BeamRows.writeCsv(
                        out,
                        simulation.predictions().stream()
                                .map(p -> cells(p, like))
                                .toList()));
        output.text(
                "s11.s1p",
                out -> TouchstoneWriter.write(
                        out,
                        ReflectionSweep.of("S11", simulation.reflections(), 50),
                        List.of(
                                "Simulated by Hornbench " + Version.number() + ": "
                                        + simulation.design().name(),
                                "S11 is that of the feed guide's fundamental mode at z = 0. The 50 ohms are"
                                        + " nominal.")));
        output.text("modes.csv", out -> {
            var table = new CsvTable(out, List.of("frequency_hz", "mode", "re", "im", "power"));
            simulation
                    .predictions()
                    .forEach(p -> p.solution()
                            .apertureModes()
                            .forEach(mode -> table.row(List.of(
                                    p.frequencyHz(),
                                    mode.mode().name(),
                                    mode.amplitude().getReal(),
                                    mode.amplitude().getImaginary(),
                                    mode.power()))));
        });
        if (!analyses.isEmpty()) {
            output.text(
                    "pattern.csv",
                    out -> PatternCsvWriter.write(
                            out, analyses.stream().map(BeamAnalysis::pattern).toList()));
            output.text("efficiency.csv", out -> BeamRows.writeCurves(out, analyses));
        }
    }

    private Map<String, Object> cells(Prediction prediction, Optional<Beam> like) {
        Reflection reflection = prediction.solution().reflection();
        Map<String, Object> cells = new LinkedHashMap<>();
        cells.put("frequency_hz", reflection.frequencyHz());
        cells.put("s11_re", reflection.s11().getReal());
        cells.put("s11_im", reflection.s11().getImaginary());
        cells.put("vswr", reflection.vswr());
        cells.put("ohmic_loss_db", prediction.solution().ohmicLossDb());
        like.ifPresent(known -> cells.putAll(BeamRows.cells(prediction.beam(), known)));
        for (FigureOfMerit figure : report.simulation().design().requirements().furtherFigures()) {
            if (!StandardFigures.all().contains(figure)) { // those have cells of their own
                BeamRows.putFigure(cells, figure, prediction.verdict().value(figure));
            }
        }
        cells.put("gain_dbi", PredictionTables.gain(prediction, Gain::dbi));
        cells.put("realised_gain_dbi", PredictionTables.gain(prediction, Gain::realisedDbi));
        cells.put("requirements_met", prediction.verdict().met());
        return cells;
    }

    /** Returns the analyses of those predictions that have a pattern. */
    static List<BeamAnalysis> analyses(List<Prediction> predictions, Progress progress) {
        return analyses(predictions, new Analyses(), progress);
    }

    private static List<BeamAnalysis> analyses(List<Prediction> predictions, Analyses shared, Progress progress) {
        return Parallel.map("Writing", predictions, 1, progress, shared::of).stream()
                .flatMap(Optional::stream)
                .toList();
    }
}
