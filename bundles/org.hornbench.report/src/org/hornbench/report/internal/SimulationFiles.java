package org.hornbench.report.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.hornbench.core.Parallel;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.Version;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.formats.CsvTable;
import org.hornbench.formats.Output;
import org.hornbench.formats.PatternCsvWriter;
import org.hornbench.formats.TouchstoneWriter;
import org.hornbench.horn.Design;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Requirement;
import org.hornbench.horn.field.ApertureCurve;
import org.hornbench.horn.field.Ray;
import org.hornbench.report.Page;
import org.hornbench.report.SimulationReport;
import org.hornbench.report.SimulationTables;
import org.hornbench.report.TextTable;
import org.hornbench.report.figure.BandFigures;
import org.hornbench.report.figure.BeamFigures;
import org.hornbench.report.figure.FieldFigures;
import org.hornbench.report.figure.HornFigures;
import org.hornbench.report.figure.MatchFigures;
import org.hornbench.report.figure.RayFigures;
import org.hornbench.study.Prediction;
import org.hornbench.study.Simulation;

/**
 * The page, data and figures of a simulation. Its files have fixed names.
 */
public record SimulationFiles(SimulationReport report, Progress progress) {
    /** A long sweep has its patterns written at this many frequencies. */
    private static final int MOST_PATTERNS = 21;

    private static final int MOST_ROWS = 101;

    /** Returns a line that says how the result was reached. */
    public static String method(Simulation simulation) {
        Design design = simulation.design();
        return Text.oneLine(design.type().label() + "; walls: " + design.metal().name() + "; solver: "
                + design.solver().id() + "; back hemisphere: "
                + simulation.predictions().getFirst().solution().diagnostics().backHemisphere()
                + simulation
                        .middle()
                        .near()
                        .map(near -> "; pattern " + near.range().describe())
                        .orElse("") + ".");
    }

    /** Adds the aperture's amplitude and phase at the middle frequency, if the solver gives them. */
    public static void addAperture(Page page, Simulation simulation, List<ApertureCurve> measured) {
        Iterator<String> names = List.of("aperture-amplitude", "aperture-phase").iterator();
        FieldFigures.aperture(
                        simulation.middle().solution(), simulation.design().geometry(), measured)
                .forEach(figure -> page.figure(names.next(), figure));
    }

    private List<BeamAnalysis> analyses(List<Prediction> predictions) {
        return Parallel.map("Writing", predictions, 1, progress, Prediction::analysis).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    public void writeData(Output output) {
        Simulation simulation = report.simulation();
        List<BeamAnalysis> analyses = analyses(Shown.spread(simulation.predictions(), MOST_PATTERNS));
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

    private static Map<String, Object> cells(Prediction prediction, Optional<Beam> like) {
        Reflection reflection = prediction.solution().reflection();
        Map<String, Object> cells = new LinkedHashMap<>();
        cells.put("frequency_hz", reflection.frequencyHz());
        cells.put("s11_re", reflection.s11().getReal());
        cells.put("s11_im", reflection.s11().getImaginary());
        cells.put("vswr", reflection.vswr());
        cells.put("ohmic_loss_db", prediction.solution().ohmicLossDb());
        like.ifPresent(known -> cells.putAll(BeamRows.cells(prediction.beam(), known)));
        cells.put("requirements_met", prediction.verdict().met());
        return cells;
    }

    public Page page() {
        Simulation simulation = report.simulation();
        Prediction middle = simulation.middle();
        Map<String, List<Reflection>> sweep = Map.of("", simulation.reflections());
        Design design = simulation.design();
        var page = new Page(design.name())
                .paragraph(design.notes())
                .paragraph("Simulated. " + method(simulation))
                .banner(simulation.met(), SimulationTables.conclusion(simulation))
                .table(SimulationTables.verdict(simulation))
                .list("Warnings", report.warnings())
                .heading("Horn and match")
                .figure("section", HornFigures.section(design.geometry()))
                .figure("smith", MatchFigures.smith(sweep, OptionalDouble.empty()));
        if (simulation.predictions().size() > 1) {
            page.heading("Across the band");
            SimulationTables.bands(simulation).ifPresent(page::table);
            page.figure("vswr", MatchFigures.vswr(sweep, design.requirements().limit(Requirement.VSWR)));
            BandFigures.of(simulation).forEach(page::figure);
        }
        page.heading("Patterns and beam efficiency");
        List<BeamAnalysis> plotted = analyses(Stream.of(
                        middle,
                        simulation.predictions().getFirst(),
                        simulation.predictions().getLast())
                .distinct()
                .toList());
        for (BeamAnalysis analysis : plotted) {
            page.figure("pattern", BeamFigures.patterns(analysis));
            BeamFigures.efficiency(analysis).ifPresent(figure -> page.figure("efficiency", figure));
        }
        plotted.stream().limit(1).forEach(analysis -> {
            page.figure(
                    "phase",
                    FieldFigures.phasePattern(
                            analysis.pattern(),
                            middle.near().map(near -> near.range().describe()).orElse("about the aperture's centre")));
            BeamFigures.axialRatio(analysis).ifPresent(figure -> page.figure("axial-ratio", figure));
        });
        addAperture(page, simulation, List.of());
        middle.solution()
                .fieldMap(progress)
                .ifPresent(map -> page.figure("field", FieldFigures.map(map, design.geometry(), middle.frequencyHz())));
        middle.solution().rays().ifPresent(tracer -> {
            Geometry geometry = design.geometry();
            List<Ray> rays = tracer.to(true, geometry.rimM(0) / 2);
            page.heading("Rays to a point half way from the axis to the rim")
                    .figure("rays", RayFigures.section(geometry, true, rays))
                    .figure(RayFigures.section(geometry, false, tracer.to(false, geometry.rimM(Math.PI / 2) / 2)))
                    .figure(RayFigures.phasors(rays))
                    .paragraph("In the E-plane:")
                    .table(RayFigures.table(rays));
        });
        page.heading("Figures")
                .table(SimulationTables.summary(simulation, MOST_ROWS))
                .paragraph(
                        "Levels are against the peak. The phase centre is measured from the aperture, negative inside"
                                + " the horn. The axial ratio is for a circularly polarised feed. summary.csv"
                                + " has every figure.");
        if (!middle.solution().apertureModes().isEmpty()) {
            page.heading("Modes in the aperture at " + Shown.frequency(middle.frequencyHz()))
                    .table(SimulationTables.modes(middle));
        }
        return page.list("Assumptions", simulation.assumptions())
                .heading("Inputs")
                .table(inputs(design, middle));
    }

    private TextTable inputs(Design design, Prediction middle) {
        List<List<String>> rows = new ArrayList<>();
        BiConsumer<String, Object> add = (key, value) -> {
            String text = value.toString();
            rows.add(List.of(key, text.length() > 200 ? text.substring(0, 150) + "… (whole in results.json)" : text));
        };
        add.accept("program", "Hornbench " + Version.number());
        add.accept("file", report.source());
        add.accept("type", design.type().id());
        design.dimensions().describe().forEach(add);
        add.accept("metal", design.metal().name());
        add.accept("solver", design.solver().id());
        design.settings().describe().forEach(add);
        middle.solution().diagnostics().discretisation().forEach((key, count) -> add.accept(key + " (chosen)", count));
        return new TextTable(List.of("Key", "Value"), rows);
    }
}
