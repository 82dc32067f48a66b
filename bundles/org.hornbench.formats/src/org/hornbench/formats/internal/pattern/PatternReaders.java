package org.hornbench.formats.internal.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Lines;
import org.hornbench.formats.internal.Numbers;

/** What the readers of pattern files share. */
public final class PatternReaders {
    private static final java.util.regex.Pattern FREQUENCY = java.util.regex.Pattern.compile(
            "(?i)(?<![\\d.,])(\\d++(?:[.,]\\d++)?(?:e[+-]?\\d{1,2})?)[ _]{0,9}([kmgt]?hz)(?![a-z])");

    private static final java.util.regex.Pattern KEYED_FREQUENCY = java.util.regex.Pattern.compile(
            "(?i)freq(?:uency)?\\s{0,9}(?:\\[([kmgt]?hz)])?\\s{0,9}[:=]?\\s{0,20}([\\d.,]{1,30}(?:[ed][+-]?\\d{1,3})?)"
                    + "\\s{0,9}([kmgt]?hz)?");

    private PatternReaders() {}

    /**
     * Returns whether a line of the file's start, with more than numbers in it, matches, whatever its case and padding.
     */
    static boolean hasLine(InputFile file, String regex) {
        var compiled = java.util.regex.Pattern.compile(regex, java.util.regex.Pattern.CASE_INSENSITIVE);
        return file.head()
                .lines()
                .anyMatch(line -> line.length() < 2000
                        && hasWord(line)
                        && compiled.matcher(line.strip()).matches());
    }

    // Most lines are rows of numbers, and no pattern need be tried on them.
    private static boolean hasWord(String line) {
        for (int i = 0; i < line.length(); i++) {
            if (line.charAt(i) > '9' && (line.charAt(i) | ' ') != 'e') {
                return true;
            }
        }
        return false;
    }

    /** Returns the frequency that a text names with its unit, if it names exactly one. */
    public static OptionalDouble frequencyIn(String text) {
        List<MatchResult> found = FREQUENCY.matcher(text).results().toList();
        if (found.size() != 1 || text.matches("(?is).*\\d\\s*(-|–|to)\\s*[\\d.]+\\s*[kmgt]?hz.*")) {
            return OptionalDouble.empty();
        }
        double value = Numbers.parse(found.getFirst().group(1).replace(',', '.'));
        return value > 0
                ? OptionalDouble.of(Dimension.FREQUENCY
                        .unit(found.getFirst().group(2))
                        .orElseThrow()
                        .toSi(value))
                : OptionalDouble.empty();
    }

    /** Returns a description with a frequency, if there is one above zero. */
    public static PatternInfo at(PatternInfo info, OptionalDouble frequencyHz) {
        return frequencyHz.orElse(0) > 0 ? info.withFrequencyHz(frequencyHz.getAsDouble()) : info;
    }

    /** Gives a lone pattern that states no frequency the one in its file's name, and says so. */
    public static List<Pattern> withFrequencyOfName(InputFile file, List<Pattern> patterns) {
        String name = file.lowerCaseName();
        OptionalDouble named =
                name.matches(".*\\d[p_g]\\d+[ _]*[kmgt]?hz.*") ? OptionalDouble.empty() : frequencyIn(name);
        if (named.isEmpty()
                || patterns.size() != 1
                || patterns.getFirst().info().frequencyHz().isPresent()) {
            return patterns;
        }
        return List.of(patterns.getFirst()
                .withInfo(at(patterns.getFirst().info(), named)
                        .withNote("The frequency is taken from the file's name.")));
    }

    /** Moves to the next line that is not blank and reads exactly so many numbers from it. */
    static void row(Lines lines, double[] values, String what) {
        if (lines.nextNumbers(values, ' ', '.')) {
            return;
        } else if (!lines.nextFilled()) {
            throw lines.error("The file ends where " + what + " should follow.", "Export or copy it again, whole.");
        }
        requireRow(lines, lines.numbers(values), values.length, what);
    }

    static void requireRow(Lines lines, int found, int expected, String what) {
        if (found != expected) {
            throw lines.error(
                    Text.quote(lines.text()) + " stands where " + what + " of " + expected + " numbers should.",
                    "Correct the line, or the count that the file declares above it.");
        }
    }

    /** Returns a declared count. */
    static int count(Lines lines, double value) {
        if (!(value >= 1 && value <= Integer.MAX_VALUE && value == Math.rint(value))) {
            throw lines.error(Text.number(value, 9) + " is not a count of samples.", "Correct it.");
        }
        return (int) value;
    }

    /** Adds a sample at angles in degrees from four numbers in a row, and places any error at the current line. */
    static void add(PatternBuilder builder, Lines lines, double thetaDeg, double phiDeg, double[] row, int from) {
        try {
            builder.fromLine(lines.number())
                    .add(
                            Math.toRadians(thetaDeg),
                            Math.toRadians(phiDeg),
                            row[from],
                            row[from + 1],
                            row[from + 2],
                            row[from + 3]);
        } catch (InputException e) {
            throw lines.error(e.problem(), e.remedy());
        }
    }

    /** Turns a magnitude and a phase in degrees, at two places in a row, into real and imaginary parts. */
    static void toCartesian(double[] row, int at) {
        double phase = Math.toRadians(row[at + 1]);
        row[at + 1] = row[at] * Math.sin(phase);
        row[at] *= Math.cos(phase);
    }

