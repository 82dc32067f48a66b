package org.hornbench.ui.kit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.ui.Document;

/**
 * A {@link Form} whose every field brings its own text and its own way of storing it. So several fields can stand for
 * one stored value, and a list can show plain names for a file's words.
 */
public final class BoundForm {
    private final Composite parent;
    private final Form form;
    private final Map<Form.Field, Entry> entries = new LinkedHashMap<>();
    /** They stay the same from one showing to the next, so that the widgets do. */
    private final Map<Form.Field, Runnable> browsers = new HashMap<>();

    /**
     * One field.
     *
     * @param storedKey names the value that it is a part of, for {@link #blame}
     * @param chosen takes a file from a button beside the field
     */
    public record Entry(
            String storedKey,
            Parameter<?> parameter,
            String label,
            String text,
            Consumer<String> edit,
            Optional<Consumer<Path>> chosen) {
        public Entry(Parameter<?> parameter, String label, String text, Consumer<String> edit) {
            this(parameter.key(), parameter, label, text, edit, Optional.empty());
        }

        /**
         * Returns a list of plain names. A stored word that is not among them is shown as it is.
         *
         * @param names by the words that are stored, the default first
         */
        public static Entry choice(
                String key,
                String label,
                String help,
                SequencedMap<String, String> names,
                String stored,
                Consumer<String> edit) {
            SequencedMap<String, String> all = new LinkedHashMap<>(names);
            String word = stored.isBlank() ? names.firstEntry().getKey() : stored;
            all.putIfAbsent(word, word);
            return new Entry(
                    new ChoiceParameter(key, help, List.copyOf(all.values())),
                    label,
                    all.get(word),
                    name -> all.entrySet().stream()
                            .filter(each -> each.getValue().equals(name)
                                    && !each.getKey().equals(word))
                            .findFirst()
                            .ifPresent(each -> edit.accept(each.getKey())));
        }

        public Entry partOf(String key) {
            return new Entry(key, parameter, label, text, edit, chosen);
        }

        public Entry withFileButton(Consumer<Path> action) {
            return new Entry(storedKey, parameter, label, text, edit, Optional.of(action));
        }
    }

    /** Fields under a heading, which may be empty. */
    public record Section(String title, boolean folded, List<Entry> entries) {}

    public BoundForm(Composite parent) {
        this.parent = parent;
        form = new Form(parent, this::edit);
    }

    /** Returns names by their words, from a word and its name in turn. */
    public static SequencedMap<String, String> names(String... wordsAndNames) {
        SequencedMap<String, String> names = new LinkedHashMap<>();
        for (int i = 0; i < wordsAndNames.length; i += 2) {
            names.put(wordsAndNames[i], wordsAndNames[i + 1]);
        }
        return names;
    }

    /**
     * Returns a file's name as a document keeps it: from its own folder if it lies below that, so that they move
     * together.
     */
    public static String nameFrom(Optional<Path> document, Path file) {
        return document.map(Path::getParent)
                .filter(file::startsWith)
                .map(folder -> folder.relativize(file))
                .orElse(file)
                .toString();
    }

    /** Returns the name that a document gives a file once it has been saved in another place. */
    public static String movedName(Document document, String name, Path target) {
        // An untitled document has no folder, and so names in full the files that were chosen for it.
        return document.path()
                .or(() -> Optional.of(target).filter(any -> new java.io.File(name).isAbsolute()))
                .filter(path -> !name.isBlank())
                .map(path -> nameFrom(
                        Optional.of(target.toAbsolutePath()),
                        path.resolveSibling(name).normalize()))
                .orElse(name);
    }

    private void edit(Form.Field field, String text) {
        Optional<Control> typedIn = Optional.ofNullable(parent.getDisplay().getFocusControl());
        try {
            Optional.ofNullable(entries.get(field)).ifPresent(entry -> entry.edit.accept(text));
            // An edit that adds or removes a field has every widget made anew, and the typing must go on.
            if (typedIn.filter(Control::isDisposed).isPresent() && !parent.isDisposed()) {
                form.focus(new Form.Cell(field, 0, 0));
                if (parent.getDisplay().getFocusControl() instanceof org.eclipse.swt.widgets.Text fresh) {
                    fresh.setSelection(fresh.getCharCount());
                }
            }
        } catch (InputException e) {
            form.blame(Optional.of(field), e.problem() + " " + e.remedy());
        }
    }

    /**
     * Shows fields. Their widgets stay while the parameters and labels do.
     *
     * @param subject tells these fields from others of the same names
     */
    public void show(Site site, String subject, List<Section> sections) {
        entries.clear();
        List<Form.Group> groups = new ArrayList<>();
        for (Section section : sections) {
            Map<String, String> labels = new HashMap<>();
            Map<String, Runnable> buttons = new HashMap<>();
            for (Entry entry : section.entries) {
                var field = new Form.Field(subject, entry.parameter);
                entries.put(field, entry);
                labels.put(entry.parameter.key(), entry.label);
                if (entry.chosen.isPresent()) {
                    buttons.put(
                            entry.parameter.key(),
                            browsers.computeIfAbsent(
                                    field,
                                    same -> () -> site.chooseFileToOpen()
                                            .ifPresent(entries.get(field).chosen.orElseThrow())));
                }
            }
            var group = new Form.Group(
                    section.title,
                    subject,
                    section.entries.stream().<Parameter<?>>map(Entry::parameter).toList(),
                    labels,
                    buttons);
            if (!section.entries.isEmpty()) {
                groups.add(section.folded ? group.asFolded() : group);
            }
        }
        form.show(groups, field -> entries.get(field).text);
    }

    /**
     * Shows an error under the fields of a stored key and under no other, and returns whether there are such fields.
     */
    public boolean blame(String storedKey, String message) {
        Optional<Form.Field> faulty = entries.keySet().stream()
                .filter(field -> entries.get(field).storedKey.equals(storedKey))
                .reduce((first, next) -> next);
        form.blame(faulty, worded(storedKey, message));
        return faulty.isPresent();
    }

    /** Returns a message with a field's label where it starts with its key. */
    public String worded(String storedKey, String message) {
        return entries.values().stream()
                .filter(entry -> entry.storedKey.equals(storedKey) && message.startsWith(storedKey + " "))
                .map(entry -> entry.label + message.substring(storedKey.length()))
                .findFirst()
                .orElse(Wording.of(message));
    }

    public void clearError() {
        form.blame(Optional.empty(), "");
    }

    public void setEnabled(boolean enabled) {
        form.setEnabled(enabled);
    }
}
