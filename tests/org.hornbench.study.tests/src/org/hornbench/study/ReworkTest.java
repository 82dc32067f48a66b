package org.hornbench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.DesignWriter;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Design;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Requirement;
import org.hornbench.horn.Requirements;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.Wish;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReworkTest {
    private static Simulation run(Design design) {
        return Simulation.run(
                design.withSolver(Fixtures.catalog().solver("mode-matching")), BeamOptions.DEFAULTS, 2, Progress.NONE);
    }

    private static double inches(Design design, String key) {
        return Dimension.LENGTH.parse(design.dimensions().describe().get(key)) / 0.0254;
    }

    @Test
    void squaringTheConicalExampleGivesTheReportsSquareHorn() {
        Design start = Rework.squared(Fixtures.design("examples/conical-dual-mode.horn.toml"), Fixtures.catalog());
        Design square = Synthesis.untrimmed(
                        start.withText("aperture_width", "8.563in").withText("modes", "20"),
                        new Wish(3.8e9, 0.4),
                        Progress.NONE)
                .design();
        assertEquals(1, inches(square, "step_inner_width") / 2.895, 0.005);
        assertEquals(1, inches(square, "step_outer_width") / 3.706, 0.005);
        assertEquals(1, inches(square, "flare_length") / 14.07, 0.005);
        assertEquals(
                1,
                Math.toDegrees(Math.atan2(
                                8.563 - inches(square, "step_outer_width"), 2 * inches(square, "flare_length")))
                        / 9.795,
                0.005);
    }

    @ParameterizedTest
    @ValueSource(strings = {"profile", "profiled-corrugated", "paraboloid"})
    void aScaledDesignReadsBackAndHasTheSameReflection(String name, @TempDir Path folder) throws IOException {
        Design design = Fixtures.design("examples/" + name + ".horn.toml").withFrequenciesHz(List.of(3.8e9));
        var text = new StringWriter();
        DesignWriter.write(text, Rework.scaled(design, 36e9), folder);
        Design read = DesignFile.read(
                        Fixtures.write(folder, "a.horn.toml", text.toString()),
                        ReadOptions.DEFAULTS,
                        Fixtures.catalog())
                .design();
        Function<Design, Complex> s11 = each -> Simulation.run(each, BeamOptions.DEFAULTS, 1, Progress.NONE)
                .reflections()
                .getFirst()
                .s11();
        assertEquals(List.of(36e9), read.frequenciesHz());
        assertEquals(0, s11.apply(design).subtract(s11.apply(read)).abs(), 1e-6);
    }

    @Test
    void aNamedFeedSetsTheSizeAndMustAgreeWithAStatedOne() {
        Design cone = Fixtures.design("examples/conical-smooth.horn.toml");
        assertEquals(
                2.403 * 0.0254 / 2,
                Rework.withFeed(cone, "WC240").geometry().wall().getFirst().rM(),
                1e-12);
        assertEquals(
                "feed_radius",
                assertThrows(
                                InputException.class,
                                () -> cone.withText("feed_guide", "WC240").geometry())
                        .key());
        assertEquals(
                "feed_guide",
                assertThrows(
                                InputException.class,
                                () -> Rework.withFeed(cone, "WR229").geometry())
                        .key());
        Geometry square = Rework.scaled(
                        Rework.withFeed(Fixtures.design("examples/pyramidal-dual-mode.horn.toml"), "wr229"), 7.4e9)
                .geometry();
        assertEquals(1.145 * 0.0254 / 4, square.wall().getFirst().rM(), 1e-12);
    }

    @Test
    void theEdgesOfABandAreWhereTheLimitIsMet() {
        Design design =
                Fixtures.design("examples/profiled-corrugated.horn.toml").withRequirements(Requirements.DEFAULTS);
        ReflectionSweep.Band band =
                Bandwidth.ofEach(run(design)).get(Requirement.HPBW).getFirst();
        List<Prediction> edges = run(design.withFrequenciesHz(List.of(band.startHz(), band.stopHz())))
                .predictions();
        assertFalse(band.open());
        assertEquals(26, Math.toDegrees(edges.getFirst().figure(BeamFigure.HPBW).orElseThrow()), 0.1);
        assertEquals(24, Math.toDegrees(edges.getLast().figure(BeamFigure.HPBW).orElseThrow()), 0.1);
    }

    @Test
    void profilesFollowTheirFormulae() {
        List<WallPoint> wall = Fixtures.design("examples/profiled-corrugated.horn.toml")
                .geometry()
                .wall();
        DoubleUnaryOperator bore =
                z -> 0.038 + 0.082 * (0.7 * Math.pow(Math.sin(Math.PI * z / 0.9), 2) + 0.3 * z / 0.45);
        assertEquals(bore.applyAsDouble(0.004) + 0.033, wall.get(2).rM(), 1e-9);
        assertEquals(
                bore.applyAsDouble(0.444) + 0.023, wall.get(wall.size() - 3).rM(), 1e-9);
        HornType spline = Fixtures.catalog().hornType("conical-spline");
        Values straight = Values.of(spline.parameters())
                .withText("feed_radius", "10mm")
                .withText("flare_length", "30mm")
                .withText("radii", "20mm;30mm;40mm");
        spline.build(straight).wall().forEach(point -> assertEquals(0.01 + point.zM(), point.rM(), 1e-12));
    }
}
