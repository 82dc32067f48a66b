package org.hornbench.solver.rigorous.internal.surface;

import java.util.Optional;
import org.hornbench.core.Progress;

/** Shows the steps of a part of some work as a stretch of the whole. */
record Stage(Progress whole, Optional<String> name, double from, double to) implements Progress {
    private static final int STEPS = 100;

    static Progress part(Progress whole, double from, double to) {
        return new Stage(whole, Optional.empty(), from, to);
    }

    /** Returns a progress that gives all its reports one name. */
    static Progress named(Progress whole, String name) {
        return new Stage(whole, Optional.of(name), 0, 1);
    }

    @Override
    public void report(String task, int done, int total) {
        whole.report(
                name.orElse(task), (int) (STEPS * (done == total ? to : from + (to - from) * done / total)), STEPS);
    }

    @Override
    public boolean isCancelled() {
        return whole.isCancelled();
    }
}
