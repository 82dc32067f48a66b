package org.hornbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the manual's widths of the report's corrugated pyramid, whose matrix needs more than the tests' own heap. */
class ReportPyramidTest {
    /** Half of the table's last digit, and as much again for a change of mesh. */
    private static final double PRINTED_DEG = 0.1;

    @Test
    void theHornWithNormalSlotsHasItsPublishedWidths(@TempDir Path folder) throws Exception {
        assumeTrue(System.getenv("HORNBENCH_REFERENCE_FILES") != null, "This slow test is left to .ci/run");
        Matcher row = Pattern.compile("\\| Nothing +\\|[^|]*\\| ([\\d.]+)° by ([\\d.]+)° \\|")
                .matcher(Files.readString(Product.ROOT.resolve("docs/validation.md")));
        assertTrue(row.find());

        Product.Result result = new Product(folder, Map.of("DISPLAY", "", "HORNBENCH_JAVA_OPTIONS", "-Xmx4g"))
                .run("simulate", Product.example("report-pyramid/normal-slots.horn.toml"), "--json");

        assertEquals(Double.parseDouble(row.group(1)), result.number(0, "beam.hpbw_e_deg"), PRINTED_DEG);
        assertEquals(Double.parseDouble(row.group(2)), result.number(0, "beam.hpbw_h_deg"), PRINTED_DEG);
    }
}
