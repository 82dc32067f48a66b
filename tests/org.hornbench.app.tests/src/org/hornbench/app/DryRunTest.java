package org.hornbench.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hornbench.app.measure.RecordTask;
import org.hornbench.core.InputException;
import org.hornbench.report.Report;
import org.hornbench.testing.Fixtures;
import org.hornbench.testing.Responder;
import org.hornbench.testing.ScpiMock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A dry run asks the instruments for their limits, and says what they did not tell. */
class DryRunTest {
    private final ScpiMock mock = new ScpiMock();

    @TempDir
    private Path folder = Path.of("");

    private Report run(String driver, String frequency, String power) throws IOException {
        try (var wire = new Responder(mock)) {
            Path range = Fixtures.write(
                    folder,
                    "a.range.toml",
                    "format = 1\n[procedure]\nkind = 'sweep'\nfrequency = '" + frequency
                            + "'\n[instruments.vna]\ndriver = '" + driver + "'\naddress = '" + wire.address()
                            + "'\ntimeout = '0.3 s'\npower = '" + power + "'\n");
            try {
                return Installed.request(RecordTask.class)
                        .with("range", range.toString())
                        .with("dry-run", "yes")
                        .run(TaskMonitor.NONE)
                        .report();
            } finally {
                assertEquals(
                        List.of("OUTP:STAT 0"),
                        wire.heard().stream()
                                .filter(line -> !line.matches(".*\\?.*|\\*CLS"))
                                .toList());
            }
        }
    }

    private void assertRefused(String driver, String frequency, String power, int line, String words) {
        var error = assertThrows(InputException.class, () -> run(driver, frequency, power));
        assertTrue(
                error.line() == line
                        && error.problem().startsWith("vna: ")
                        && error.problem().contains(words),
                error.getMessage());
    }

    @ParameterizedTest
    @CsvSource({
        "keysight-ena, SERV:SWE:FREQ:MIN?, SERV:SWE:FREQ:MAX?, SOUR1:POW?, SERV:SWE:POIN?",
        "keysight-ena, SENS1:FREQ:STAR? MIN, SENS1:FREQ:STOP? MAX, SOUR1:POW?, SERV:SWE:POIN?",
        "keysight-pna, SYST:CAP:FREQ:MIN?, SYST:CAP:FREQ:MAX?, SOUR:POW?, SENS1:SWE:POIN? MAX",
        "rs-znb, SYST:FREQ? MIN, SYST:FREQ? MAX, SOUR1:POW?, SENS1:SWE:POIN? MAX"
    })
    void aPlanBeyondTheStatedLimitsIsRefusedAtItsLine(
            String driver, String lowest, String highest, String power, String points) throws IOException {
        mock.with(lowest, "+3.0E5")
                .with(highest, "+8.5E9")
                .with(power + " MIN", "-55")
                .with(power + " MAX", "10")
                .with(points, "1601")
                .with("SENS1:SWE:POIN? MIN", "1")
                .with("SENS1:FREQ:STOP? MIN", "3E5");

        assertRefused(driver, "80 GHz:90 GHz:11", "0 dBm", 4, "8.5 GHz");
        assertRefused(driver, "100 kHz:1 GHz:11", "0 dBm", 4, "0.3 MHz");
        assertRefused(driver, "3 GHz:4 GHz:2001", "0 dBm", 4, "1601");
        assertRefused(driver, "3 GHz:4 GHz:11", "40 dBm", 9, "10 dBm");
        assertTrue(run(driver, "3 GHz:8.5 GHz:11", "10 dBm").text().contains("is within the instruments' limits"));
    }

    @Test
    void whatTheInstrumentDoesNotStateIsNotCalledWithinItsLimits() throws IOException {
        Report report = run("keysight-ena", "80 GHz:90 GHz:11", "40 dBm");

        assertFalse(report.text().contains("is within"), report.text());
        assertTrue(
                report.text().contains("could not be checked: vna (frequency, power, number of points)"),
                report.text());
        assertTrue(Installed.json(report).contains("\"unchecked\""));
    }
}
