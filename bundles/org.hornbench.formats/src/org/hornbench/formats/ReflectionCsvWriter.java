package org.hornbench.formats;

import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;

/** Writes sweeps as a table, with a row for each frequency that was measured. */
public final class ReflectionCsvWriter {
    private ReflectionCsvWriter() {}

    public static void write(Writer out, ReflectionSweep sweep) {
        write(out, List.of(sweep));
    }

    /** Writes sweeps one after another, under their labels if there are several. One with no phase has only s11_mag. */
    public static void write(Writer out, List<ReflectionSweep> sweeps) {
        boolean complex = sweeps.stream().anyMatch(ReflectionSweep::hasPhase);
        boolean sizes = !sweeps.stream().allMatch(ReflectionSweep::hasPhase);
        List<String> headings = List.of(
                "sweep",
                "frequency_hz",
                "s11_re",
                "s11_im",
                "s11_mag",
                "vswr",
                "return_loss_db",
                "mismatch_loss_db",
                "reference_re_ohm",
                "reference_im_ohm");
        List<Boolean> shown =
                List.of(sweeps.size() > 1, true, complex, complex, sizes, true, true, true, complex, complex);
        var table = new CsvTable(out, kept(headings, shown));
        for (ReflectionSweep sweep : sweeps) {
            for (int i = 0; i < sweep.points().size(); i++) {
                Reflection point = sweep.points().get(i);
                Complex s11 = sweep.hasPhase() ? point.s11() : Complex.NaN;
                Complex reference = sweep.hasPhase() ? sweep.referenceOhms().get(i) : Complex.NaN;
                table.row(kept(
                        List.of(
                                sweep.label(),
                                point.frequencyHz(),
                                s11.getReal(),
                                s11.getImaginary(),
                                point.s11().abs(),
                                point.vswr(),
                                point.returnLossDb(),
                                point.mismatchLossDb(),
                                reference.getReal(),
                                reference.getImaginary()),
                        shown));
            }
        }
    }

    private static <T> List<T> kept(List<T> cells, List<Boolean> shown) {
        return IntStream.range(0, cells.size())
                .filter(shown::get)
                .mapToObj(cells::get)
                .toList();
    }
}
