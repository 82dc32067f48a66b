package org.hornbench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.efficiency.Efficiency;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.HornType;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** No figure jumps from one frequency to the next without a warning that is about that figure. */
class ContinuityTest {
    private static final double STEP_HZ = 10e6;
    private static final int STEPS = 30;

    /**
     * One number of a beam.
     *
     * @param jump the most by which a step may differ from both of the steps beside it
     * @param excuses a warning that holds any of these is about it
     */
    private record Watched(String name, Function<Beam, OptionalDouble> value, double jump, List<String> excuses) {
        static Watched of(BeamFigure figure, double jump, String... excuses) {
            return new Watched(figure.key(), beam -> beam.get(figure), jump, List.of(excuses));
        }
    }

    private static final double DEGREE = Math.toRadians(1);

    private static final String NO_WIDTH = "beamwidth is ill defined";
    private static final String KNEE = "compete for the knee";
    private static final String CO_KNEE = "compete for the co-polar knee";
    private static final List<Watched> WATCHED = List.of(
            Watched.of(BeamFigure.DIRECTIVITY, 0.3),
            Watched.of(BeamFigure.HPBW, DEGREE, NO_WIDTH),
            Watched.of(BeamFigure.HPBW_E, DEGREE, "E-plane has a shoulder near −3 dB"),
            Watched.of(BeamFigure.HPBW_H, DEGREE, "H-plane has a shoulder near −3 dB"),
            Watched.of(BeamFigure.BW10, 2 * DEGREE, "over φ has a shoulder near −10 dB"),
            Watched.of(BeamFigure.BW10_E, 2 * DEGREE, "E-plane has a shoulder near −10 dB"),
            Watched.of(BeamFigure.BW10_H, 2 * DEGREE, "H-plane has a shoulder near −10 dB"),
            Watched.of(BeamFigure.SIDELOBE, 2, NO_WIDTH, "faint shoulder", "wice the beamwidth"),
            Watched.of(BeamFigure.FIRST_SIDELOBE, 2, NO_WIDTH, "on the verge of being a lobe"),
            Watched.of(BeamFigure.BACKLOBE, 2),
            Watched.of(BeamFigure.CROSS_POLAR, 2),
            Watched.of(BeamFigure.KNEE, 2 * DEGREE, NO_WIDTH, KNEE),
            Watched.of(BeamFigure.KNEE_EFFICIENCY, 0.01, NO_WIDTH, KNEE),
            new Watched("judged knee", Beam::worseKneeEfficiency, 0.01, List.of(NO_WIDTH, KNEE)),
            Watched.of(BeamFigure.KNEE_CO, 2 * DEGREE, NO_WIDTH, CO_KNEE),
            Watched.of(BeamFigure.KNEE_CO_EFFICIENCY, 0.01, NO_WIDTH, CO_KNEE),
            Watched.of(BeamFigure.PHASE_CENTRE, 0.01, NO_WIDTH, "phase centre"),
            new Watched("2 HPBW", beam -> co(beam.twiceBeamwidth()), 0.01, List.of(NO_WIDTH)),
            new Watched("main beam", beam -> co(beam.mainBeam()), 0.01, List.of(NO_WIDTH)));

    private static OptionalDouble co(Optional<Efficiency> cone) {
        return cone.map(Efficiency::co).orElse(OptionalDouble.empty());
    }

    /** Each horn has two seeds here; the system property "seeds" asks for more. */
    static Stream<Arguments> horns() {
        int seeds = Integer.getInteger("seeds", 2);
        Stream<Arguments> everyType = Stream.of(
                        "conical-smooth",
                        "conical-dual-mode",
                        "conical-corrugated",
                        "profiled-corrugated",
                        "spline",
                        "profile",
                        "pyramidal-smooth",
                        "pyramidal-dual-mode",
                        "pyramidal-corrugated",
                        "paraboloid")
                .flatMap(name -> IntStream.range(0, seeds).mapToObj(seed -> Arguments.of(name, seed)));
        // Wide beams, bends that merge, and a resonance.
        return Stream.concat(
                everyType,
                Stream.of(
                        Arguments.of("conical-smooth", 101),
                        Arguments.of("pyramidal-smooth", 102),
                        Arguments.of("conical-smooth", 3),
                        Arguments.of("pyramidal-dual-mode", 3),
                        Arguments.of("pyramidal-corrugated", 2)));
    }

