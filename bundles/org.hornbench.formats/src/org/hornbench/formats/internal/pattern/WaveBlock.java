package org.hornbench.formats.internal.pattern;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.Text;
import org.hornbench.efficiency.waves.SphericalWaves;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Lines;
import org.hornbench.formats.internal.Numbers;

/**
 * One frequency of a .sph file. Its header has eight lines, some of which may be blank; editors drop those, so the
 * parts are told by what they hold. After the counts NTHE, NPHI, NMAX and MMAX, each |m| has a line with |m| and its
 * power, then for each n a row for −m and one for +m.
 *
 * @param text the words of the header
 * @param thetaSamples NTHE, the samples over a whole circle that the waves were found from
 */
record WaveBlock(String text, int thetaSamples, int phiSamples, SphericalWaves waves) {
    private static final int LONGEST_HEADER = 20;
    private static final String WHOLE_AGAIN = "Export or copy the file again, whole.";
    private static final java.util.regex.Pattern ROTATION =
            java.util.regex.Pattern.compile("(?i)rotation angles[^=\\n]{0,40}=\\s{0,9}\\([^)\\n1-9]{0,80}[1-9]");

    /** Returns whether a file's start holds the counts, and then the first order's power and a row. */
    static boolean begins(String head) {
        double[] values = new double[5];
        int stage = 0;
        for (String line : head.lines()
                .filter(line -> !line.isBlank())
                .limit(LONGEST_HEADER)
                .toList()) {
            int found = line.length() > 500 ? -1 : Numbers.split(line, values);
            if (stage == 0) {
                stage = isCounts(values, found) ? 1 : 0;
            } else if (stage < 3 && found == 5) {
                stage++;
            } else if (stage == 4) {
                return found == 4;
            } else if (found > 0) {
                if (stage < 3 || found != 2 || values[0] != 0) {
                    return false;
                }
                stage = 4;
            }
        }
        return false;
    }

    private static boolean isCounts(double[] values, int found) {
        return (found == 4 || found == 5)
                && values[2] >= 1
                && Arrays.stream(values, 0, found).allMatch(value -> value >= 0 && value == Math.rint(value));
    }

    static List<WaveBlock> readAll(InputFile file) {
        List<WaveBlock> blocks = new ArrayList<>();
        try (Lines lines = file.lines()) {
            while (lines.nextFilled()) {
                lines.pushBack();
                read(file, lines, blocks.isEmpty()).ifPresent(blocks::add);
            }
        }
        return blocks;
    }

    private static Optional<WaveBlock> read(InputFile file, Lines lines, boolean first) {
        var text = new StringBuilder();
        double[] counts = new double[5];
        for (int found = -1; !isCounts(counts, found); ) {
            if (!lines.nextFilled()) {
                if (first) {
                    throw file.error("No line gives the counts NTHE, NPHI, NMAX and MMAX.", WHOLE_AGAIN);
                }
                file.warn("The text at the end belongs to no set of waves. The file may be cut short.");
                return Optional.empty();
            }
            found = lines.numbers(counts);
            if (found >= 2 && !isCounts(counts, found)) {
                throw lines.error(
                        first
                                ? "This is not the line of NTHE, NPHI, NMAX and MMAX."
                                : "There are more rows than NMAX and MMAX declare.",
                        "Correct the counts in the header.");
            }
            keep(text, lines, found);
        }
        if (counts[2] > SphericalWaves.HIGHEST_DEGREE || counts[3] > counts[2]) {
            throw lines.error(
                    "NMAX must be at most " + SphericalWaves.HIGHEST_DEGREE + ", and MMAX at most NMAX.",
                    "Correct the counts, or export fewer modes.");
        }
        for (int passed = 0; ; passed++) {
            boolean more = lines.nextFilled();
            int found = more ? lines.numbers(new double[0]) : 0;
            if (found == 2) {
                lines.pushBack();
                break;
            } else if (!more || found == 4 || passed > LONGEST_HEADER) {
                throw lines.error("The header is not followed by the order 0 and its power.", WHOLE_AGAIN);
            }
            keep(text, lines, found);
        }
        if (ROTATION.matcher(text).find()) {
            file.warn("The header's rotation angles are not zero. They were not applied, so the pattern is in the"
                    + " coordinates of the waves.");
        }
        return Optional.of(new WaveBlock(
                text.toString(), (int) counts[0], (int) counts[1], waves(file, lines, (int) counts[2], (int)
                        counts[3])));
    }

