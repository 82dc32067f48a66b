package org.hornbench.formats.internal.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.Dataset;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Lines;
import org.hornbench.formats.internal.Numbers;
import org.osgi.service.component.annotations.Component;

/** TICRA's far fields on a grid, .grd. Any grid but that of φ and θ is interpolated onto one. */
@Component
public final class TicraGrid implements FileFormat {
    private static final String DIVIDER = "[\\s\"]*\\+{4}.*";
    private static final java.util.regex.Pattern FREQUENCIES = java.util.regex.Pattern.compile(
            "(?i)[\\s\"]*frequenc(?:y|ies)\\s*(?:\\[\\s*([kmgt]?hz)\\s*])?\\s*:(.*?)(?:([kmgt]?hz).*)?");

    @Override
    public String id() {
        return "ticra-grd";
    }

    @Override
    public Match recognise(InputFile file) {
        List<String> lines = file.head()
                .lines()
                .filter(line -> !line.isBlank())
                .dropWhile(line -> !line.matches(DIVIDER))
                .limit(3)
                .toList();
        double[] none = {};
        return lines.size() == 3 && Numbers.split(lines.get(1), none) == 1 && Numbers.split(lines.get(2), none) == 4
                        || !lines.isEmpty() && file.lowerCaseName().endsWith(".grd")
                ? Match.SURE
                : Match.NO;
    }

    @Override
    public Dataset read(InputFile file) {
        List<Pattern> patterns = new ArrayList<>();
        try (Lines lines = file.lines()) {
            List<Double> frequencies = new ArrayList<>();
            while (header(lines, frequencies, patterns.isEmpty())) {
                patterns.addAll(sets(file, lines, frequencies));
                frequencies.clear();
            }
        }
        return Dataset.ofPatterns(PatternReaders.withFrequencyOfName(file, PatternReaders.numbered(patterns, "Set")));
    }

    // Moves past the next ++++, and collects the frequencies above it.
    private static boolean header(Lines lines, List<Double> frequenciesHz, boolean first) {
        double unit = 0;
        boolean afterData = !first;
        double[] values = new double[64];
        while (lines.nextFilled()) {
            String line = lines.text();
            Matcher stated = FREQUENCIES.matcher(line.length() < 2000 ? line : "");
            if (line.matches(DIVIDER)) {
                return true;
            } else if (stated.matches()) {
                String name =
                        Objects.requireNonNullElse(stated.group(1), Objects.requireNonNullElse(stated.group(3), ""));
                unit = name.isEmpty()
                        ? 0
                        : Dimension.FREQUENCY.unit(name).orElseThrow().toSi(1);
                line = Objects.requireNonNullElse(stated.group(2), "").replace('"', ' ');
            }
            int found = Numbers.split(line, values);
            if (found > 0 && afterData && !stated.matches()) {
                throw lines.error("There are more rows than the grid declares.", "Correct NSET, NX or NY above.");
            }
            afterData = false;
            unit = found < 0 ? 0 : unit;
            for (int i = 0; unit > 0 && i < Math.min(found, values.length); i++) {
                frequenciesHz.add(unit * values[i]);
            }
        }
        if (first || !frequenciesHz.isEmpty()) {
            throw lines.error("No line of ++++ ends the header.", "Export or copy the file again, whole.");
        }
        return false;
    }

