package org.hornbench.solver.rigorous.internal.modal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.OnDemand;
import org.hornbench.core.Physics;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.solver.rigorous.internal.SweepFit;

/**
 * One discretisation's response over a run of frequencies. A sample is the field in every opening, both as the feed
 * drives it and as sources inside do, so a narrow resonance has a strong tail in it however little the feed excites it.
 */
final class Interpolant {
    /** How nearly the interpolant must match a new sample, as a share of its size. */
    private static final double TOLERANCE = 1e-5;

    private final SweepFit<Sample> fit;
    private double probeScale;
    private Optional<ComplexMatrix> wallProducts = Optional.empty();

    /**
     * One solved frequency.
     *
     * @param all the driven voltages, and then the probed ones
     * @param ends the driven voltages of the first opening and the last
     */
    private record Sample(Response response, double[] all, double[] ends) {}

    /**
     * Fits some rising frequencies, between which no mode of the feed or a matched aperture starts to propagate.
     *
     * @param place maps a frequency to a variable in which the response is smooth
     */
    Interpolant(List<Double> frequenciesHz, DoubleUnaryOperator place, DoubleFunction<ModalField> solver) {
        fit = new SweepFit<>(
                frequenciesHz,
                new SweepFit.Aim<>(place, Sample::all, TOLERANCE, SweepFit.MOST_SAMPLES),
                hertz -> sample(hertz, solver.apply(hertz)));
    }

    private Sample sample(double frequencyHz, ModalField field) {
        double[] driven = Voltages.joined(field.junctionVoltages());
        double[] probed = Voltages.joined(field.probed());
        probeScale = probeScale == 0 ? SweepFit.size(driven) / SweepFit.size(probed) : probeScale;
        double[] all = Arrays.copyOf(driven, 2 * driven.length);
        for (int i = 0; i < probed.length; i++) {
            all[driven.length + i] = probeScale * probed[i];
        }
        return new Sample(
                Response.of(frequencyHz, field),
                all,
                Voltages.joined(List.of(
                        field.junctionVoltages().getFirst(),
                        field.junctionVoltages().getLast())));
    }

    /**
     * Returns the response, or nothing where it must be solved for: if the fit has not settled, or fails the power
     * balance.
     */
    Optional<Response> at(double frequencyHz, Model model, Optional<Load> load) {
        Optional<Response> solved = fit.sample(frequencyHz).map(Sample::response);
        if (solved.isPresent() || !fit.settled()) {
            return solved;
        }
        double k = Physics.wavenumber(frequencyHz);
        int count = model.junctions().size();
        int first = model.junctions().getFirst().before().size();
        double[] both = fit.combined(Sample::ends, frequencyHz);
        ModalLines feed = model.line(0, k);
        ModalLines aperture = model.line(count, k);
        var field = new ModalField(
                model,
                k,
                OnDemand.list(count + 1, i -> i == 0 ? feed : aperture),
                load,
                OnDemand.list(
                        count,
                        i -> i == 0 ? Voltages.from(both, 0, first) : Voltages.from(both, first, both.length / 2)),
                List.of());
        return Optional.of(new Response(
                        frequencyHz,
                        field.reflected(),
                        field.aperture(),
                        load,
                        List.of(),
                        Optional.of(same -> wallIntegral(frequencyHz, same))))
                .filter(response -> Math.abs(response.balance() - 1) < TOLERANCE);
    }

    private double wallIntegral(double frequencyHz, Model model) {
        ComplexMatrix products = wallProducts(model);
        Complex[] factors = fit.factors(frequencyHz);
        double sum = 0;
        for (int column = 0; column < factors.length; column++) {
            for (int row = 0; row < factors.length; row++) {
                sum += factors[row]
                        .conjugate()
                        .multiply(products.get(row, column))
                        .multiply(factors[column])
                        .getReal();
            }
        }
        return sum;
    }

    private synchronized ComplexMatrix wallProducts(Model model) {
        if (wallProducts.isEmpty()) {
            wallProducts = Optional.of(WallLoss.products(fit.samples().stream()
                    .map(sample -> sample.response.field(model))
                    .toList()));
        }
        return wallProducts.orElseThrow();
    }
}
