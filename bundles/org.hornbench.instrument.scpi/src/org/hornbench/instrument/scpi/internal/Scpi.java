package org.hornbench.instrument.scpi.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.Wire;

/** The manners that SCPI instruments share: an identity, an error queue, settings that read back, and binary blocks. */
abstract class Scpi implements Instrument {
    static final int PORT = 5025;
    static final QuantityParameter POWER =
            QuantityParameter.of("power", Dimension.POWER, -150, 40, "The level of the RF output.");
    private static final int MOST_ERRORS = 100;

    /** From here up, a number stands for an overload or for no reading. */
    private static final double OVERLOAD = 9e37;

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

    final double number(String query) {
        double value = wire.parse(ask(query));
        if (Math.abs(value) >= OVERLOAD) {
            throw wire.fault("is overloaded at " + query + ". Lower the level, or choose a higher range");
        }
        return value;
    }

    /** Sends commands, and fails if they left an error. */
    final void command(String... commands) {
        Arrays.stream(commands).forEach(this::send);
        List<String> errors = new ArrayList<>();
        for (String error = ask("SYST:ERR?");
                wire.parse(error.split(",", -1)[0]) != 0 && errors.size() < MOST_ERRORS;
                error = ask("SYST:ERR?")) {
            errors.add(Text.oneLine(error));
        }
        if (!errors.isEmpty()) {
            throw wire.fault(
                    "reports " + String.join("; ", errors.stream().distinct().toList())
                            + (commands.length == 0 ? "" : " after " + String.join(" and ", commands))
                            + ". Check the settings against its limits");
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
    public final void close() {
        wire.close();
    }
}
