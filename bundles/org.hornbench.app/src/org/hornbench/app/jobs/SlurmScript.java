package org.hornbench.app.jobs;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.formats.Output;
import org.hornbench.plugins.PluginFolders;
import org.hornbench.report.JobReport;
import org.hornbench.report.Page;
import org.hornbench.report.Report;

/** Writes a script that submits itself twice: as a job array of shards, and as their merge. */
final class SlurmScript {
    private static final String TEXT = """
            #!/usr/bin/env bash
            # Submit with: bash slurm.sh [SBATCH OPTION...]. To finish what failed, submit it again.
            set -euo pipefail
            hornbench=(%s)
            job=%s
            out=%s
            shards=%d
            cd %s
            case ${1:-} in
              shard) exec "${hornbench[@]}" run "$job" --out "$out" --shard "$SLURM_ARRAY_TASK_ID/$shards" ;;
              merge) exec "${hornbench[@]}" merge "$job" --out "$out" ;;
            esac
            logs=${out//%%/%%%%}
            array=$(sbatch --parsable --job-name=hornbench --array="1-$shards" --output="$logs/slurm-%%a.log" \\
              "$@" "$out/slurm.sh" shard)
            # The merge follows a shard that failed too, so that the summary says which.
            sbatch --job-name=hornbench-merge --dependency="afterany:${array%%%%;*}" \\
              --output="$logs/slurm-merge.log" "$@" "$out/slurm.sh" merge
            """;

    private SlurmScript() {}

    /** The result of a run that only wrote the script. Its JSON is that of a shard with no items. */
    record Written(JobReport empty) implements Report {
        @Override
        public String text() {
            return "";
        }

        @Override
        public void writeJson(Writer out) throws IOException {
            empty.writeJson(out);
        }

        @Override
        public List<String> warnings() {
            return empty.warnings();
        }

        @Override
        public Page page(Progress progress) {
            return new Page(empty.job()).paragraph("The script slurm.sh is in the folder of the results.");
        }
    }

    /** Writes the script. The nodes get the plug-ins that this run has. */
    static Path write(JobFolder results, int shards, PluginFolders plugins) {
        String program = quote(Path.of(System.getProperty("hornbench.home", ""), "hornbench")
                        .toAbsolutePath())
                + plugins.jars().stream()
                        .map(jar -> " " + quote("--plugin-dir=" + jar.file().getParent()))
                        .distinct()
                        .collect(Collectors.joining());
        try (Output output = Output.into(results.folder(), List.of())) {
            output.text(
                    "slurm.sh",
                    out -> out.write(Text.format(
                            TEXT,
                            program,
                            quote(results.job().path()),
                            quote(results.folder().toAbsolutePath()),
                            shards,
                            quote(Path.of("").toAbsolutePath()))));
            output.commit();
        }
        return results.folder().resolve("slurm.sh");
    }

    private static String quote(Object text) {
        return "'" + text.toString().replace("'", "'\\''") + "'";
    }
}
