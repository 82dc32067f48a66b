package org.hornbench.ui.internal.views;

import java.io.File;
import java.nio.file.Path;
import java.text.DateFormat;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Image;
import org.hornbench.core.Text;
import org.hornbench.ui.kit.EditorContext;
import org.hornbench.ui.kit.EditorContext.Property;
import org.hornbench.ui.kit.Icons;
import org.hornbench.ui.kit.Site;

/** A file or folder as it was when it was listed, so that showing it does not touch the disk. */
public record FileEntry(Path path, Kind kind, long bytes, long modifiedMillis) {
    /** What its name or content says that it is. */
    public enum Kind {
        FOLDER("Folder", "folder", ""),
        RECORDING("Recording", "recording", ""),
        DESIGN("Design", "file-horn", ".*\\.horn\\.toml"),
        RANGE("Range", "file-range", ".*\\.range\\.toml"),
        BUDGET("Budget", "file-budget", ".*\\.budget\\.toml"),
        JOB("Job", "file-job", ".*\\.job\\.toml"),
        ANALYSIS("Analysis", "file-data", ".*\\.analysis\\.toml"),
        DATA("Data", "file-data", ".*\\.(csv|tsv|dat|xlsx|s\\d+p|ts|cut|grd|sph|ffs|ffe|ffd|msi)"),
        /** Other programs show these. */
        OUTPUT("Report or drawing", "file", ".*\\.(html|png|svg|pdf|dxf|stl)"),
        OTHER("File", "file", ".+");

        private final String label;
        private final String icon;
        private final String names;

        Kind(String label, String icon, String names) {
            this.label = label;
            this.icon = icon;
            this.names = names;
        }

        public static Kind byName(String name) {
            return Stream.of(values())
                    .filter(kind -> !kind.names.isEmpty()
                            && name.toLowerCase(Locale.ROOT).matches(kind.names))
                    .findFirst()
                    .orElse(OTHER);
        }

        public Image icon() {
            return Icons.get(icon);
        }

        /** Returns the address of the icon, for the window's model. */
        public String iconUri() {
            return "platform:/plugin/org.hornbench.ui/icons/" + icon + ".svg";
        }
    }

    /** Looks at the disk. */
    public static FileEntry of(Path path, Site site) {
        File file = path.toFile();
        Kind kind = !file.isDirectory()
                ? Kind.byName(file.getName())
                : site.opensFolder(path) ? Kind.RECORDING : Kind.FOLDER;
        return new FileEntry(path, kind, file.length(), file.lastModified());
    }

    boolean isFolder() {
        return kind == Kind.FOLDER || kind == Kind.RECORDING;
    }

    String name() {
        return Text.oneLine(Objects.toString(path.getFileName(), path.toString()));
    }

    public EditorContext.Item item() {
        List<Property> facts = new ArrayList<>(
                List.of(new Property("Kind", kind.label), new Property("Folder", String.valueOf(path.getParent()))));
        if (!isFolder()) {
            facts.add(new Property(
                    "Size",
                    bytes < 1000
                            ? bytes + " bytes"
                            : Text.number(bytes / (bytes < 1e6 ? 1e3 : 1e6), 3) + (bytes < 1e6 ? " kB" : " MB")));
        }
        facts.add(new Property(
                "Changed",
                DateFormat.getDateTimeInstance(DateFormat.MEDIUM, DateFormat.SHORT)
                        .format(new Date(modifiedMillis))));
        return new EditorContext.Item(name(), facts);
    }
}
