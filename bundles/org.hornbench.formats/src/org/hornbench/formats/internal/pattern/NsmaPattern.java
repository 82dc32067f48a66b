package org.hornbench.formats.internal.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.pattern.Polarisation;
import org.hornbench.formats.Dataset;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Lines;
import org.hornbench.formats.internal.Numbers;
import org.osgi.service.component.annotations.Component;

/**
 * The antenna makers' NSMA and TIA-804 files, .adf: lines of "KEY:,value", and under each cut's keys its rows of angle
 * and level. Horizontal and vertical cuts are placed as those of {@link MsiPlanet}.
 */
@Component
public final class NsmaPattern implements FileFormat {
    private static final double DIPOLE_DBI = 2.15;

    /** The cuts of one port at one frequency. */
    private record Owner(OptionalDouble frequencyHz, String port) {}

    /** One cut of one polarisation: the level at each angle, with its line. */
    private record Trace(double phiDeg, boolean cross, NavigableMap<Double, double[]> levels) {}

    @Override
    public String id() {
        return "nsma-adf";
    }

    @Override
    public Match recognise(InputFile file) {
        return PatternReaders.hasLine(file, "\"?patcut:.*") && PatternReaders.hasLine(file, "\"?nupoin:.*")
                ? Match.SURE
                : Match.NO;
    }

    @Override
    public Dataset read(InputFile file) {
        Map<String, String> keys = new HashMap<>();
        Map<Owner, List<Trace>> traces = new LinkedHashMap<>();
        try (Lines lines = file.lines()) {
            while (lines.nextFilled()) {
                String line = plain(lines).strip().toUpperCase(Locale.ROOT);
                if (line.matches("[A-Z][A-Z\\d]{5}:.*")) {
                    keys.put(line.substring(0, 6), line.substring(7).replaceAll("^[\\s,;]+|[\\s,;]+$", ""));
                } else if (line.matches("[-−+.]?\\d.*")) {
                    lines.pushBack();
                    String[] hands = keys.getOrDefault("POLARI", "").split("\\s*/\\s*", -1);
                    var owner =
                            new Owner(PatternReaders.frequencyIn(keys.getOrDefault("PATFRE", "") + " MHz"), hands[0]);
                    Trace trace = trace(lines, keys, hands.length > 1 && !hands[0].equals(hands[1]));
                    List<Trace> own = traces.computeIfAbsent(owner, any -> new ArrayList<>());
                    if (own.stream().anyMatch(other -> other.phiDeg == trace.phiDeg && other.cross == trace.cross)) {
                        throw lines.error("The cut that ends here repeats an earlier one.", "Remove one of them.");
                    }
                    own.add(trace);
                }
            }
            if (keys.containsKey("NUPOIN")) {
                throw lines.error("The file ends where a cut's rows should follow.", "Export or copy it again, whole.");
            }
        }
        List<Pattern> patterns = new ArrayList<>();
        traces.forEach((owner, own) -> patterns.addAll(patterns(file, keys, owner, own)));
        return Dataset.ofPatterns(patterns);
    }

    private static Trace trace(Lines lines, Map<String, String> keys, boolean cross) {
        if (!keys.containsKey("NUPOIN")) {
            throw lines.error("There are more rows than the cut declares.", "Correct the count after NUPOIN.");
        }
        int count = PatternReaders.count(lines, Numbers.parse(keys.getOrDefault("NUPOIN", "")));
        keys.remove("NUPOIN");
        String cut = keys.getOrDefault("PATCUT", "");
        double phiDeg = cut.matches("H|AZ") ? 0 : cut.matches("V|EL") ? 90 : Numbers.parse(cut);
        if (!(Math.abs(phiDeg) <= 360)) {
            throw lines.error("The cut " + Text.quote(cut) + " is not H, V, AZ, EL or an angle.", "Correct PATCUT.");
        }
        var trace = new Trace(phiDeg, cross, new TreeMap<>());
        double[] row = new double[3];
        for (int i = 0; i < count; i++) {
            // In this format a comma always parts numbers, unless a spreadsheet has put semicolons in its place.
            String line = lines.nextFilled() ? plain(lines) : "";
            int found = Numbers.split(line.contains(";") ? line : line.replace(',', ' '), row);
            PatternReaders.requireRow(lines, found == 3 ? 2 : found, 2, "a row");
            if (Math.abs(row[0]) > 360 || Math.abs(row[1]) > 999 || trace.levels.containsKey(row[0])) {
                throw lines.error(
                        "The angle is repeated or out of range, or the level is not in dB.", "Correct the row.");
            }
            trace.levels.put(row[0], new double[] {row[1], lines.number()});
        }
        return trace;
    }

