package org.hornbench.batch.internal.commands;

import java.nio.file.Path;
import java.util.List;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.jobs.ArgumentReader;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Reads a job's step as the command line would read its command. */
@Component
public final class StepArguments implements ArgumentReader {
    @Override
    public Request<?> read(Task<?> task, List<String> arguments) {
        if (task instanceof CommandTask command) {
            return Request.of(command.inJob(arguments));
        }
        var syntax = new TaskSyntax(task);
        try {
            Parsing.configured(new CommandLine(syntax.spec()), Path.of("")).parseArgs(arguments.toArray(String[]::new));
        } catch (ParameterException e) {
            throw Parsing.explain(e);
        }
        return syntax.request();
    }
}
