package org.hornbench.batch;

import java.util.List;
import picocli.CommandLine;

/** The commands that are installed now, as a service. */
public interface Commands {
    /** The exit status of a failed check. */
    int CHECK_FAILED = 1;

    int BAD_INPUT = 2;
    int SYSTEM_FAILED = 3;
    int INTERRUPTED = 130;

    /** Returns the description of each command, in order of name. */
    List<CommandLine.Model.CommandSpec> all();

    /** Runs one command line, turns every failure into words on the terminal, and returns the exit status. */
    int run(String[] arguments, Terminal terminal);
}
