package org.hornbench.product;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/**
 * A plug-in with the perspective Lab, an editor of notes and two views. One view fails as it is built. The other writes
 * into a file what it finds in the window, for a test to read.
 */
final class LabPlugin {
    private static final String SOURCE = """
            public static class Page implements Perspective {
                public String id() { return "lab"; }
                public String label() { return "@LABEL@"; }
            }

            public static class Notes implements EditorKind {
                public String id() { return "notes"; }
                public String label() { return "Notes"; }
                public Optional<String> perspective() { return Optional.of("lab"); }
                public boolean opensAtStart() { return true; }
                public Optional<Document> template() {
                    return Optional.of(Document.of(Path.of("day.notes").toAbsolutePath()));
                }
                public void create(Composite parent, Document document, Workbench workbench) {
                    workbench.createSourceText(parent, document);
                }
            }

            public static class Broken implements ViewKind {
                public String id() { return "broken"; }
                public String label() { return "Broken"; }
                public Set<String> perspectives() { return Set.of("lab"); }
                public void create(Composite parent, Workbench workbench) { throw new Error("no widgets"); }
            }

            public static class Witness implements ViewKind {
                public String id() { return "witness"; }
                public String label() { return "Witness"; }
                public Placement placement() { return Placement.BOTTOM; }
                public void create(Composite parent, Workbench workbench) {
                    BackgroundWork work = workbench.createBackgroundWork(parent, "Writing");
                    workbench.followActiveDocument(parent, active -> {
                        String text = active.map(Document::text).orElse("");
                        String seen = "@LABEL@ has " + text + labels(workbench.shell());
                        work.run(0, progress -> write(seen), file -> {}, problem -> {});
                    });
                }
                static String labels(Control control) {
                    String found = control instanceof Label label ? "\\n" + label.getText() : "";
                    Control[] children = control instanceof Composite all ? all.getChildren() : new Control[0];
                    for (Control child : children) {
                        found += labels(child);
                    }
                    return found;
                }
                static Path write(String seen) {
                    try {
                        return Files.writeString(Path.of("seen.txt"), seen);
                    } catch (java.io.IOException e) {
                        throw new java.io.UncheckedIOException(e);
                    }
                }
            }
            """;

    private static final Map<String, String> COMPONENTS = Map.of(
            "Page", "org.hornbench.ui.Perspective",
            "Notes", "org.hornbench.ui.EditorKind",
            "Broken", "org.hornbench.ui.ViewKind",
            "Witness", "org.hornbench.ui.ViewKind");

    private LabPlugin() {}

    /** Builds the jar below a folder, with this label on its perspective. */
    static Path build(Path folder, String label) throws IOException {
        SourcePlugin.write(folder.resolve(label), "lab", SOURCE.replace("@LABEL@", label), COMPONENTS);
        return folder.resolve(label).resolve("plugins/lab.jar");
    }
}
