package org.hornbench.formats.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Words for the failures of a file system. */
public final class FileErrors {
    private FileErrors() {}

    public static String reason(IOException failure) {
        return switch (failure) {
            case AccessDeniedException denied -> "permission denied";
            case NoSuchFileException missing -> "no such file or folder";
            case java.nio.file.FileAlreadyExistsException taken -> "a file is in the way";
            case FileSystemException other -> Objects.requireNonNullElse(other.getReason(), "the system refused");
            default -> String.valueOf(failure.getMessage());
        };
    }
}
