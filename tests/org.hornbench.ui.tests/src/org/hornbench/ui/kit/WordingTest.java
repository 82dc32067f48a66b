package org.hornbench.ui.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Name another, or give --force.                  | Name another, or give “Replace the file”.
        Give --decimal comma or --decimal point.        | Set “Decimal mark” to comma or point.
        Give --port from 1 to 2.                        | Give “Port” from 1 to 2.
        Give one with --freq, as in --freq 3.8GHz.      | Give one with “Frequency”, as in 3.8GHz.
        --range: This is needed.                        | Range: This is needed.
        Put its jar there, or name its folder with --plugin-dir. | Put its jar there.
        The file a--b.csv is in hornbench.log, at -3 dB | The file a--b.csv is in hornbench.log, at -3 dB
        """)
    void anOptionBecomesItsField(String told, String shown) {
        assertEquals(shown, Wording.of(told));
    }

    @Test
    void aCommandBecomesItsEntryInTheMenus() {
        Wording.nameTasksBy(id -> Optional.of("Match of a sweep").filter(title -> id.equals("impedance")));
        try {
            assertEquals("Use “Match of a sweep”.", Wording.of("Use hornbench impedance."));
            assertEquals("My hornbench horn", Wording.of("My hornbench horn"));
        } finally {
            Wording.nameTasksBy(id -> Optional.empty());
        }
    }
}
