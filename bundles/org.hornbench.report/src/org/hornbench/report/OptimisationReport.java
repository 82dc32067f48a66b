package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hornbench.core.Progress;
import org.hornbench.formats.Output;
import org.hornbench.horn.Design;
import org.hornbench.report.internal.design.OptimisationRenderer;
import org.hornbench.study.Optimisation;

/**
 * The search for a better horn.
 *
 * @param check the best design, as its file would be simulated
 * @param tried how many designs were tried
 * @param setup says what became of a set-up that is saved in the design; empty if it has none
 */
public record OptimisationReport(
        Optimisation plan, List<Optimisation.Step> steps, SimulationReport check, int tried, String setup)
        implements Report {
    public OptimisationReport(Optimisation plan, List<Optimisation.Step> steps, SimulationReport check) {
        this(plan, steps, check, steps.isEmpty() ? 0 : steps.getLast().trial(), "");
    }

    /** Returns each variable with its bounds, as it was and as it is in a design. */
    public static TextTable changes(Optimisation plan, Design best) {
        return OptimisationRenderer.changes(plan, best);
    }

    @Override
    public String text() {
        return new OptimisationRenderer(this).text();
    }

    @Override
    public List<String> warnings() {
        Design best = check.simulation().design();
        List<String> warnings = new ArrayList<>(check.warnings());
        if (steps.getLast().simulation().met() && !check.simulation().met()) {
            warnings.add(
                    "The search met every requirement, but the check does not. Optimise the result again with --solver "
                            + best.solver().id() + ".");
        }
        plan.variables().stream()
                .filter(each -> !each.knob().isWhole()
                        && DoubleStream.of(each.min(), each.max())
                                .anyMatch(bound -> Math.abs(each.knob().get(best.dimensions()) - bound)
                                        < 1e-3 * (each.max() - each.min())))
                .forEach(each ->
                        warnings.add(each.knob().name() + " is at a bound. Wider ones may give a better horn."));
        return warnings;
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        new OptimisationRenderer(this).writeJson(out);
    }

    @Override
    public void writeData(Output output, Progress progress) {
        new OptimisationRenderer(this).writeData(output, progress);
    }

    @Override
    public Page page(Progress progress) {
        return new OptimisationRenderer(this).page(progress);
    }
}
