package org.hornbench.report.internal.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Design;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Requirement;
import org.hornbench.horn.Solution;
import org.hornbench.horn.field.ApertureCurve;
import org.hornbench.horn.field.Ray;
import org.hornbench.report.Page;
import org.hornbench.report.SimulationReport;
import org.hornbench.report.TextTable;
import org.hornbench.report.chart.JudgedFigures;
import org.hornbench.report.figure.BandFigures;
import org.hornbench.report.figure.BeamFigures;
import org.hornbench.report.figure.FieldFigures;
import org.hornbench.report.figure.HornFigures;
import org.hornbench.report.figure.MatchFigures;
import org.hornbench.report.figure.RayFigures;
import org.hornbench.report.internal.Shown;
import org.hornbench.report.scene.Camera;
import org.hornbench.report.scene.CutAway;
import org.hornbench.report.scene.FieldMaps;
import org.hornbench.report.scene.PatternScenes;
import org.hornbench.report.scene.Picture;
import org.hornbench.report.scene.Scene;
import org.hornbench.report.scene.Solids;
import org.hornbench.report.scene.Viewport;
import org.hornbench.study.Prediction;
import org.hornbench.study.Simulation;

/** The page of a simulation, with its figures. */
public record SimulationPage(SimulationReport report, Analyses analyses, Progress progress) {

    /** Which of the parts takes longest: the field maps. */
    public static final int SLOWEST_PART = 3;

    private static final int MOST_ROWS = 101;

    public Page page() {
        List<Supplier<Page>> parts = parts();
        Page page = parts.getFirst().get();
        parts.subList(1, parts.size()).forEach(part -> page.append(part.get()));
        return page;
    }

    /** Returns the page in parts that can be worked out side by side. The first has the title. */
    public List<Supplier<Page>> parts() {
        return List.of(this::opening, this::patterns, this::aperture, this::fieldMaps, this::closing);
    }

    private Page opening() {
        Simulation simulation = report.simulation();
        Prediction middle = simulation.middle();
        Design design = simulation.design();
        Page page = titled(simulation);
        addVerdict(page, simulation);
        page.paragraph("Simulated. " + SimulationText.method(simulation))
                .paragraph(design.notes())
                .illustration(
                        "horn-3d",
                        "The horn with a quarter cut away, and its simulated pattern."
                                + " The pattern's distance from its centre is its level in decibels.",
                        out -> picture(design.geometry(), middle).writePng(out))
                .list("Warnings", report.warnings());
        addMatch(page, simulation);
        if (simulation.predictions().size() > 1) {
            page.heading("Across the band");
            PredictionTables.bands(simulation).ifPresent(page::table);
            BandFigures.of(simulation).forEach(page::figure);
        }
        return page;
    }

