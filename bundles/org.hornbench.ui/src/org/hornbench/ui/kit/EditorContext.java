package org.hornbench.ui.kit;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import org.hornbench.core.InputException;

/**
 * What an editor tells the window about its document: its problems, its outline, the selected thing, and what the
 * menus can do with it. The Problems, Outline and Properties views show that of the editor that is in front.
 */
public final class EditorContext {
    private final Runnable changed;
    private final Map<String, List<Problem>> problems = new LinkedHashMap<>();
    private final SequencedMap<String, Runnable> exports = new LinkedHashMap<>();
    private final Map<String, Runnable> pages = new HashMap<>();
    private List<Item> outline = List.of();
    private Optional<Item> selection = Optional.empty();

    /**
     * An error or a warning.
     *
     * @param line of the document's text, from 1, or 0 for none. The source marks it
     * @param reveal brings the place of the fault into view
     */
    public record Problem(boolean error, String message, int line, Runnable reveal) {
        public static Problem of(InputException failure, Runnable reveal) {
            return new Problem(true, failure.problem() + " " + failure.remedy(), failure.line(), reveal);
        }

        public static Problem warning(String message) {
            return new Problem(false, message, 0, () -> {});
        }
    }

    /** One row of the Properties view. */
    public record Property(String name, String value) {}

    /**
     * A part of the document, as the Outline and Properties views show it.
     *
     * @param reveal brings it into view in the editor
     */
    public record Item(String label, List<Property> properties, List<Item> children, Runnable reveal) {
        public Item(String label, List<Property> properties) {
            this(label, properties, List.of(), () -> {});
        }
    }

    EditorContext(Runnable changed) {
        this.changed = changed;
    }

    /** Replaces the problems that one page or stage of the editor has found. */
    public void setProblems(String finder, List<Problem> found) {
        if (!found.isEmpty() || problems.containsKey(finder)) {
            problems.put(finder, List.copyOf(found));
            changed.run();
        }
    }

    /** Returns the errors, and then the warnings. */
    public List<Problem> problems() {
        return problems.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(problem -> !problem.error()))
                .toList();
    }

    public void setOutline(List<Item> items) {
        outline = List.copyOf(items);
        changed.run();
    }

    public List<Item> outline() {
        return outline;
    }

    public void select(Item item) {
        selection = Optional.of(item);
        changed.run();
    }

    public Optional<Item> selection() {
        return selection;
    }

    /** Adds an entry to File > Export. End its label with "…" if it asks anything. */
    public void offerExport(String label, Runnable action) {
        exports.put(label, action);
    }

    public SequencedMap<String, Runnable> exports() {
        return Collections.unmodifiableSequencedMap(exports);
    }

    /** Makes a task's entry in the menus show a page of this editor, in place of the task's own form. */
    public void offerTask(String taskId, Runnable showPage) {
        pages.put(taskId, showPage);
    }

    public Optional<Runnable> page(String taskId) {
        return Optional.ofNullable(pages.get(taskId));
    }

    /** Forgets what an editor that has gone has said. */
    public void clear() {
        problems.clear();
        exports.clear();
        pages.clear();
        outline = List.of();
        selection = Optional.empty();
        changed.run();
    }
}
