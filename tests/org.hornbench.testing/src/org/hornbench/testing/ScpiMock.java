package org.hornbench.testing;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The rule of a SCPI instrument for a {@link Responder}. It keeps what it is set to, and a query that it does not know
 * gets no reply. As an analyser, each sweep reads a tenth more than the last, and averaging mixes them.
 */
public final class ScpiMock implements UnaryOperator<String> {
    private final Map<String, String> replies = new ConcurrentHashMap<>(Map.of(
            "*IDN?", "Maker,Model,1,2",
            "*OPC?", "1",
            "CALC1:PAR:CAT:EXT?", "\"NO CATALOG\"",
            "SENS1:SWE:TIME?", "0",
            "SENS1:AVER?", "0",
            "SENS1:CORR:STAT?", "1"));
    private final Deque<String> errors = new ArrayDeque<>();
    private int sweeps;

    /** Sets the reply to a query. */
    public ScpiMock with(String query, String reply) {
        replies.put(query, reply);
        return this;
    }

    /** Returns the reply that a query would get. */
    public String state(String query) {
        return replies.getOrDefault(query, "");
    }

    /** Queues an error. */
    public void raise(String error) {
        errors.add(error);
    }

    @Override
    public String apply(String line) {
        if (line.equals("*CLS")) {
            errors.clear();
        } else if (line.equals("SYST:ERR?")) {
            return errors.isEmpty() ? "+0,\"No error\"\n" : errors.remove() + "\n";
        } else if (line.matches("CALC1:DATA.*SDAT.*")) {
            sweeps++;
            double real = 0.1 * (state("SENS1:AVER?").equals("1") ? (sweeps + 1) / 2.0 : sweeps);
            return block(2 * points(), i -> i % 2 == 0 ? real : 0);
        } else if (line.matches("CALC1:X\\?|SENS1:FREQ:DATA\\?|CALC1:DATA:STIM\\?")) {
            double start = Double.parseDouble(state("SENS1:FREQ:STAR?"));
            double span = Double.parseDouble(state("SENS1:FREQ:STOP?")) - start;
            return block(points(), i -> start + span * i / (points() - 1));
        } else if (replies.containsKey(line)) {
            return state(line) + "\n";
        } else if (line.contains("?") || line.startsWith("NO:SUCH")) {
            raise("-113,\"Undefined header\"");
        } else if (line.contains(" ")) {
            with(line.split(" ")[0] + "?", line.split(" ", 2)[1]);
        }
        return "";
    }

    private int points() {
        return Integer.parseInt(state("SENS1:SWE:POIN?"));
    }

    private static String block(int count, IntToDoubleFunction value) {
        ByteBuffer bytes = ByteBuffer.allocate(8 * count).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, count).forEach(i -> bytes.putDouble(value.applyAsDouble(i)));
        return "#0" + new String(bytes.array(), StandardCharsets.ISO_8859_1) + "\n";
    }
}
