package org.hornbench.formats.internal.network;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.Version;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.formats.Dataset;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.TouchstoneWriter;
import org.osgi.service.component.annotations.Component;

/** Touchstone files of versions 1 and 2, of which one port's reflection is read. */
@Component
public final class Touchstone implements FileFormat {
    @Override
    public String id() {
        return "touchstone";
    }

    @Override
    public Match recognise(InputFile file) {
        String option = "(?i)\\s*#(\\s+|[kmg]?hz|[syzhg]|ma|db|ri|r|[\\d.,e+]++)*+(!.*)?";
        boolean marked = file.head()
                .lines()
                .filter(line -> line.length() < 500)
                .anyMatch(line -> line.matches("(?i)\\s*\\[version].*")
                        || line.replaceAll("(?i)\\bri\\b", "ma").matches(option)
                                && line.matches("(?i).*(hz|\\b(ma|db|ri)\\b).*"));
        return marked ? Match.SURE : file.lowerCaseName().matches(".*\\.([syzhg]\\d+p|ts)") ? Match.LIKELY : Match.NO;
    }

    @Override
    public Dataset read(InputFile file) {
        return new Dataset(List.of(), TouchstoneReader.read(file));
    }

    /** Makes a point, or throws an error that names its line. */
    static Reflection point(InputFile file, int line, double frequencyHz, Complex s11) {
        if (!(frequencyHz >= 0 && Double.isFinite(frequencyHz) && s11.abs() < 1e100)) {
            throw file.error(line, "The frequency is negative, or a value is too large.", "Correct the row.");
        }
        return new Reflection(frequencyHz, s11);
    }

    @Override
    public List<String> writtenEndings() {
        return List.of(".s1p");
    }

    @Override
    public void write(Dataset data, Writer out, Consumer<String> warnings) throws IOException {
        if (data.sweeps().isEmpty()) {
            throw new InputException("A Touchstone file holds reflections, not patterns.", "Write .cut or .csv.");
        }
        ReflectionSweep sweep = data.sweeps().getFirst();
        if (data.sweeps().size() > 1) {
            warnings.accept("Of " + data.sweeps().size() + " sweeps, only the first is written, "
                    + Text.quote(sweep.label()) + ". --sweep chooses, and .csv holds them all.");
        }
        if (!sweep.unmeasuredHz().isEmpty()) {
            warnings.accept(sweep.unmeasuredHz().size() + " frequencies were not measured, and are left out.");
        }
        if (sweep.points().stream()
                        .mapToDouble(Reflection::frequencyHz)
                        .distinct()
                        .count()
                < sweep.points().size()) {
            warnings.accept("A frequency occurs more than once, which Touchstone does not allow. Only its first point"
                    + " is written.");
        }
        TouchstoneWriter.write(out, sweep, List.of(sweep.label() + ", written by Hornbench " + Version.number()));
    }
}
