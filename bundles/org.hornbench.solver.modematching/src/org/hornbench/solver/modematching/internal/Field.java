package org.hornbench.solver.modematching.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The solved field of a horn with perfect walls, for unit incident power.
 *
 * @param openings the voltages in each junction's opening
 */
record Field(Model model, double k, List<Line> lines, List<Voltages> openings) {
    /**
     * The voltage waves of one section.
     *
     * @param forward at its start
     * @param backward at its end
     */
    record Waves(Complex[] forward, Complex[] backward) {}

    Waves waves(int section) {
        Line line = lines.get(section);
        var waves = new Waves(new Complex[line.size()], new Complex[line.size()]);
        Arrays.fill(waves.forward, Complex.ZERO);
        Arrays.fill(waves.backward, Complex.ZERO);
        if (section == 0) {
            Arrays.setAll(waves.backward, atEnd(section)::get);
            waves.forward[0] = new Complex(1 / Math.sqrt(line.admittance[0]), 0);
            waves.backward[0] = waves.backward[0].subtract(waves.forward[0].multiply(line.travel(0, line.lengthM)));
        } else if (section == lines.size() - 1) {
            Arrays.setAll(waves.forward, atStart(section)::get);
        } else {
            Voltages start = atStart(section);
            Voltages end = atEnd(section);
            for (int i = 0; i < line.size(); i++) {
                Complex q = line.travel(i, line.lengthM);
                Complex scale = Complex.ONE.subtract(q.multiply(q)).reciprocal();
                waves.forward[i] = start.get(i).subtract(q.multiply(end.get(i))).multiply(scale);
                waves.backward[i] =
                        end.get(i).subtract(q.multiply(start.get(i))).multiply(scale);
            }
        }
        return waves;
    }

    private Voltages atStart(int section) {
        return openings.get(section - 1).map(model.junctions().get(section - 1).after()::voltages);
    }

    private Voltages atEnd(int section) {
        return openings.get(section).map(model.junctions().get(section).before()::voltages);
    }

    /** Returns the power waves of the feed's propagating modes as they pass back through z = 0; the first is S11. */
    List<Complex> reflected() {
        Line feed = lines.getFirst();
        Complex[] backward = waves(0).backward;
        return IntStream.range(0, feed.propagating)
                .mapToObj(
                        i -> backward[i].multiply(feed.travel(i, feed.lengthM)).multiply(Math.sqrt(feed.admittance[i])))
                .toList();
    }

    /** Returns the field at the end of the last section. */
    Aperture aperture() {
        Line line = lines.getLast();
        Complex[] forward = waves(lines.size() - 1).forward;
        var voltages = new Voltages(new double[line.size()], new double[line.size()]);
        for (int i = 0; i < line.size(); i++) {
            Complex voltage = forward[i].multiply(line.travel(i, line.lengthM));
            voltages.re()[i] = voltage.getReal();
            voltages.im()[i] = voltage.getImaginary();
        }
        return model.aperture(k, line, voltages);
    }
}
