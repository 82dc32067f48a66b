package org.hornbench.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hornbench.report.Report;

/**
 * What a run gave.
 *
 * @param filesRead every file and folder that went into it, those named inside others too, as absolute paths
 * @param reportFolder where its report was written, if it was
 */
public record TaskResult<R extends Report>(R report, Status status, List<Path> filesRead, Optional<Path> reportFolder) {
    public TaskResult {
        filesRead = List.copyOf(filesRead);
    }
}