    private Page closing() {
        Simulation simulation = report.simulation();
        Prediction middle = simulation.middle();
        Design design = simulation.design();
        var page = new Page("");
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
        page.heading("Figures of merit")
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

    /** Starts a page whose title block says what was simulated, and how. */
    private static Page titled(Simulation simulation) {
        Design design = simulation.design();
        DoubleSummaryStatistics band = simulation.predictions().stream()
                .mapToDouble(Prediction::frequencyHz)
                .summaryStatistics();
        var page = new Page(design.name())
                .about("Simulation")
                .fact("Solver", design.solver().id())
                .fact(
                        "Frequency",
                        Shown.frequency(band.getMin())
                                + (band.getCount() == 1
                                        ? ""
                                        : " to " + Shown.frequency(band.getMax()) + ", " + band.getCount()
                                                + " points"));
        simulation
                .middle()
                .near()
                .ifPresent(near -> page.fact("Pattern", near.range().describe()));
        return page;
    }

    private Picture picture(Geometry geometry, Prediction prediction) {
        Scene scene = Solids.of(geometry, CutAway.QUARTER)
                .and(PatternScenes.of(geometry, prediction, PatternScenes.USUAL_RANGE_DB));
        var viewport =
                new Viewport(960, 480, 1.5, false, Dimension.LENGTH.units().getFirst());
        return viewport.draw(
                viewport.renderer(), scene, viewport.fit(Camera.View.OBLIQUE.camera(), scene), true, progress);
    }

    private static void addMatch(Page page, Simulation simulation) {
        Map<String, List<Reflection>> sweep = Map.of("", simulation.reflections());
        OptionalDouble limit = simulation.design().requirements().limit(Requirement.VSWR);
        page.heading("Horn and match")
                .figure("section", HornFigures.section(simulation.design().geometry()))
                .figure("smith", MatchFigures.smith(sweep, OptionalDouble.empty()));
        if (simulation.predictions().size() > 1) {
            page.figure("s11", JudgedFigures.s11(sweep, limit)).figure("vswr", MatchFigures.vswr(sweep, limit));
        }
    }

    // The band's edges and its middle, in order of frequency. The figures that are also files are the middle's.
    private Page patterns() {
        Simulation simulation = report.simulation();
        Prediction middle = simulation.middle();
        Comparator<Prediction> rising = Comparator.comparingDouble(Prediction::frequencyHz);
        Page page = new Page("").heading("Patterns and beam efficiency");
        Stream.of(
                        Collections.min(simulation.predictions(), rising),
                        middle,
                        Collections.max(simulation.predictions(), rising))
                .distinct()
                .forEach(prediction -> {
                    progress.checkCancelled();
                    analyses.of(prediction).ifPresent(analysis -> {
                        page.figure(
                                prediction == middle ? "pattern" : "",
                                JudgedFigures.pattern(
                                        analysis, simulation.design().requirements()));
                        BeamFigures.efficiency(analysis)
                                .ifPresent(figure -> page.figure(prediction == middle ? "efficiency" : "", figure));
                    });
                });
        analyses.of(middle).ifPresent(analysis -> {
            page.figure(
                    "phase",
                    FieldFigures.phasePattern(
                            analysis.pattern(),
                            middle.near().map(near -> near.range().describe()).orElse("about the aperture's centre")));
            BeamFigures.axialRatio(analysis).ifPresent(figure -> page.figure("axial-ratio", figure));
        });
        return page;
    }

    private Page aperture() {
        var page = new Page("");
        if (hasAperture()) {
            addAperture(page.heading("Fields"), report.simulation(), List.of());
        }
        return page;
    }

    private boolean hasAperture() {
        Solution solution = report.simulation().middle().solution();
        return ApertureCurve.PLANES.stream()
                .anyMatch(phi -> solution.apertureField(phi).isPresent());
    }

    private Page fieldMaps() {
        Simulation simulation = report.simulation();
        Prediction middle = simulation.middle();
        var fields = new Page("");
        middle.solution()
                .fieldMap(progress)
                .map(map -> new FieldMaps(map, simulation.design().geometry(), middle.frequencyHz()))
                .ifPresent(maps -> {
                    fields.figure("field", maps.strength());
                    if (maps.whyNoWave().isEmpty()) {
                        fields.figure("wave", maps.wave(0));
                    }
                });
        return fields.blocks().isEmpty() || hasAperture()
                ? fields
                : new Page("").heading("Fields").append(fields);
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
            rows.add(List.of(
                    key.substring(0, 1).toUpperCase(Locale.ROOT)
                            + key.substring(1).replace('_', ' '),
                    text.length() > 200 ? text.substring(0, 150) + "… (whole in results.json)" : text));
        };

        add.accept("file", report.source());
        add.accept("type", design.type().id());
        design.dimensions().describe().forEach(add);
        add.accept("metal", design.metal().name());
        add.accept("solver", design.solver().id());
        design.settings().describe().forEach(add);
        middle.solution().diagnostics().discretisation().forEach((key, count) -> add.accept(key + " (chosen)", count));
        return new TextTable(List.of("Input", "Value"), rows);
    }

    /** Adds the aperture's amplitude and phase at the middle frequency, if the solver gives them. */
    static void addAperture(Page page, Simulation simulation, List<ApertureCurve> measured) {
        Iterator<String> names = List.of("aperture-amplitude", "aperture-phase").iterator();
        FieldFigures.aperture(
                        simulation.middle().solution(), simulation.design().geometry(), measured)
                .forEach(figure -> page.figure(names.next(), figure));
    }
}
