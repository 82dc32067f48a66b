package org.hornbench.batch.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Commands;
import org.hornbench.batch.Terminal;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.DesignFile;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.report.OptimisationReport;
import org.hornbench.report.SimulationReport;
import org.hornbench.study.Optimisation;
import org.hornbench.study.Simulation;
import org.hornbench.study.Solvers;
import org.hornbench.study.Variable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Searches for a better horn. */
@Component
public final class OptimizeCommand implements BatchCommand {
    private final Catalog catalog;

    @Activate
    public OptimizeCommand(@Reference Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public Callable<Integer> create(Terminal terminal) {
        return new Call(terminal);
    }

    @Command(
            name = "optimize",
            sortOptions = false,
            description = "Vary a design toward its requirements. FILE always holds the best so far.",
            footer = "%nExample:%n  hornbench optimize examples/conical-dual-mode.horn.toml --trials 100 -o"
                    + " better.horn.toml")
    private final class Call implements Callable<Integer> {
        private final Terminal terminal;

        @Mixin
        private DesignOptions design = new DesignOptions();

        @Option(
                names = "--vary",
                paramLabel = "KEY=MIN:MAX",
                description = "What to vary; may repeat. Also KEY=10%%, or cells as in radii[3]. Default: the"
                        + " flare's dimensions, by 15 %%.")
        private List<String> variables = new ArrayList<>();

        @Option(names = "--local", description = "Use BOBYQA, which is quick from a good start, in place of CMA-ES.")
        private boolean local;

        @Option(names = "--trials", paramLabel = "N", description = "The most designs to try. Default: 400.")
        private Optional<String> trials = Optional.empty();

        @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
        private long seed = 1;

        @Option(names = "--check", description = "Exit with status 1 if the result misses a requirement.")
        private boolean check;

        @Mixin
        private ThreadOptions threads = new ThreadOptions();

        @Mixin
        private NewDesignOptions output = new NewDesignOptions();

        Call(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            OptimisationReport report = output.publish(
                    terminal,
                    () -> design.use(catalog, this::optimise),
                    done -> done.check().simulation().design());
            return check && !report.check().simulation().met() ? Commands.CHECK_FAILED : 0;
        }

        private OptimisationReport optimise(DesignFile file) {
            Design given = file.design();
            var plan = new Optimisation(
                    design.namesSolver() ? given : Solvers.forSearch(given, catalog),
                    Arguments.read("--vary", () -> Variable.parse(variables, given.dimensions())),
                    local,
                    (int) Arguments.quantity("--trials", trials, Dimension.NUMBER, 2, 1e7)
                            .orElse(400),
                    seed);
            Function<Optimisation.Step, Design> kept = step -> Solvers.best(
                            given.withDimensions(step.simulation().design().dimensions()), catalog)
                    .withName(given.name().replaceFirst("(, optimised)?$", ", optimised"))
                    .withNotes(
                            "Found by optimize from " + file.path().getFileName() + ", in trial " + step.trial() + ".");
            try {
                List<Optimisation.Step> steps = plan.run(
                        threads.get(), terminal.progress(), sofar -> output.write(kept.apply(sofar.getLast())));
                return new OptimisationReport(
                        plan,
                        steps,
                        new SimulationReport(
                                Simulation.run(
                                        kept.apply(steps.getLast()),
                                        BeamOptions.DEFAULTS,
                                        threads.get(),
                                        terminal.progress()),
                                output.target().toString(),
                                file.warnings()));
            } catch (CancellationException e) {
                terminal.err().println("The best design so far, if there was one, is in " + output.target() + ".");
                throw e;
            }
        }
    }
}
