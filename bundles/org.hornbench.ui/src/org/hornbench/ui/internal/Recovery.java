package org.hornbench.ui.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hornbench.core.Text;
import org.hornbench.formats.Output;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Folders;
import org.hornbench.ui.kit.Settings;

/** A copy of a document's unsaved text, which outlives a crash. Its name holds the process that keeps it. */
final class Recovery {
    private final Path file;
    private String kept = "";

    /** Edits that no running window keeps. */
    record Lost(Path file, String kind, String name, String path, String source, String text) {}

    Recovery(Settings settings) {
        file = folder(settings).resolve(ProcessHandle.current().pid() + "-" + UUID.randomUUID() + ".txt");
    }

    private static Path folder(Settings settings) {
        return settings.folder().resolve("recovery");
    }

    /** Brings the copy up to date, or removes it if all is saved. */
    void update(String kind, Document document) {
        String wanted = !document.isDirty()
                ? ""
                : String.join(
                        "\n",
                        kind,
                        Text.oneLine(document.name()),
                        encode(document.path()) + (document.source().isEmpty() ? "" : " " + encode(document.source())),
                        document.text());
        if (wanted.isEmpty() && !kept.isEmpty()) {
            discard();
        } else if (!wanted.equals(kept)) {
            try (Output output = Output.into(file.getParent(), List.of())) {
                output.text(String.valueOf(file.getFileName()), out -> out.write(wanted));
                output.commit();
            }
        }
        kept = wanted;
    }

    private static String encode(Optional<Path> path) {
        return URLEncoder.encode(path.map(Path::toString).orElse(""), UTF_8);
    }

    void discard() {
        file.toFile().delete();
    }

    static List<Lost> find(Settings settings) {
        List<Lost> found = new ArrayList<>();
        for (Path each : Folders.children(folder(settings))) {
            String[] name = String.valueOf(each.getFileName()).split("-", 2);
            if (name[0].matches("\\d{1,18}")
                    && ProcessHandle.of(Long.parseLong(name[0]))
                            .filter(other -> !other.equals(ProcessHandle.current()))
                            .isEmpty()) {
                try {
                    String[] parts = Files.readString(each).split("\n", 4);
                    String[] places = (parts[2] + " ").split(" ", -1);
                    found.add(new Lost(
                            each,
                            parts[0],
                            parts[1],
                            URLDecoder.decode(places[0], UTF_8),
                            URLDecoder.decode(places[1], UTF_8),
                            parts[3]));
                } catch (IOException | IndexOutOfBoundsException | IllegalArgumentException damaged) {
                    // it stays, for the user to look at
                }
            }
        }
        return found;
    }
}
