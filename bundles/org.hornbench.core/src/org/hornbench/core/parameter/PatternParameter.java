package org.hornbench.core.parameter;

import java.util.List;
import java.util.Optional;
import org.hornbench.core.pattern.Pattern;

/** Optional patterns, typed as the name of their file. Whoever reads the design reads that file too. */
public record PatternParameter(String key, String help) implements Parameter<PatternParameter.Source> {
    /**
     * A file's name as it was typed, and what it holds.
     *
     * @param patterns empty until the file has been read
     */
    public record Source(String file, List<Pattern> patterns) {
        public Source {
            patterns = List.copyOf(patterns);
        }
    }

    @Override
    public boolean required() {
        return false;
    }

    @Override
    public Optional<Source> defaultValue() {
        return Optional.empty();
    }

    @Override
    public Source parse(String text) {
        return new Source(text.strip(), List.of());
    }

    @Override
    public String format(Source value) {
        return value.file;
    }

    @Override
    public Source check(Object value) {
        return (Source) value;
    }
}
