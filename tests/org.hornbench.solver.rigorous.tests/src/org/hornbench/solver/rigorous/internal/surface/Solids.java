package org.hornbench.solver.rigorous.internal.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.Metal;
import org.hornbench.core.parameter.Values;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.CrossSection;
import org.hornbench.horn.CrossSection.Shape;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Loft;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solution;
import org.hornbench.solver.rigorous.internal.hybrid.FullWave;

/** Short ways to draw and solve bodies. */
final class Solids {
    private Solids() {}

    /** Returns the sections of triples of z, width and height in millimetres. */
    static List<CrossSection> sections(Shape shape, double... mm) {
        return IntStream.range(0, mm.length / 3)
                .mapToObj(i -> new CrossSection(shape, mm[3 * i] / 1e3, mm[3 * i + 1] / 1e3, mm[3 * i + 2] / 1e3))
                .toList();
    }

    static Loft rectangular(double... mm) {
        return new Loft(sections(Shape.RECTANGLE, mm));
    }

    /** Returns a small pyramid on WR90. */
    static Loft pyramid(double feedMm, double wallMm) {
        double twice = 2 * wallMm;
        return rectangular(
                0,
                22.86,
                10.16,
                feedMm,
                22.86,
                10.16,
                feedMm + 30,
                45,
                35,
                feedMm + 30,
                45 + twice,
                35 + twice,
                feedMm,
                22.86 + twice,
                10.16 + twice,
                0,
                22.86 + twice,
                10.16 + twice);
    }

    static Problem problem(Geometry horn, List<Double> frequenciesHz, int threads, String... settings) {
        Values values = Values.of(new FullWave().parameters());
        for (int i = 0; i < settings.length; i += 2) {
            values = values.withText(settings[i], settings[i + 1]);
        }
        return new Problem(horn, Metal.ALUMINIUM, frequenciesHz, values, threads);
    }

    static List<Solution> sweep(Geometry horn, List<Double> frequenciesHz, int threads, String... settings) {
        return new FullWave().solve(problem(horn, frequenciesHz, threads, settings), Progress.NONE);
    }

    static Solution solve(Geometry horn, double hertz, String... settings) {
        return sweep(horn, List.of(hertz), 2, settings).getFirst();
    }

    static double distance(Solution a, Solution b) {
        return a.reflection().s11().subtract(b.reflection().s11()).abs();
    }

    static Beam beam(Solution solution) {
        return BeamAnalysis.of(solution.farField().orElseThrow(), BeamOptions.ofCones(List.of(Math.toRadians(40))))
                .beam();
    }

    // The cone is fixed, since one that follows the width jumps about on a beam that is nearly flat.
    static void assertSameBeam(Solution expected, Solution found, double decibels, double points) {
        Beam a = beam(expected);
        Beam b = beam(found);
        assertEquals(
                a.get(BeamFigure.DIRECTIVITY).orElseThrow(),
                b.get(BeamFigure.DIRECTIVITY).orElseThrow(),
                decibels);
        assertEquals(
                a.cones().getFirst().total().orElseThrow(),
                b.cones().getFirst().total().orElseThrow(),
                points / 100);
    }
}
