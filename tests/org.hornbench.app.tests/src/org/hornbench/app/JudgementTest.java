package org.hornbench.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hornbench.app.analysis.BudgetTask;
import org.hornbench.app.analysis.EfficiencyTask;
import org.hornbench.app.design.SimulateTask;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.DesignWriter;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Design;
import org.hornbench.horn.Requirements;
import org.hornbench.horn.StandardFigures;
import org.hornbench.report.BudgetReport;
import org.hornbench.report.Page;
import org.hornbench.report.Report;
import org.hornbench.report.SimulationReport;
import org.hornbench.study.Prediction;
import org.hornbench.study.Simulation;
import org.hornbench.testing.Beams;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a result says of its own figures, and of whose targets it is held to. */
class JudgementTest {
    private static final String SMOOTH = """
            format = 1
            type = "conical-smooth"
            frequency = "3.8 GHz"
            [horn]
            feed_radius = "28 mm"
            feed_length = "50 mm"
            aperture_radius = "120 mm"
            flare_length = "300 mm"
            [requirements]
            """;

    @TempDir
    private Path folder = Path.of("");

    private static <R extends Report> R run(Class<? extends Task<R>> type, String... keysAndTexts) {
        Request<R> request = Installed.request(type);
        for (int i = 0; i < keysAndTexts.length; i += 2) {
            request = request.with(keysAndTexts[i], keysAndTexts[i + 1]);
        }
        return request.run(TaskMonitor.NONE).report();
    }

    private String design(String requirements) {
        return Fixtures.write(folder, "a.horn.toml", SMOOTH + requirements).toString();
    }

    @Test
    void theReportsTargetsAreMarkedAsSuchAndStillJudged() throws IOException {
        SimulationReport report = run(SimulateTask.class, "design", design("vswr = 1.3"));
        assertFalse(report.simulation().met());
        assertFalse(report.text().contains("MISSED"), report.text());
        assertTrue(
                report.text()
                        .contains(
                                "Every stated requirement is met. It misses 4 of the 4 other targets of NASA CR-2133"),
                report.text());
        assertTrue(report.text().contains("defaults = \"none\""));
        assertTrue(report.page(Progress.NONE).blocks().stream().noneMatch(Page.Banner.class::isInstance));
        assertEquals(4, Installed.json(report).split("\"stated\": false").length - 1);
    }

    @Test
    void defaultsAreDroppedByAKeyOrAnOptionAndStatedLimitsStay() {
        SimulationReport byKey =
                run(SimulateTask.class, "design", design("vswr = 1.3\ndefaults = \"none\"\nhpbw = \"22 deg\""));
        assertEquals(2, byKey.simulation().middle().verdict().checks().size());
        assertTrue(byKey.simulation().met() && !byKey.text().contains("CR-2133"), byKey.text());
        assertTrue(run(SimulateTask.class, "design", design(""), "require", "defaults=none")
                .text()
                .contains("sets no requirements"));
    }

    @Test
    void aWrittenDesignStillKnowsWhichLimitsAreItsOwn() throws IOException {
        Design design = DesignFile.read(Path.of(design("vswr = 1.1")), ReadOptions.DEFAULTS, Fixtures.catalog())
                .design();
        var text = new StringWriter();
        DesignWriter.write(text, design, folder);
        Requirements again = DesignFile.read(
                        Fixtures.write(folder, "b.horn.toml", text.toString()),
                        ReadOptions.DEFAULTS,
                        Fixtures.catalog())
                .design()
                .requirements();
        assertEquals(Requirements.DEFAULTS, again);
        assertEquals(
                Set.of(
                        StandardFigures.HPBW,
                        StandardFigures.SYMMETRY,
                        StandardFigures.SIDELOBE,
                        StandardFigures.KNEE_EFFICIENCY),
                again.defaulted());
    }

    @Test
    void bothSolversFailAHornForItsShoulderAndJudgeItsWorseKnee() {
        for (String solver : List.of("full-wave", "mode-matching")) {
            Prediction horn = run(SimulateTask.class, "design", design("sidelobe = \"-20 dB\""), "solver", solver)
                    .simulation()
                    .middle();
            assertEquals(-14.6, horn.verdict().value(StandardFigures.SIDELOBE).orElseThrow(), 0.3);
            assertEquals(
                    0.84, horn.verdict().value(StandardFigures.KNEE_EFFICIENCY).orElseThrow(), 0.025);
        }
    }

    // Full wave balances its power, so the peak of its own pattern is the realised gain of perfect walls.
    @Test
    void gainTakesOffTheHeatAndTheMismatchAndCanBeRequired() {
        SimulationReport report = run(
                SimulateTask.class,
                "design",
                design("defaults = \"none\"\ngain = \"18.2 dBi\""),
                "solver",
                "full-wave",
                "metal",
                "1e5 S/m");
        Prediction horn = report.simulation().middle();
        double heat = horn.solution().ohmicLossDb().orElseThrow();
        assertTrue(heat > 0.05);
        assertEquals(
                horn.figure(BeamFigure.PEAK_GAIN).orElseThrow() - heat,
                horn.gain().orElseThrow().realisedDbi(),
                1e-3);
        assertEquals(
                horn.figure(BeamFigure.DIRECTIVITY).orElseThrow() - heat,
                horn.gain().orElseThrow().dbi(),
                1e-12);
        assertFalse(report.simulation().met());
    }

