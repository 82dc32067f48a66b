package org.hornbench.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Text;
import org.hornbench.core.network.Reflection;

/** Writes one-port Touchstone files of version 1. */
public final class TouchstoneWriter {
    private TouchstoneWriter() {}

    /** Writes the points in order of frequency, each frequency once as the standard asks, under ASCII comments. */
    public static void write(Writer out, List<Reflection> points, double referenceOhms, List<String> comments)
            throws IOException {
        for (String comment : comments) {
            out.write("! " + Text.oneLine(comment).replaceAll("[^ -~]", "?") + "\n");
        }
        out.write("# Hz S RI R " + Text.number(referenceOhms, 12) + "\n");
        Map<Double, Complex> sorted = new TreeMap<>();
        points.forEach(point -> sorted.putIfAbsent(point.frequencyHz(), point.s11()));
        for (Map.Entry<Double, Complex> point : sorted.entrySet()) {
            Complex s11 = point.getValue();
            out.write(Text.format(
                    "%s % .12e % .12e\n", Text.number(point.getKey(), 15), s11.getReal(), s11.getImaginary()));
        }
    }
}
