package org.hornbench.measurement;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.measurement.internal.AnalyserSweep;
import org.hornbench.measurement.internal.NullSearch;
import org.hornbench.measurement.internal.PatternPlan;
import org.hornbench.measurement.internal.PatternRun;
import org.hornbench.measurement.internal.Probes;
import org.hornbench.measurement.internal.Session;

/** A procedure with its script, which stays out of the API. */
record Routine(
        String id,
        String label,
        List<Parameter<?>> parameters,
        List<String> keyColumns,
        List<String> valueColumns,
        BiFunction<Values, Session, Supplier<Outcome>> script)
        implements Procedure {
    static final List<Routine> ALL = List.of(
            new Routine(
                    "pattern",
                    "Pattern",
                    PatternPlan.PARAMETERS,
                    PatternRun.KEYS,
                    PatternRun.VALUES,
                    (values, session) -> new PatternRun(PatternPlan.of(values), session).run()),
            new Routine(
                    "reflectometer",
                    "Reflectometer",
                    Probes.OVER_FREQUENCY,
                    Probes.KEYS,
                    Probes.VALUES,
                    (values, session) -> new Probes(values, session).overFrequency()),
            new Routine(
                    "null-search",
                    "Null search on a capped horn",
                    NullSearch.PARAMETERS,
                    Probes.KEYS,
                    Probes.VALUES,
                    (values, session) -> new NullSearch(values, session).run()),
            new Routine(
                    "sweep",
                    "Analyser sweep",
                    AnalyserSweep.PARAMETERS,
                    AnalyserSweep.KEYS,
                    AnalyserSweep.VALUES,
                    AnalyserSweep::run));
}
