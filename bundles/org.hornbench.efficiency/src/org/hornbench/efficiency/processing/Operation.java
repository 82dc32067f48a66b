package org.hornbench.efficiency.processing;

import java.util.List;
import java.util.Locale;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.pattern.Pattern;

/**
 * A way to process patterns. A plug-in adds one by publishing this service, and its declared parameters give it a place
 * in options, job files and forms. Implementations hold no state, and any thread may call them.
 */
public interface Operation {
    /** Returns the name that steps are written with: lower case, with hyphens. */
    String id();

    /** Returns its place in lists, lowest first. Ours run from 10 to 110, as a measurement usually needs them. */
    default int order() {
        return 1000;
    }

    /** Returns a few words for a list of steps. */
    default String label() {
        return id().substring(0, 1).toUpperCase(Locale.ROOT) + id().substring(1).replace('-', ' ');
    }

    /** Returns a sentence that says what it does. */
    String help();

    /** Declares the settings. */
    List<Parameter<?>> parameters();

    /**
     * Returns one or more new patterns, each with a note of what was done.
     *
     * @throws InputException if the patterns do not suit it
     */
    List<Pattern> apply(List<Pattern> patterns, Values values);

    /**
     * Returns the operations that ship, and as plain jars any others on the class path.
     *
     * @deprecated Use {@link Operations#all}, which has those of plug-ins too.
     */
    @Deprecated
    static List<Operation> all() {
        return Operations.fromClassPath().all();
    }
}
