package org.hornbench.batch.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hornbench.horn.Design;
import org.hornbench.study.Rework;
import picocli.CommandLine.Option;

/** The options that fix parts of a new design. */
final class ReworkOptions {
    @Option(names = "--feed", paramLabel = "GUIDE", description = "The feed guide by name, such as WR90 or WC94.")
    private Optional<String> feed = Optional.empty();

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Fix a dimension of the new horn or a setting of the solver; may repeat.")
    private Map<String, String> fixed = new LinkedHashMap<>();

    Design apply(Design design) {
        return Arguments.changed(
                Arguments.read(
                        "--feed",
                        () -> feed.map(name -> Rework.withFeed(design, name)).orElse(design)),
                fixed);
    }

    boolean fixes(String key) {
        return fixed.containsKey(key);
    }
}