    /**
     * Checks a pattern that came as complex θ and φ components. At the pole all planes see one field, so its x and y
     * must not vary with φ; some exports get that only with the sign of E_φ reversed.
     */
    public static Pattern checkPole(Pattern pattern) {
        List<Cut> atPole =
                pattern.cuts().stream().filter(cut -> cut.thetaRad(0) == 0).toList();
        double peak = atPole.stream()
                .limit(8)
                .flatMapToDouble(cut -> IntStream.range(0, cut.size()).mapToDouble(cut::totalPower))
                .max()
                .orElse(0);
        double power =
                atPole.stream().mapToDouble(cut -> cut.totalPower(0)).average().orElse(0);
        if (power <= peak / 100 || agreement(atPole, false) > 0.7 * power) {
            return pattern;
        } else if (agreement(atPole, true) < 0.9 * power) {
            return pattern.withInfo(pattern.info()
                    .withNote("Caution: the field at θ = 0 differs from cut to cut. If that is more than a drift"
                            + " in phase, the components are not those that the file names,"
                            + " and only figures of total power hold."));
        }
        var builder = new PatternBuilder(
                pattern.info().withNote("The sign of E_φ was reversed, as only then do the cuts agree at θ = 0."));
        for (Cut cut : pattern.cuts()) {
            for (int i = 0; i < cut.size(); i++) {
                builder.fromLine(cut.line(i))
                        .add(cut.thetaRad(i), cut.phiRad(), reversed(cut, i, 0), reversed(cut, i, 1));
            }
        }
        return builder.build();
    }

    // The power of the mean field, which equals the mean power only if all cuts agree.
    private static double agreement(List<Cut> cuts, boolean reverse) {
        return IntStream.range(0, 2)
                .mapToDouble(component -> Math.pow(meanSize(cuts, component, reverse), 2))
                .sum();
    }

    private static double meanSize(List<Cut> cuts, int component, boolean reverse) {
        Complex sum = Complex.ZERO;
        for (Cut cut : cuts) {
            sum = sum.add(reverse ? reversed(cut, 0, component) : cut.field(0, component));
        }
        return sum.abs() / cuts.size();
    }

    // Reversing E_φ mirrors the field in the cut's plane.
    private static Complex reversed(Cut cut, int index, int component) {
        double cos = Math.cos(2 * cut.phiRad());
        double sin = Math.sin(2 * cut.phiRad());
        return cut.field(index, 0)
                .multiply(component == 0 ? cos : sin)
                .add(cut.field(index, 1).multiply(component == 0 ? sin : -cos));
    }

    /** Numbers the patterns of a file, after a word, if their frequencies and labels do not tell them apart. */
    static List<Pattern> numbered(List<Pattern> patterns, String word) {
        Function<Pattern, List<Object>> key =
                pattern -> List.of(pattern.info().frequencyHz(), pattern.info().label());
        if (patterns.stream().map(key).distinct().count() == patterns.size()) {
            return patterns;
        }
        Map<List<Object>, Integer> seen = new HashMap<>();
        List<Pattern> numbered = new ArrayList<>();
        for (Pattern pattern : patterns) {
            String label =
                    pattern.info().label().isEmpty() ? word : pattern.info().label();
            numbered.add(pattern.withInfo(
                    pattern.info().withLabel(label + " " + seen.merge(key.apply(pattern), 1, Integer::sum))));
        }
        return numbered;
    }

    /** Takes a pattern as relative, whatever its format implies, if its peak is exactly 1. Describes its scale. */
    static Pattern checkGainScale(InputFile file, Pattern pattern) {
        double total = 0;
        double single = 0;
        for (Cut cut : pattern.cuts()) {
            for (int i = 0; i < cut.size(); i++) {
                total = Math.max(total, cut.totalPower(i));
                single = Math.max(single, Math.max(cut.power(i, 0), cut.power(i, 1)));
            }
        }
        if (pattern.info().gainScale() && (Math.abs(total - 1) < 1e-5 || Math.abs(single - 1) < 1e-5)) {
            file.describe("the peak is exactly 0 dB, so the levels are relative");
            return pattern.withInfo(pattern.info().withGainScale(false));
        }
        file.describe(pattern.info().gainScale() ? "the squared field is the gain" : "the levels are relative");
        return pattern;
    }

    /** Returns what a pattern's components are, for a description. */
    static String words(PatternInfo info) {
        return switch (info.components()) {
                    case X_Y -> "Ludwig-3 x and y";
                    case THETA_PHI -> "E_θ and E_φ";
                    case RIGHT_LEFT -> "right- and left-hand fields";
                    case CO_CROSS -> "co- and cross-polar fields";
                    case CO_ONLY -> "the co-polar field";
                    case TOTAL -> "the total field";
                }
                + (info.phase() == Phase.NONE ? " without phase" : " with phase");
    }

    /** Refuses any numbers that follow the declared rows. */
    static void requireEnd(Lines lines, String problem) {
        while (lines.nextFilled()) {
            if (lines.text().strip().matches("(?s)[-−+.]?\\d.*")) {
                throw lines.error(problem, "Correct the counts above.");
            }
        }
    }

    /** Returns a frequency that follows its name, as in "Freq [GHz]: 1.5", "Frequency = 3E9 Hz" or "Frequency 3e9". */
    static OptionalDouble keyedFrequency(String text) {
        Matcher found = KEYED_FREQUENCY.matcher(text);
        while (found.find()) {
            double value =
                    Numbers.parse(found.group(2).replaceFirst("[.,]$", "").replace(',', '.'));
            String unit = Objects.requireNonNullElse(found.group(1), Objects.requireNonNullElse(found.group(3), ""));
            if (value > 0 && value < 1e16 && (!unit.isEmpty() || value >= 1e6)) {
                return OptionalDouble.of(Dimension.FREQUENCY
                        .unit(unit.isEmpty() ? "Hz" : unit)
                        .orElseThrow()
                        .toSi(value));
            }
        }
        return OptionalDouble.empty();
    }
}
