package org.hornbench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.DesignWriter;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.FigureOfMerit.Goal;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.GeometryFigure;
import org.hornbench.horn.Performance;
import org.hornbench.horn.Requirement;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plug-in's figures, from a design's file through every study. */
class FigureOfMeritTest {
    /** The rim's diameter in wavelengths: it needs the geometry and the solution, and its true value is plain. */
    private record Across(String id, Goal goal, double scale) implements FigureOfMerit {
        @Override
        public String label() {
            return "Wavelengths across";
        }

        @Override
        public String help() {
            return "The aperture's diameter in wavelengths.";
        }

        @Override
        public Dimension dimension() {
            return Dimension.NUMBER;
        }

        @Override
        public OptionalDouble value(Performance performance) {
            return OptionalDouble.of(
                    2 * performance.geometry().farthestRimM() * performance.frequencyHz() / Physics.LIGHT_SPEED);
        }
    }

    private record Rim(String id, double factor) implements GeometryFigure {
        @Override
        public String label() {
            return "Rim";
        }

        @Override
        public String help() {
            return "The largest radius of the rim.";
        }

        @Override
        public Dimension dimension() {
            return Dimension.LENGTH;
        }

        @Override
        public double scale() {
            return 0.001;
        }

        @Override
        public Goal goal() {
            return Goal.LOW;
        }

        @Override
        public OptionalDouble ofGeometry(Geometry geometry) {
            return OptionalDouble.of(factor * geometry.farthestRimM());
        }
    }

    private static final FigureOfMerit ACROSS = new Across("across", Goal.HIGH, 0.05);
    private static final Catalog CATALOG = Catalog.of(
            Fixtures.catalog().hornTypes(),
            Fixtures.catalog().solvers(),
            List.of(
                    ACROSS,
                    new Across("aim", Goal.TARGET, 0.05),
                    new Across("flat", Goal.LOW, 0),
                    new Rim("rim", 1),
                    new Rim("faulty", Double.NaN)));
    private static final double WAVELENGTH_M = Physics.LIGHT_SPEED / 3.8e9;

    private static final String CONE = """
            format = 1
            type = "conical-smooth"
            frequency = "3.8 GHz"
            [horn]
            feed_radius = "28 mm"
            aperture_radius = "50 mm"
            flare_length = "80 mm"
            [solver]
            modes = 4
            [requirements]
            hpbw = "none"
            symmetry = "none"
            sidelobe = "none"
            knee_efficiency = "none"
            vswr = "none"
            """;

    @TempDir
    Path folder = Path.of("");

    private Design read(String text, Catalog catalog) {
        return DesignFile.read(Fixtures.write(folder, "a.horn.toml", text), ReadOptions.DEFAULTS, catalog)
                .design();
    }

    private Design requiring(String lines) {
        return read(CONE + lines.replace(";", "\n"), CATALOG);
    }

    private static Simulation run(Design design) {
        return Simulation.run(design, BeamOptions.DEFAULTS, 1, Progress.NONE);
    }

    // The aperture is 1.2675 wavelengths across.
    @ParameterizedTest
    @CsvSource({
        "across = 1.26, true, 1",
        "across = 1.27, false, 1",
        "across = \"none\", true, 0",
        "aim = 1.36, true, 1",
        "aim = 1.37, false, 1",
        "aim = 1.16, false, 1",
        "aim_tolerance = 0.01; aim = 1.28, false, 1",
        "aim = 9; aim_tolerance = \"none\", true, 0",
        "rim = \"49 mm\", false, 1",
        "faulty = \"1 m\", false, 1",
        "directivity = \"5 dB\"; rim = \"51 mm\", true, 2",
        "directivity = \"20 dB\", false, 1"
    })
    void aRequirementIsJudgedAndWrittenBack(String lines, boolean met, int checks) throws IOException {
        Design design = requiring(lines);
        Verdict verdict = run(design).middle().verdict();
        assertEquals(met, verdict.met());
        assertEquals(checks, verdict.checks().size());
        var text = new StringWriter();
        DesignWriter.write(text, design, folder);
        assertEquals(design.requirements(), read(text.toString(), CATALOG).requirements());
    }

    @Test
    void aFigureWithNoValueIsWarnedOf() {
        assertTrue(
                run(requiring("faulty = '1 m'")).warnings().contains("This result gives the figure faulty no value."));
    }

