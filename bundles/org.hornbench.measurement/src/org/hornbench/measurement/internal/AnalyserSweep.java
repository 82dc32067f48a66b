package org.hornbench.measurement.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.instrument.Role;
import org.hornbench.measurement.Outcome;

/** One sweep of a network analyser's first port. */
public final class AnalyserSweep {
    public static final List<Parameter<?>> PARAMETERS = List.of(Keys.FREQUENCY);
    public static final List<String> KEYS = List.of("point");
    public static final List<String> VALUES = List.of("frequency_hz", "s11_re", "s11_im");

    private AnalyserSweep() {}

    public static Supplier<Outcome> run(Values values, Session session) {
        if (!values.get(Keys.FREQUENCY).matches("[^,]*:[^,]*")) {
            throw new InputException("An analyser needs one even sweep.", "Write START:STOP:POINTS.")
                    .about(Keys.FREQUENCY.key());
        }
        List<Double> frequencies = Keys.frequencies(values);
        List<Reflection> swept = new ArrayList<>();
        List<Reflection> points = IntStream.range(0, frequencies.size())
                .mapToObj(i -> session.sample(Session.key(i + 1), rig -> {
                    if (swept.isEmpty()) {
                        swept.addAll(rig.get(Role.ANALYSER)
                                .sweep(frequencies.getFirst(), frequencies.getLast(), frequencies.size()));
                    }
                    return new double[] {
                        swept.get(i).frequencyHz(),
                        swept.get(i).s11().getReal(),
                        swept.get(i).s11().getImaginary()
                    };
                }))
                .map(row -> new Reflection(row[0], new Complex(row[1], row[2])))
                .toList();
        return () -> new Outcome.Sweep(ReflectionSweep.of("S11", points, 50));
    }
}
