package org.hornbench.report.internal.analysis;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hornbench.core.Text;
import org.hornbench.report.internal.Json;

/** The lines that say how the files of a result were understood. */
public final class ReadAs {
    private ReadAs() {}

    /** Returns them after a blank line, or nothing if there are none. */
    public static String text(Collection<String> lines) {
        return lines.isEmpty() ? "" : lines.stream().map(Text::oneLine).collect(Collectors.joining("\n", "\n", "\n"));
    }

    public static List<Json> json(Map<String, String> byFile) {
        return byFile.entrySet().stream()
                .map(file -> new Json().put("file", file.getKey()).put("read_as", file.getValue()))
                .toList();
    }
}
