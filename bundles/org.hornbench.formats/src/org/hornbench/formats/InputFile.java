package org.hornbench.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.formats.internal.Encoding;
import org.hornbench.formats.internal.FileErrors;
import org.hornbench.formats.internal.LineDecoder;
import org.hornbench.formats.sources.ReadLog;

/** A user's file: the one way in for every reader. It settles the encoding and the line ends. */
public final class InputFile {
    /** Larger files are refused unread. A full sphere at 0.25° steps takes about a tenth of this. */
    public static final long LARGEST_BYTES = 1L << 30;

    /** The limit for files that are held in memory whole, such as designs. */
    public static final int LARGEST_TEXT_BYTES = 16 << 20;

    private static final int HEAD_BYTES = 1 << 16;

    private final Path path;
    private final ReadOptions options;
    private final Optional<byte[]> piped;
    private final byte[] start;
    private final Encoding encoding;
    private final LineDecoder decoder;
    private String head = "";
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> understood = new LinkedHashSet<>();
    private final Map<Integer, String> columns = new HashMap<>();
    private List<Integer> ports = List.of();
    private boolean rearranged;
    private int lastLegacyLine;

    private InputFile(Path path, ReadOptions options, Optional<byte[]> content) throws IOException {
        this.path = path;
        this.options = options;
        if (content.isPresent()) {
            piped = content;
        } else if (Files.isDirectory(path)) {
            throw error("This is a folder.", "Name a file.");
        } else if (Files.isRegularFile(path)) {
            requireAtMost(Files.size(path), LARGEST_BYTES);
            piped = Optional.empty();
        } else { // a pipe can be read only once
            try (InputStream in = Files.newInputStream(path)) {
                piped = Optional.of(in.readNBytes(8 * LARGEST_TEXT_BYTES + 1));
            }
            requireAtMost(piped.get().length, 8L * LARGEST_TEXT_BYTES);
        }
        try (InputStream in = bytes()) {
            start = in.readNBytes(HEAD_BYTES);
        }
        if (start.length == 0) {
            throw error("The file is empty.", "Save or export it again.");
        }
        encoding = Encoding.detect(start, options.encoding());
        decoder = new LineDecoder(start);
    }

    /**
     * Looks at a file. Nothing stays open.
     *
     * @throws InputException if it is missing, unreadable, empty or too large
     */
    public static InputFile open(Path path, ReadOptions options) {
        ReadLog.note(path);
        return open(path, options, Optional.empty());
    }

