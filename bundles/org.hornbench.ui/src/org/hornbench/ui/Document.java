package org.hornbench.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.hornbench.core.InputException;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Output;
import org.hornbench.formats.ReadOptions;

/**
 * The text that an editor works on, with its undo history and its file. Forms edit the text, so comments and units
 * stay.
 */
public final class Document {
    private static final int MOST_UNDONE = 500;
    /** Each step holds the whole text, which may be a long table. */
    private static final long MOST_UNDONE_CHARACTERS = 100_000_000;

    private final Deque<String> undo = new ArrayDeque<>();
    private final Deque<String> redo = new ArrayDeque<>();
    private final List<Runnable> observers = new CopyOnWriteArrayList<>();
    private final boolean editable;
    private Optional<Path> path = Optional.empty();
    private Optional<Path> source = Optional.empty();
    private Optional<String> proposedName = Optional.empty();
    private BiFunction<String, Path, String> mover = (unchanged, target) -> unchanged;
    private String name;
    private String text;
    private String saved;
    private String stamp = "";
    private String lastField = "";
    private boolean windowsLines;

    private Document(String name, String text, boolean editable) {
        this.name = name;
        this.text = text;
        this.editable = editable;
        saved = text;
    }

    /** Starts from a template, which is not worth saving until it is changed. */
    public static Document untitled(String name, String text) {
        return new Document(name, text, true);
    }

    /** Stands for something that has a name and no text, so that there is nothing to save. */
    public static Document named(String name) {
        return new Document(name, "", false);
    }

    /** Starts from work that would be lost if it were not saved. */
    public static Document unsaved(String name, String text) {
        var document = new Document(name, text, true);
        document.saved = "";
        return document;
    }

    /** Reads a text file, or throws an {@link InputException}. */
    public static Document of(Path path) {
        return at(path, true);
    }

    /** Stands for a file or folder that is only viewed, and is not held in memory. */
    public static Document viewed(Path path) {
        return at(path, false);
    }

    private static Document at(Path path, boolean editable) {
        var document = new Document(String.valueOf(path.getFileName()), "", editable);
        document.path = Optional.of(path);
        document.reload();
        document.undo.clear();
        return document;
    }

    public Optional<Path> path() {
        return path;
    }

    /** Returns the file or folder that an untitled document is about, such as the data of an analysis. */
    public Optional<Path> source() {
        return source;
    }

    /** Returns what is opened to get this document again: its file, or else its source. */
    public Optional<Path> origin() {
        return path.or(this::source);
    }

    /** Marks an untitled document as being about a file or folder, which saving never replaces. Returns it. */
    public Document about(Path subject) {
        source = Optional.of(subject);
        return this;
    }

    /** Returns the name that Save As proposes. */
    public String nameToSave() {
        return proposedName.filter(any -> path.isEmpty()).orElse(name);
    }

    /**
     * Prepares Save As for a text that names other files by relative paths.
     *
     * @param proposed the name that is proposed while the document has no file
     * @param move rewrites a text for the file that is about to hold it, while {@link #path} is still the old one. It
     *     may refuse that file with an {@link InputException}
     */
    public void onSaveAs(String proposed, BiFunction<String, Path, String> move) {
        proposedName = Optional.of(proposed);
        mover = move;
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    public boolean isEditable() {
        return editable;
    }

    public boolean isDirty() {
        return !text.equals(saved);
    }

    /** Returns the present text as a file, which any thread may open. Errors name it by its path or its name. */
    public Supplier<InputFile> snapshot() {
        Path place = path.orElse(Path.of(name));
        String now = text;
        return () -> InputFile.ofText(place, now);
    }

    /** Calls an observer now and after each change, for as long as a control lives. */
    public void observe(Control owner, Runnable observer) {
        observers.add(observer);
        owner.addDisposeListener(event -> observers.remove(observer));
        observer.run();
    }

    /**
     * Replaces the text. Edits of one field that follow each other are one step; an empty field is a step by itself.
     */
    public void edit(String changed, String field) {
        if (!changed.equals(text)) {
            if (field.isEmpty() || !field.equals(lastField)) {
                undo.push(text);
            }
            while (undo.size() > MOST_UNDONE
                    || undo.stream().mapToLong(String::length).sum() > MOST_UNDONE_CHARACTERS) {
                undo.removeLast();
            }
            redo.clear();
            show(changed, field);
        }
    }

    private void show(String changed, String field) {
        text = changed;
        lastField = field;
        observers.forEach(Runnable::run);
    }

    public boolean canUndo() {
        return !undo.isEmpty();
    }

    public boolean canRedo() {
        return !redo.isEmpty();
    }

    public void undo() {
        if (canUndo()) {
            redo.push(text);
            show(undo.pop(), "");
        }
    }

    public void redo() {
        if (canRedo()) {
            undo.push(text);
            show(redo.pop(), "");
        }
    }

    /** Reads the file again, as a step that can be undone. */
    public void reload() {
        stamp = stampOnDisk();
        if (editable) {
            InputFile file = InputFile.open(path.orElseThrow(), ReadOptions.DEFAULTS);
            saved = file.text();
            undo.push(text);
            try (InputStream in = file.bytes()) {
                windowsLines = new String(in.readNBytes(4096), UTF_8).contains("\r\n");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        show(saved, "");
    }

    private String stampOnDisk() {
        return path.map(Path::toFile)
                .map(file -> file.lastModified() + " " + file.length())
                .orElse("");
    }

    public boolean changedOnDisk() {
        return !stamp.equals(stampOnDisk());
    }

    /** Takes note of a change on disk and keeps this text, which then differs from the file. */
    public void keep() {
        stamp = stampOnDisk();
        saved = "";
        show(text, "");
    }

    /** Writes the text, whole or not at all, through any link. */
    public void saveAs(Path target) {
        boolean moves = !path.equals(Optional.of(target));
        String moved = moves ? mover.apply(text, target) : text;
        try {
            if (source.isPresent()
                    && Files.exists(target)
                    && Files.exists(source.get())
                    && Files.isSameFile(target, source.get())) {
                throw new InputException("This file holds the data, and is not replaced.", "Choose another name.")
                        .at(target.toString(), 0);
            }
            Path real = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
            try (Output output = Output.into(real.getParent(), List.of())) {
                output.text(
                        String.valueOf(real.getFileName()),
                        out -> out.write(windowsLines ? moved.replace("\n", "\r\n") : moved));
                output.commit();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(target + " cannot be written.", e);
        }
        if (moves) {
            move(undo, target);
            move(redo, target);
        }
        path = Optional.of(target);
        source = Optional.empty();
        name = String.valueOf(target.getFileName());
        stamp = stampOnDisk();
        saved = moved;
        show(moved, "");
    }

    private void move(Deque<String> history, Path target) {
        List<String> texts = List.copyOf(history);
        history.clear();
        for (String old : texts) {
            try {
                history.addLast(mover.apply(old, target));
            } catch (InputException refused) {
                history.addLast(old); // the present text has been accepted, and is written already
            }
        }
    }
}
