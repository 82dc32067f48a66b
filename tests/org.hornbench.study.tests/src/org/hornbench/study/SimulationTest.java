package org.hornbench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Progress;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Design;
import org.hornbench.horn.Requirement;
import org.hornbench.horn.Requirements;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;

class SimulationTest {
    private static final Design EXAMPLE =
            Solvers.quick(Fixtures.design("examples/conical-dual-mode.horn.toml"), Fixtures.catalog());

    private static Simulation run(Design design) {
        return Simulation.run(design, BeamOptions.DEFAULTS, 2, Progress.NONE);
    }

    @Test
    void inchesGiveWhatMillimetresDo() {
        Design inches = EXAMPLE;
        for (Map.Entry<String, String> dimension :
                EXAMPLE.dimensions().describe().entrySet()) {
            if (dimension.getValue().endsWith("mm")) {
                inches = inches.withText(
                        dimension.getKey(), Dimension.LENGTH.parse(dimension.getValue()) / 0.0254 + " in");
            }
        }
        Prediction expected = run(EXAMPLE).predictions().getFirst();
        Prediction actual = run(inches).predictions().getFirst();
        assertEquals(
                0,
                expected.solution()
                        .reflection()
                        .s11()
                        .subtract(actual.solution().reflection().s11())
                        .abs(),
                1e-10);
        assertEquals(
                expected.beam().orElseThrow().figures().get(BeamFigure.HPBW),
                actual.beam().orElseThrow().figures().get(BeamFigure.HPBW),
                1e-10);
    }

    @Test
    void theVerdictGivesEachMargin() {
        Simulation simulation =
                run(EXAMPLE.withRequirements(Requirements.DEFAULTS.with(Requirement.AXIAL_RATIO, 0.01)));
        Prediction prediction = simulation.predictions().getFirst();
        Map<Requirement, Check> checks =
                prediction.verdict().checks().stream().collect(Collectors.toMap(Check::requirement, check -> check));
        double width = prediction.beam().orElseThrow().get(BeamFigure.HPBW).orElseThrow();
        assertEquals(
                width - Math.toRadians(24),
                checks.get(Requirement.HPBW).margin().orElseThrow(),
                1e-12);
        assertEquals(1.1 - 1.19, checks.get(Requirement.VSWR).margin().orElseThrow(), 0.005);
        assertTrue(checks.get(Requirement.SYMMETRY).met());
        assertFalse(checks.get(Requirement.AXIAL_RATIO).met());
        assertFalse(simulation.met());
    }

    @Test
    void anUnknownFigureMeetsNoRequirement() {
        Verdict verdict = Verdict.of(
                Requirements.DEFAULTS, EXAMPLE.geometry(), new Reflection(1e9, Complex.ZERO), Optional.empty());
        assertEquals(
                List.of(Requirement.VSWR),
                verdict.checks().stream()
                        .filter(Check::met)
                        .map(Check::requirement)
                        .toList());
    }

    @Test
    void aWarningIsGivenOnceWithItsFrequencies() {
        List<String> warnings = run(EXAMPLE.withText("modes", "14").withFrequenciesHz(List.of(3.8e9, 6.6e9, 6.7e9)))
                .warnings();
        assertEquals(
                1,
                warnings.stream()
                        .filter(text -> text.startsWith("At 2 frequencies from 6.6 GHz to 6.7 GHz: The feed"))
                        .count());
    }
}
