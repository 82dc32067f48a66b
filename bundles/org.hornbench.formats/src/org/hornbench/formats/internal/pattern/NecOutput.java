package org.hornbench.formats.internal.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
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

/** The radiation patterns in the printed output of NEC-2. */
@Component
public final class NecOutput implements FileFormat {
    private static final int TOTAL_GAIN = 4;
    private static final int FIELDS = 7;

    @Override
    public String id() {
        return "nec2";
    }

    @Override
    public Match recognise(InputFile file) {
        return PatternReaders.hasLine(
                        file,
                        ".*numerical electromagnetics? code.*|[- ]+(radiation patterns|structure specification)[- ]+")
                ? Match.SURE
                : Match.NO;
    }

    @Override
    public Dataset read(InputFile file) {
        List<Pattern> patterns = new ArrayList<>();
        OptionalDouble frequency = OptionalDouble.empty();
        try (Lines lines = file.lines()) {
            while (lines.nextFilled()) {
                String line = lines.text().strip().toUpperCase(Locale.ROOT);
                if (line.matches("FREQUENCY\\s*[:=].*")) {
                    frequency = PatternReaders.frequencyIn(line);
                } else if (line.matches("[- ]+RADIATION PATTERNS[- ]+")) {
                    table(lines, frequency).ifPresent(patterns::add);
                }
            }
        }
        if (patterns.isEmpty()) {
            throw file.error("The output has no radiation pattern.", "Add an RP card to the model, and run it again.");
        }
        return Dataset.ofPatterns(patterns);
    }

    // The table's rows start with a number. It ends at the first other line after them.
    private static Optional<Pattern> table(Lines lines, OptionalDouble frequencyHz) {
        var builder = new PatternBuilder(
                PatternReaders.at(PatternInfo.of(Components.THETA_PHI, Phase.ABSOLUTE), frequencyHz));
        var gain = new StatedGain();
        double[] row = new double[FIELDS + 4];
        int headings = 0;
        int rows = 0;
        while (lines.nextFilled()) {
            String line = lines.text().strip();
            if (!line.matches("-?\\d+[.,]\\d.*")) {
                if (rows > 0 || ++headings > 8) {
                    lines.pushBack();
                    break;
                }
                continue;
            }
            // The sense is a word or a blank, and fixed columns let a minus sign touch the number before it.
            String numbers = line.replaceAll("(?i)linear|right|left", " ").replaceAll("(?<=\\d)-", " -");
            PatternReaders.requireRow(lines, Numbers.split(numbers, row), row.length, "a row");
            PatternReaders.toCartesian(row, FIELDS);
            PatternReaders.toCartesian(row, FIELDS + 2);
            PatternReaders.add(builder, lines, row[0], row[1], row, FIELDS);
            gain.offer(row, FIELDS, row[TOTAL_GAIN]);
            rows++;
        }
        return rows == 0 ? Optional.empty() : Optional.of(gain.scale(builder.build()));
    }
}
