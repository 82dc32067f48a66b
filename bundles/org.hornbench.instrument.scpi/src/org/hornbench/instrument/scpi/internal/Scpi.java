package org.hornbench.instrument.scpi.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.InstrumentException;
import org.hornbench.instrument.Wire;

/** The manners that SCPI instruments share: an identity, an error queue, settings that read back, and binary blocks. */
abstract class Scpi implements Instrument {
    static final int PORT = 5025;
    static final QuantityParameter POWER =
            QuantityParameter.of("power", Dimension.POWER, -150, 40, "The level of the RF output.");
    private static final int MOST_ERRORS = 100;

    /** From here up, a number stands for an overload or for no reading. */
    static final double OVERLOAD = 9e37;

    /** An unknown query gets no reply, so one that may be unknown is not given the whole time-out. */
    private static final double QUERY_SECONDS = 1;

    static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?";

    final Wire wire;
    private final String identity;

    /** Connects, and drops the errors that were there before. */
    Scpi(Wire wire) {
        this.wire = wire;
        send("*CLS");
        identity = ask("*IDN?");
    }

    @Override
    public final String identity() {
        return identity;
    }

    final void send(String command) {
        wire.send(command, "\n");
    }

    final String ask(String query) {
        send(query);
        return wire.line();
    }

    /** Sends the user's commands. They may recall a state in which RF is on, so it is switched off after them. */
    final void setUp(List<String> commands) {
        if (commands.isEmpty()) {
            return;
        }
        try {
            for (String command : commands) {
                send(command);
                if (Setup.isQuery(command)) {
                    wire.line();
                }
                refuse(errors(), " after " + command + ". Correct setup");
            }
        } finally {
            makeSafe();
        }
    }

    final double number(String query) {
        return reading(wire.parse(ask(query)), query);
    }

    final double reading(double value, String query) {
        if (Math.abs(value) >= OVERLOAD) {
            throw overloaded(query);
        }
        return value;
    }

    final InstrumentException overloaded(String query) {
        return wire.fault("is overloaded at " + query + ". Lower the level, or choose a higher range");
    }

    /** Asks what the instrument may not know, and leaves no error behind. */
    final OptionalDouble numberIfKnown(String query) {
        send(query);
        boolean prompt = wire.replies(QUERY_SECONDS);
        String reply = prompt ? wire.line() : "";
        String error = ask("SYST:ERR?");
        if (!prompt && error.matches(NUMBER) && wire.replies(QUERY_SECONDS)) { // the reply came after all
            reply = error;
            error = wire.line();
        }
        if (wire.parse(error.split(",", -1)[0]) != 0) {
            errors();
            return OptionalDouble.empty();
        }
        return reply.matches(NUMBER) && Math.abs(Double.parseDouble(reply)) < OVERLOAD
                ? OptionalDouble.of(Double.parseDouble(reply))
                : OptionalDouble.empty();
    }

    /** Sends commands, and fails if they left an error. */
    final void command(String... commands) {
        Arrays.stream(commands).forEach(this::send);
        refuse(
                errors(),
                (commands.length == 0 ? "" : " after " + String.join(" and ", commands))
                        + ". Check the settings against its limits");
    }

    /** Empties the error queue. */
    final List<String> errors() {
        List<String> errors = new ArrayList<>();
        for (String error = ask("SYST:ERR?");
                wire.parse(error.split(",", -1)[0]) != 0 && errors.size() < MOST_ERRORS;
                error = ask("SYST:ERR?")) {
            errors.add(Text.oneLine(error));
        }
        return errors;
    }

    final void refuse(List<String> errors, String circumstances) {
        if (!errors.isEmpty()) {
            throw wire.fault(
                    "reports " + String.join("; ", errors.stream().distinct().toList()) + circumstances);
        }
    }

    /** Sets a number, and reads it back, since instruments clamp without a word. */
    final void set(String header, double value, double tolerance) {
        command(header + " " + Wire.number(value));
        confirm(header, value, tolerance);
    }

    final void confirm(String header, double value, double tolerance) {
        double taken = number(header + "?");
        if (Math.abs(taken - value) > tolerance) {
            throw wire.fault("took " + header + " as " + Wire.number(taken) + ", not " + Wire.number(value)
                    + ". Ask for a value that it has");
        }
    }

    /** Switches the RF output, and reads that back. Old errors must not stand in the way of switching off. */
    final void output(boolean on) {
        if (!on) {
            send("*CLS");
        }
        set("OUTP:STAT", on ? 1 : 0, 0);
    }

    /** Reads so many little-endian doubles. Their block may hold line feeds, and may lack a terminator. */
    final double[] block(String query, int count) {
        send(query);
        int first = wire.nextByte();
        for (int skipped = 0;
                skipped < 2 && (first == '\n' || first == '\r');
                skipped++) { // the end of an earlier block
            first = wire.nextByte();
        }
        int digits = first == '#' ? wire.nextByte() - '0' : -1;
        if (digits < 0 || digits > 9) {
            throw wire.fault("answered " + query + " with no binary block. Check that the driver suits it");
        }
        double length =
                digits == 0 ? 8.0 * count : wire.parse(new String(wire.bytes(digits), StandardCharsets.US_ASCII));
        if (length != 8.0 * count) {
            throw wire.fault("sent " + Wire.number(length) + " bytes for " + query + ", where " + 8 * count
                    + " belong. Check that nobody else is using it");
        }
        double[] values = new double[count];
        ByteBuffer.wrap(wire.bytes(8 * count))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer()
                .get(values);
        if (Arrays.stream(values).anyMatch(value -> !(Math.abs(value) < OVERLOAD))) {
            throw wire.fault("sent no valid number for " + query + ". Check it for an overload");
        }
        return values;
    }

    @Override
    public void close() {
        wire.close();
    }
}
