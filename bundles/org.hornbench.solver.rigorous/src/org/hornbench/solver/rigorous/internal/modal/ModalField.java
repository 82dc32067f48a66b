package org.hornbench.solver.rigorous.internal.modal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The solved field of a horn with perfect walls, for unit incident power.
 *
 * @param load on the last section, which then has no length
 * @param junctionVoltages the voltages in each junction's opening
 * @param probed the same for sources in every opening, which excite even a resonance that the feed hardly reaches.
 * Empty unless it was asked for
 */
record ModalField(
        Model model,
        double k,
        List<ModalLines> lines,
        Optional<Load> load,
        List<Voltages> junctionVoltages,
        List<Voltages> probed) {
    /**
     * The voltage waves of one section.
     *
     * @param forward at its start
     * @param backward at its end
     */
    record Waves(Voltages forward, Voltages backward) {}

    // Between two openings, f = (V_start − q V_end)/(1 − q²) and b likewise.
    Waves waves(int section) {
        ModalLines line = lines.get(section);
        if (section == 0) {
            Voltages forward = Voltages.zero(line.size());
            Voltages backward = atEnd(0).map(double[]::clone);
            forward.re()[0] = 1 / Math.sqrt(line.admittance[0]);
            backward.re()[0] -= forward.re()[0] * line.throughRe[0];
            backward.im()[0] -= forward.re()[0] * line.throughIm[0];
            return new Waves(forward, backward);
        } else if (section == lines.size() - 1) {
            Voltages last = atStart(section);
            return load.isPresent() ? load.get().waves(line, last) : new Waves(last, Voltages.zero(line.size()));
        }
        Voltages start = atStart(section);
        Voltages end = atEnd(section);
        return new Waves(leaving(line, start, end), leaving(line, end, start));
    }

    private static Voltages leaving(ModalLines line, Voltages here, Voltages there) {
        Voltages wave = Voltages.zero(line.size());
        for (int i = 0; i < line.size(); i++) {
            double qRe = line.throughRe[i];
            double qIm = line.throughIm[i];
            double re = here.re()[i] - qRe * there.re()[i] + qIm * there.im()[i];
            double im = here.im()[i] - qRe * there.im()[i] - qIm * there.re()[i];
            double belowRe = 1 - qRe * qRe + qIm * qIm;
            double belowIm = -2 * qRe * qIm;
            double scale = 1 / (belowRe * belowRe + belowIm * belowIm);
            wave.re()[i] = scale * (re * belowRe + im * belowIm);
            wave.im()[i] = scale * (im * belowRe - re * belowIm);
        }
        return wave;
    }

    private Voltages atStart(int section) {
        return model.junctions().get(section - 1).after().voltages(junctionVoltages.get(section - 1));
    }

    private Voltages atEnd(int section) {
        return model.junctions().get(section).before().voltages(junctionVoltages.get(section));
    }

    /** Returns the power waves of the feed's propagating modes as they pass back through z = 0; the first is S11. */
    List<Complex> reflected() {
        ModalLines feed = lines.getFirst();
        Voltages backward = feed.through(waves(0).backward);
        return IntStream.range(0, feed.propagating)
                .mapToObj(i -> backward.get(i).multiply(Math.sqrt(feed.admittance[i])))
                .toList();
    }

    /** Returns the field at the end of the last section. */
    Aperture aperture() {
        ModalLines line = lines.getLast();
        return model.aperture(k, line, line.through(atStart(lines.size() - 1)));
    }
}
