package org.hornbench.formats.analysis;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.formats.sources.RecordingFolder;

/** The names by which one file refers to others, such that a folder can be moved as a whole. */
public final class RelativePaths {
    private RelativePaths() {}

    /** Returns the file that a name stands for in the text of another. */
    public static Path resolve(Path owner, String name) {
        try {
            return owner.resolveSibling(name.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new InputException(Text.quote(name) + " is not the name of a file.", "Correct it.");
        }
    }

    /** Returns the name of a file as its owner writes it: relative, unless they lie on different drives. */
    public static String name(Path owner, Path file) {
        Path folder = folderOf(owner);
        Path target = file.toAbsolutePath();
        if (!target.startsWith(folder) || !target.equals(target.normalize())) {
            // ".." leaves the real folder, not the link by which that was reached.
            folder = RecordingFolder.resolved(folder);
            target = RecordingFolder.resolved(folderOf(target))
                    .resolve(String.valueOf(target.getFileName()))
                    .normalize();
        }
        String name =
                (Objects.equals(folder.getRoot(), target.getRoot()) ? folder.relativize(target) : target).toString();
        return name.isEmpty() ? "." : name.replace('\\', '/');
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file.toAbsolutePath());
    }

    /**
     * Returns a name as it must read when its owner is saved elsewhere. An absolute one stays.
     *
     * @throws InputException if the owner would replace the file that it names
     */
    public static String moved(String name, Path from, Path to) {
        Path file = resolve(from, name);
        if (RecordingFolder.resolved(file).equals(RecordingFolder.resolved(to))) {
            throw new InputException(
                            "This file holds data that the document uses, and is not replaced.", "Choose another name.")
                    .at(to.toString(), 0);
        } else if (!Files.isDirectory(to) && RecordingFolder.of(to).isPresent()) {
            throw RecordingFolder.refusal(to);
        }
        return Path.of(name.replace('\\', '/')).isAbsolute() ? name : name(to, file);
    }
}