    @Test
    void aMissingOrUnsoundFigureIsRefusedAtItsLine() {
        InputException missing =
                assertThrows(InputException.class, () -> read(CONE + "across = 2", Fixtures.catalog()));
        assertEquals(16, missing.line());
        assertTrue(missing.remedy().contains("--plugin-dir"), missing.remedy());
        assertTrue(assertThrows(InputException.class, () -> requiring("acros = 2"))
                .remedy()
                .contains("across"));
        assertTrue(assertThrows(InputException.class, () -> requiring("flat = 2"))
                .problem()
                .contains("scale"));
        assertEquals(
                16,
                assertThrows(InputException.class, () -> requiring("rim = '3 deg'"))
                        .line());
    }

    @Test
    void itsBandBeginsWhereItsLimitIsMet() {
        Simulation simulation = run(requiring("across = 1.25").withFrequenciesHz(List.of(3.6e9, 3.8e9, 4e9)));
        double edgeHz = 1.25 * Physics.LIGHT_SPEED / 0.1;
        assertEquals(
                edgeHz, Bandwidth.byFigure(simulation).get(ACROSS).getFirst().startHz(), 1);
        assertEquals(edgeHz, Bandwidth.ofAll(simulation).getFirst().startHz(), 1);
    }

    @Test
    void aSearchFindsItsTargetAndKeepsToALimitOfSize() {
        ToDoubleFunction<String> bestRimM = lines -> {
            Design design = requiring(lines);
            var plan =
                    new Optimisation(design, Variable.of(List.of("aperture_radius=45mm:70mm"), design), false, 60, 1);
            return plan.run(1, Progress.NONE, steps -> {})
                    .getLast()
                    .simulation()
                    .design()
                    .geometry()
                    .farthestRimM();
        };
        assertEquals(1.5 * WAVELENGTH_M / 2, bestRimM.applyAsDouble("aim = 1.5"), 5e-4);
        assertEquals(0.054, bestRimM.applyAsDouble("aim = 1.5; rim = '55 mm'"), 0.001);
    }

    @Test
    void aSweepFollowsIt() {
        List<Trial> trials = ParameterSweep.run(
                        requiring("across = 1.4"), List.of("aperture_radius=50mm,60mm"), 1, Progress.NONE, sofar -> {})
                .trials();
        assertEquals(0.12 / WAVELENGTH_M, trials.getLast().value(0, ACROSS), 1e-9);
        assertEquals(
                List.of(Set.of(ACROSS), Set.of()),
                trials.stream().map(Trial::missedFigures).toList());
    }

    @Test
    void aToleranceStudyTracesItsSpreadToTheRim() {
        Design design = requiring("across = 1.2675");
        Values limits =
                Values.of(Tolerances.PARAMETERS).withText("length", "0.3 mm").withText("temperature", "20 C");
        ToleranceStudy study = ToleranceStudy.run(
                design, Tolerances.of(design, limits, List.of()), 30, 1, 1, Progress.NONE, trial -> {});
        double deviation = study.spreadOf(0, ACROSS).getStandardDeviation();
        assertEquals(2 * 1e-4 / WAVELENGTH_M, deviation, 0.3 * deviation);
        assertEquals(0.5, study.share(), 0.25);
        assertEquals(3, study.influences().size());
        for (ToleranceStudy.Influence influence : study.influences()) {
            assertEquals(
                    influence.name().equals("aperture_radius") ? deviation : 0,
                    influence.byFigure().get(ACROSS),
                    1e-9);
        }
    }

    @Test
    @SuppressWarnings("deprecation")
    void theClassicViewsLeaveItOutAndTheVerdictDoesNot() {
        Design design = requiring("across = 2; length = '10 mm'");
        assertEquals(
                Map.of(Requirement.HPBW_TOLERANCE, Math.toRadians(1), Requirement.LENGTH, 0.01),
                design.requirements().limits());
        assertEquals(
                List.of(ACROSS),
                design.requirements().without(Requirement.LENGTH).furtherFigures());
        Simulation simulation = run(design);
        assertEquals(Set.of(Requirement.LENGTH), Bandwidth.ofEach(simulation).keySet());
        assertEquals(Set.of(Requirement.LENGTH), Trial.of(List.of(), simulation).missed());
        List<Check> checks = simulation.middle().verdict().checks();
        assertEquals(Requirement.LENGTH, checks.getFirst().requirement());
        assertThrows(InputException.class, checks.getLast()::requirement);
    }
}
