package org.hornbench.instrument;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.instrument.internal.SerialTransport;
import org.hornbench.instrument.internal.TcpTransport;

/**
 * Commands and replies over a transport. The time-out counts silence, so a long reply may take its time. After any
 * failure it closes the transport and opens it again for the next command, so that a late reply is never taken for a
 * later one.
 */
public final class Wire implements AutoCloseable {
    public static final TextParameter ADDRESS = TextParameter.of(
            "address",
            "A host's name or number, with any port after a colon, or a serial port such as /dev/ttyACM0 or COM3.");
    public static final QuantityParameter TIMEOUT = QuantityParameter.of(
                    "timeout", Dimension.TIME, 0.05, 3600, "The longest silence while a reply is awaited.")
            .withDefault(5);
    private static final CountParameter BAUD = CountParameter.of("baud", 50, 4_000_000, "The speed of a serial port.")
            .withDefault(115_200);
    private static final int LONGEST_TEXT = 1 << 22;

    /** Text that is still coming after so many time-outs is taken to have no end. */
    private static final int LONGEST_TEXT_TIMEOUTS = 100;

    /** The longest silences in an urgent exchange: on the old connection, which may be dead, and on a new one. */
    private static final double URGENT_SECONDS = 2;

    private static final double URGENT_RETRY_SECONDS = 10;

    private final String address;
    private final Transport.Opener opener;
    private final double timeoutSeconds;
    private final Lab lab;
    private final byte[] buffer = new byte[8192];
    private Optional<Transport> transport = Optional.empty();
    private int next;
    private int filled;
    private long deadline;
    private String lastCommand = "";
    private volatile boolean urgent;
    private double silenceSeconds;

    /** Prepares a wire. Nothing is opened until the first command. */
    public Wire(String address, Transport.Opener opener, double timeoutSeconds, Lab lab) {
        this.address = address;
        this.opener = opener;
        this.timeoutSeconds = timeoutSeconds;
        silenceSeconds = timeoutSeconds;
        this.lab = lab;
    }

    /** Returns the settings of a wire, followed by a driver's own. */
    public static List<Parameter<?>> parameters(Parameter<?>... own) {
        return Stream.<Parameter<?>>concat(Stream.of(ADDRESS, TIMEOUT, BAUD), Stream.of(own))
                .toList();
    }

    /** Prepares the wire that values of {@link #parameters} describe. */
    public static Wire to(Values settings, int defaultPort, Lab lab) {
        return new Wire(settings.get(ADDRESS), opener(settings, defaultPort), settings.get(TIMEOUT), lab);
    }

    /** Refuses an address that is not understood. It contacts nothing. */
    public static void check(Values settings) {
        opener(settings, 1);
    }

    private static Transport.Opener opener(Values settings, int defaultPort) {
        String address = settings.get(ADDRESS);
        if (address.matches("/.+|(?i:com)\\d+")) {
            return () -> SerialTransport.open(address, settings.get(BAUD), settings.get(TIMEOUT));
        }
        Matcher parts = java.util.regex.Pattern.compile("([\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(\\d{1,5}))?")
                .matcher(address);
        int port = !parts.matches()
                ? 0
                : Optional.ofNullable(parts.group(2)).map(Integer::parseInt).orElse(defaultPort);
        if (port < 1 || port > 65_535) {
            throw new InputException(Text.quote(address) + " is not an address.", "Give " + ADDRESS.help())
                    .about(ADDRESS.key());
        }
        return () -> TcpTransport.open(parts.group(1), port, settings.get(TIMEOUT));
    }

