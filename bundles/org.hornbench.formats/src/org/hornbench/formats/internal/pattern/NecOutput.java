package org.hornbench.formats.internal.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.formats.Dataset;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Lines;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.internal.Numbers;
import org.osgi.service.component.annotations.Component;

/** The printed output of NEC-2 and NEC-4: radiation patterns, also pasted on their own, and input impedances. */
@Component
public final class NecOutput implements FileFormat {
    private static final int TOTAL_GAIN = 4;
    private static final int FIELDS = 7;
    private static final int IMPEDANCE = 6;
    private static final int MOST_HEADINGS = 8;
    private static final java.util.regex.Pattern SENSE = java.util.regex.Pattern.compile("(?i)linear|right|left");
    /** A pattern's row has the sense of its polarisation between numbers. */
    private static final String ROW = ".*\\d[\\s,;]+(LINEAR|RIGHT|LEFT)([\\s,;]+[-+.\\d][-+.,\\dE]*+){3,4}[\\s,;]*";

    @Override
    public String id() {
        return "nec2";
    }

    @Override
    public Match recognise(InputFile file) {
        if (PatternReaders.hasLine(
                file,
                "(?!cm).*numerical electromagnetics? code.*"
                        + "|[-–—− ]+(radiation patterns|structure specification|antenna input parameters)[-–—− ,;]+")) {
            return Match.SURE;
        }
        return file.head()
                        .lines()
                        .limit(200)
                        .anyMatch(line -> line.length() < 300
                                && line.strip().toUpperCase(Locale.ROOT).matches(ROW)
                                && numbers(line, new double[0]) == FIELDS + 4)
                ? Match.LIKELY
                : Match.NO;
    }

    // The sense is a word, or a blank where there is no field.
    private static int numbers(String line, double[] row) {
        return Numbers.split(ListedField.spaced(SENSE.matcher(line).replaceAll(" ")), row);
    }

    @Override
    public Dataset read(InputFile file) {
        try (Lines lines = file.lines()) {
            return new Listing(file, lines).read();
        }
    }

    /** The state of one reading. */
    private static final class Listing {
        private final InputFile file;
        private final Lines lines;
        private final List<Pattern> patterns = new ArrayList<>();
        private final ListedSources sources = new ListedSources();
        private OptionalDouble frequencyHz = OptionalDouble.empty();
        private ListedField table = new ListedField(frequencyHz, "");
        private String level = "gain";
        private boolean scatters;

        Listing(InputFile file, Lines lines) {
            this.file = file;
            this.lines = lines;
        }

        Dataset read() {
            while (lines.nextFilled()) {
                String line = lines.text().strip().toUpperCase(Locale.ROOT);
                if (line.length() > 300) {
                    continue;
                } else if (line.matches("FREQUENCY\\s*[:=].*")) {
                    frequencyHz = PatternReaders.frequencyIn(line);
                    endTable();
                } else if (line.matches("[-–—− ]+RADIATION PATTERNS[-–—− ,;]+")) {
                    endTable();
                    rows(() -> row(false));
                } else if (line.matches("[-–—− ]+ANTENNA INPUT PARAMETERS[-–—− ,;]+")) {
                    scatters = false;
                    endTable();
                    rows(this::source);
                } else if (line.matches("PLANE WAVE\\b.*THETA.*")) {
                    scatters = true;
                } else if (line.matches(ROW)
                        || patterns.isEmpty()
                                && table.isEmpty()
                                && sources.isEmpty()
                                && line.contains("-999")
                                && numbers(line, new double[0]) == FIELDS + 4) {
                    row(true); // the table was pasted without its heading, or a remark has interrupted it
                    rows(() -> row(true));
                }
            }
            endTable();
            return sources.with(
                    file,
                    PatternReaders.numbered(patterns, "Table"),
                    file.error(
                            "The output has no radiation pattern of an antenna.",
                            "Give the model a voltage source and an RP card, and run it again."));
        }

        // A table's rows start with a number. It ends at the first other line after them.
        private void rows(Runnable reader) {
            int headings = table.isEmpty() ? 0 : MOST_HEADINGS;
            while (lines.nextFilled()) {
                String line = lines.text().strip();
                if (line.matches("[-−+]?\\d.*")) {
                    reader.run();
                    headings = MOST_HEADINGS;
                } else if (++headings > MOST_HEADINGS || line.matches("(?i)frequency.*|.*radiation patterns.*")) {
                    lines.pushBack();
                    return;
                } else if (line.toUpperCase(Locale.ROOT).contains("GAINS")) {
                    level = line.toUpperCase(Locale.ROOT).contains("DIRECTIVE") ? "directivity" : "gain";
                }
            }
            if (frequencyHz.isPresent()) {
                file.warn("The output ends inside a table, so it may be cut short.");
            }
        }

        private void row(boolean pasted) {
            if (sources.suffices(file)) {
                return;
            }
            double[] row = new double[FIELDS + 4];
            PatternReaders.requireRow(lines, numbers(lines.text(), row), row.length, "a row");
            if (pasted && table.restartsAt(row)) {
                endTable();
            }
            table.add(lines, row, FIELDS, row[TOTAL_GAIN]);
        }

        private void source() {
            double[] row = new double[IMPEDANCE + 5];
            // An asterisk marks a source that is a discontinuity in the current's slope.
            int found = Numbers.split(ListedField.spaced(lines.text().replace('*', ' ')), row);
            if (found != row.length && file.options().wanted() == ReadOptions.Content.PATTERN) {
                return;
            }
            PatternReaders.requireRow(lines, found, row.length, "a source's row");
            sources.add(
                    "Tag " + (long) row[0] + ", segment " + (long) row[1],
                    frequencyHz,
                    new Complex(row[IMPEDANCE], row[IMPEDANCE + 1]),
                    false);
        }

        private void endTable() {
            if (!table.isEmpty() && scatters) {
                file.warn("A table of the field that a plane wave scatters is no antenna's pattern, and was left out.");
            } else if (!table.isEmpty()) {
                file.describe("radiation patterns: θ, φ, and E_θ and E_φ with phase, scaled to the total " + level);
                patterns.add(table.build(file));
            }
            table = new ListedField(frequencyHz, "");
        }
    }
}