    private static void keep(StringBuilder text, Lines lines, int numbers) {
        if (numbers < 0 && text.length() < 4000) {
            text.append(lines.text(), 0, Math.min(1000, lines.text().length())).append('\n');
        }
    }

    // An order is given room only when its turn comes, and NMAX is bounded, so false counts take little memory.
    private static SphericalWaves waves(InputFile file, Lines lines, int degree, int order) {
        Deque<double[]> orders = new ArrayDeque<>();
        List<StatedPower> powers = new ArrayList<>();
        double[] heading = new double[2];
        double[] row = new double[4];
        for (int m = 0; m <= order; m++) {
            PatternReaders.row(lines, heading, "the line of order " + m + " and its power");
            if (heading[0] != m) {
                throw lines.error("The order " + m + " should follow here.", WHOLE_AGAIN);
            }
            powers.add(new StatedPower(lines.number(), heading[1]));
            List<double[]> signs = Stream.generate(() -> new double[4 * degree + 4])
                    .limit(m == 0 ? 1 : 2)
                    .toList();
            for (int n = Math.max(1, m); n <= degree; n++) {
                for (double[] sign : signs) {
                    PatternReaders.row(lines, row, "a row");
                    if (Arrays.stream(row).anyMatch(value -> Math.abs(value) > 1e50)) {
                        throw lines.error("A coefficient is not a usable number.", WHOLE_AGAIN);
                    }
                    System.arraycopy(row, 0, sign, 4 * n, 4);
                }
            }
            orders.addFirst(signs.getFirst());
            if (m > 0) {
                orders.addLast(signs.getLast());
            }
        }
        SphericalWaves waves = SphericalWaves.of(List.copyOf(orders));
        if (!(waves.power() > 1e-100)) {
            throw lines.error("The waves that end here hold no power.", "Check the export.");
        }
        check(file, waves, powers);
        return waves;
    }

    private record StatedPower(int line, double value) {}

    // Each order states ½ Σ|Q′|². A writer with another unit of power is out by one factor in all of them.
    private static void check(InputFile file, SphericalWaves waves, List<StatedPower> stated) {
        double total = waves.power() / 2;
        double ratio = stated.stream().mapToDouble(StatedPower::value).sum() / total;
        DoubleFunction<OptionalInt> firstMiss = factor -> IntStream.range(0, stated.size())
                .filter(m -> !(Math.abs(stated.get(m).value - factor * waves.powerOfOrder(m) / 2)
                        <= factor * (1e-3 * waves.powerOfOrder(m) + 1e-6 * total)))
                .findFirst();
        OptionalInt miss = firstMiss.apply(1);
        if (miss.isEmpty()) {
            return;
        }
        boolean otherUnit = ratio == 0
                || DoubleStream.of(2, 4 * Math.PI, 8 * Math.PI)
                        .flatMap(factor -> DoubleStream.of(factor, 1 / factor))
                        .anyMatch(factor -> firstMiss.apply(factor).isEmpty());
        if (!otherUnit) {
            int m = miss.getAsInt();
            throw file.error(
                    stated.get(m).line,
                    "The coefficients of order " + m + " hold a power of "
                            + Text.number(waves.powerOfOrder(m) / 2, 6) + ", not the "
                            + Text.number(stated.get(m).value, 6)
                            + " that this line states, so the file is damaged.",
                    "Export or copy it again.");
        }
        file.warn("The powers that the file states are " + Text.number(ratio, 4) + " times those of its coefficients."
                + " Its writer may not follow TICRA's convention, so check the pattern against its source.");
    }
}
