package org.hornbench.formats.internal.pattern;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.hornbench.core.InputException;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.formats.Dataset;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Lines;
import org.hornbench.formats.internal.Numbers;
import org.osgi.service.component.annotations.Component;

/** TICRA GRASP spherical cuts, and the range dialect whose headers stop after ICOMP. */
@Component
public final class GraspCut implements FileFormat {
    /** A cut's header: V_INI V_INC V_NUM C ICOMP ICUT NCOMP. */
    private record Header(
            double start,
            double step,
            double count,
            double constant,
            int components,
            boolean conical,
            int pairs,
            boolean dialect) {
        static Optional<Header> of(double[] v, int found) {
            IntPredicate whole = i -> v[i] == Math.rint(v[i]);
            boolean five = (found == 5 || found == 7)
                    && whole.test(2)
                    && v[2] >= 1
                    && whole.test(4)
                    && Math.abs(v[4]) >= 1
                    && Math.abs(v[4]) <= 9;
            boolean sound = five && (found == 5 || (v[5] == 1 || v[5] == 2) && (v[6] == 2 || v[6] == 3));
            return sound
                    ? Optional.of(new Header(
                            v[0],
                            v[1],
                            v[2],
                            v[3],
                            (int) v[4],
                            found == 7 && v[5] == 2,
                            found == 7 ? (int) v[6] : 2,
                            found == 5))
                    : Optional.empty();
        }
    }

    @Override
    public String id() {
        return "grasp-cut";
    }

    @Override
    public Match recognise(InputFile file) {
        List<String> lines =
                file.head().lines().filter(line -> !line.isBlank()).limit(12).toList();
        double[] values = new double[7];
        for (int i = 0; i + 1 < lines.size(); i++) {
            Optional<Header> header = Header.of(values, Numbers.split(lines.get(i), values));
            if (header.isPresent() && Numbers.split(lines.get(i + 1), values) == 2 * header.get().pairs) {
                return Match.LIKELY;
            }
        }
        return file.lowerCaseName().endsWith(".cut") && PatternReaders.hasLine(file, "field data.*")
                ? Match.LIKELY
                : Match.NO;
    }

    /** The cuts of one frequency. */
    private record Block(
            Header first, OptionalDouble frequencyHz, boolean marked, PatternBuilder builder, Set<Double> constants) {
        boolean continuesWith(Header header, OptionalDouble frequency) {
            return header.components == first.components
                    && header.conical == first.conical
                    && !constants.contains(header.constant + 0.0)
                    && (frequency.isEmpty() || frequency.equals(frequencyHz));
        }
    }

    @Override
    public Dataset read(InputFile file) {
        List<Block> blocks = new ArrayList<>();
        try (Lines lines = file.lines()) {
            var text = new StringBuilder();
            for (Optional<Header> next = header(lines, text, true);
                    next.isPresent();
                    next = header(lines, text, false)) {
                Header header = next.get();
                OptionalDouble frequency = frequency(text.toString());
                if (blocks.isEmpty() || !blocks.getLast().continuesWith(header, frequency)) {
                    var builder =
                            new PatternBuilder(PatternReaders.at(info(lines, header, text.toString()), frequency));
                    blocks.add(new Block(header, frequency, OwnMark.isIn(text.toString()), builder, new HashSet<>()));
                }
                blocks.getLast().constants.add(header.constant + 0.0);
                readCut(lines, header, blocks.getLast().builder);
            }
        }
        return Dataset.ofPatterns(PatternReaders.withFrequencyOfName(
                file, blocks.stream().map(block -> pattern(file, block)).toList()));
    }

    private static OptionalDouble frequency(String text) {
        OptionalDouble withUnit = PatternReaders.frequencyIn(text);
        return withUnit.isEmpty() && text.contains("Hz]") ? PatternReaders.keyedFrequency(text) : withUnit;
    }

    private static Pattern pattern(InputFile file, Block block) {
        Header header = block.first;
        file.describe((header.conical ? "conical cuts, each at one θ" : "polar cuts, each at one φ")
                + (header.dialect ? ", with a range's short headers" : ""));
        Pattern pattern = block.builder.build();
        boolean phased = pattern.info().phase() != Phase.NONE;
        file.describe(
                block.marked && pattern.info().components() != Components.X_Y || block.marked && !phased
                        ? PatternReaders.words(pattern.info()) + ", as its text lines state"
                        : new TicraComponents(header.components).words());
        if (block.marked) {
            file.describe(
                    pattern.info().gainScale() ? "the squared field is the gain" : "the levels are marked as relative");
        } else {
            pattern = PatternReaders.checkGainScale(file, pattern);
        }
        return header.components == 1 && phased ? PatternReaders.checkPole(pattern) : pattern;
    }

    // Finds the next header, and leaves the text before it. That text may itself be numbers, even a header's.
    private static Optional<Header> header(Lines lines, StringBuilder text, boolean first) {
        text.setLength(0);
        double[] values = new double[7];
        Optional<InputException> strayRow = Optional.empty();
        while (lines.nextFilled()) {
            int found = lines.numbers(values);
            Optional<Header> header = Header.of(values, found);
            if (header.isPresent() && lines.nextFilled()) {
                lines.pushBack();
                if (Header.of(values, lines.numbers(values)).isEmpty()) {
                    return header;
                }
            } else if (strayRow.isPresent() || header.isPresent()) {
                throw strayRow.orElseGet(
                        () -> lines.error("The file ends after a cut's header.", "Export or copy it again, whole."));
            } else if (found > 0 && !(first && text.isEmpty())) {
                strayRow = Optional.of(lines.error(
                        "These numbers belong to no cut.",
                        "Check the count, V_NUM, in the header above, and the next header."));
            }
            text.append(text.length() < 1000 && header.isEmpty() ? lines.text() + " " : "");
        }
        if (strayRow.isPresent()) {
            throw strayRow.get();
        }
        return Optional.empty();
    }

    private static PatternInfo info(Lines lines, Header header, String text) {
        if (header.pairs == 3) {
            throw lines.error("NCOMP is 3, so this is a near field.", "Export a far-field cut.");
        }
        return OwnMark.restore(
                TicraComponents.of(lines, header.components).info().withGainScale(!header.dialect), text);
    }

    private static void readCut(Lines lines, Header header, PatternBuilder builder) {
        double[] row = new double[4];
        int count = PatternReaders.count(lines, header.count);
        var components = new TicraComponents(header.components);
        for (int i = 0; i < count; i++) {
            PatternReaders.row(lines, row, "a row");
            components.convert(row);
            double swept = header.start + i * header.step;
            PatternReaders.add(
                    builder,
                    lines,
                    header.conical ? header.constant : swept,
                    header.conical ? swept : header.constant,
                    row,
                    0);
        }
    }

    @Override
    public List<String> writtenEndings() {
        return List.of(".cut");
    }

    @Override
    public void write(Dataset data, Writer out, Consumer<String> warnings) throws IOException {
        if (data.patterns().isEmpty()) {
            throw new InputException("A GRASP cut holds patterns, not reflections.", "Write .s1p or .csv.");
        }
        for (Pattern pattern : data.patterns()) {
            GraspCutWriter.write(pattern, out, warnings);
        }
    }
}
