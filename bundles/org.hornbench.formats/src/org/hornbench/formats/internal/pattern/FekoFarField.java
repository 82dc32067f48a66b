package org.hornbench.formats.internal.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hornbench.core.Text;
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

/** FEKO far fields, .ffe. */
@Component
public final class FekoFarField implements FileFormat {
    private static final List<String> COLUMNS =
            List.of("theta", "phi", "re(etheta)", "im(etheta)", "re(ephi)", "im(ephi)");

    @Override
    public String id() {
        return "feko-ffe";
    }

    @Override
    public Match recognise(InputFile file) {
        return PatternReaders.hasLine(file, "##\\s*file type:.*|#\\s*no\\. of theta samples:.*")
                ? Match.SURE
                : Match.NO;
    }

    @Override
    public Dataset read(InputFile file) {
        List<Pattern> patterns = new ArrayList<>();
        Map<String, String> keys = new HashMap<>();
        try (Lines lines = file.lines()) {
            while (lines.nextFilled()) {
                String line = lines.text().strip();
                String[] entry = line.replaceFirst("^#+", "").split(":", 2);
                if (line.startsWith("#") && entry.length == 2) {
                    keys.put(entry[0].strip().toLowerCase(Locale.ROOT), entry[1].strip());
                } else if (line.startsWith("#") && line.contains("\"")) {
                    keys.putIfAbsent(
                            "columns",
                            line.toLowerCase(Locale.ROOT)
                                    .replaceAll("[#\\s']", "")
                                    .replaceAll("^\"|\"$", ""));
                } else if (lines.numbers(new double[0]) > 0) {
                    patterns.add(block(file, lines, keys));
                    keys.clear();
                }
            }
            if (keys.containsKey("frequency")) {
                throw lines.error(
                        "The file ends where a block's rows should follow.", "Export or copy it again, whole.");
            }
        }
        return Dataset.ofPatterns(PatternReaders.numbered(patterns, "Block"));
    }

    private static Pattern block(InputFile file, Lines lines, Map<String, String> keys) {
        UnaryOperator<String> lower = key -> keys.getOrDefault(key, "").toLowerCase(Locale.ROOT);
        ToDoubleFunction<String> number = key -> Numbers.parse(lower.apply(key).replace(',', '.'));
        List<String> names = List.of(lower.apply("columns").split("\"+"));
        if (keys.isEmpty()) {
            throw lines.error("There are more rows than the block declares.", "Correct its numbers of samples.");
        } else if (!lower.apply("file type").matches("(far ?field)?")
                || lower.apply("result type").contains("rcs")) {
            String kind = lower.apply("result type").contains("rcs") ? "radar cross-section" : lower.apply("file type");
            throw lines.error(
                    "This is FEKO's " + Text.quote(kind) + ", not an antenna's far field.",
                    "Export a far field as .ffe, with gain or directivity.");
        } else if (names.size() < 6 || !names.subList(0, 6).equals(COLUMNS)) {
            throw lines.error(
                    "The columns are not θ, φ and the complex E_θ and E_φ.",
                    "Request the far field in spherical coordinates.");
        }
        long count = (long) PatternReaders.count(lines, number.applyAsDouble("no. of theta samples"))
                * PatternReaders.count(lines, number.applyAsDouble("no. of phi samples"));
        PatternInfo info =
                PatternInfo.of(Components.THETA_PHI, Phase.ABSOLUTE).withLabel(keys.getOrDefault("request name", ""));
        var builder = new PatternBuilder(PatternReaders.at(info, OptionalDouble.of(number.applyAsDouble("frequency"))));
        OptionalInt total = IntStream.range(0, names.size())
                .filter(i -> names.get(i).matches(".*(gain|directivity)\\(total\\)"))
                .findFirst();
        file.describe("θ, φ, and complex E_θ and E_φ, "
                + (total.isPresent()
                        ? "scaled to the total "
                                + names.get(total.getAsInt())
                                        .replace("(total)", "")
                                        .replace("dgain", "d gain")
                        : "with relative levels"));

        var gain = new StatedGain();
        double[] row = new double[names.size()];
        lines.pushBack();
        for (long i = 0; i < count; i++) {
            PatternReaders.row(lines, row, "a row");
            PatternReaders.add(builder, lines, row[0], row[1], row, 2);
            total.ifPresent(column -> gain.offer(row, 2, row[column]));
        }
        return gain.scale(PatternReaders.checkPole(builder.build()));
    }
}
