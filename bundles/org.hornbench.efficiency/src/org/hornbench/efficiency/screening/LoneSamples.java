package org.hornbench.efficiency.screening;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.Physics;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;

/** Finds lone spikes and dropouts, as a receiver's glitch or a damaged row leaves them, and fills them in. */
public final class LoneSamples {
    /** No figure rests on a spike, or on a dropout, that lies farther under the beam than this. */
    private static final double LOWEST_SPIKE = Physics.powerRatio(-55);

    private static final double LOWEST_DROPOUT = Physics.powerRatio(-35);

    /** A pattern whose other samples rise less than this over their median has no beam but its highest sample. */
    private static final double LEAST_BEAM = Physics.powerRatio(10);

    private static final double SAME_PLANE_RAD = Math.toRadians(0.1);

    private final Pattern pattern;
    private final List<Fault> faults = new ArrayList<>();

    /** The highest total power of any sample, and of two neighbours, which no lone sample can raise. */
    private double highest;

    private double beam;

    /** The same of three neighbours. */
    private double broadBeam;

    /**
     * One component of one sample.
     *
     * @param expected the power that its neighbours give it
     */
    public record Fault(Cut cut, int index, int component, double expected) {
        /** Returns how far it lies above its neighbours, in dB; negative for a dropout. */
        public double departureDb() {
            return Physics.decibels((cut.power(index, component) + Double.MIN_NORMAL) / (expected + Double.MIN_NORMAL));
        }
    }

    public LoneSamples(Pattern pattern) {
        this.pattern = pattern;
        for (Cut cut : pattern.cuts()) {
            double previous = 0;
            double pair = 0;
            for (int i = 0; i < cut.size(); i++) {
                double total = cut.totalPower(i);
                highest = Math.max(highest, total);
                if (i == 0 || cut.thetaRad(i) > cut.thetaRad(i - 1)) {
                    broadBeam = Math.max(broadBeam, Math.min(pair, total));
                    pair = Math.min(previous, total);
                    beam = Math.max(beam, pair);
                }
                previous = total;
            }
        }
        var byAngle = new TreeMap<Double, Cut>();
        pattern.cuts().forEach(cut -> byAngle.put(cut.phiRad(), cut));
        for (Cut cut : pattern.cuts()) {
            double phi = cut.phiRad() + (cut.phiRad() < Math.PI - SAME_PLANE_RAD ? Math.PI : -Math.PI);
            Optional<Cut> opposite = byAngle.subMap(phi - SAME_PLANE_RAD, phi + SAME_PLANE_RAD).values().stream()
                    .findFirst();
            search(cut, opposite, 0);
            search(cut, opposite, 1);
        }
    }

    public List<Fault> faults() {
        return List.copyOf(faults);
    }

    // The opposite half-plane gives the samples at both poles their other neighbours.
    private void search(Cut cut, Optional<Cut> opposite, int component) {
        int[] front = opposite.map(far -> beyond(far, cut, false)).orElse(new int[0]);
        int[] back = opposite.map(far -> beyond(far, cut, true)).orElse(new int[0]);
        int size = front.length + cut.size() + back.length;
        var trace = new LevelTrace(new double[size], new double[size], isResolved());
        for (int i = 0; i < size; i++) {
            int own = i - front.length;
            boolean isOwn = own >= 0 && own < cut.size();
            Cut source = isOwn ? cut : opposite.orElseThrow();
            int index = isOwn ? own : own < 0 ? front[-1 - own] : back[own - cut.size()];
            trace.angle()[i] = isOwn ? cut.thetaRad(own) : (own < 0 ? 0 : 2 * Math.PI) - source.thetaRad(index);
            trace.power()[i] = source.power(index, component);
        }
        for (int i = 0; i < cut.size() && size > LevelTrace.NEIGHBOURS; i++) {
            int at = front.length + i;
            if (trace.isInLine(at)) {
                continue;
            }
            double nearby = Math.max(trace.power()[Math.max(0, at - 1)], trace.power()[Math.min(size - 1, at + 1)]);
            // The weaker component may vanish anywhere, so only the stronger can drop out.
            boolean mayDrop = nearby > LOWEST_DROPOUT * beam
                    && nearby > cut.power(Math.max(0, i - 1), 1 - component)
                    && nearby > cut.power(Math.min(cut.size() - 1, i + 1), 1 - component);
            boolean maySpike = trace.power()[at] > LOWEST_SPIKE * beam;
            OptionalDouble expected =
                    maySpike || mayDrop ? trace.expected(at, mayBeBeam(cut, i, component)) : OptionalDouble.empty();
            if (expected.isPresent()
                    && (expected.getAsDouble() < trace.power()[at] ? maySpike : mayDrop)
                    && !isOnlyBeam(cut, i)) {
                faults.add(new Fault(cut, i, component, expected.getAsDouble()));
            }
        }
    }

