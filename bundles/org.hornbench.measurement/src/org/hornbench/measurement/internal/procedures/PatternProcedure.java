package org.hornbench.measurement.internal.procedures;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.efficiency.processing.Operations;
import org.hornbench.instrument.Role;
import org.hornbench.measurement.LivePoint;
import org.hornbench.measurement.Outcome;
import org.hornbench.measurement.Routine;
import org.hornbench.measurement.Session;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Cuts of a pattern on a range, which {@link PatternRun} takes. */
@Component
public final class PatternProcedure implements Routine {
    private final Operations operations;

    /** For plain jars. */
    public PatternProcedure() {
        this(Operations.fromClassPath());
    }

    @Activate
    public PatternProcedure(@Reference Operations operations) {
        this.operations = operations;
    }

    @Override
    public String id() {
        return "pattern";
    }

    @Override
    public String label() {
        return "Pattern";
    }

    @Override
    public int order() {
        return 10;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return PatternPlan.PARAMETERS;
    }

    @Override
    public List<Role<?>> roles() {
        return List.of(Role.POSITIONER, Role.SOURCE, Role.RECEIVER);
    }

    @Override
    public List<String> keyColumns() {
        return PatternRun.KEYS;
    }

    @Override
    public List<String> valueColumns() {
        return PatternRun.VALUES;
    }

    @Override
    public Supplier<Outcome> run(Values values, Session session) {
        return new PatternRun(PatternPlan.of(values, operations), session).run();
    }

    @Override
    public Optional<LivePoint> plot(Values values, int number, List<String> key, double[] sample) {
        return PatternRun.plot(CommonParameters.frequencies(values).getFirst(), key, sample);
    }
}