    @Test
    void aChokeFeedKeepsItsFigures() {
        SimulationReport report = run(
                SimulateTask.class,
                "design",
                Fixtures.path("tests/reference-horns/choke_feed_contour.csv").toString(),
                "freq",
                "10.368GHz");
        Prediction feed = report.simulation().middle();
        Map.of(BeamFigure.HPBW_E, 104.7, BeamFigure.HPBW_H, 101.0, BeamFigure.BW10_E, 146.7, BeamFigure.BW10_H, 142.7)
                .forEach((figure, degrees) ->
                        assertEquals(degrees, Math.toDegrees(feed.figure(figure).orElseThrow()), 0.1));
        assertEquals(-16.3, feed.figure(BeamFigure.BACKLOBE).orElseThrow(), 0.1);
        assertTrue(feed.figure(BeamFigure.KNEE_EFFICIENCY).isPresent());
        assertTrue(report.text().contains("--require defaults=none"), "A CSV file has no table of requirements");
        assertFalse(report.warnings().toString().contains("--"), report.warnings()::toString);
    }

    @Test
    void aMissingAxialRatioIsWarnedOfOnlyWhereItIsRequired() {
        String oblong = """
                format = 1
                type = "pyramidal-smooth"
                frequency = "10 GHz"
                [horn]
                feed_guide = "WR90"
                aperture_width = "50 mm"
                aperture_height = "38 mm"
                flare_length = "80 mm"
                [solver]
                modes = 20
                """;
        String file = Fixtures.write(folder, "p.horn.toml", oblong).toString();
        assertFalse(
                run(SimulateTask.class, "design", file).warnings().toString().contains("axial ratio"));
        assertTrue(run(SimulateTask.class, "design", file, "require", "axial_ratio=3dB")
                .warnings()
                .toString()
                .contains("axial ratio"));
    }

    @Test
    void aNarrowBeamPrintsWithThreeFigures() {
        var rows = new StringBuilder("angle_deg,level_db\n");
        for (int i = -40; i <= 40; i++) {
            rows.append(Text.format("%.3f,%.4f%n", i / 1000.0, -3.0103 * Math.pow(i / 7.0, 2)));
        }
        String text = run(
                        EfficiencyTask.class,
                        "file",
                        Fixtures.write(folder, "narrow.csv", rows.toString()).toString())
                .text();
        assertTrue(text.contains("0.0140°"), text);
    }

    @Test
    void aBudgetsTargetMayFillTheMainBeam() throws IOException {
        Path file = Installed.copy("airborne.budget.toml", folder, "a.budget.toml");
        Path cuts = Installed.copy("simulated-cuts.csv", folder, "simulated-cuts.csv");
        Installed.copy("simulated-match.s1p", folder, "simulated-match.s1p");
        Installed.replace(file, "\"27 deg\"", "\"Main beam\"");
        double hpbw = run(EfficiencyTask.class, "file", cuts.toString())
                .patterns()
                .getFirst()
                .analysis()
                .beam()
                .get(BeamFigure.HPBW)
                .orElseThrow();
        assertEquals(
                1.25 * hpbw,
                run(BudgetTask.class, "file", file.toString(), "trials", "1000")
                        .study()
                        .targetRad()
                        .orElseThrow(),
                1e-12);
        Installed.replace(file, "Main beam", "mian beam");
        InputException refusal =
                assertThrows(InputException.class, () -> run(BudgetTask.class, "file", file.toString()));
        assertTrue(refusal.getMessage().contains("names no cone") && refusal.line() > 0, refusal::getMessage);
    }

    @Test
    void aBudgetTakesOneCutOfARoundBeam() throws IOException {
        Path file = Installed.copy("airborne.budget.toml", folder, "a.budget.toml");
        Installed.copy("simulated-match.s1p", folder, "simulated-match.s1p");
        var rows = new StringBuilder("angle_deg,level_db\n");
        for (int angle = -180; angle <= 180; angle++) {
            rows.append(Text.format("%d,%.4f%n", angle, Physics.decibels(1e-12 + Beams.cosine(Math.toRadians(angle)))));
        }
        Fixtures.write(folder, "simulated-cuts.csv", rows.toString());
        assertThrows(InputException.class, () -> run(BudgetTask.class, "file", file.toString()));
        BudgetReport report =
                run(BudgetTask.class, "file", file.toString(), "trials", "1000", "symmetry", "rotational");
        assertEquals(Math.toRadians(27), report.study().targetRad().orElseThrow(), 1e-12);
    }

    // Many commands share these bundles, so none of their messages can know which options the user has.
    @Test
    void noEngineOfPatternsOrHornsAdvisesAnOption() throws IOException {
        try (Stream<Path> files = Files.walk(Fixtures.path("bundles"))) {
            List<Path> sources = files.filter(file -> file.toString()
                            .matches(".*hornbench\\.(efficiency|study|solver|horn|radiometer|core).*\\.java"))
                    .toList();
            assertTrue(sources.size() > 100);
            for (Path source : sources) {
                assertFalse(
                        Files.readString(source).replace("--plugin-dir", "").matches("(?s).*[\" ]--[a-z]{2}.*"),
                        source::toString);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "conical-smooth",
                "conical-dual-mode",
                "conical-corrugated",
                "optimized",
                "paraboloid",
                "profile",
                "profiled-corrugated",
                "pyramidal-corrugated",
                "pyramidal-dual-mode",
                "spline"
            })
    void eachExampleStatesItsRequirementsAndMeetsThemOrSaysWhyNot(String name) {
        Design design = Fixtures.design("examples/" + name + ".horn.toml");
        assertEquals(Set.of(), design.requirements().defaulted());
        if (!design.notes().contains("misses")) {
            List<Double> all = design.frequenciesHz();
            Design atEnds = design.withFrequenciesHz(
                    Stream.of(all.getFirst(), all.getLast()).distinct().toList());
            assertTrue(Simulation.run(atEnds, BeamOptions.DEFAULTS, 2, Progress.NONE)
                    .met());
        }
    }
}
