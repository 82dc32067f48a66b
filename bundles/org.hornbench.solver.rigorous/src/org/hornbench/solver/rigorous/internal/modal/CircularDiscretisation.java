package org.hornbench.solver.rigorous.internal.modal;

import java.util.List;
import org.hornbench.core.Progress;

/** Circular sections, with the number of TE and TM pairs in each. */
record CircularDiscretisation(List<GuideSection> sections, int[] pairs) implements Discretisation {
    @Override
    public int modes(int section) {
        return 2 * pairs[section];
    }

    @Override
    public Model model(Progress progress) {
        return CircularModel.of(this, progress);
    }
}