    // The first few samples of the opposite half-plane from a pole on, if both come up to that pole.
    private static int[] beyond(Cut far, Cut near, boolean back) {
        ToDoubleBiFunction<Cut, Integer> fromPole =
                (cut, i) -> back ? Math.PI - cut.thetaRad(cut.size() - 1 - i) : cut.thetaRad(i);
        int count = Math.min(far.size(), LevelTrace.NEIGHBOURS + 3);
        if (count < 3
                || fromPole.applyAsDouble(far, 0) + fromPole.applyAsDouble(near, 0) > fromPole.applyAsDouble(far, 2)) {
            return new int[0];
        }
        return IntStream.range(0, count)
                .filter(i -> fromPole.applyAsDouble(far, i) + fromPole.applyAsDouble(near, 0) > 0)
                .map(i -> back ? far.size() - 1 - i : i)
                .toArray();
    }

    private boolean isResolved() {
        return broadBeam > beam / 2;
    }

    // A beam that is narrower than the step is one high sample too, but the next highest lie beside it.
    private boolean mayBeBeam(Cut cut, int index, int component) {
        if (cut.totalPower(index) < highest / 2) {
            return false;
        }
        return IntStream.rangeClosed(Math.max(0, index - 2), Math.min(cut.size() - 1, index + 2))
                .anyMatch(i -> i != index && (isResolved() ? cut.power(i, component) : cut.totalPower(i)) >= beam / 8);
    }

    private boolean isOnlyBeam(Cut cut, int index) {
        if (cut.totalPower(index) < Math.max(highest / 2, LEAST_BEAM * beam)) {
            return false;
        }
        double[] sorted = IntStream.range(0, cut.size())
                .mapToDouble(cut::totalPower)
                .sorted()
                .toArray();
        return beam <= LEAST_BEAM * sorted[sorted.length / 2];
    }

    /** Returns the pattern with each fault at its expected level, and with the phase of its neighbours. */
    public Pattern mended() {
        Map<List<Object>, Double> expected = new HashMap<>();
        faults.forEach(fault -> expected.put(List.of(fault.cut, fault.index, fault.component), fault.expected));
        Set<Cut> faulty = faults.stream().map(Fault::cut).collect(Collectors.toSet());
        var builder = new PatternBuilder(pattern.info());
        for (Cut cut : pattern.cuts()) {
            for (int i = 0; i < cut.size(); i++) {
                Complex[] field = {cut.field(i, 0), cut.field(i, 1)};
                for (int c = 0; c < 2 && faulty.contains(cut); c++) {
                    if (expected.containsKey(List.<Object>of(cut, i, c))) {
                        Complex around = cut.size() == 1
                                ? field[c]
                                : cut.field(i == 0 ? 1 : i - 1, c)
                                        .add(cut.field(i + 1 == cut.size() ? i - 1 : i + 1, c));
                        field[c] = ComplexUtils.polar2Complex(
                                Math.sqrt(expected.get(List.<Object>of(cut, i, c))), around.getArgument());
                    }
                }
                builder.fromLine(cut.line(i)).add(cut.thetaRad(i), cut.phiRad(), field[0], field[1]);
            }
        }
        return builder.build().countedAs(pattern);
    }
}
