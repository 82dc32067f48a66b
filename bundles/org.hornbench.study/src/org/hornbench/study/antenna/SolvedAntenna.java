package org.hornbench.study.antenna;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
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
import org.hornbench.study.Solvers;

/**
 * A design that is solved at each frequency that a simulated instrument asks for.
 *
 * @param solving is told of the design with its chosen solver, each time that it is solved
 */
public record SolvedAntenna(Design design, Progress progress, Consumer<Design> solving) implements Antenna {
    public SolvedAntenna(Design design, Progress progress) {
        this(design, progress, chosen -> {});
    }

    private Solution solve(double frequencyHz) {
        Design chosen = Solvers.chosen(design.withFrequenciesHz(List.of(frequencyHz)));
        Problem problem = chosen.problem(1);
        solving.accept(chosen);
        return chosen.solver().solve(problem, progress.quiet()).getFirst();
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
