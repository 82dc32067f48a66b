package org.hornbench.instrument.simulated.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.units.Frequencies;
import org.hornbench.instrument.InstrumentException;

/** The commands of the three analysers, a generator, a power meter, a voltmeter and an attenuator, in short form. */
final class ScpiPanel {
    private static final String KNOWN = "CALC1:PAR1?:(EXT|SDEF|DEF|SEL)|FORM(:DATA|:BORD)?"
            + "|TRIG:(SOUR|SING)|INIT1?:(CONT|IMM)|OUTP:STAT|UNIT:POW|ATT"
            + "|SENS1:(AVER|BWID|BAND|SWE:(TYPE|MODE|POIN)|FREQ:(STAR|STOP|CW))|SOUR1?:(POW|FREQ)|ROUT:CLOS"
            + "|SENS:(FUNC|FREQ|AVER:COUN|VOLT:NPLC|VOLT:DC:RANG(:AUTO)?)";

    private final SimulatedRange range;
    private final Map<String, String> settings = new HashMap<>();
    private final Deque<String> errors = new ArrayDeque<>();
    private double steadyHz;
    private boolean reflects;

    ScpiPanel(SimulatedRange range) {
        this.range = range;
    }

    /**
     * Returns the reply to one line. As on a real instrument, a bad one gets none, and leaves an error in the queue.
     */
    byte[] answer(String line) {
        String[] parts = line.strip().toUpperCase(Locale.ROOT).split("\\s+", 2);
        try {
            if (line.matches("(?i).*\\?\\s+(MIN|MAX)\\s*|(SYST:CAP|SERV):.*\\?\\s*")) {
                return text(limit(line.toUpperCase(Locale.ROOT)));
            } else if (parts[0].endsWith("?")) {
                return query(parts[0].substring(0, parts[0].length() - 1));
            }
            command(parts[0], parts.length == 1 ? "" : parts[1]);
        } catch (UnsupportedOperationException e) {
            errors.add("-113,\"Undefined header\"");
        } catch (NumberFormatException | InputException | InstrumentException e) {
            errors.add("-222,\"Data out of range; "
                    + String.valueOf(e.getMessage()).replaceAll("[^ !#-~]", "") + "\"");
        }
        return new byte[0];
    }

    private static String limit(String query) {
        boolean least = query.contains("MIN");
        if (query.contains("POW")) {
            return least ? "-150" : "40";
        } else if (query.contains("POIN")) {
            return Integer.toString(least ? 2 : Frequencies.MOST);
        }
        return least ? "0.1" : "1E13";
    }

    private void command(String header, String value) {
        if (header.equals("*CLS")) {
            errors.clear();
        } else if (!header.matches(KNOWN)) {
            throw new UnsupportedOperationException();
        }
        settings.put(header, value);
        reflects = header.startsWith("CALC1:PAR") && !value.isEmpty() ? value.contains("S11") : reflects;
        if (header.equals("ATT")) {
            range.attenuate(Double.parseDouble(value));
        } else if (header.matches("SOUR:FREQ|SENS1:FREQ:(CW|STAR)|OUTP:STAT")) {
            steadyHz = header.startsWith("OUTP") ? steadyHz : Double.parseDouble(value);
            if (setting("OUTP:STAT").matches("1|ON")) {
                range.transmit(steadyHz);
            } else if (header.startsWith("OUTP")) {
                range.switchOff();
            }
        }
    }

    private String setting(String header) {
        return settings.getOrDefault(header, "0");
    }

    private double number(String header) {
        return Double.parseDouble(setting(header));
    }

    private byte[] query(String header) {
        return switch (header) {
            case "*IDN" -> text(range.identity());
            case "*OPC", "SENS1:CORR:STAT" -> text("+1");
            case "SYST:ERR" -> text(errors.isEmpty() ? "+0,\"No error\"" : errors.remove());
            case "CALC1:PAR:CAT:EXT" -> text("\"NO CATALOG\"");
            case "SENS1:SWE:TIME", "STAT:OPER:COND" -> text("0");
            case "CALC1:DATA", "CALC1:DATA:SDAT" ->
                block(trace().flatMapToDouble(value -> DoubleStream.of(value.getReal(), value.getImaginary())));
            case "CALC1:X", "SENS1:FREQ:DATA", "CALC1:DATA:STIM" -> block(sweep().mapToDouble(Reflection::frequencyHz));
            case "READ", "FETCH" -> text(Double.toString(reading()));
            default -> {
                if (!header.matches(KNOWN)) {
                    throw new UnsupportedOperationException();
                }
                yield text(setting(header));
            }
        };
    }

    private int points() {
        return (int) Math.clamp(number("SENS1:SWE:POIN"), 2, Frequencies.MOST);
    }

    private Stream<Reflection> sweep() {
        return range.sweep(number("SENS1:FREQ:STAR"), number("SENS1:FREQ:STOP"), points()).stream();
    }

    private Stream<Complex> trace() {
        return reflects
                ? sweep().map(Reflection::s11)
                : IntStream.range(0, points())
                        .mapToObj(i -> range.receive(steadyHz))
                        .map(level -> ComplexUtils.polar2Complex(
                                Physics.powerRatio(level.decibels() / 2),
                                level.phaseRad().orElse(0)));
    }

    private double reading() {
        if (setting("SENS:FUNC").contains("VOLT")) {
            return range.detect(
                    Math.max(1, Integer.parseInt(setting("ROUT:CLOS").replaceAll("\\D", "")) % 100), 0);
        }
        double dbm = range.receive(number("SENS:FREQ")).decibels();
        return setting("UNIT:POW").equals("W") ? 1e-3 * Physics.powerRatio(dbm) : dbm;
    }

    private static byte[] text(String reply) {
        return (reply + "\n").getBytes(StandardCharsets.US_ASCII);
    }

    private byte[] block(DoubleStream numbers) {
        double[] values = numbers.toArray();
        ByteBuffer reply = ByteBuffer.allocate(12 + 8 * values.length)
                .order(setting("FORM:BORD").equals("SWAP") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                .put(Text.format("#9%09d", 8 * values.length).getBytes(StandardCharsets.US_ASCII));
        Arrays.stream(values).forEach(reply::putDouble);
        return reply.put((byte) '\n').array();
    }
}
