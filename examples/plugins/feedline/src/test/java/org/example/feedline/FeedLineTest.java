package org.example.feedline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.guide.Metal;
import org.hornbench.formats.InputFile;
import org.junit.jupiter.api.Test;

class FeedLineTest {
    private static FeedLine read(String text) {
        return FeedLine.read(InputFile.ofText(Path.of("a.feedline"), text));
    }

    // For TE10, α = Rs (1 + 2 (b/a) (fc/f)²) / (η b √(1 − (fc/f)²)).
    @Test
    void addsTheLossOfItsPieces() {
        double a = 0.9 * 0.0254;
        double b = 0.4 * 0.0254;
        double ratio = Math.pow(Physics.LIGHT_SPEED / (2 * a) / 10e9, 2);
        double nepersPerM = Metal.parse("copper").surfaceResistance(10e9)
                * (1 + 2 * b / a * ratio)
                / (Physics.FREE_SPACE_IMPEDANCE * b * Math.sqrt(1 - ratio));
        assertEquals(
                3 * 8.68589 * nepersPerM,
                read("WR90, 1 m, copper # first\n\nWR90, 200 cm, copper").lossDb(10e9),
                1e-5);
    }

    @Test
    void refusesGuidesThatShareNoBand() {
        FeedLine line = read("WR90, 1 m, copper\nWR229, 1 m, copper");
        assertThrows(InputException.class, () -> line.bandHz(2));
    }

    @Test
    void namesTheLineOfALengthWithoutAUnit() {
        assertEquals(
                2,
                assertThrows(InputException.class, () -> read("# a\nWR90, 1, copper"))
                        .line());
    }
}
