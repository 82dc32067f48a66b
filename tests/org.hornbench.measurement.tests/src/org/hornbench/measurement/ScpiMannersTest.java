package org.hornbench.measurement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import org.hornbench.core.InputException;
import org.hornbench.formats.RangeFile;
import org.hornbench.formats.Recording;
import org.hornbench.instrument.Attenuator;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.InstrumentException;
import org.hornbench.instrument.Lab;
import org.hornbench.instrument.ProbeDetector;
import org.hornbench.instrument.Receiver;
import org.hornbench.instrument.Role;
import org.hornbench.instrument.Transport;
import org.hornbench.instrument.Wire;
import org.hornbench.testing.Responder;
import org.hornbench.testing.ScpiMock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Instruments as they are found: averaging, uncorrected, wordy or slow. */
class ScpiMannersTest {
    private final Labs lab = new Labs();
    private final ScpiMock mock = new ScpiMock();

    @TempDir
    private Path folder = Path.of("");

    private RangeFile sweep(Responder wire, String driver, String more) throws IOException {
        return Labs.range(
                folder,
                "[procedure]\nkind = 'sweep'\nfrequency = '3 GHz:4 GHz:3'\n[instruments.vna]\ndriver = '" + driver
                        + "'\naddress = '" + wire.address() + "'\ntimeout = '0.5 s'\npower = '0 dBm'\n" + more);
    }

