package org.hornbench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.CircularMode;
import org.hornbench.core.guide.ModeKind;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.DesignProcedure;
import org.hornbench.horn.Wish;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SynthesisTest {

    private static DesignProcedure type(String id) {
        return (DesignProcedure) Fixtures.catalog().hornType(id);
    }

    private static Design start(String id) {
        return Design.of(
                "a \"horn\"",
                type(id),
                Values.of(type(id).parameters()),
                Fixtures.catalog().solver(Catalog.DEFAULT_SOLVER));
    }

    private static double metres(Values values, String key) {
        return Dimension.LENGTH.parse(values.describe().get(key));
    }

    @ParameterizedTest
    @CsvSource({"0mm, 0.84", "150mm, 1.84"})
    void theModesDriftApartByTheStatedPhase(String phasing, double turns) {
        Values values = type("conical-dual-mode")
                .propose(
                        new Wish(3.8e9, Math.toRadians(20)),
                        start("conical-dual-mode").dimensions().withText("phasing_length", phasing));
        DoubleUnaryOperator rate =
                radius -> 1 / CircularMode.fundamental(radius).guideWavelengthM(3.8e9)
                        - 1 / new CircularMode(ModeKind.TM, 1, 1, radius).guideWavelengthM(3.8e9);
        double step = metres(values, "step_outer_radius");
        double rise = metres(values, "aperture_radius") - step;
        double mean = IntStream.range(0, 2000)
                .mapToDouble(i -> rate.applyAsDouble(step + rise * (i + 0.5) / 2000))
                .average()
                .orElseThrow();
        assertEquals(
                turns,
                mean * metres(values, "flare_length") + rate.applyAsDouble(step) * metres(values, "phasing_length"),
                1e-4);
    }

    @ParameterizedTest
    @CsvSource({
        "conical-dual-mode, 1.4e9, 15",
        "conical-corrugated, 36e9, 25",
        "conical-smooth, 10e9, 30",
        "pyramidal-smooth, 10e9, 40",
        "profiled-corrugated, 3.8e9, 20",
        "pyramidal-dual-mode, 3.8e9, 35",
        "pyramidal-corrugated, 36e9, 35"
    })
    void aWishIsMet(String id, double frequencyHz, double degrees) {
        Simulation found = Synthesis.of(start(id), new Wish(frequencyHz, Math.toRadians(degrees)), Progress.NONE);
        Prediction prediction = found.predictions().getFirst();
        assertEquals(
                degrees,
                Math.toDegrees(
                        prediction.beam().orElseThrow().get(BeamFigure.HPBW).orElseThrow()),
                1);
        assertTrue(prediction.solution().reflection().vswr().orElseThrow() < 1.5);
        assertEquals(List.of(), type(id).advice(found.design().dimensions(), frequencyHz));
    }

    @Test
    void aPyramidIsSizedByModeMatchingAndCorrectedByFullWave() {
        var wish = new Wish(10e9, Math.toRadians(24));
        Simulation found =
                Synthesis.of(Synthesis.start(type("pyramidal-smooth"), wish, Fixtures.catalog()), wish, Progress.NONE);
        assertEquals("full-wave", found.design().solver().id());
        assertEquals(List.of(), Solvers.warningsOfChoice(found.design()));
        assertEquals(24, Math.toDegrees(found.middle().figure(BeamFigure.HPBW).orElseThrow()), 0.25);
    }

    @Test
    void anImpossibleWishNamesItsLimit() {
        var wide = new Wish(3.8e9, Math.toRadians(80));
        Map.of(
                        start("conical-dual-mode"),
                        "step that launches TM11",
                        start("pyramidal-corrugated"),
                        "no room for slots",
                        start("conical-corrugated").withText("aperture_radius", "90mm"),
                        "nearest beamwidth")
                .forEach((design, words) -> assertTrue(
                        assertThrows(InputException.class, () -> Synthesis.of(design, wide, Progress.NONE))
                                .problem()
                                .contains(words),
                        words));
    }

    @ParameterizedTest
    @CsvSource({
        "conical-dual-mode, 3.4, cut off",
        "conical-dual-mode, 5.1, lets TE12",
        "pyramidal-dual-mode, 4.9, lets TE30",
        "conical-corrugated, 4.28, nearly λ/2",
        "conical-corrugated, 2, under λ/4",
        "conical-corrugated, 8, fewer than five",
        "pyramidal-corrugated, 3.9, slots in all",
        "pyramidal-corrugated, 3.9, over 20°",
        "pyramidal-corrugated, 3, Cover more"
    })
    void aBrokenRuleIsNamed(String example, double gigahertz, String words) {
        Design design = Fixtures.design("examples/" + example + ".horn.toml");
        assertTrue(design.type()
                .advice(design.dimensions(), 1e9 * gigahertz)
                .toString()
                .contains(words));
    }
}