    // Cross-polar cuts join the co-polar ones if they have the same angles, and are otherwise a pattern of their own.
    private static List<Pattern> patterns(InputFile file, Map<String, String> keys, Owner owner, List<Trace> traces) {
        List<Trace> co = traces.stream().filter(trace -> !trace.cross).toList();
        List<Trace> cross = traces.stream().filter(Trace::cross).toList();
        Function<Trace, Optional<Trace>> partner = trace -> cross.stream()
                .filter(other ->
                        other.phiDeg == trace.phiDeg && other.levels.keySet().equals(trace.levels.keySet()))
                .findFirst();
        boolean paired = co.size() == cross.size()
                && co.stream().allMatch(trace -> partner.apply(trace).isPresent());
        String[] units = (keys.getOrDefault("GUNITS", "") + "/-/-").split("\\s*/\\s*");
        double gain = Numbers.parse(keys.getOrDefault("MDGAIN", "").replace(',', '.'))
                + (units[0].equals("DBI") ? 0 : units[0].equals("DBD") ? DIPOLE_DBI : Double.NaN);
        double offset = units[1].equals("DBI") ? 0 : units[1].equals("DBD") ? DIPOLE_DBI : gain;
        boolean linear = units[1].equals("LIN");
        boolean scaled = Math.abs(offset) < 150;
        file.describe("angles in degrees, and " + (linear ? "relative fields" : "levels in dB")
                + (!scaled
                        ? " on a relative scale"
                        : units[1].matches("DB[ID]")
                                ? " as gains"
                                : " against the mid-band gain of " + Text.number(gain, 5) + " dBi")
                + "; a horizontal cut is φ = 0° and a vertical one φ = 90°; any phase is not used");
        DoubleUnaryOperator power = level ->
                (linear ? level * level : Physics.powerRatio(level)) * (scaled ? Physics.powerRatio(offset) : 1);
        List<Pattern> patterns = new ArrayList<>();
        for (List<Trace> group : paired ? List.of(co) : List.of(co, cross)) {
            boolean crossAlone = !group.isEmpty() && group.getFirst().cross;
            PatternInfo info = PatternInfo.of(paired ? Components.CO_CROSS : Components.CO_ONLY, Phase.NONE)
                    .withGainScale(scaled)
                    .withLabel(owner.port + (crossAlone ? ", cross-polar" : ""));
            if (owner.port.matches("[HV]") && !crossAlone) {
                info = info.withPolarisation(owner.port.equals("V") ? Polarisation.Y : Polarisation.X);
            }
            var builder = new PatternBuilder(PatternReaders.at(info, owner.frequencyHz));
            for (Trace trace : group) {
                Optional<Trace> other = partner.apply(trace).filter(any -> paired);
                trace.levels.forEach((angle, level) -> builder.fromLine((int) level[1])
                        .addPower(
                                Math.toRadians(angle),
                                Math.toRadians(trace.phiDeg),
                                power.applyAsDouble(level[0]),
                                other.map(known ->
                                                power.applyAsDouble(known.levels.get(angle)[0]))
                                        .orElse(0.0)));
            }
            if (!group.isEmpty()) {
                patterns.add(builder.build());
            }
        }
        return patterns;
    }

    // Without a remark, or a spreadsheet's quotes.
    private static String plain(Lines lines) {
        return lines.text().replaceFirst("!.*", "").replace("\"", "");
    }
}