    /** Returns text as if it were saved under a path, as an editor's may not be yet. */
    public static InputFile ofText(Path path, String text) {
        return open(path, ReadOptions.DEFAULTS, Optional.of(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Returns the same file, to be read afresh in another way. */
    InputFile withOptions(ReadOptions others) {
        return open(path, others, piped);
    }

    /** Returns text that this file holds, as a file of its own under the same name and options. */
    InputFile unwrapped(String text) {
        InputFile inner = open(path, options, Optional.of(("\uFEFF" + text).getBytes(StandardCharsets.UTF_8)));
        inner.warnings.addAll(warnings);
        inner.describe("the text in the first column of the sheet");
        return inner;
    }

    private static InputFile open(Path path, ReadOptions options, Optional<byte[]> content) {
        try {
            return new InputFile(path, options, content);
        } catch (NoSuchFileException e) {
            throw new InputException("There is no such file.", "Check its name and folder.").at(path.toString(), 0);
        } catch (IOException e) {
            throw new InputException("The file cannot be read: " + FileErrors.reason(e) + ".", "Check its permissions.")
                    .at(path.toString(), 0);
        }
    }

    private void requireAtMost(long size, long limit) {
        if (size > limit) {
            throw error(
                    "The file is larger than the limit of " + (limit >> 20) + " MiB.",
                    "Check that it is the right one, or split it.");
        }
    }

    public Path path() {
        return path;
    }

    public ReadOptions options() {
        return options;
    }

    /** Returns the file's name in lower case, for a look at its ending. */
    public String lowerCaseName() {
        return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    }

    /** Opens the bytes as they are stored. */
    public InputStream bytes() throws IOException {
        return piped.isPresent() ? new ByteArrayInputStream(piped.get()) : Files.newInputStream(path);
    }

    /** Returns whether the stored bytes begin with the given ASCII text. */
    public boolean startsWith(String signature) {
        return new String(start, 0, Math.min(start.length, signature.length()), StandardCharsets.ISO_8859_1)
                .equals(signature);
    }

    /** Returns the text of the first 64 KiB, with line feeds as line ends, for recognising a format. */
    public String head() {
        if (head.isEmpty()) {
            head = encoding.lenient(start, decoder).replace("\r\n", "\n").replace('\r', '\n');
        } // every format asks
        return head;
    }

    /** Opens the text, line by line. */
    public Lines lines() {
        if (head().indexOf(0) >= 0) {
            throw error("This is not a text file.", "Export the data as text or CSV.");
        }
        try {
            return new Lines(this, encoding.toUtf8(bytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String decode(byte[] bytes, int from, int to, int line) {
        return decoder.decode(bytes, from, to, () -> {
            lastLegacyLine = line;
            warn(decoder.warning());
        });
    }

    /**
     * Returns the whole text of a small file, with line feeds as line ends.
     *
     * @throws InputException if its encoding is in doubt outside its comments, since such a text may be saved again
     */
    public String text() {
        var text = new StringBuilder();
        try (Lines lines = lines()) {
            while (lines.next()) {
                String line = lines.text();
                if (lastLegacyLine == lines.number()
                        && decoder.isInDoubt()
                        && !line.matches("(?s)(?:[\\p{ASCII}&&[^#\"]]++|\"[\\p{ASCII}&&[^\"]]*+\"){0,200}#.*")) {
                    throw lines.error(
                            "The text is not UTF-8, and is too short to show its encoding.",
                            lowerCaseName().endsWith(".job.toml")
                                    ? "Save it as UTF-8."
                                    : "Save it as UTF-8, or give " + decoder.options() + ".");
                }
                requireAtMost(text.append(line).append('\n').length(), LARGEST_TEXT_BYTES);
            }
        }
        return text.toString();
    }

    /** Returns an error about the file as a whole. */
    public InputException error(String problem, String remedy) {
        return error(0, problem, remedy);
    }

    /** Returns an error about one line, counted from 1. */
    public InputException error(int line, String problem, String remedy) {
        return new InputException(problem, remedy).at(path.toString(), line);
    }

    /** Records something that the user should know about how the file was read. */
    public void warn(String warning) {
        warnings.add(warning);
    }

    public List<String> warnings() {
        return warnings.stream().map(warning -> path + ": " + warning).toList();
    }

    /**
     * Records what the reader took a part of the file for, as a clause such as "column 2 is the gain in dBi". Every
     * result shows the clauses in one line, after the format. One that is given twice counts once.
     */
    public void describe(String clause) {
        understood.add(Text.oneLine(clause));
    }

    String description() {
        return String.join("; ", understood);
    }

    /** Records what a table's column, counted from 1, was taken for, as in "θ in degrees". */
    public void describeColumn(int number, String meaning) {
        columns.merge(number, meaning, (one, other) -> one.contains(other) ? one : one + ", " + other);
    }

    /** Records that the columns which were read are not the file's own, as when its rows count as columns. */
    public void describeRearranged() {
        rearranged = true;
    }

    /** Records the ports that {@link ReadOptions#port} may choose. */
    public void describePorts(Collection<Integer> numbers) {
        ports = List.copyOf(numbers);
    }

    FileParts parts() {
        return new FileParts(rearranged ? Map.of() : columns, ports, options.sheet());
    }
}
