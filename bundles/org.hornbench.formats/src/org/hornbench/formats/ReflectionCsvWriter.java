package org.hornbench.formats;

import java.io.Writer;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;

/** Writes a sweep as a table, with a row for each frequency. */
public final class ReflectionCsvWriter {
    private ReflectionCsvWriter() {}

    public static void write(Writer out, ReflectionSweep sweep) {
        var table = new CsvTable(
                out,
                List.of(
                        "frequency_hz",
                        "s11_re",
                        "s11_im",
                        "vswr",
                        "return_loss_db",
                        "mismatch_loss_db",
                        "reference_re_ohm",
                        "reference_im_ohm"));
        for (int i = 0; i < sweep.points().size(); i++) {
            Reflection point = sweep.points().get(i);
            Complex reference = sweep.referenceOhms().get(i);
            table.row(List.of(
                    point.frequencyHz(),
                    point.s11().getReal(),
                    point.s11().getImaginary(),
                    point.vswr(),
                    point.returnLossDb(),
                    point.mismatchLossDb(),
                    reference.getReal(),
                    reference.getImaginary()));
        }
    }
}
