package org.hornbench.measurement;

import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.Plugins;
import org.hornbench.core.parameter.Parameter;

/** A way to measure. Its declared parameters are the keys of a range file's procedure. */
public sealed interface Procedure permits Routine {
    String id();

    String label();

    List<Parameter<?>> parameters();

    /** Returns the headings of what tells one sample from another. */
    List<String> keyColumns();

    /** Returns the headings of a sample's numbers. */
    List<String> valueColumns();

    static List<Procedure> all() {
        return Routine.ALL.stream().map(Procedure.class::cast).toList();
    }

    /** Finds a procedure, or throws an {@link InputException} that lists them. */
    static Procedure of(String id) {
        return Plugins.find("procedure", id, all(), Procedure::id);
    }
}
