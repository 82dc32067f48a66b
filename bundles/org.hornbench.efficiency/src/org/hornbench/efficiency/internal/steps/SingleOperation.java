package org.hornbench.efficiency.internal.steps;

import java.util.List;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.processing.Operation;

/** An operation that takes each pattern by itself. */
interface SingleOperation extends Operation {
    Pattern apply(Pattern pattern, Values values);

    @Override
    default List<Parameter<?>> parameters() {
        return List.of();
    }

    @Override
    default List<Pattern> apply(List<Pattern> patterns, Values values) {
        return patterns.stream().map(pattern -> apply(pattern, values)).toList();
    }
}
