package org.hornbench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.efficiency.PatternDifference;
import org.hornbench.testing.Beams;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static Comparison.Subject patterns(double widthDeg, double... gigahertz) {
        Pattern pattern = Beams.grid(Beams.gaussian(Math.toRadians(widthDeg), 0), 1, 180, 45);
        return new Comparison.Subject(
                "",
                Arrays.stream(gigahertz)
                        .mapToObj(f -> pattern.withInfo(pattern.info().withFrequencyHz(1e9 * f)))
                        .toList(),
                Optional.empty());
    }

    private static Comparison.Subject sweep(double offset, double... gigahertz) {
        return new Comparison.Subject(
                "",
                List.of(),
                Optional.of(ReflectionSweep.of(
                        "",
                        Arrays.stream(gigahertz)
                                .mapToObj(f -> new Reflection(1e9 * f, new Complex(f / 10, offset)))
                                .toList(),
                        50)));
    }

    @Test
    void patternsMeetAtTheirSharedFrequencies() {
        Comparison comparison =
                Comparison.of(List.of(patterns(25, 3.7, 3.8), patterns(26, 3.9, 3.8)), BeamOptions.DEFAULTS);
        assertEquals(
                List.of(3.8e9, 3.8e9),
                comparison.beams().stream()
                        .flatMap(List::stream)
                        .map(a -> a.pattern().info().frequencyHz().orElseThrow())
                        .toList());
        List<BeamAnalysis> row = comparison.beams().getFirst();
        double edge = 32; // the last whole degree above -20 dB
        assertEquals(
                40 * Math.log10(2) * edge * edge * (1 / 625.0 - 1 / 676.0),
                PatternDifference.of(row.get(0), row.get(1), 0, -20)
                        .orElseThrow()
                        .largestDb(),
                1e-6);
        assertTrue(Comparison.of(List.of(patterns(25, 3.7), patterns(25, 3.9)), BeamOptions.DEFAULTS)
                .warnings()
                .toString()
                .contains("no frequency in common"));
    }

    @Test
    void sweepsAreComparedWhereTheyOverlap() {
        Comparison.MatchDifference difference = Comparison.of(
                        List.of(sweep(0, 1, 2, 3, 4), sweep(0.02, 1.5, 3.5)), BeamOptions.DEFAULTS)
                .matches()
                .getFirst()
                .orElseThrow();
        assertEquals(2, difference.points());
        assertEquals(0.02, difference.rms(), 1e-12);
        assertThrows(
                InputException.class, () -> Comparison.of(List.of(sweep(0, 1), patterns(25, 1)), BeamOptions.DEFAULTS));
    }
}
