package org.hornbench.formats.analysis;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import org.hornbench.core.Text;
import org.hornbench.formats.sources.RecordingFolder;

/** Tells whether the data of a file or recording have changed. */
public final class DataStamp {
    private DataStamp() {}

    private static Path content(Path path) {
        return Files.isDirectory(path) ? path.resolve(RecordingFolder.SAMPLES) : path;
    }

    /** Returns a text that changes when the file is written. It costs no reading. */
    public static String quick(Path path) {
        return content(path).toFile().lastModified() + " "
                + content(path).toFile().length();
    }

    /**
     * Returns the CRC-32 of the content, or nothing if that cannot be read twice. Carriage returns are left out, since
     * version control may change line ends.
     */
    public static String checksum(Path path) {
        if (!Files.isRegularFile(content(path))) {
            return "";
        }
        var sum = new CRC32();
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(content(path))) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                int kept = 0;
                for (int i = 0; i < count; i++) {
                    if (buffer[i] != '\r') {
                        buffer[kept++] = buffer[i];
                    }
                }
                sum.update(buffer, 0, kept);
            }
        } catch (IOException unreadable) {
            return ""; // its reader says why
        }
        return Text.format("crc32:%08x", sum.getValue());
    }
}
