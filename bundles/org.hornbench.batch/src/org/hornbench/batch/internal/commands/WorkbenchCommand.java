package org.hornbench.batch.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hornbench.core.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Gives the window its place in the help. The launch script starts it, in a process that has the UI bundles. */
@Command(
        name = "workbench",
        description = "Open the window.",
        footer = "%nExample:%n  hornbench workbench examples/conical-dual-mode.horn.toml")
final class WorkbenchCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "Designs to open.")
    private List<Path> files = new ArrayList<>();

    @Override
    public Integer call() {
        throw new InputException(
                "A batch run cannot open " + (files.isEmpty() ? "the window" : files.getFirst() + " in the window")
                        + ".",
                "Start it with workbench as the first argument of the hornbench script.");
    }
}
