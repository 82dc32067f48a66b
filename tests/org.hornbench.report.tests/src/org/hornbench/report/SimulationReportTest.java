package org.hornbench.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Progress;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.Output;
import org.hornbench.horn.Design;
import org.hornbench.report.figure.BandFigures;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Marker;
import org.hornbench.report.figure.MatchFigures;
import org.hornbench.report.figure.Series;
import org.hornbench.study.Simulation;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationReportTest {
    private static final String HOSTILE = "<script>alert(1)</script> & \"x\"\n! \u001B[2J";

    @TempDir
    Path folder;

    @Test
    void writesAWholeReportInWhichTextStaysText() throws Exception {
        Design example = Fixtures.design("examples/profile.horn.toml");
        var design = new Design(
                HOSTILE,
                HOSTILE,
                example.type(),
                example.dimensions(),
                example.metal(),
                example.frequenciesHz(),
                example.solver(),
                example.settings(),
                example.requirements(),
                example.choice());
        Simulation simulation = Simulation.run(design, BeamOptions.ofCones(List.of(0.5)), 2, Progress.NONE);
        var report = new SimulationReport(simulation, HOSTILE, List.of());
        try (Output output = Output.into(folder, List.of())) {
            report.writeFiles(output, Progress.NONE);
            output.commit();
        }
        String page = Files.readString(folder.resolve("report.html"));
        String words = page.replaceAll("base64,[^\"]*", ""); // in which any four letters may turn up
        assertFalse(page.contains("<script")
                || words.contains("http")
                || report.text().contains("\u001B"));
        assertTrue(page.contains("&lt;script&gt;"));
        assertEquals(23, page.split("<img").length - 1);
        assertJudgedAndInOrder(page, simulation);
        String svgText = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("pattern.svg").toFile())
                .getDocumentElement()
                .getTextContent();
        assertTrue(svgText.contains("Pattern at 3.8 GHz") && svgText.contains("θ (deg)"));
        assertEquals(
                HOSTILE,
                JsonParser.parseString(Files.readString(folder.resolve("results.json")))
                        .getAsJsonObject()
                        .getAsJsonObject("design")
                        .get("name")
                        .getAsString());

        Complex s11 = simulation.reflections().getLast().s11();
        List<String> touchstone = Files.readAllLines(folder.resolve("s11.s1p"));
        assertEquals(6, touchstone.size());
        assertArrayEquals(
                new double[] {3.9e9, s11.getReal(), s11.getImaginary()},
                Arrays.stream(touchstone.getLast().split(" +"))
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                1e-12);
        assertEquals(
                s11.getReal(),
                Double.parseDouble(
                        Fixtures.rows(folder.resolve("summary.csv")).getLast().get("s11_re")),
                1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.03, 0.1, 0.2, 0.5, 1})
    void aSmithChartsLabelsStandAtTheirImpedances(double rim) {
        Figure chart = MatchFigures.smith(Map.of(), OptionalDouble.of(rim));
        assertTrue(chart.markers().size() >= 5);
        for (Marker label : chart.markers()) {
            boolean reactance = label.label().contains("j");
            Complex gamma = reactance ? new Complex(label.x(), label.y()).divide(1.07) : new Complex(label.x(), 0);
            Complex z = Complex.ONE.add(gamma).divide(Complex.ONE.subtract(gamma));
            assertEquals(
                    Double.parseDouble(label.label().replace("j", "").replace('−', '-')),
                    reactance ? z.getImaginary() : z.getReal(),
                    1e-9);
        }
        for (Series line : chart.series()) {
            assertTrue(IntStream.range(0, line.x().length)
                    .allMatch(i -> Math.hypot(line.x()[i], line.y()[i]) <= rim + 1e-9));
        }
    }

    private void assertJudgedAndInOrder(String page, Simulation simulation) throws IOException {
        assertEquals(
                List.of("Pattern at 3.7 GHz", "Pattern at 3.8 GHz", "Pattern at 3.9 GHz"),
                Pattern.compile("alt=\"(Pattern at [^\"]*)")
                        .matcher(page)
                        .results()
                        .map(found -> found.group(1))
                        .toList());
        assertTrue(page.contains("alt=\"S11\"")
                && page.contains("<dd>" + simulation.design().solver().id() + "</dd>"));
        assertTrue(
                page.contains(Base64.getEncoder().encodeToString(Files.readAllBytes(folder.resolve("horn-3d.png")))));
        assertTrue(Files.readString(folder.resolve("pattern.svg")).contains("Side-lobe limit"));
        Series lobes = BandFigures.of(simulation).get(1).series().getLast();
        assertEquals(Series.Side.ABOVE, lobes.forbidden());
        assertArrayEquals(
                new double[] {3.7, 3.9, -20, -20},
                DoubleStream.concat(Arrays.stream(lobes.x()), Arrays.stream(lobes.y()))
                        .toArray(),
                1e-12);
    }
}
