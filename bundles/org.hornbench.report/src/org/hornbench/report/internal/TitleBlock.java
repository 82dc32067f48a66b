package org.hornbench.report.internal;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.Version;
import org.hornbench.report.Page;

/** What the head of a report says of its making. */
public final class TitleBlock {
    private static final String EPOCH = "SOURCE_DATE_EPOCH";
    private static final int MOST_INPUTS = 8;

    private TitleBlock() {}

    /** Returns the entries by their labels. Inputs go by their names alone, as a report is read on other machines. */
    public static SequencedMap<String, String> of(Page page, List<Path> inputs, Map<String, String> environment) {
        SequencedMap<String, String> entries = new LinkedHashMap<>();
        entries.put("Date", date(environment.getOrDefault(EPOCH, "")).toString());
        entries.put("Program", "Hornbench " + Version.number());
        List<String> names = inputs.stream()
                .map(path -> String.valueOf(path.getFileName()))
                .distinct()
                .toList();
        if (!names.isEmpty()) {
            entries.put(
                    names.size() == 1 ? "Input" : "Inputs",
                    String.join(", ", names.subList(0, Math.min(MOST_INPUTS, names.size())))
                            + (names.size() > MOST_INPUTS ? " and " + (names.size() - MOST_INPUTS) + " more" : ""));
        }
        entries.putAll(page.facts());
        return entries;
    }

    // The convention of reproducible builds: seconds since 1970, in UTC, stand for now.
    private static LocalDate date(String epoch) {
        try {
            return epoch.isBlank()
                    ? LocalDate.now(ZoneId.systemDefault())
                    : LocalDate.ofInstant(Instant.ofEpochSecond(Long.parseLong(epoch.strip())), ZoneOffset.UTC);
        } catch (NumberFormatException | DateTimeException e) {
            throw new InputException(
                    "The environment variable " + EPOCH + " is " + Text.quote(epoch) + ", which is no date.",
                    "Give whole seconds since 1970, or unset it.");
        }
    }
}
