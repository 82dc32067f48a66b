package org.hornbench.measurement.internal.procedures;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.instrument.Role;
import org.hornbench.measurement.LivePoint;
import org.hornbench.measurement.Outcome;
import org.hornbench.measurement.Routine;
import org.hornbench.measurement.Session;
import org.osgi.service.component.annotations.Component;

/** Every probe of a reflectometer at every frequency. */
@Component
public final class ReflectometerProcedure implements Routine {
    @Override
    public String id() {
        return "reflectometer";
    }

    @Override
    public String label() {
        return "Reflectometer";
    }

    @Override
    public int order() {
        return 20;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return ProbeReader.OVER_FREQUENCY;
    }

    @Override
    public List<Role<?>> roles() {
        return ProbeReader.ROLES;
    }

    @Override
    public List<String> keyColumns() {
        return ProbeReader.KEYS;
    }

    @Override
    public List<String> valueColumns() {
        return ProbeReader.VALUES;
    }

    @Override
    public Supplier<Outcome> run(Values values, Session session) {
        return new ProbeReader(values, session).overFrequency();
    }

    @Override
    public Optional<LivePoint> plot(Values values, int number, List<String> key, double[] sample) {
        return ProbeReader.plot(label(), number, key, sample);
    }
}
