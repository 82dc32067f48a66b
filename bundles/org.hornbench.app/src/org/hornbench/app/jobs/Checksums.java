package org.hornbench.app.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;

/** SHA-256 checksums, in hexadecimal. */
final class Checksums {
    private Checksums() {}

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e); // every Java has it
        }
    }

    static String of(String text) {
        return HexFormat.of().formatHex(digest().digest(text.getBytes(UTF_8)));
    }

    /**
     * Returns the checksum of a file's bytes, or of the names and files directly in a folder. What cannot be read has a
     * word in its place, so that its later arrival counts as a change.
     */
    static String of(Path path) {
        try {
            if (Files.isDirectory(path)) {
                return ofFolder(path);
            } else if (!Files.isRegularFile(path)) {
                return "absent";
            }
            MessageDigest digest = digest();
            try (InputStream in = new DigestInputStream(Files.newInputStream(path), digest)) {
                in.transferTo(OutputStream.nullOutputStream());
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException | UncheckedIOException e) {
            return "unreadable";
        }
    }

    private static String ofFolder(Path folder) throws IOException {
        var listing = new StringBuilder();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                String name = String.valueOf(entry.getFileName());
                if (!name.startsWith(".")) {
                    listing.append(name)
                            .append('\0')
                            .append(Files.isDirectory(entry) ? "" : of(entry))
                            .append('\0');
                }
            }
        }
        return of(listing.toString());
    }
}
