package org.hornbench.batch.internal.commands;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hornbench.app.Task;
import org.hornbench.app.jobs.TaskSource;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Commands;
import org.hornbench.batch.Terminal;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import picocli.CommandLine;

/** Offers each picocli command of a plug-in as a task, so that jobs and the window have it too. */
@Component
@SuppressWarnings("deprecation") // this is what keeps a BatchCommand working
public final class CommandTasks implements TaskSource {
    private final Commands commands;

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    private volatile List<BatchCommand> installed = List.of();

    @Activate
    public CommandTasks(@Reference Commands commands) {
        this.commands = commands;
    }

    @Override
    public List<Task<?>> tasks() {
        var nowhere = new PrintWriter(Writer.nullWriter());
        List<Task<?>> tasks = new ArrayList<>();
        for (BatchCommand command : installed) {
            try {
                Object described = command.create(new Terminal(nowhere, nowhere, Progress.NONE, commands));
                tasks.add(new CommandTask(commands, new CommandLine(described).getCommandSpec(), Optional.empty()));
            } catch (InputException | CommandLine.InitializationException broken) {
                // the command line says why it is left out
            }
        }
        return tasks;
    }
}
