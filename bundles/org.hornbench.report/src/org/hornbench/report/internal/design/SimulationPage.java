package org.hornbench.report.internal.design;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.core.Version;
import org.hornbench.core.network.Reflection;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.horn.Design;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Requirement;
import org.hornbench.horn.field.ApertureCurve;
import org.hornbench.horn.field.Ray;
import org.hornbench.report.Page;
import org.hornbench.report.SimulationReport;
import org.hornbench.report.TextTable;
import org.hornbench.report.figure.BandFigures;
import org.hornbench.report.figure.BeamFigures;
import org.hornbench.report.figure.FieldFigures;
import org.hornbench.report.figure.HornFigures;
import org.hornbench.report.figure.MatchFigures;
import org.hornbench.report.figure.RayFigures;
import org.hornbench.report.internal.Shown;
import org.hornbench.study.Prediction;
import org.hornbench.study.Simulation;

/** The page of a simulation, with its figures. */
public record SimulationPage(SimulationReport report, Progress progress) {

    private static final int MOST_ROWS = 101;

    public Page page() {
        Simulation simulation = report.simulation();
        Prediction middle = simulation.middle();
        Map<String, List<Reflection>> sweep = Map.of("", simulation.reflections());
        Design design = simulation.design();
        var page = new Page(design.name())
                .paragraph(design.notes())
                .paragraph("Simulated. " + SimulationText.method(simulation));
        addVerdict(page, simulation);
        page.list("Warnings", report.warnings())
                .heading("Horn and match")
                .figure("section", HornFigures.section(design.geometry()))
                .figure("smith", MatchFigures.smith(sweep, OptionalDouble.empty()));
        if (simulation.predictions().size() > 1) {
            page.heading("Across the band");
            PredictionTables.bands(simulation).ifPresent(page::table);
            page.figure("vswr", MatchFigures.vswr(sweep, design.requirements().limit(Requirement.VSWR)));
            BandFigures.of(simulation).forEach(page::figure);
        }
        page.heading("Patterns and beam efficiency");
        List<BeamAnalysis> plotted = SimulationFiles.analyses(
                Stream.of(
                                middle,
                                simulation.predictions().getFirst(),
                                simulation.predictions().getLast())
                        .distinct()
                        .toList(),
                progress);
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
                .table(PredictionTables.summary(simulation, MOST_ROWS))
                .paragraph("Levels are against the peak. The side lobe counts shoulders too. "
                        + "The main beam is the cone of 2.5 beamwidths. "
                        + "The phase centre is measured from the aperture, negative inside the horn. "
                        + "The axial ratio is for a circularly polarised feed. summary.csv has every figure.");
        if (!middle.solution().apertureModes().isEmpty()) {
            page.heading("Modes in the aperture at " + Shown.frequency(middle.frequencyHz()))
                    .table(PredictionTables.modes(middle));
        }
        return page.list("Assumptions", simulation.assumptions())
                .heading("Inputs")
                .table(inputs(design, middle));
    }

    // Missing targets that the design never set is no failure to be shown in red.
    private void addVerdict(Page page, Simulation simulation) {
        TextTable verdict = PredictionTables.verdict(simulation);
        String conclusion = VerdictText.conclusion(simulation);
        if (verdict.rows().isEmpty()) {
            page.paragraph(conclusion);
            return;
        }
        page.add(
                        VerdictText.isDecisive(simulation)
                                ? new Page.Banner(simulation.met(), conclusion)
                                : new Page.Paragraph(conclusion))
                .table(verdict)
                .paragraph(VerdictText.footnote(simulation.design(), report.source()));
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

    /** Adds the aperture's amplitude and phase at the middle frequency, if the solver gives them. */
    static void addAperture(Page page, Simulation simulation, List<ApertureCurve> measured) {
        Iterator<String> names = List.of("aperture-amplitude", "aperture-phase").iterator();
        FieldFigures.aperture(
                        simulation.middle().solution(), simulation.design().geometry(), measured)
                .forEach(figure -> page.figure(names.next(), figure));
    }
}