    private void stateLimits() {
        for (String query : List.of("SERV:SWE:FREQ:MIN?", "SOUR1:POW? MIN")) {
            mock.with(query, "-50");
        }
        for (String query : List.of("SERV:SWE:FREQ:MAX?", "SOUR1:POW? MAX", "SERV:SWE:POIN?")) {
            mock.with(query, "9E9");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"keysight-pna", "keysight-ena", "rs-znb"})
    void averagingIsOffWhileAnglesAreReadAndIsPutBack(String driver) throws IOException {
        try (var wire = new Responder(mock.with("SENS1:AVER?", "1"));
                Instrument analyser = lab.open(driver, "address=" + wire.address(), "power=0dBm")) {
            Receiver receiver = analyser.as(Role.RECEIVER);
            assertEquals(-20, receiver.receive(3e9).decibels(), 1e-9);
            assertEquals(20 * Math.log10(0.2), receiver.receive(3e9).decibels(), 1e-9);
            lab.cancelled = () -> true;
            analyser.makeSafe();
        }
        assertEquals(List.of("1", "0"), List.of(mock.state("SENS1:AVER?"), mock.state("OUTP:STAT?")));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCorrectionThatTheSpanSwitchesOffIsToldAndKept(boolean lost) throws IOException {
        stateLimits();
        Path out = folder.resolve("out");
        try (var wire = new Responder(
                line -> (lost && line.startsWith("SENS1:FREQ:STOP ") ? mock.with("SENS1:CORR:STAT?", "0") : mock)
                        .apply(line))) {
            Outcome outcome = lab.record(sweep(wire, "keysight-ena", ""), out, false);

            List<String> warnings = Recording.asData(out, outcome).warnings();
            assertEquals(lost, warnings.toString().contains("vna: Error correction went off"), warnings.toString());
            assertEquals(warnings, Recording.asData(out, Recording.reduce(out)).warnings());
            assertEquals(warnings, lab.said);
            assertEquals(!lost, Files.readString(out.resolve("instruments.txt")).contains("Error correction is on"));
        }
    }

    @Test
    void setUpCommandsAreSentOneByOneAndAFaultyOneIsNamed() throws IOException {
        stateLimits();
        try (var wire = new Responder(mock)) {
            RangeFile range =
                    sweep(wire, "keysight-ena", "setup = ['MMEM:LOAD \"a;b.sta\"; *OPC?', 'ROUT:CLOS (@1, 2)']");
            lab.record(range, folder.resolve("out"), false);
            assertEquals(
                    List.of("MMEM:LOAD \"a;b.sta\"", "*OPC?", "ROUT:CLOS (@1, 2)"),
                    wire.heard().stream()
                            .filter(line -> !line.matches("\\*CLS|\\*IDN.|SYST:ERR."))
                            .limit(3)
                            .toList());

            RangeFile faulty = sweep(wire, "keysight-ena", "setup = 'NO:SUCH 1; DISP:ENAB 0'");
            mock.with("OUTP:STAT?", "1");
            String message = assertThrows(
                            InstrumentException.class, () -> Recorder.dryRun(faulty.plan(), lab.of(faulty)))
                    .getMessage();
            assertTrue(message.contains("-113") && message.contains("NO:SUCH 1"), message);
            assertEquals("0", mock.state("OUTP:STAT?"));
            assertEquals(
                    10,
                    assertThrows(InputException.class, () -> sweep(wire, "rs-znb", "setup = ':outp1:state on'"))
                            .line());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "+1.2E-03VDC,+12.3SECS,+00001RDNG#| 0.0012",
                "-1.2E-03NVDC,+47.3SECS,+01096RDNG#,00EXTCHAN| -0.0012",
                "+1.2E-03,+12.3,+00001| 0.0012",
                "+9.9E37VDC,+12.3SECS| overloaded",
                "+1.2E-03OHM,+12.3SECS| number belongs",
                "+12.3SECS,+00001RDNG#| number belongs",
                "+1.2E-03VDC,+1.3E-03VDC| several",
                "1,5| number belongs"
            })
    void aKeithleysReadingIsTakenFromAmongItsOtherFields(String reply, String expected) throws IOException {
        try (var wire = new Responder(mock.with("READ?", reply));
                Instrument meter = lab.open("scpi-voltmeter", "address=" + wire.address())) {
            ProbeDetector detector = meter.as(Role.DETECTOR);
            if (expected.contains("0")) {
                assertEquals(Double.parseDouble(expected), detector.detect(1, 3e9));
            } else {
                assertTrue(assertThrows(InstrumentException.class, () -> detector.detect(1, 3e9))
                        .getMessage()
                        .contains(expected));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "9.91E37| -231,Data questionable;Upper window log error| none",
                "+9.9E37| -231,Data questionable;Upper window log error| none",
                "-9.9E37| 0| none",
                "9.91E37| 0| none",
                "9.91E37| -231,Data questionable;Input Overload| overloaded",
                "+9.9E37| 0| overloaded",
                "9.91E37| -230,Data corrupt or stale| stale"
            })
    void aPowerMeterInANullReadsNoSignal(String reply, String error, String expected) throws IOException {
        UnaryOperator<String> rule = line -> {
            if (line.equals("READ?") && !error.equals("0")) {
                mock.raise(error);
            }
            return mock.with("READ?", reply).apply(line);
        };
        try (var wire = new Responder(rule);
                Instrument meter = lab.open("scpi-power-meter", "address=" + wire.address())) {
            Receiver receiver = meter.as(Role.RECEIVER);
            if (expected.equals("none")) {
                assertEquals(Receiver.Level.FLOOR_DB, receiver.receive(3e9).decibels());
            } else {
                assertTrue(assertThrows(InstrumentException.class, () -> receiver.receive(3e9))
                        .getMessage()
                        .contains(expected));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"OK\r\n", "1\r\n", ""})
    void anAttenuatorMayAcknowledge(String acknowledgement) throws IOException {
        mock.with("ATT?", "0");
        try (var wire = new Responder(line ->
                        mock.apply(line.replace("ATT 61", "ATT 60")) + (line.endsWith("?") ? "" : acknowledgement));
                Instrument pad =
                        lab.open("scpi-attenuator", "address=" + wire.address(), "set=ATT {db}", "query=ATT?")) {
            Attenuator attenuator = pad.as(Role.ATTENUATOR);
            List.of(1.0, 10.0, 1.0, 0.0).forEach(attenuator::attenuate);
            assertTrue(assertThrows(InstrumentException.class, () -> attenuator.attenuate(61))
                    .getMessage()
                    .contains("took 60"));
        }
    }

    @Test
    void aTimeOutCountsSilenceAndNotAReplyThatIsStillArriving() {
        var left = new AtomicInteger(20);
        var slow = new Transport() {
            @Override
            public void write(byte[] bytes) {
                left.set(20);
            }

            @Override
            public int read(byte[] into) {
                LockSupport.parkNanos(10_000_000);
                into[0] = 'x';
                return left.getAndDecrement() > 0 ? 1 : 0;
            }

            @Override
            public void close() {
                left.set(0);
            }
        };
        try (var wire = new Wire("slow", () -> slow, 0.05, new Lab(lab, lab, line -> {}, name -> {
            throw new AssertionError(name);
        }))) {
            wire.send("DATA?", "\n");
            assertEquals("x".repeat(20), new String(wire.bytes(20), StandardCharsets.US_ASCII));
            assertTrue(assertThrows(InstrumentException.class, wire::nextByte)
                    .getMessage()
                    .contains("in time"));
        }
    }
}
