package org.hornbench.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Gathers remarks on the rows of a file, so that each is made once, with its lines. */
public final class LineRemarks {
    private static final int MOST_LINES = 10;
    private static final int MOST_REMARKS = 100;

    private final Map<String, List<Integer>> lines = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private Optional<InputException> firstError = Optional.empty();

    public void add(int line, String remark) {
        String kept = lines.size() < MOST_REMARKS || lines.containsKey(remark) ? remark : "There are further faults.";
        if (counts.merge(kept, 1, Integer::sum) <= MOST_LINES) {
            lines.computeIfAbsent(kept, key -> new ArrayList<>()).add(line);
        }
    }

    /** Records that a row is left out, and why. */
    public void leaveOut(int line, InputException reason) {
        add(line, reason.problem() + " " + reason.remedy() + " The row is left out.");
        firstError =
                firstError.or(() -> Optional.of(new InputException(reason.problem(), reason.remedy()).atLine(line)));
    }

    /** Throws the first reason for leaving a row out, if no row is left. */
    public void requireSome(int rowsLeft) {
        if (rowsLeft == 0) {
            throw firstError.orElseGet(
                    () -> new InputException("There are no rows of data.", "Check that the file is complete."));
        }
    }

    /** Returns texts such as "Lines 4, 9: …". */
    public List<String> texts() {
        return lines.entrySet().stream()
                .map(entry -> {
                    int count = counts.get(entry.getKey());
                    return (count == 1 ? "Line " : "Lines ")
                            + entry.getValue().stream().map(Object::toString).collect(Collectors.joining(", "))
                            + (count > MOST_LINES ? " and " + (count - MOST_LINES) + " more" : "") + ": "
                            + entry.getKey();
                })
                .toList();
    }
}
