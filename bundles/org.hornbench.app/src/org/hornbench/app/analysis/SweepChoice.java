package org.hornbench.app.analysis;

import java.util.ArrayList;
import java.util.List;
import org.hornbench.app.Request;
import org.hornbench.app.TaskParameter;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.formats.DataFile;

/** The parameter that chooses among the reflection sweeps of a file. */
final class SweepChoice {
    static final TaskParameter<Integer> PARAMETER = TaskParameter.of(CountParameter.of(
                    "sweep", 1, 1_000_000, "Which of a file's reflection sweeps to take, where it has several.")
            .optional());

    private SweepChoice() {}

    /** Returns a file with only the sweep that was chosen, or else as it is. */
    static DataFile given(Request<?> request, DataFile file) {
        return request.find(PARAMETER).map(file::withSweep).orElse(file);
    }

    /** Returns a file with only the sweep that was chosen, or else with its first and a warning. */
    static DataFile one(Request<?> request, DataFile file) {
        return request.isGiven(PARAMETER) ? given(request, file) : first(file);
    }

    /** Returns a file with only its first sweep, and a warning if it has more. */
    static DataFile first(DataFile file) {
        int count = file.data().sweeps().size();
        if (count < 2) {
            return file;
        }
        DataFile first = file.withSweep(1);
        List<String> warnings = new ArrayList<>(first.warnings());
        warnings.add(file.path() + ": Of its " + count + " sweeps the first is taken, "
                + Text.quote(first.sweep().label()) + ". --sweep chooses, and hornbench impedance lists them.");
        return new DataFile(first.path(), first.format(), first.data(), warnings, first.description());
    }
}