    /** Returns an example, whose aperture is scaled at random unless the seed is 0. Every fourth keeps full wave. */
    private static Design horn(String name, int seed, SplittableRandom random) {
        Catalog catalog = Fixtures.catalog();
        HornType pyramid = catalog.hornType("pyramidal-smooth");
        Design design = name.equals(pyramid.id())
                ? Design.of(name, pyramid, Values.of(pyramid.parameters()), catalog.solver("mode-matching"))
                        .withText("feed_guide", "WR229")
                        .withText("aperture_width", "220 mm")
                        .withText("aperture_height", "170 mm")
                        .withText("flare_length", "200 mm")
                : Fixtures.design("examples/" + name + ".horn.toml");
        double scale =
                seed == 0 ? 1 : name.endsWith("smooth") ? random.nextDouble(0.35, 2) : random.nextDouble(0.85, 1.3);
        Map<String, String> sizes = design.dimensions().describe();
        for (String key : List.of("aperture_radius", "aperture_width", "aperture_height", "diameter")) {
            if (sizes.containsKey(key)) {
                design = design.withText(key, Dimension.LENGTH.format(scale * Dimension.LENGTH.parse(sizes.get(key))));
            }
        }
        boolean quick =
                name.matches("conical.*|profile.*|spline|optimized") && seed % 4 != 3 || name.startsWith("pyramidal");
        return quick
                ? design.withSolver(catalog.solver("mode-matching"))
                        .withText("modes", name.startsWith("pyramidal") ? "30" : "24")
                : design;
    }

    @ParameterizedTest
    @MethodSource("horns")
    void noFigureJumpsWithoutAWarning(String example, int seed) {
        var random = new SplittableRandom(31L * example.hashCode() + seed);
        Design design = horn(example, seed, random);
        double startHz = seed == 0 ? 3.7e9 : 1e7 * random.nextInt(350, 430);
        List<Prediction> sweep = Simulation.run(
                        design.withFrequenciesHz(IntStream.rangeClosed(0, STEPS)
                                .mapToObj(i -> startHz + i * STEP_HZ)
                                .toList()),
                        BeamOptions.DEFAULTS,
                        2,
                        Progress.NONE)
                .predictions();
        List<String> silent = new ArrayList<>();
        List<Resonances.Band> resonances = Resonances.in(sweep);
        for (Watched watched : WATCHED) {
            double[] values = sweep.stream()
                    .mapToDouble(each ->
                            watched.value.apply(each.beam().orElseThrow()).orElse(Double.NaN))
                    .toArray();
            for (int i = 1; i + 2 < values.length; i++) {
                String warnings =
                        sweep.get(i).warnings() + " " + sweep.get(i + 1).warnings();
                double middleHz = sweep.get(i).frequencyHz() + STEP_HZ / 2;
                boolean warned = watched.excuses.stream().anyMatch(warnings::contains)
                        || resonances.stream().anyMatch(band -> band.startHz() < middleHz && middleHz < band.stopHz());
                if (jumps(values, i, watched.jump) && !warned) {
                    silent.add(watched.name + " at " + middleHz + " Hz: "
                            + Arrays.toString(Arrays.copyOfRange(values, i - 1, i + 3)));
                }
            }
        }
        assertEquals(List.of(), silent, example + " " + seed);
        assertTrue(
                resonances.isEmpty() || seed > 0 || example.equals("pyramidal-corrugated"),
                "A sound horn is said to resonate");
    }

    // A steep but steady trend is no jump.
    private static boolean jumps(double[] values, int i, double jump) {
        if (Double.isNaN(values[i]) || Double.isNaN(values[i + 1])) {
            return Double.isNaN(values[i]) != Double.isNaN(values[i + 1]);
        }
        double step = values[i + 1] - values[i];
        return Math.abs(step) > jump
                && !(Math.abs(step - (values[i] - values[i - 1])) < jump)
                && !(Math.abs(step - (values[i + 2] - values[i + 1])) < jump);
    }
}
