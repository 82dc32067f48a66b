package org.hornbench.measurement;

import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Parameter;

/**
 * What a way to measure declares, which is all that a file or a form needs of it. Every procedure is a {@link Routine},
 * which is the service that a plug-in publishes.
 */
public sealed interface Procedure permits Routine {
    /** Returns the name that range files give as the kind: lower case, with hyphens. */
    String id();

    /** Returns the name for people. */
    String label();

    /** Declares the keys of a range file's procedure. */
    List<Parameter<?>> parameters();

    /** Returns the headings of what tells one sample from another. */
    List<String> keyColumns();

    /** Returns the headings of a sample's numbers. */
    List<String> valueColumns();

    /**
     * Returns the procedures that ship, and as plain jars any others on the class path.
     *
     * @deprecated Use {@link Procedures#all}, which has those of plug-ins too.
     */
    @Deprecated
    static List<Procedure> all() {
        return List.copyOf(Procedures.fromClassPath().all());
    }

    /**
     * Finds one of {@link #all}, or throws an {@link InputException} that lists them.
     *
     * @deprecated Use {@link Procedures#procedure}.
     */
    @Deprecated
    static Procedure of(String id) {
        return Procedures.fromClassPath().procedure(id);
    }
}
