package org.hornbench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hornbench.core.Progress;
import org.hornbench.formats.Output;
import org.hornbench.horn.Design;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkshopReportTest {
    private static void export(Design design, Path folder) {
        try (Output output = Output.into(folder, List.of())) {
            new WorkshopReport(design, List.of()).writeFiles(output, Progress.NONE);
            output.commit();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "conical-dual-mode, rim, knife",
        "conical-smooth, rim, round",
        "conical-corrugated, slot_direction, normal",
        "conical-corrugated, slot_direction, axial",
        "profiled-corrugated, profile, sine",
        "paraboloid, feed, cosine",
        "pyramidal-dual-mode, feed_height, 20mm",
        "pyramidal-corrugated, corrugated_walls, two",
        "pyramidal-corrugated, slot_direction, normal"
    })
    void theSolidIsClosedAndHoldsTheVolumeOfItsSection(String name, String key, String value, @TempDir Path folder)
            throws IOException {
        Design design = Fixtures.design("examples/" + name + ".horn.toml").withText(key, value);
        assertClosed(design, folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "2"})
    void soIsOneWithLeaningSlotsBetweenPlainWalls(String covered, @TempDir Path folder) throws IOException {
        assertClosed(
                Fixtures.design("examples/pyramidal-corrugated.horn.toml")
                        .withText("slot_direction", "normal")
                        .withText("corrugated_walls", "two")
                        .withText("covered_slots", covered),
                folder);
    }

    private static void assertClosed(Design design, Path folder) throws IOException {
        export(design, folder);
        ByteBuffer stl =
                ByteBuffer.wrap(Files.readAllBytes(folder.resolve("horn.stl"))).order(ByteOrder.LITTLE_ENDIAN);
        Set<List<List<Float>>> edges = new HashSet<>();
        double volume = 0;
        for (int facet = 0; facet < stl.getInt(80); facet++) {
            int at = 96 + 50 * facet;
            List<List<Float>> v = IntStream.range(0, 3)
                    .mapToObj(i -> IntStream.range(0, 3)
                            .mapToObj(j -> stl.getFloat(at + 12 * i + 4 * j))
                            .toList())
                    .toList();
            for (int i = 0; i < 3; i++) {
                assertTrue(edges.add(List.of(v.get(i), v.get((i + 1) % 3))), "An edge is used twice in one direction");
                volume += v.get(0).get(i)
                        * ((double) v.get(1).get((i + 1) % 3) * v.get(2).get((i + 2) % 3)
                                - (double) v.get(1).get((i + 2) % 3) * v.get(2).get((i + 1) % 3))
                        / 6;
            }
        }
        assertTrue(edges.stream().allMatch(edge -> edges.contains(edge.reversed())), "The mesh has a hole");
        List<Map<String, String>> rows = Fixtures.rows(folder.resolve("coordinates.csv"));
        double expected = 0;
        for (int i = 0; i < rows.size(); i++) { // a frustum for each side of the polygon
            double[] a = corner(rows.get(i));
            double[] b = corner(rows.get((i + 1) % rows.size()));
            expected -= (b[0] - a[0]) * (2 * a[1] * a[2] + 2 * b[1] * b[2] + a[1] * b[2] + a[2] * b[1]) / 6;
        }
        assertEquals(1, volume / expected, 2e-4);
        assertTrue(volume > 0);
    }

    // z, and two sizes whose product is the area.
    private static double[] corner(Map<String, String> row) {
        ToDoubleFunction<String> cell = key -> Double.parseDouble(row.get(key + "_mm"));
        return row.containsKey("radius_mm")
                ? new double[] {
                    cell.applyAsDouble("z"), cell.applyAsDouble("radius"), Math.PI * cell.applyAsDouble("radius")
                }
                : new double[] {cell.applyAsDouble("z"), cell.applyAsDouble("width"), cell.applyAsDouble("height")};
    }

    @Test
    void theDrawingsCarryTheSizesAndANameStaysText(@TempDir Path folder) throws IOException {
        export(Fixtures.design("examples/conical-dual-mode.horn.toml").withName("<b>\n0\nEOF %%c"), folder);
        String svg = Files.readString(folder.resolve("section.svg"));
        List<String> dxf = Files.readAllLines(folder.resolve("section.dxf"), StandardCharsets.US_ASCII);
        assertTrue(svg.contains("Ø102.68") && svg.contains("490.84") && !svg.contains("<b>"));
        assertTrue(dxf.contains("%%c240.28") && dxf.contains("120.140000"));
        assertEquals(dxf.size() - 1, dxf.indexOf("EOF"));
    }
}
