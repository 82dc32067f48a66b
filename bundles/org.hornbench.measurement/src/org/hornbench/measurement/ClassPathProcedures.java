package org.hornbench.measurement;

import org.hornbench.core.Plugins;

/** Loads the procedures once, so that two plans of the same procedure are equal. */
final class ClassPathProcedures {
    static final Procedures FOUND = Procedures.of(Plugins.load(Routine.class, Routine::id));

    private ClassPathProcedures() {}
}
