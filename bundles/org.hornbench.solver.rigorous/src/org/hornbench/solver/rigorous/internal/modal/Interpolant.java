package org.hornbench.solver.rigorous.internal.modal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.OnDemand;
import org.hornbench.core.Physics;
import org.hornbench.numerics.RationalFit;

/**
 * One discretisation's response over a run of frequencies, from solutions at a few of them. It samples where the fit
 * is least certain, until two new samples in a row match the interpolant. A sample is the field in every opening, both
 * as the feed drives it and as sources inside do, so a narrow resonance has a strong tail in it however little the feed
 * excites it.
 */
final class Interpolant {
    /** How nearly the interpolant must match a new sample, as a share of its size. */
    private static final double TOLERANCE = 1e-5;

    private static final int MOST_SAMPLES = 60;

    private final DoubleUnaryOperator place;
    private final int[] sizes;
    private final RationalFit fit = new RationalFit();
    private final List<double[]> samples = new ArrayList<>();
    private final List<double[]> ends = new ArrayList<>();
    private final NavigableMap<Double, Response> solved = new TreeMap<>();

    private double probeScale;
    private boolean settled;

    /**
     * Fits some rising frequencies, between which no mode of the feed or the aperture starts to propagate.
     *
     * @param place maps a frequency to a variable in which the response is smooth
     */
    Interpolant(List<Double> frequenciesHz, DoubleUnaryOperator place, Model model, DoubleFunction<ModalField> solver) {
        this.place = place;
        sizes = model.junctions().stream()
                .mapToInt(junction -> junction.before().size())
                .toArray();
        double[] places =
                frequenciesHz.stream().mapToDouble(place::applyAsDouble).toArray();
        var taken = new BitSet();
        for (int next = 0, predicted = 0; !settled && next >= 0 && samples.size() < MOST_SAMPLES; ) {
            ModalField field = solver.apply(frequenciesHz.get(next));
            predicted = add(frequenciesHz.get(next), field) < TOLERANCE ? predicted + 1 : 0;
            settled = predicted == 2;
            taken.set(next);
            next = leastCertain(places, taken);
        }
    }

    private int leastCertain(double[] places, BitSet taken) {
        int worst = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = taken.nextClearBit(0); i < places.length; i = taken.nextClearBit(i + 1)) {
            double size = fit.denominator(places[i]).abs();
            worst = size < least ? i : worst;
            least = Math.min(least, size);
        }
        return worst;
    }

    // Returns how far the fit was from this sample.
    private double add(double frequencyHz, ModalField field) {
        double[] driven = Voltages.joined(field.junctionVoltages());
        double[] probed = Voltages.joined(field.probed());
        probeScale = samples.isEmpty() ? size(driven) / size(probed) : probeScale;
        double[] sample = Arrays.copyOf(driven, 2 * driven.length);
        for (int i = 0; i < probed.length; i++) {
            sample[driven.length + i] = probeScale * probed[i];
        }
        double[] miss = samples.isEmpty() ? new double[sample.length] : combined(samples, frequencyHz);
        RationalFit.addTo(miss, new Complex(-1), sample);
        fit.add(place.applyAsDouble(frequencyHz), sample);
        samples.add(sample);
        ends.add(Voltages.joined(List.of(
                field.junctionVoltages().getFirst(), field.junctionVoltages().getLast())));
        solved.put(frequencyHz, Response.of(frequencyHz, field));
        return size(miss) / size(sample);
    }

    private static double size(double[] vector) {
        double sum = 0;
        for (double part : vector) {
            sum += part * part;
        }
        return Math.sqrt(sum);
    }

    private double[] combined(List<double[]> vectors, double frequencyHz) {
        Complex[] factors = fit.factors(place.applyAsDouble(frequencyHz));
        double[] sum = new double[vectors.getFirst().length];
        for (int j = 0; j < factors.length; j++) {
            RationalFit.addTo(sum, factors[j], vectors.get(j));
        }
        return sum;
    }

    /**
     * Returns the response, or nothing where it must be solved for: if the fit has not settled, or fails the power
     * balance.
     */
    Optional<Response> at(double frequencyHz, Model model) {
        if (solved.containsKey(frequencyHz) || !settled) {
            return Optional.ofNullable(solved.get(frequencyHz));
        }
        double k = Physics.wavenumber(frequencyHz);
        int count = sizes.length;
        int first = sizes[0];
        double[] both = combined(ends, frequencyHz);
        ModalLines feed = model.line(0, k);
        ModalLines aperture = model.line(count, k);
        var field = new ModalField(
                model,
                k,
                OnDemand.list(count + 1, i -> i == 0 ? feed : aperture),
                OnDemand.list(
                        count,
                        i -> i == 0 ? Voltages.from(both, 0, first) : Voltages.from(both, first, both.length / 2)),
                List.of());
        return Optional.of(new Response(
                        frequencyHz, field.reflected(), field.aperture(), () -> junctionVoltages(frequencyHz), true))
                .filter(response -> Math.abs(response.balance() - 1) < TOLERANCE);
    }

    private List<Voltages> junctionVoltages(double frequencyHz) {
        double[] all = combined(samples, frequencyHz);
        List<Voltages> junctionVoltages = new ArrayList<>();
        int start = 0;
        for (int size : sizes) {
            junctionVoltages.add(Voltages.from(all, start, start + size));
            start += size;
        }
        return junctionVoltages;
    }
}
