package org.hornbench.formats.internal.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.formats.Dataset;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Lines;
import org.hornbench.formats.internal.Numbers;
import org.osgi.service.component.annotations.Component;

/** FEKO's listing, .out: the far field of every frequency and request, and the match of every source. */
@Component
public final class FekoListing implements FileFormat {
    private static final String HEADING = "location[\\s,;]+etheta[\\s,;]+ephi\\b.*";
    private static final int FIELDS = 2;
    private static final int TOTAL = 8;
    private static final int COLUMNS = 11;

    @Override
    public String id() {
        return "feko-out";
    }

    @Override
    public Match recognise(InputFile file) {
        return PatternReaders.hasLine(
                        file,
                        HEADING + "|(?![#*]).{0,40}\\b(feko\\b.{0,20}solver|prefeko|f e k o)\\b.*version.*"
                                + "|frequency in hz:\\s+freq\\s*=.*|values of the .*field strength in the far field.*")
                ? Match.SURE
                : Match.NO;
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
        private final List<String> owners = new ArrayList<>();
        private final ListedSources sources = new ListedSources();
        private OptionalDouble frequencyHz = OptionalDouble.empty();
        private String configuration = "";
        private String request = "";
        /** The source whose data are being listed, if any. */
        private String source = "";

        private String lastSource = "";
        private boolean skipping;

        Listing(InputFile file, Lines lines) {
            this.file = file;
            this.lines = lines;
        }

        Dataset read() {
            while (lines.nextFilled()) {
                String text = lines.text().strip();
                if (text.length() < 300) {
                    line(text, text.toLowerCase(Locale.ROOT));
                }
            }
            if (owners.stream().distinct().count() > 1) {
                for (int i = 0; i < patterns.size(); i++) {
                    PatternInfo info = patterns.get(i).info();
                    patterns.set(
                            i, patterns.get(i).withInfo(info.withLabel((owners.get(i) + " " + info.label()).strip())));
                }
            }
            return sources.with(
                    file,
                    PatternReaders.numbered(patterns, "Table"),
                    file.error(
                            "The listing has no far field of an antenna in θ and φ.",
                            "Request one, with a source in place of any plane wave, and export it to the .out or a"
                                    + " .ffe file."));
        }

        private void line(String text, String line) {
            double[] values = new double[2];
            if (line.matches(HEADING)) {
                table(line);
            } else if (line.matches(".*\\bfreq\\s*=.*")) {
                boolean stated = Numbers.split(line.substring(line.lastIndexOf('=') + 1), values) == 1;
                if (!stated || values[0] <= 0) {
                    throw lines.error("The frequency is not a number above zero.", "Correct the line.");
                }
                frequencyHz = OptionalDouble.of(values[0]);
            } else if (line.startsWith("configuration:")) {
                configuration = name(text);
            } else if (line.startsWith("far field request with name")) {
                request = name(text);
            } else if (line.matches("data of the .* source no\\..*")) {
                source = (configuration + " source " + line.replaceAll("\\D", "")).strip();
            } else if (!source.isEmpty() && line.matches("(impedance\\s+in ohm|reflection coeff\\.).*")) {
                String numbers = ListedField.spaced(line.replaceFirst("^[a-z\\s]+\\.?", ""));
                PatternReaders.requireRow(lines, Numbers.split(numbers, values), 4, "a line");
                sources.add(source, frequencyHz, new Complex(values[0], values[1]), line.startsWith("r"));
                lastSource = source;
                source = "";
            } else if (line.matches(
                    "s\\s+(\\d+)\\s+\\1\\s+[-+]?\\d.*")) { // a row of scattering parameters, from a port to itself
                double[] row = new double[4];
                PatternReaders.requireRow(lines, Numbers.split(ListedField.spaced(line.substring(1)), row), 7, "a row");
                sources.add(
                        (configuration + " port " + (long) row[0]).strip(),
                        frequencyHz,
                        new Complex(row[2], row[3]),
                        true);
            } else if (line.startsWith("reference impedance in ohm")) {
                if (Numbers.split(name(line), values) == 1 && values[0] > 0) {
                    sources.refer(lastSource, values[0]);
                }
            } else if (!skipping && line.matches("(\\S*\\d\\s+){10,11}(linear|right|left)")) {
                throw lines.error(
                        "This row of a far field stands under no heading.",
                        "Remove the text that interrupts the table, or copy the two heading lines too.");
            }
        }

        private static String name(String line) {
            return Text.oneLine(line.substring(line.indexOf(':') + 1).replaceAll("[,;]+$", ""));
        }

        private void table(String heading) {
            String level = heading.contains("directivity")
                    ? "directivity"
                    : heading.matches(".*reali[sz]ed.*") ? "realised gain" : heading.contains("gain") ? "gain" : "";
            boolean spherical = lines.nextFilled() && lines.text().strip().matches("(?i)theta[\\s,;]+phi\\b.*");
            skipping = level.isEmpty() || !spherical;
            if (skipping) {
                file.warn(
                        spherical
                                ? "Tables of a scattering cross-section are no antenna's pattern, and were left out."
                                : "Far fields that are not listed by θ and φ were left out.");
            }
            skipping |= sources.suffices(file);
            var table = new ListedField(frequencyHz, request);
            double[] row = new double[COLUMNS];
            boolean ended = skipping;
            while (!ended && lines.nextFilled()) {
                String line = lines.text().strip();
                if (!line.matches("[-−+]?\\d.*")) {
                    lines.pushBack();
                    ended = true;
                    break;
                }
                // The last word is the sense of the polarisation.
                int found =
                        Numbers.split(ListedField.spaced(line.replaceFirst("\\s\\p{L}{4,9}\\.?[\\s,;]*$", "")), row);
                PatternReaders.requireRow(lines, found, COLUMNS, "a row");
                table.add(lines, row, FIELDS, row[TOTAL]);
            }
            if (!ended && frequencyHz.isPresent()) {
                file.warn("The listing ends inside a far field's table, so it may be cut short.");
            }
            if (!table.isEmpty()) {
                file.describe("far fields: θ, φ, and E_θ and E_φ with phase, scaled to the total " + level);
                patterns.add(table.build(file));
                owners.add(configuration);
            } else if (!skipping) {
                throw lines.error("The far field's heading has no rows under it.", "Copy the listing again, whole.");
            }
            request = "";
        }
    }
}
