package org.hornbench.formats.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.input.ReaderInputStream;

/**
 * How a file's bytes stand for text.
 *
 * @param skip the length of its byte-order mark
 */
public record Encoding(Charset charset, int skip) {

    /** Goes by a byte-order mark, else by the user's word, else by the zero bytes that UTF-16 leaves in ASCII. */
    public static Encoding detect(byte[] start, Optional<Charset> stated) {
        for (String name : List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")) {
            byte[] mark = "\uFEFF".getBytes(Charset.forName(name));
            if (Arrays.equals(start, 0, Math.min(mark.length, start.length), mark, 0, mark.length)) {
                return new Encoding(Charset.forName(name), mark.length);
            }
        }
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        Charset guess = UTF_8;
        if (Math.max(zeros[0], zeros[1]) > start.length / 4 && Math.min(zeros[0], zeros[1]) < start.length / 20 + 1) {
            guess = zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return new Encoding(stated.map(Encoding::asWindowsWritesIt).orElse(guess), 0);
    }

    private static Charset asWindowsWritesIt(Charset stated) {
        return Arrays.stream(LegacyEncoding.values())
                .filter(each -> each.label().equalsIgnoreCase(stated.name().replace("GB2312", "GBK")))
                .map(LegacyEncoding::charset)
                .findFirst()
                .orElse(stated);
    }

    /** Returns the stream as UTF-8 without a mark. Bytes that claim to be UTF-8 pass as they are. */
    public InputStream toUtf8(InputStream raw) throws IOException {
        raw.skipNBytes(skip);
        if (charset.equals(UTF_8)) {
            return raw;
        }
        return ReaderInputStream.builder()
                .setReader(new InputStreamReader(raw, charset))
                .setCharset(UTF_8)
                .get();
    }

    /** Decodes the start of a file, which may stop inside a character. */
    public String lenient(byte[] start, LineDecoder lines) {
        return charset.equals(UTF_8) ? lines.head(skip) : plain(new String(start, skip, start.length - skip, charset));
    }

    static String plain(String text) {
        if (text.chars().allMatch(c -> c < 0x80 && c != 0x1A)) {
            return text;
        }
        return text.replaceAll("[\\u00A0\\u2007\\u2009\\u202F\\u3000]", " ")
                .replaceAll("[\\uFEFF\\u200B\\u200E\\u200F\\x1A]", "");
    }
}
