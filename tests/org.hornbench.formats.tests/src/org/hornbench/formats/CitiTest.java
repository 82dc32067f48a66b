package org.hornbench.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CitiTest {
    /** Two ports at two values of a capacitor. S11 is 0.2, 0.1j and then 0.5, 0.4. */
    static final String SWEPT = """
        # Created by a circuit simulator
        CITIFILE A.01.00
        NAME Sweep1.SP
        VAR Cm MAG 2
        VAR freq MAG 2
        DATA S[2,1] RI
        DATA S[1,1] MAGANGLE
        DATA S[2,2] RI
        DATA PortZ[1] RI
        VAR_LIST_BEGIN/1/2/VAR_LIST_END
        SEG_LIST_BEGIN/SEG 3E9 4E9 2/SEG_LIST_END
        BEGIN/0.01,0/0.01,0/0.01,0/0.01,0/END
        BEGIN/0.2,0/0.1,90/0.5,0/0.4,0/END
        BEGIN/0,0/0,0/0,0/0,0/END
        BEGIN/75,0/75,0/75,0/75,0/END
        """.replace('/', '\n');

    @TempDir
    Path folder;

    private DataFile read(String text, int port) {
        return Samples.FORMATS.read(Fixtures.write(folder, "a.txt", text), ReadOptions.DEFAULTS.withPort(port));
    }

    @Test
    void eachValueOfAnotherVariableIsASweepAgainstItsPortsImpedance() {
        List<ReflectionSweep> sweeps = read(SWEPT, 1).data().sweeps();
        assertEquals(
                List.of("S11, Cm=1", "S11, Cm=2"),
                sweeps.stream().map(ReflectionSweep::label).toList());
        assertEquals(4e9, sweeps.getFirst().best().frequencyHz());
        assertEquals(0.1, sweeps.getFirst().best().s11().getImaginary(), 1e-12);
        assertEquals(225, sweeps.getLast().impedance(0).orElseThrow().getReal(), 1e-9);
        assertTrue(assertThrows(InputException.class, () -> read(SWEPT, 2))
                .problem()
                .contains("not measured"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"RI|0,-0.1|true", "MAGANGLE|0.1,-90|true", "DBANGLE|-20, -90|true", "DB|-20|false"})
    void everyFormGivesTheSameReflection(String form, String value, boolean phase) {
        ReflectionSweep sweep = read(
                        ("CITIFILE A.01.00/VAR FREQ MAG 1/DATA S " + form + "/VAR_LIST_BEGIN/1E9/END/BEGIN/" + value
                                        + "/END")
                                .replace('/', '\n'),
                        1)
                .sweep();
        assertEquals(phase, sweep.hasPhase());
        assertEquals(
                0,
                sweep.best()
                        .s11()
                        .subtract(phase ? new Complex(0, -0.1) : new Complex(0.1))
                        .abs(),
                1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"freq MAG 2|freq MAG 2000000000|6", "4E9 2|4E9 2000000000|5", "0.1,90|0.1,9O|25", "0.1,90|0.1|25"})
    void damageIsRefusedByItsLineAndNoCountIsTrusted(String sound, String damaged, int line) {
        assertEquals(
                line,
                assertThrows(InputException.class, () -> read(SWEPT.replace(sound, damaged), 1))
                        .line());
    }
}
