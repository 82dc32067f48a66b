package org.hornbench.measurement.internal.procedures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.instrument.Role;
import org.hornbench.measurement.LivePoint;
import org.hornbench.measurement.Outcome;
import org.hornbench.measurement.Routine;
import org.hornbench.measurement.Session;
import org.osgi.service.component.annotations.Component;

/** One sweep of a network analyser's first port. */
@Component
public final class SweepProcedure implements Routine {
    @Override
    public String id() {
        return "sweep";
    }

    @Override
    public String label() {
        return "Analyser sweep";
    }

    @Override
    public int order() {
        return 40;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CommonParameters.FREQUENCY);
    }

    @Override
    public List<Role<?>> roles() {
        return List.of(Role.ANALYSER);
    }

    @Override
    public List<String> keyColumns() {
        return List.of("point");
    }

    @Override
    public List<String> valueColumns() {
        return List.of("frequency_hz", "s11_re", "s11_im");
    }

    @Override
    public Supplier<Outcome> run(Values values, Session session) {
        if (!values.get(CommonParameters.FREQUENCY).matches("[^,]*:[^,]*")) {
            throw new InputException(
                            "An analyser needs one even sweep.",
                            "Give a start, a stop and a number of points, as in 3.7 GHz:4 GHz:201.")
                    .about(CommonParameters.FREQUENCY.key());
        }
        List<Double> frequencies = CommonParameters.frequencies(values);
        List<Reflection> swept = new ArrayList<>();
        List<Reflection> points = new ArrayList<>();
        for (int i = 0; i < frequencies.size(); i++) {
            int index = i;
            double[] row = session.sample(Session.key(i + 1), instruments -> {
                if (swept.isEmpty()) { // the first sample that is missing sweeps for them all
                    swept.addAll(instruments.sweep(frequencies.getFirst(), frequencies.getLast(), frequencies.size()));
                }
                Reflection point = swept.get(index);
                return new double[] {
                    point.frequencyHz(), point.s11().getReal(), point.s11().getImaginary()
                };
            });
            points.add(new Reflection(row[0], new Complex(row[1], row[2])));
        }
        return () -> new Outcome.Sweep(ReflectionSweep.of("S11", points, 50));
    }

    @Override
    public Optional<LivePoint> plot(Values values, int number, List<String> key, double[] sample) {
        return LevelPlot.bySample(label(), number, sample[1] * sample[1] + sample[2] * sample[2]);
    }
}
