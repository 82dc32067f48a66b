package org.hornbench.formats.internal.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import org.hornbench.core.Physics;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.formats.Dataset;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Lines;
import org.osgi.service.component.annotations.Component;

/** Far fields listed by NSI2000: a principal section and then a cross-polar one, in dB and degrees. */
@Component
public final class NsiExport implements FileFormat {
    private static final java.util.regex.Pattern BEAM =
            java.util.regex.Pattern.compile("\\d+\\s+([\\d.,]+\\s*[mg]hz).*");

    /** A section's rows: θ, φ, and the real and imaginary parts. */
    private record Listing(int line, List<double[]> rows) {}

    @Override
    public String id() {
        return "nsi2000";
    }

    @Override
    public Match recognise(InputFile file) {
        return PatternReaders.hasLine(file, "nsi ?2000 v.*|.*\\b[px]-pol data starts.*") ? Match.SURE : Match.NO;
    }

    @Override
    public Dataset read(InputFile file) {
        List<Pattern> patterns = new ArrayList<>();
        List<Listing> sections = new ArrayList<>();
        var header = new StringBuilder();
        try (Lines lines = file.lines()) {
            while (lines.nextFilled()) {
                String line = lines.text().strip().toLowerCase(Locale.ROOT);
                if (!(patterns.isEmpty() && sections.isEmpty()) && line.matches("([-+]?\\d+[.,]\\d+[\\s,;]*){4}")) {
                    throw lines.error(
                            "This row stands under no heading.", "Remove the text that interrupts the table.");
                } else if (!sections.isEmpty() && !line.contains("x-pol data")) {
                    patterns.add(pattern(file, header.toString(), sections));
                    sections.clear();
                    header.setLength(line.contains("data starts") ? header.length() : 0); // the next beam has its own
                }
                if (line.contains("data starts")) {
                    sections.add(section(lines, line));
                } else if (header.length() < 100_000) {
                    header.append(line).append('\n');
                }
            }
        }
        if (!sections.isEmpty()) {
            patterns.add(pattern(file, header.toString(), sections));
        }
        return Dataset.ofPatterns(patterns);
    }

    private static Listing section(Lines lines, String heading) {
        if (!heading.matches("theta\\s*\\(deg\\)\\s*phi\\s*\\(deg\\)\\s*amp\\s+phase.*")) {
            throw lines.error(
                    "The columns are not Theta, Phi, Amp and Phase.",
                    "List the far field in the Th-Phi coordinate system, with phase.");
        }
        var section = new Listing(lines.number(), new ArrayList<>());
        while (lines.nextFilled()) {
            double[] row = new double[4];
            int found = lines.numbers(row);
            if (found < 0 && lines.text().matches("\\s*\\p{L}.*")) {
                lines.pushBack();
                break;
            }
            PatternReaders.requireRow(lines, found, 4, "a row");
            row[2] = Physics.powerRatio(row[2] / 2);
            PatternReaders.toCartesian(row, 2);
            section.rows.add(new double[] {row[0], row[1], row[2], row[3], lines.number()});
        }
        return section;
    }

    private static Pattern pattern(InputFile file, String header, List<Listing> sections) {
        boolean paired = sections.size() == 2;
        boolean spherical = header.contains("eth-eph") && !header.matches("(?s).*eprincipal:\\s*[rl]h.*");
        List<double[]> principal = sections.getFirst().rows;
        List<double[]> cross = sections.getLast().rows;
        if (spherical && !paired) {
            throw file.error(sections.getFirst().line, "The listing has E_θ but no E_φ.", "List both P-pol and X-pol.");
        }
        PatternInfo info = PatternInfo.of(
                spherical ? Components.THETA_PHI : paired ? Components.CO_CROSS : Components.CO_ONLY, Phase.ABSOLUTE);
        if (spherical && header.matches("(?s).*tau = *-?0*[1-9].*")) { // turned components still add up to the total
            info = info.withComponents(Components.THETA_PHI, Phase.NONE);
        }
        file.describe("θ, φ, level in dB and phase; "
                + (spherical
                        ? "P-pol is E_θ and X-pol is E_φ"
                        : paired ? "P-pol is co-polar and X-pol cross-polar" : "the one section is co-polar")
                + (info.phase() == Phase.NONE ? ", both turned by Tau, so only their total is used" : "")
                + "; the levels are relative");
        List<String> beams = header.lines()
                .map(BEAM::matcher)
                .filter(Matcher::matches)
                .map(beam -> beam.group(1))
                .toList();
        var builder = new PatternBuilder(PatternReaders.at(info, PatternReaders.frequencyIn(String.join(" ", beams))));
        for (int i = 0; i < Math.max(principal.size(), cross.size()); i++) {
            if (i >= Math.min(principal.size(), cross.size())
                    || !Arrays.equals(principal.get(i), 0, 2, cross.get(i), 0, 2)) {
                throw file.error(
                        sections.getLast().line,
                        "The X-pol rows are not at the angles of the P-pol rows, from row " + (i + 1) + " on.",
                        "Export or copy the file again, whole.");
            }
            double[] p = principal.get(i);
            builder.fromLine((int) p[4])
                    .add(
                            Math.toRadians(p[0]),
                            Math.toRadians(p[1]),
                            p[2],
                            p[3],
                            paired ? cross.get(i)[2] : 0,
                            paired ? cross.get(i)[3] : 0);
        }
        return spherical && info.phase() != Phase.NONE ? PatternReaders.checkPole(builder.build()) : builder.build();
    }
}
