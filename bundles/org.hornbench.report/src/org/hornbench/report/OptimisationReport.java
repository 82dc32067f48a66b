package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.formats.Output;
import org.hornbench.horn.Design;
import org.hornbench.report.figure.StudyFigures;
import org.hornbench.report.internal.Json;
import org.hornbench.study.Optimisation;

/**
 * The search for a better horn.
 *
 * @param check the best design, by the most accurate solver
 */
public record OptimisationReport(Optimisation plan, List<Optimisation.Step> steps, SimulationReport check)
        implements Report {
    /** Returns each variable with its bounds, as it was and as it is in a design. */
    public static TextTable changes(Optimisation plan, Design best) {
        return new TextTable(
                List.of("Varied", "From", "To", "Start", "Best"),
                plan.variables().stream()
                        .map(each -> Stream.concat(
                                        Stream.of(each.knob().name()),
                                        Stream.of(
                                                        each.min(),
                                                        each.max(),
                                                        each.knob()
                                                                .get(plan.start()
                                                                        .dimensions()),
                                                        each.knob().get(best.dimensions()))
                                                .map(value -> each.knob().format(value, 6)))
                                .toList())
                        .toList());
    }

    private Design best() {
        return check.simulation().design();
    }

    private String method() {
        return Text.format(
                "The best of at most %d trials was number %d, by %s with seed %d on %s. It is checked here by %s.",
                plan.trials(),
                steps.getLast().trial(),
                plan.local() ? "BOBYQA" : "CMA-ES",
                plan.seed(),
                plan.start().solver().id(),
                best().solver().id());
    }

    @Override
    public String text() {
        return method() + "\n\n" + changes(plan, best()).plain() + "\n" + check.text();
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(check.warnings());
        if (steps.getLast().simulation().met() && !check.simulation().met()) {
            warnings.add(
                    "The search met every requirement, but the check does not. Optimise the result again with --solver "
                            + best().solver().id() + ".");
        }
        plan.variables().stream()
                .filter(each -> !each.knob().isWhole()
                        && DoubleStream.of(each.min(), each.max())
                                .anyMatch(bound -> Math.abs(each.knob().get(best().dimensions()) - bound)
                                        < 1e-3 * (each.max() - each.min())))
                .forEach(each ->
                        warnings.add(each.knob().name() + " is at a bound. Wider ones may give a better horn."));
        return warnings;
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        check.json("optimize")
                .put(
                        "optimization",
                        new Json()
                                .put("method", plan.local() ? "bobyqa" : "cma-es")
                                .put("seed", plan.seed())
                                .put("trials", plan.trials())
                                .put("solver", Json.ofSolver(plan.start()))
                                .put("start", Json.of(plan.start()))
                                .put(
                                        "variables",
                                        plan.variables().stream()
                                                .map(each -> Json.cells(
                                                        "name",
                                                        each.knob().name(),
                                                        "min",
                                                        each.knob().format(each.min(), 10),
                                                        "max",
                                                        each.knob().format(each.max(), 10)))
                                                .toList())
                                .put(
                                        "steps",
                                        steps.stream()
                                                .map(step -> Json.cells("trial", step.trial(), "cost", step.cost()))
                                                .toList()))
                .put("warnings", warnings())
                .writeTo(out);
    }

    @Override
    public void writeData(Output output, Progress progress) {
        check.writeData(output, progress);
    }

    @Override
    public Page page(Progress progress) {
        var page = new Page(best().name())
                .paragraph(method())
                .table(changes(plan, best()))
                .figure("convergence", StudyFigures.convergence(steps))
                .list(
                        "Warnings of the search",
                        warnings().subList(check.warnings().size(), warnings().size()))
                .heading("The best design");
        check.page(progress).blocks().forEach(page::add);
        return page;
    }
}
