package org.hornbench.solver.rigorous.internal.hybrid;

/** The two ways of placing the joint. */
enum Method {
    HYBRID("Hybrid", "The hybrid solver"),
    FULL_WAVE("Full wave", "The full-wave solver");

    /** The name of its task, as progress shows it. */
    final String task;

    /** Its name at the start of a sentence. */
    final String subject;

    Method(String task, String subject) {
        this.task = task;
        this.subject = subject;
    }
}
