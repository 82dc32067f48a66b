package org.hornbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TextTest {
    @Test
    void aNumberIsRoundedAsExactArithmeticRoundsIt() {
        var random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            int digits = 1 + random.nextInt(15);
            double decade = Math.pow(10, random.nextInt(-25, 18));
            double tie = (random.nextLong((long) Math.pow(10, digits)) + 0.5) * decade;
            double[] values = {random.nextGaussian() * decade, tie, -Math.nextDown(tie), decade, Math.nextDown(decade)};
            for (double value : values) {
                BigDecimal exact = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
                boolean plain = Math.abs(value) >= 1e-5 && Math.abs(value) < 1e15;
                assertEquals(plain ? exact.toPlainString() : exact.toString(), Text.number(value, digits));
            }
        }
        assertEquals("0", Text.number(-0.0, 12));
    }
}
