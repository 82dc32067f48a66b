package org.hornbench.report.internal.design;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.formats.Output;
import org.hornbench.horn.Design;
import org.hornbench.report.OptimisationReport;
import org.hornbench.report.Page;
import org.hornbench.report.SimulationReport;
import org.hornbench.report.TextTable;
import org.hornbench.report.figure.StudyFigures;
import org.hornbench.report.internal.Json;
import org.hornbench.study.Optimisation;

/** Renders an optimisation as text, JSON, data files and a page. */
public final class OptimisationRenderer {

    private final OptimisationReport report;
    private final Optimisation plan;
    private final SimulationReport check;

    public OptimisationRenderer(OptimisationReport report) {
        this.report = report;
        plan = report.plan();
        check = report.check();
    }

    public static TextTable changes(Optimisation plan, Design best) {
        return new TextTable(
                List.of("Varied", "From", "To", "Start", "Best"),
                plan.variables().stream()
                        .map(each -> Stream.concat(
                                        Stream.of(each.knob().label()),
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
        return (solving() + " " + report.setup()).strip();
    }

    private String solving() {
        return Text.format(
                "The best of at most %d trials was number %d, by %s with seed %d on %s. It is checked here by %s.",
                plan.trials(),
                report.steps().getLast().trial(),
                plan.local() ? "BOBYQA" : "CMA-ES",
                plan.seed(),
                plan.start().solver().id(),
                best().solver().id());
    }

    public String text() {
        return method() + "\n\n" + changes(plan, best()).plain() + "\n" + check.text();
    }

    public void writeJson(Writer out) throws IOException {
        new SimulationJson(check)
                .json("optimize")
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
                                        report.steps().stream()
                                                .map(step -> Json.cells("trial", step.trial(), "cost", step.cost()))
                                                .toList()))
                .put("setup", report.setup())
                .put("warnings", report.warnings())
                .writeTo(out);
    }

    public void writeData(Output output, Progress progress) {
        check.writeData(output, progress);
    }

    public Page page(Progress progress) {
        return new Page(best().name())
                .about("Optimisation")
                .paragraph(method())
                .table(changes(plan, best()))
                .figure("convergence", StudyFigures.convergence(report.steps(), report.tried()))
                .list(
                        "Warnings of the search",
                        report.warnings()
                                .subList(
                                        check.warnings().size(),
                                        report.warnings().size()))
                .heading("The best design")
                .append(check.page(progress));
    }
}
