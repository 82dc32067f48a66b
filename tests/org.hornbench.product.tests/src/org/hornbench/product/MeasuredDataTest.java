package org.hornbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeasuredDataTest {
    private static final String CUTS = Product.example("simulated-cuts.csv");

    @TempDir
    Path folder;

    @Test
    void aNoisyRecordingGivesItsDesignsEfficiencyThroughAnyFormat() throws Exception {
        var product = new Product(folder);
        Files.writeString(
                folder.resolve("a.horn.toml"),
                Files.readString(Path.of(Product.example("conical-dual-mode.horn.toml")))
                        + "[solver]\nname = 'mode-matching'\nback = 'aperture'\n"); // as the cuts were made
        Product.Result compared = product.run("compare", "a.horn.toml", CUTS, "--cone", "25", "--json", "--out", "out");
        assertEquals(0, compared.number(1, "difference.efficiency_25deg_total"), 0.002);
        assertEquals(0, compared.number(1, "difference.planes.0.rms_db"), 0.1);
        assertEquals(0, compared.number(1, "difference.sidelobe_db"), 1, "The shallow lobe counts through the noise");

        assertEquals(0, product.run("convert", CUTS, "horn.cut").status());
        assertEquals(2, product.run("convert", CUTS, "horn.cut").status());
        Product.Result read = product.run(
                "efficiency", "horn.cut", "--cone", "25", "--altitude", "700km", "--co", "x", "--json", "--out", "out");
        assertEquals(compared.number(1, "beam.cones.0.co"), read.number(0, "beam.cones.0.co"), 1e-8);
        assertTrue(read.number(0, "beam.cones.0.total_bounds.1") > compared.number(0, "beam.cones.0.total"));
        assertEquals(compared.number(0, "beam.hpbw_e_deg"), read.number(0, "beam.hpbw_e_deg"), 0.1);
        assertEquals(301, read.number(0, "footprint.half_power_m") / 1e3, 1);
    }

    @Test
    void stepsTurnTwoRawPassesIntoABeam() throws Exception {
        Product.Result result = new Product(folder)
                .run(
                        "efficiency",
                        Product.example("simulated-passes.csv"),
                        "--step",
                        "merge attenuation=22dB",
                        "--step",
                        "centre",
                        "--symmetry",
                        "rotational",
                        "--json");
        assertEquals(23.89, result.number(0, "beam.hpbw_deg"), 0.4);
    }

    @Test
    void aLabelStaysTextInEveryOutput() throws Exception {
        Files.writeString(
                folder.resolve("a.csv"),
                Files.readString(Path.of(Product.example("simulated-passes.csv")))
                        .replace("attenuated", "=<b>1</b>"));
        assertEquals(
                0,
                new Product(folder).run("efficiency", "a.csv", "--out", "out").status());
        assertFalse(Files.readString(folder.resolve("out/report.html")).contains("<b>"));
        assertTrue(Files.readString(folder.resolve("out/summary.csv")).contains(",'=<b>1</b>,"));
    }

    @Test
    void impedanceGivesBandsAndNoVswrForAReflectionAboveOne() throws Exception {
        Files.writeString(folder.resolve("a.s1p"), "# GHz S RI R 50\n1 1.02 0\n2 0.2 0\n3 0 0\n");
        var product = new Product(folder);
        Product.Result result = product.run("impedance", "a.s1p", "--json", "--out", "out", "--zoom", "0.3");
        assertTrue(result.json()
                .getAsJsonArray("results")
                .get(0)
                .getAsJsonObject()
                .get("vswr")
                .isJsonNull());
        assertEquals(75, result.number(1, "impedance_ohm.re"), 1e-9);
        assertEquals(
                3e9,
                result.json()
                        .getAsJsonArray("bands")
                        .get(0)
                        .getAsJsonObject()
                        .get("stop_hz")
                        .getAsDouble());
        assertTrue(result.err().contains("1 of 3") && product.list("out").contains("smith.svg"));
        assertEquals(1, product.run("impedance", "a.s1p", "--check").status());
    }
}
