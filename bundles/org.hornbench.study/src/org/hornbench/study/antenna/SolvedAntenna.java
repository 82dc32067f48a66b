package org.hornbench.study.antenna;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.horn.Design;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solution;
import org.hornbench.horn.field.NearField;
import org.hornbench.horn.field.Range;
import org.hornbench.instrument.Antenna;

/** A design that is solved at each frequency that a simulated instrument asks for. */
public record SolvedAntenna(Design design, Progress progress) implements Antenna {
    private Solution solve(double frequencyHz) {
        Problem problem = design.withFrequenciesHz(List.of(frequencyHz)).problem(1);
        return design.solver().solve(problem, progress.quiet()).getFirst();
    }

    @Override
    public Pattern pattern(double frequencyHz, Optional<Range> range) {
        Solution solution = solve(frequencyHz);
        Optional<Pattern> pattern = range.isEmpty()
                ? solution.farField()
                : NearField.of(solution, design.geometry()).map(near -> near.pattern(range.get(), progress));
        return pattern.orElseThrow(() -> new InputException("The design does not radiate.", "Simulate it to see why."));
    }

    @Override
    public Complex reflection(double frequencyHz) {
        return solve(frequencyHz).reflection().s11();
    }
}