    private static List<Pattern> sets(InputFile file, Lines lines, List<Double> frequencies) {
        double[] type = new double[1];
        PatternReaders.row(lines, type, "KTYPE, a line");
        if (type[0] != 1) {
            throw lines.error("KTYPE is not 1, the only kind of grid file that is known.", "Export the field as cuts.");
        }
        double[] codes = new double[4];
        PatternReaders.row(lines, codes, "the line of NSET, ICOMP, NCOMP and IGRID");
        int line = lines.number();
        int count = PatternReaders.count(lines, codes[0]);
        Optional<GridAxes> axes = GridAxes.of((int) codes[3]);
        if (codes[2] != 2 && codes[2] != 3
                || codes[1] % 1 != 0
                || codes[3] % 1 != 0
                || axes.isEmpty() && !List.of(2.0, 3.0, 8.0).contains(codes[3])) {
            throw lines.error("NCOMP must be 2 or 3, and IGRID from 1 to 10.", "Correct the line.");
        }
        TicraComponents components = TicraComponents.of(lines, (int) codes[1]);
        List<double[]> centres = new ArrayList<>();
        while (centres.size() < count) {
            centres.add(new double[2]);
            PatternReaders.row(lines, centres.getLast(), "a set's centre");
        }
        if (centres.stream().anyMatch(centre -> centre[0] != 0 || centre[1] != 0)) {
            file.warn("IX and IY are not zero. Each set was moved by so many steps of its grid.");
        }
        if (frequencies.size() > 1 && frequencies.size() != count) {
            file.warn("The header lists " + frequencies.size() + " frequencies for " + count + " sets, so no set was"
                    + " given one.");
        }
        List<Pattern> patterns = new ArrayList<>();
        for (double[] centre : centres) {
            GridSet set = GridSet.read(lines, (int) codes[2], centre);
            if (axes.isEmpty() || set.hasThirdComponent()) {
                List<GridSet> shown = new ArrayList<>(List.of(set));
                while (patterns.isEmpty() && shown.size() < Math.min(count, 3)) {
                    shown.add(GridSet.read(lines, (int) codes[2], centres.get(shown.size())));
                }
                throw nearField(file, line, (int) codes[3], shown, count);
            }
            PatternInfo info = components.info().withGainScale(true);
            if (frequencies.size() == 1 || frequencies.size() == count) {
                info = PatternReaders.at(
                        info, OptionalDouble.of(frequencies.get(patterns.size() % frequencies.size())));
            }
            file.describe(set.columns() + " by " + set.rows() + " points in "
                    + axes.get().words());
            file.describe(components.words());
            patterns.add(PatternReaders.checkGainScale(file, pattern(file, set, axes.get(), components, info)));
        }
        return patterns;
    }

    private static InputException nearField(InputFile file, int line, int code, List<GridSet> shown, int sets) {
        GridSet set = shown.getFirst();
        String middles = shown.stream()
                .map(each -> each.points().get(each.points().size() / 2).field())
                .map(f -> Text.format("%.6f%+.6fj", Math.rint(f[0] * 1e6) / 1e6 + 0.0, f[1]))
                .collect(Collectors.joining(", ", "", sets > shown.size() ? " …" : ""));
        String surface = code == 8 ? "a cylinder" : code == 2 || code == 3 ? "a plane" : "a sphere";
        return file.error(
                line,
                Text.format(
                        "This is a near field on %s (IGRID %d), not a pattern: %s of %d by %d points,"
                                + " with F₁ = %s in the middle."
                                + " The file does not give the surface's size in wavelengths.",
                        surface, code, sets == 1 ? "one set" : sets + " sets", set.columns(), set.rows(), middles),
                "Export the far field, as a spherical grid, cuts or spherical waves.");
    }

    private static Pattern pattern(
            InputFile file, GridSet set, GridAxes axes, TicraComponents components, PatternInfo info) {
        List<PoleBasis.Sample> samples = new ArrayList<>();
        for (GridSet.Point point : set.points()) {
            components.convert(point.field());
            Optional<Vector3D> direction = axes.direction(point.x(), point.y());
            if (axes == GridAxes.PHI_THETA) {
                samples.add(new PoleBasis.Sample(
                        Math.toRadians(point.y()), Math.toRadians(point.x()), point.field(), point.line()));
            } else if (direction.isPresent()) {
                Vector3D to = direction.get();
                samples.add(new PoleBasis.Sample(
                        Math.atan2(Math.hypot(to.getX(), to.getY()), to.getZ()),
                        to.getAlpha(),
                        point.field(),
                        point.line()));
            }
        }
        if (samples.size() < set.points().size()) {
            file.describe((set.points().size() - samples.size()) + " points lie "
                    + (axes == GridAxes.U_V ? "outside the unit circle" : "past θ = 180°") + " and are left out");
        }
        if (components.code() == 1 && PoleBasis.mend(samples, axes == GridAxes.PHI_THETA) > 0) {
            file.describe("samples at a pole are turned into the basis of their own φ");
        }
        var grid = new PatternBuilder(info);
        var scattered = new ScatteredField(info);
        for (PoleBasis.Sample sample : samples) {
            double[] f = sample.field();
            try {
                if (axes == GridAxes.PHI_THETA) {
                    grid.fromLine(sample.line()).add(sample.thetaRad(), sample.phiRad(), f[0], f[1], f[2], f[3]);
                } else {
                    scattered.fromLine(sample.line()).add(sample.thetaRad(), sample.phiRad(), f[0], f[1], f[2], f[3]);
                }
            } catch (InputException e) {
                throw file.error(sample.line(), e.problem(), e.remedy());
            }
        }
        return axes == GridAxes.PHI_THETA ? grid.build() : scattered.build();
    }
}