    /** Returns a number as instruments read it: with a point, and every digit that it has. */
    public static String number(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Sends one command, which may hold printable ASCII only, and starts the time-out for its reply. */
    public void send(String command, String ending) {
        if (!command.matches("[ -~]*")) {
            throw new IllegalArgumentException("A command must be one line of ASCII: " + Text.quote(command));
        }
        lastCommand = command;
        try {
            if (transport.isEmpty()) {
                transport = Optional.of(opener.open());
            }
        } catch (IOException e) {
            throw new InstrumentException(address + " cannot be reached: " + e.getMessage()
                    + ". Check the address, the cable and the instrument's remote settings.");
        }
        try {
            lab.log().accept(address + " > " + command);
            transport.orElseThrow().write((command + ending).getBytes(StandardCharsets.US_ASCII));
        } catch (IOException e) {
            throw lost();
        }
        deadline = System.nanoTime() + (long) (1e9 * silenceSeconds);
    }

    /** Gives the awaited reply more time. */
    public void allow(double seconds) {
        deadline += (long) (1e9 * seconds);
    }

    /** Returns the next byte of the reply. */
    public int nextByte() {
        while (next == filled) {
            if (!receive() && System.nanoTime() > deadline) {
                throw fault("gave no whole reply to " + Text.quote(lastCommand)
                        + " in time. Check that it knows the command, or raise timeout");
            }
        }
        return buffer[next++] & 0xFF;
    }

    /**
     * Returns whether a reply begins within some time, or within the time-out if that is shorter. Silence is no failure
     * here. Line ends are passed over, and the reply is left to be read.
     */
    public boolean replies(double seconds) {
        long end = Math.min(deadline, System.nanoTime() + (long) (1e9 * seconds));
        do {
            if (next == filled) {
                receive();
            }
            while (next < filled && (buffer[next] == '\r' || buffer[next] == '\n')) {
                next++;
            }
        } while (next == filled && System.nanoTime() < end);
        return next < filled;
    }

    // Fills the empty buffer with what comes in a moment, and returns whether anything did.
    private boolean receive() {
        if (!urgent && lab.progress().isCancelled()) {
            close();
            throw new CancellationException();
        }
        int count;
        try {
            count = transport.orElseThrow().read(buffer);
        } catch (IOException e) {
            count = -1;
        }
        if (count < 0) {
            throw lost();
        } else if (count > 0) {
            deadline = Math.max(deadline, System.nanoTime() + (long) (1e9 * silenceSeconds));
        }
        next = 0;
        filled = count;
        return count > 0;
    }

    /** Returns the reply's next bytes, whatever they are. */
    public byte[] bytes(int count) {
        byte[] bytes = new byte[count];
        for (int i = 0; i < count; i++) {
            bytes[i] = (byte) nextByte();
        }
        lab.log().accept(address + " < " + count + " bytes");
        return bytes;
    }

    /** Returns the reply's text up to an ending, which is consumed. */
    public String until(String ending) {
        var text = new StringBuilder();
        long end = deadline + (long) (1e9 * LONGEST_TEXT_TIMEOUTS * silenceSeconds);
        while (text.indexOf(ending, Math.max(0, text.length() - ending.length())) < 0) {
            if (text.append((char) nextByte()).length() > LONGEST_TEXT || System.nanoTime() > end) {
                throw fault("sends text without end. Check that it is the right instrument");
            }
        }
        text.setLength(text.length() - ending.length());
        lab.log().accept(address + " < " + Text.oneLine(text.substring(0, Math.min(200, text.length()))));
        return text.toString();
    }

    /** Returns the next line that is not blank, without its padding. */
    public String line() {
        long end = deadline;
        while (true) {
            String line = until("\n").strip();
            if (!line.isEmpty()) {
                return line;
            } else if (System.nanoTime() > end) {
                throw fault("sends blank lines without end. Check that it is the right instrument");
            }
        }
    }

    /** Reads a finite number of a reply. */
    public double parse(String text) {
        if (!text.strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?")
                || !Double.isFinite(Double.parseDouble(text))) {
            throw fault("answered " + Text.quote(lastCommand) + " with " + Text.quote(text)
                    + ", where a number belongs. Check the driver");
        }
        return Double.parseDouble(text);
    }

    /** Closes the transport, and returns an error that names the address and then says what it did. */
    public InstrumentException fault(String whatItDid) {
        close();
        return new InstrumentException(address + " " + whatItDid + ".");
    }

    private InstrumentException lost() {
        return fault("dropped the connection at " + Text.quote(lastCommand) + ". Check the cable and the instrument");
    }

    /** Runs commands that must get through though the work is cancelled, trying again on a new connection. */
    public void urgently(Runnable commands) {
        urgent = true;
        try {
            silenceSeconds = Math.min(timeoutSeconds, URGENT_SECONDS);
            commands.run();
        } catch (InstrumentException stale) {
            close();
            silenceSeconds = Math.min(timeoutSeconds, URGENT_RETRY_SECONDS);
            commands.run();
        } finally {
            silenceSeconds = timeoutSeconds;
            urgent = false;
        }
    }

    @Override
    public void close() {
        next = 0;
        filled = 0;
        try {
            if (transport.isPresent()) {
                transport.get().close();
            }
        } catch (IOException e) {
            lab.log().accept(address + " did not close cleanly: " + e.getMessage());
        }
        transport = Optional.empty();
    }
}
