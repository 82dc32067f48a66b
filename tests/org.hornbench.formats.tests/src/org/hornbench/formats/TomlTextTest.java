package org.hornbench.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.TableParameter;
import org.hornbench.core.parameter.TextParameter;
import org.junit.jupiter.api.Test;

class TomlTextTest {
    private static final String TEXT = """
            format = 1  # top
            name = 'a # b'

            [Horn]  # sizes
            Radius = "28 mm"  # inner
            points = [
              ["0 mm", "1 mm"],  # ] first
              ["2 mm", "3 mm"],
            ]
            # about the solver
            [solver]
            """;

    private static String with(String text, String section, String key, String typed) {
        return new TomlText(text).with(section, TextParameter.of(key, ""), typed);
    }

    @Test
    void onlyTheValueChanges() {
        assertEquals(TEXT.replace("\"28 mm\"", "\"1 in\""), with(TEXT, "horn", "radius", "1 in"));
        assertEquals(TEXT.replace("'a # b'", "\"x\\\"\\ny\""), with(TEXT, "", "name", "x\"\ny"));
        assertEquals(TEXT.replace("Radius = \"28 mm\"  ", ""), with(TEXT, "horn", "radius", " "));
        assertEquals("horn = {a = 3, b = 2}\n", with("horn = {a = 1, b = 2}\n", "horn", "a", "3"));
    }

    @Test
    void aNewKeyGoesAtTheEndOfItsSection() {
        assertEquals(TEXT.replace("]\n# about", "]\nchokes = 2\n# about"), with(TEXT, "horn", "chokes", "2"));
        assertEquals(TEXT + "modes = 9\n", with(TEXT, "solver", "modes", "9"));
        assertEquals(TEXT + "\n[requirements]\nvswr = 1.2\n", with(TEXT, "requirements", "vswr", "1.2"));
        assertEquals(TEXT.replace("b'\n", "b'\nmetal = \"gold\"\n"), with(TEXT, "", "metal", "gold"));
    }

    @Test
    void aTableReadsBackAndABrokenFileIsLeftAlone() {
        var points = new TableParameter("points", "", List.of(), 0);
        assertEquals("0 mm, 1 mm; 2 mm, 3 mm", new TomlText(TEXT).get("horn", points));
        assertEquals(
                "4 mm, 5 mm", new TomlText(new TomlText(TEXT).with("horn", points, "4 mm,5 mm")).get("horn", points));
        assertThrows(InputException.class, () -> with(TEXT + "oops", "horn", "radius", "1 in"));
    }
}
