package org.hornbench.measurement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.network.Reflection;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.InstrumentException;
import org.hornbench.instrument.Receiver;
import org.hornbench.instrument.Role;
import org.hornbench.instrument.Source;
import org.hornbench.testing.Transcript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScpiTest {
    private static final String HELLO = "> *CLS\n> *IDN?\n< Maker,Model,1,2\n";
    private static final String FINE = "> SYST:ERR?\n< +0,\"No error\"\n";

    private static final String CORRECTED = "> SENS1:CORR:STAT?\n< 1\n" + FINE;
    /** The bytes of this number are all line feeds. */
    private static final double FEEDS = Double.longBitsToDouble(0x0A0A0A0A0A0A0A0AL);

    private final Labs lab = new Labs();

    private static String commands(String lines) {
        return Arrays.stream(lines.split("\\|")).map(line -> "> " + line + "\n").collect(Collectors.joining()) + FINE;
    }

    private static String set(String header, String value, String readBack) {
        return commands(header + " " + value) + "> " + header + "?\n< " + readBack + "\n";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "keysight-pna; CALC1:PAR:EXT 'HbS11',S11; CALC1:PAR:SEL 'HbS11'|FORM REAL,64; TRIG:SOUR"
                        + " IMM|SENS1:SWE:MODE HOLD; SENS1:BWID; SOUR:POW; SENS1:SWE:MODE SING; CALC1:DATA? SDATA;"
                        + " CALC1:X?",
                "keysight-ena; CALC1:PAR1:DEF S11; CALC1:PAR1:SEL|FORM:DATA REAL; TRIG:SOUR BUS|INIT1:CONT ON;"
                        + " SENS1:BAND; SOUR1:POW; TRIG:SING; CALC1:DATA:SDAT?; SENS1:FREQ:DATA?",
                "rs-znb; CALC1:PAR:SDEF 'HbS11','S11'; CALC1:PAR:SEL 'HbS11'|FORM REAL,64; INIT1:CONT OFF;"
                        + " SENS1:BAND; SOUR1:POW; INIT1:IMM; CALC1:DATA? SDAT; CALC1:DATA:STIM?"
            })
    void anAnalyserSweepsThroughSplitBlocksThatHoldLineFeeds(String dialect) throws IOException {
        String[] part = dialect.split("; ");
        String script = HELLO + (part[0].endsWith("pna") ? "> CALC1:PAR:CAT:EXT?\n< \"NO CATALOG\"\n" : "")
                + commands(part[1]) + commands(part[2] + "|FORM:BORD SWAP") + CORRECTED + "> SENS1:AVER?\n< 0\n"
                + commands(part[3])
                + set(part[4], "1000", "+1.0E+003") + set(part[5], "-10.5", "-10.5")
                + commands("SENS1:SWE:TYPE LIN|SENS1:FREQ:STAR 8200000001|SENS1:FREQ:STOP 12400000000.5")
                + "> SENS1:FREQ:STAR?\n< 8.200000001E9\n> SENS1:FREQ:STOP?\n< 12400000000.5\n"
                + set("SENS1:SWE:POIN", "2", "+2") + "> SENS1:SWE:TIME?\n< 0.01\n" + CORRECTED
                + set("OUTP:STAT", "1", "1")
                + "> " + part[6] + "\n> *OPC?\n< +1\n"
                + "> " + part[7] + "\n= #232" + Transcript.bytes(0.25, FEEDS, FEEDS, -0.5) + "\n"
                + FINE // no terminator
                + "> " + part[8] + "\n= #0" + Transcript.bytes(8_200_000_001.0, 12_400_000_000.5) + "\\n\n"
                + "> *CLS\n" + set("OUTP:STAT", "0", "0");
        try (var wire = new Transcript(script);
                Instrument analyser = lab.open(part[0], "address=" + wire.address(), "power=-10.5dBm")) {
            assertEquals(
                    List.of(
                            new Reflection(8_200_000_001.0, new Complex(0.25, FEEDS)),
                            new Reflection(12_400_000_000.5, new Complex(FEEDS, -0.5))),
                    analyser.as(Role.ANALYSER).sweep(8_200_000_001.0, 12_400_000_000.5, 2));
            lab.cancelled = () -> true;
            analyser.makeSafe();
        }
    }

    @Test
    void anErrorAndAClampedSettingAreReported() throws IOException {
        String script = HELLO
                + "> SOUR:FREQ 90000000000\n> SYST:ERR?\n< -222,\"Data out of range\"\n> SYST:ERR?\n<"
                + " -221,\"Conflict\"\n"
                + FINE + "~\n" + set("SOUR:FREQ", "7000000000", "6E9");
        try (var wire = new Transcript(script);
                Instrument generator = lab.open("scpi-generator", "address=" + wire.address(), "power=0dBm")) {
            Source source = generator.as(Role.SOURCE);
            assertTrue(assertThrows(InstrumentException.class, () -> source.transmit(9e10))
                    .getMessage()
                    .contains("range\"; -221"));
            assertTrue(assertThrows(InstrumentException.class, () -> source.transmit(7e9))
                    .getMessage()
                    .contains("as 6000000000"));
        }
    }

    @Test
    void aReplyThatIsLateOrCutShortIsNeverTakenForTheNext() throws IOException {
        String script = HELLO + commands("INIT:CONT OFF|UNIT:POW DBM") + set("SENS:FREQ", "3800000000", "3.8E9")
                + "> READ?\n= -1\n~\n> READ?\n~\n> READ?\n< -20.5\n" + FINE;
        try (var wire = new Transcript(script);
                Instrument meter = lab.open("scpi-power-meter", "address=" + wire.address(), "timeout=1s")) {
            Receiver receiver = meter.as(Role.RECEIVER);
            for (int i = 0; i < 2; i++) {
                assertTrue(assertThrows(InstrumentException.class, () -> receiver.receive(3.8e9))
                        .getMessage()
                        .contains("in time"));
            }
            assertEquals(-20.5, receiver.receive(3.8e9).decibels(), 1e-12);
        }
    }

    @Test
    void aSensorIsPolledAndItsWattsMayBeNegative() throws IOException {
        String script = HELLO + commands("INIT:CONT OFF|SENS:FUNC \"POW:AVG\"|UNIT:POW W")
                + set("SENS:FREQ", "3800000000", "3.8E9")
                + "> INIT:IMM\n> STAT:OPER:COND?\n< 48\n> STAT:OPER:COND?\n< 32\n> FETCH?\n< -2e-11\n" + FINE;
        try (var wire = new Transcript(script);
                Instrument meter = lab.open("scpi-power-meter", "address=" + wire.address(), "style=nrp")) {
            assertEquals(-2e-8, meter.as(Role.DETECTOR).detect(1, 3.8e9), 1e-20);
        }
    }

    @Test
    void aVoltmeterScansAndItsOverloadIsNoReading() throws IOException {
        String script = HELLO + commands("SENS:FUNC \"VOLT\"|SENS:VOLT:DC:RANG 0.1") + set("SENS:VOLT:NPLC", "10", "10")
                + commands("ROUT:CLOS (@103)") + "> READ?\n< -1.5E-3\n" + FINE + commands("ROUT:CLOS (@104)")
                + "> READ?\n< -9.9E37\n";
        try (var wire = new Transcript(script);
                Instrument meter = lab.open(
                        "scpi-voltmeter",
                        "address=" + wire.address(),
                        "select=ROUT:CLOS (@10{probe})",
                        "polarity=negative",
                        "range_volts=0.1")) {
            assertEquals(1.5e-3, meter.as(Role.DETECTOR).detect(3, 0));
            assertTrue(assertThrows(
                            InstrumentException.class,
                            () -> meter.as(Role.DETECTOR).detect(4, 0))
                    .getMessage()
                    .contains("overloaded"));
        }
    }

    @Test
    void anAttenuatorFollowsItsTemplateWhichCannotHoldASecondCommand() throws IOException {
        try (var wire = new Transcript("> ATT?\n= 0\\r\n> ATT 010\n> ATT?\n= 10\\r\n> ATT 011\n> ATT?\n= 10\\r\n");
                Instrument pad = lab.open(
                        "scpi-attenuator", "address=" + wire.address(), "set=ATT {db3}", "query=ATT?", "line_end=cr")) {
            pad.as(Role.ATTENUATOR).attenuate(10);
            assertTrue(assertThrows(
                            InstrumentException.class,
                            () -> pad.as(Role.ATTENUATOR).attenuate(11))
                    .getMessage()
                    .contains("took 10"));
            for (String template : List.of("ATT {db};*RST", "ATT {db}\n*RST", "ATT {db}\u2028*RST")) {
                assertEquals(
                        "set",
                        assertThrows(
                                        InputException.class,
                                        () -> lab.open(
                                                "scpi-attenuator",
                                                "address=" + wire.address(),
                                                "set=" + template,
                                                "query=ATT?"))
                                .key());
            }
        }
    }
}
