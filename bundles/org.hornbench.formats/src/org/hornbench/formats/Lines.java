package org.hornbench.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.hornbench.core.InputException;
import org.hornbench.formats.internal.Numbers;
import org.hornbench.formats.internal.PlainRow;

/** A cursor over the lines of a file, which may end in LF, CR LF or CR. It holds only one line at a time. */
public final class Lines implements AutoCloseable {
    private static final int LONGEST_LINE = 1 << 22;

    private final InputFile file;
    private final InputStream in;
    private final PlainRow row = new PlainRow();
    private byte[] buffer = new byte[1 << 17];
    private int filled;
    private int start;
    private int end;
    private int following;
    private int number;
    private boolean exhausted;
    private boolean repeat;

    Lines(InputFile file, InputStream utf8) {
        this.file = file;
        this.in = utf8;
    }

    /** Moves to the next line, and returns whether there is one. */
    public boolean next() {
        if (repeat) {
            repeat = false;
            return true;
        }
        start = following;
        end = start;
        while (true) {
            byte[] bytes = buffer;
            int at = end;
            int limit = filled;
            while (at < limit && bytes[at] != '\n' && bytes[at] != '\r') {
                at++;
            }
            end = at;
            if (end + 2 < filled || exhausted) { // far enough to see the whole line end
                break;
            }
            refill();
        }
        if (start == filled) {
            return false;
        }
        passLineEnd();
        return true;
    }

    private void passLineEnd() {
        following = Math.min(end + 1, filled);
        // CR LF is one line end, and so is the CR CR LF that a second conversion leaves.
        for (int extra = 1; extra <= 2 && end + extra < filled && buffer[end + extra - 1] == '\r'; extra++) {
            following = buffer[end + extra] == '\n' ? end + extra + 1 : following;
        }
        number++;
    }

    private void refill() {
        System.arraycopy(buffer, start, buffer, 0, filled - start);
        filled -= start;
        end -= start;
        start = 0;
        following = 0;
        if (filled == buffer.length - 1) {
            if (filled >= LONGEST_LINE) {
                throw file.error(number + 1, "The line is longer than 4 MiB.", "Check that this is the right file.");
            }
            buffer = Arrays.copyOf(buffer, 2 * filled);
        }
        try {
            int read = in.read(buffer, filled, buffer.length - 1 - filled);
            exhausted = read < 0;
            filled += Math.max(0, read);
            buffer[filled] = 0; // stops a PlainRow
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Moves to the next line if it holds plain numbers, exactly as many as {@code values} has room for, and reads them.
     * This is the quick way through a large file; where it declines, read the line by the other methods.
     *
     * @param separator what parts the numbers; a space stands for any run of blanks
     */
    public boolean nextNumbers(double[] values, char separator, char decimalMark) {
        if (repeat
                || following >= filled
                || !row.read(buffer, following, (byte) separator, (byte) decimalMark, values)
                || row.end() + 2 >= filled) {
            return false;
        }
        start = following;
        end = row.end();
        passLineEnd();
        return true;
    }

    /** Moves to the next line that is not blank, and returns whether there is one. */
    public boolean nextFilled() {
        while (next()) {
            for (int at = start; at < end; at++) {
                if (buffer[at] > ' ' || buffer[at] < 0 && !text().isBlank()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Makes the next move stay on this line. */
    public void pushBack() {
        repeat = true;
    }

    /** Returns the line's number, from 1. */
    public int number() {
        return number;
    }

    /** Returns the line's text. No-break spaces become spaces, and invisible marks are dropped. */
    public String text() {
        return file.decode(buffer, start, end, number);
    }

    /** Returns the line's UTF-8 bytes, for readers that must be quick. They are valid until the next move. */
    public ByteBuffer bytes() {
        return ByteBuffer.wrap(buffer, start, end - start);
    }

    /**
     * Reads a line of numbers parted by blanks, semicolons or commas. Decimal commas and Fortran's exponents are
     * understood.
     *
     * @param values receives as many of them as it has room for
     * @return how many there are, or −1 if the line holds anything else
     */
    public int numbers(double[] values) {
        return Numbers.split(text(), values);
    }

    /** Returns an error about this line. */
    public InputException error(String problem, String remedy) {
        return file.error(number, problem, remedy);
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
