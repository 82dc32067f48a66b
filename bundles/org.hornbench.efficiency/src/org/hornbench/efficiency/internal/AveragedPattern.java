package org.hornbench.efficiency.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.hornbench.efficiency.Efficiency;
import org.hornbench.efficiency.EfficiencyCurve;

/** A pattern averaged over φ, with its integrals over θ. */
public final class AveragedPattern implements EfficiencyCurve {
    private final HalfPlane mean;
    private final PowerIntegral total;
    private final Optional<PowerIntegral> co;
    private final double whole;

    AveragedPattern(HalfPlane mean, boolean hasCo) {
        this.mean = mean;
        total = new PowerIntegral(mean, mean.totals());
        co = hasCo ? Optional.of(new PowerIntegral(mean, mean.main())) : Optional.empty();
        whole = total.upTo(Math.PI);
    }

    /** The integral of one polarisation, with the whole power that turns it into an efficiency. */
    public record Share(PowerIntegral integral, double whole) {}

    public HalfPlane mean() {
        return mean;
    }

    public Share total() {
        return new Share(total, whole);
    }

    public Optional<Share> co() {
        return co.map(integral -> new Share(integral, whole));
    }

    @Override
    public double reachRad() {
        return total.reachRad();
    }

    @Override
    public Efficiency at(double halfAngleRad) {
        if (halfAngleRad > reachRad() + 1e-6) {
            return Efficiency.unknown(halfAngleRad);
        }
        return new Efficiency(
                halfAngleRad,
                co.isPresent() ? share(co.get(), halfAngleRad) : OptionalDouble.empty(),
                share(total, halfAngleRad),
                Optional.empty());
    }

    private OptionalDouble share(PowerIntegral integral, double halfAngleRad) {
        return OptionalDouble.of(Math.clamp(integral.upTo(halfAngleRad) / whole, 0, 1));
    }

    /** Returns the sampled power spread over 4π. */
    public double meanOverSphere() {
        return whole / 2;
    }

    public double onAxis() {
        return total.power().applyAsDouble(0);
    }

    /**
     * Returns twice the angle at which the mean first falls to half of the highest level before it.
     *
     * @param fromRad the beam's peak if there is a dip on the axis, and else zero
     */
    public OptionalDouble halfPowerWidth(double fromRad) {
        double highest = onAxis();
        for (int i = 0; i < mean.size(); i++) {
            highest = Math.max(highest, mean.total(i));
            if (mean.total(i) < highest / 2 && mean.theta()[i] > fromRad) {
                double before = i == 0 ? 0 : mean.theta()[i - 1];
                return OptionalDouble.of(2 * total.power().crossing(highest / 2, before, mean.theta()[i]));
            }
        }
        return OptionalDouble.empty();
    }

    /** Returns the span of θ, counted through a pole, over which the mean stays above half of its highest sample. */
    double mainLobeWidth() {
        double[] levels = mean.totals();
        double[] theta = mean.theta();
        int top = GreatCircle.highest(levels);
        int low = top;
        int high = top;
        while (low >= 0 && levels[low] >= levels[top] / 2) {
            low--;
        }
        while (high < levels.length && levels[high] >= levels[top] / 2) {
            high++;
        }
        // Straight lines in dB, as a spline through too few samples would make the lobe look wide enough.
        IntUnaryOperator inward = i -> i < top ? i + 1 : i - 1;
        IntToDoubleFunction edge = i -> {
            int inner = inward.applyAsInt(i);
            double part = Math.log(2 * levels[inner] / levels[top]) / Math.log(levels[inner] / levels[i]);
            return theta[inner] + part * (theta[i] - theta[inner]);
        };
        double from = low < 0 ? 0 : edge.applyAsDouble(low);
        double to = high == levels.length ? Math.PI : edge.applyAsDouble(high);
        return (low < 0 || high == levels.length ? 2 : 1) * (to - from);
    }

    /** Returns the step between the samples around an angle. */
    double stepAt(double thetaRad) {
        int found = Arrays.binarySearch(mean.theta(), thetaRad);
        int above = Math.clamp(found >= 0 ? found + 1 : -found - 1, 1, mean.size() - 1);
        return mean.theta()[above] - mean.theta()[above - 1];
    }
}
