package org.hornbench.formats.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hornbench.core.Text;

/**
 * Decodes the lines of one file: as UTF-8 where they are that, and otherwise by the legacy encoding that its start
 * shows. Going line by line keeps plain lines quick, and reads a file to which two programs have added.
 */
public final class LineDecoder {
    static final String NOT_UTF_8 = "The text is not UTF-8";

    /** More text than this makes the choice no surer. */
    private static final int SAMPLE_BYTES = 4096;

    private final byte[] start;
    private List<LegacyEncoding> likely = List.of();
    private byte[] sample = new byte[0];

    /** Takes the first bytes of a file, which may stop inside a line. */
    public LineDecoder(byte[] start) {
        this.start = start;
    }

    /** Decodes a line, and calls {@code onLegacy} if it is not UTF-8. */
    public String decode(byte[] bytes, int from, int to, Runnable onLegacy) {
        String text = new String(bytes, from, to - from, UTF_8);
        if (isLegacy(text, bytes, from, to)) {
            if (likely.isEmpty()) {
                choose(Arrays.copyOfRange(bytes, from, to));
            }
            text = new String(bytes, from, to - from, likely.getFirst().charset());
            onLegacy.run();
        }
        return Encoding.plain(text);
    }

    private static boolean isLegacy(String asUtf8, byte[] bytes, int from, int to) {
        return asUtf8.indexOf('\uFFFD') >= 0
                && !Arrays.equals(asUtf8.getBytes(UTF_8), Arrays.copyOfRange(bytes, from, to));
    }

    /** Decodes the start of the file from an offset. */
    public String head(int skip) {
        String utf8 = new String(start, skip, start.length - skip, UTF_8);
        int fault = utf8.indexOf('\uFFFD');
        if (fault < 0 || fault == utf8.length() - 1 || utf8.indexOf(0) >= 0) { // cut within a character, or no text
            return Encoding.plain(utf8);
        }
        var text = new StringBuilder();
        for (int from = skip; from < start.length; from = lineEnd(from)) {
            text.append(decode(start, from, lineEnd(from), () -> {}));
        }
        return text.toString();
    }

    private int lineEnd(int from) {
        int at = from;
        while (at < start.length - 1 && start[at] != '\n' && start[at] != '\r') {
            at++;
        }
        return at + 1;
    }

    // The first such line may lie past the start. The start's last line may be cut, and a repeated one says no more.
    private void choose(byte[] firstLine) {
        Set<String> lines = new LinkedHashSet<>(List.of(new String(firstLine, ISO_8859_1).strip()));
        int size = firstLine.length;
        for (int from = 0, to = lineEnd(0); to < start.length && size < SAMPLE_BYTES; from = to, to = lineEnd(to)) {
            if (isLegacy(new String(start, from, to - from, UTF_8), start, from, to)
                    && lines.add(new String(start, from, to - from, ISO_8859_1).strip())) {
                size += to - from;
            }
        }
        sample = firstLine;
        likely = LegacyEncoding.likely(String.join("\n", lines).getBytes(ISO_8859_1));
    }

    /**
     * Returns whether the lines that are not UTF-8 have rival readings. Windows-1252 is never in doubt, since files
     * have
     * always been read by it.
     */
    public boolean isInDoubt() {
        return likely.size() > 1 && likely.getFirst() != LegacyEncoding.WESTERN;
    }

    /** Returns the warning for a file that has a line which is not UTF-8. */
    public String warning() {
        return NOT_UTF_8 + ", and was read as " + likely.getFirst().label()
                + ". If names look wrong, save it as UTF-8"
                + (likely.size() > 1 ? ", or give --encoding " + likely.get(1).label() : "") + ".";
    }

    /** Returns the option for each rival reading, with what it makes of the first line that is not UTF-8. */
    public String options() {
        return likely.stream()
                .map(each ->
                        "--encoding " + each.label() + " to read " + Text.quote(new String(sample, each.charset())))
                .collect(Collectors.joining(", or "));
    }
}
