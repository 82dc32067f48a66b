package org.hornbench.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;

/** Writes one-port Touchstone files of version 1. */
public final class TouchstoneWriter {
    private TouchstoneWriter() {}

    /**
     * Writes the points in order of frequency, each frequency once as the standard asks, under ASCII comments. A
     * reference that is not one resistance follows each row as a comment, as HFSS writes it.
     *
     * @throws InputException if the sweep has no phase
     */
    public static void write(Writer out, ReflectionSweep sweep, List<String> comments) throws IOException {
        if (!sweep.hasPhase()) {
            throw new InputException("The reflection has no phase, which a Touchstone file needs.", "Write .csv.");
        }
        for (String comment : comments) {
            out.write("! " + Text.oneLine(comment).replaceAll("[^ -~]", "?") + "\n");
        }
        Complex first = sweep.referenceOhms().getFirst();
        boolean plain =
                first.getImaginary() == 0 && sweep.referenceOhms().stream().allMatch(first::equals);
        out.write(
                plain
                        ? "# Hz S RI R " + Text.number(first.getReal(), 12) + "\n"
                        : "! Data is not renormalized\n# Hz S RI\n");
        Map<Double, Integer> sorted = new TreeMap<>();
        IntStream.range(0, sweep.points().size())
                .forEach(i -> sorted.putIfAbsent(sweep.points().get(i).frequencyHz(), i));
        for (int index : sorted.values()) {
            Reflection point = sweep.points().get(index);
            out.write(Text.format(
                    "%s % .12e % .12e\n",
                    Text.number(point.frequencyHz(), 15),
                    point.s11().getReal(),
                    point.s11().getImaginary()));
            if (!plain) {
                Complex reference = sweep.referenceOhms().get(index);
                out.write(Text.format("! Port Impedance %.12e %.12e\n", reference.getReal(), reference.getImaginary()));
            }
        }
    }
}
