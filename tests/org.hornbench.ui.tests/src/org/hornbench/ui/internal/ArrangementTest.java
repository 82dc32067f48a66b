package org.hornbench.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.hornbench.ui.internal.Arrangement.Shape;
import org.junit.jupiter.api.Test;

class ArrangementTest {
    private static final Arrangement STACK = new Arrangement(
            Shape.STACK,
            "",
            "3300",
            List.of("file C:\\horn tests\\ü 1:2.csv", "view outline"),
            "view outline",
            List.of());
    private static final List<Arrangement> ROOTS = List.of(
            Arrangement.of(Shape.ROW, "root", 10_000, Arrangement.of(Shape.PERSPECTIVES, "CENTRE", 6700), STACK),
            new Arrangement(Shape.WINDOW, "", "-1200 40 600 400", List.of(), "", List.of(STACK)));

    @Test
    void comesBackAsItWasWritten() {
        assertEquals(ROOTS, Arrangement.read(Arrangement.write(ROOTS)));
    }

    @Test
    void aDamagedOrLaterTextGivesNothing() {
        String text = Arrangement.write(ROOTS);
        for (String bad : List.of(
                "",
                "2" + text.substring(1),
                text.replace("3300", "-1"),
                text.replace("ROW", "GRID"),
                text.substring(0, text.indexOf(" STACK")),
                text + "%")) {
            assertEquals(List.of(), Arrangement.read(bad), bad);
        }
    }
}
