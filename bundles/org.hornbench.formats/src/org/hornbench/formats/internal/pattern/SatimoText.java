package org.hornbench.formats.internal.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.formats.Dataset;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Lines;
import org.hornbench.formats.internal.Numbers;
import org.osgi.service.component.annotations.Component;

/**
 * SatEnv's text export: a list with a row for each direction, or matrices side by side. The heading of those names the
 * angle of the rows, then for each layer gives "name=" and the other angle of each column.
 */
@Component
public final class SatimoText implements FileFormat {
    private static final java.util.regex.Pattern HEADING =
            java.util.regex.Pattern.compile("(?i)(phi|theta)[\\s;,]+[^=\\d]{3,60}=\\s*-?\\d[-\\d.,e]*+[\\s;,]+-?\\d");
    private static final java.util.regex.Pattern LAYER = java.util.regex.Pattern.compile("(\\p{L}[^=\\d]{2,60})=");

    /** Axes in any order, then at least the four layers of the complex field. */
    private static final String LIST = "(?i)((phi|theta|frequency)[\\s;,]+){2,3}"
            + "(?=(.*?e\\((phi|theta)\\) ?\\. ?(real|imaginary) part){4})[^=]*";

    @Override
    public String id() {
        return "satimo-text";
    }

    @Override
    public Match recognise(InputFile file) {
        return file.head()
                        .lines()
                        .limit(20)
                        .anyMatch(line -> isList(line)
                                || HEADING.matcher(line.strip()).lookingAt()
                                        && line.toLowerCase(Locale.ROOT)
                                                .matches("(?s)(?=.*phase|.*imag).{0,12}e\\s?\\((phi|theta)\\).*"))
                ? Match.SURE
                : Match.NO;
    }

    @Override
    public Dataset read(InputFile file) {
        List<Pattern> patterns = new ArrayList<>();
        OptionalDouble frequencyHz = OptionalDouble.empty();
        try (Lines lines = file.lines()) {
            while (lines.nextFilled()) {
                String line = lines.text().strip();
                Matcher heading = HEADING.matcher(line);
                if (heading.lookingAt()) {
                    patterns.addAll(matrices(
                            file,
                            lines,
                            line.substring(heading.end(1)),
                            line.toLowerCase(Locale.ROOT).startsWith("phi"),
                            frequencyHz));
                    frequencyHz = OptionalDouble.empty();
                } else if (isList(line)) {
                    patterns.addAll(list(file, lines, frequencyHz));
                    frequencyHz = OptionalDouble.empty();
                } else if (line.toLowerCase(Locale.ROOT).startsWith("freq")) {
                    frequencyHz = PatternReaders.frequencyIn(line.replace('(', ' '));
                } else if (lines.numbers(new double[0]) > 1) {
                    throw lines.error("These numbers stand under no heading.", "Remove the text above them.");
                }
            }
        }
        return Dataset.ofPatterns(PatternReaders.withFrequencyOfName(file, PatternReaders.numbered(patterns, "Table")));
    }

    private static boolean isList(String line) {
        return line.length() < 600 && line.strip().matches(LIST);
    }

    private static List<Pattern> list(InputFile file, Lines lines, OptionalDouble frequencyHz) {
        List<String> names = List.of(lines.text().strip().split("\\s*[\\t;,]\\s*| {2,}"));
        List<String> lower =
                names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        int theta = lower.indexOf("theta");
        int phi = lower.indexOf("phi");
        int frequency = lower.indexOf("frequency");
        if (theta < 0 || phi < 0 || Math.max(theta, phi) > (frequency < 0 ? 1 : 2)) {
            throw lines.error("The headings Theta and Phi are not both there.", "Part the headings with tabs.");
        }
        int axes = frequency < 0 ? 2 : 3;
        file.describe("a row for each direction");
        var field = new SatimoField(file, lines.number(), names.subList(axes, names.size()));
        double[] row = new double[names.size()];
        while (nextRow(lines, row)) {
            field.add(
                    lines,
                    frequency < 0 ? frequencyHz.orElse(0) : row[frequency],
                    row[theta],
                    row[phi],
                    layer -> row[axes + layer]);
        }
        return field.patterns();
    }

    private static boolean nextRow(Lines lines, double[] row) {
        if (lines.nextNumbers(row, ' ', '.')) {
            return true;
        } else if (!lines.nextFilled()) {
            return false;
        } else if (!lines.text().strip().matches("(?s)[-−+.]?\\d.*")) {
            lines.pushBack();
            return false;
        }
        PatternReaders.requireRow(lines, lines.numbers(row), row.length, "a row");
        return true;
    }

    private static List<Pattern> matrices(
            InputFile file, Lines lines, String heading, boolean rowsArePhi, OptionalDouble frequencyHz) {
        List<String> names = LAYER.matcher(heading)
                .results()
                .map(found -> Text.oneLine(found.group(1)))
                .toList();
        String numbers = LAYER.matcher(heading).replaceAll(" ");
        double[] angles = new double[Math.max(0, Numbers.split(numbers, new double[0]))];
        Numbers.split(numbers, angles);
        int width = names.isEmpty() ? 0 : angles.length / names.size();
        if (width == 0
                || angles.length != width * names.size()
                || IntStream.range(0, angles.length).anyMatch(i -> angles[i] != angles[i % width])) {
            throw lines.error("The layers of this heading do not have the same angles.", "Export the file again.");
        }
        file.describe(
                rowsArePhi ? "a row for each φ and a column for each θ" : "a row for each θ and a column for each φ");
        var field = new SatimoField(file, lines.number(), names);

        double[] row = new double[1 + angles.length];
        while (nextRow(lines, row)) {
            for (int i = 0; i < width; i++) {
                int column = i;
                field.add(
                        lines,
                        frequencyHz.orElse(0),
                        rowsArePhi ? angles[i] : row[0],
                        rowsArePhi ? row[0] : angles[i],
                        layer -> row[1 + layer * width + column]);
            }
        }
        return field.patterns();
    }
}
