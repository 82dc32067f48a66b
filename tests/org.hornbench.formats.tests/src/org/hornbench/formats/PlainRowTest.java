package org.hornbench.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.hornbench.core.Text;
import org.hornbench.formats.internal.PlainRow;
import org.junit.jupiter.api.Test;

class PlainRowTest {
    @Test
    void everyNumberIsTheDoubleThatJavaReads() {
        var random = new Random(5);
        double[] values = new double[2];
        for (int i = 0; i < 20_000; i++) {
            String text = Text.format(
                    "%." + random.nextInt(18) + (i % 2 == 0 ? "f" : "e"),
                    random.nextGaussian() * Math.pow(10, random.nextInt(-6, 7)));
            byte[] row = (text + ",0.5" + "\n".repeat(1 + i % 9)).getBytes(StandardCharsets.US_ASCII);
            assertTrue(new PlainRow().read(row, 0, (byte) ',', (byte) '.', values), text);
            assertEquals(Double.parseDouble(text), values[0], text);
            assertEquals(0.5, values[1]);
        }
    }
}
