package org.hornbench.ui.kit;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.hornbench.core.InputException;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;
import org.hornbench.formats.Output;

/**
 * What the window remembers from one start to the next. Losing it loses no work, so a failure to keep it is passed
 * over.
 */
public final class Settings {
    public static final String THEME = "theme";
    public static final String LENGTH_UNIT = "length-unit";
    public static final String FOLDER = "folder";
    public static final String RECENT = "recent";
    private static final String FILE = "workbench.properties";

    private final Path folder;
    private final Properties values = new Properties();

    public Settings(Path folder) {
        this.folder = folder;
        try (Reader in = Files.newBufferedReader(folder.resolve(FILE))) {
            values.load(in);
        } catch (IOException | IllegalArgumentException firstStart) {
            values.clear();
        }
    }

    /** Returns the folder of the user's own state. */
    public Path folder() {
        return folder;
    }

    public String get(String key) {
        return values.getProperty(key, "");
    }

    public List<String> list(String key) {
        return get(key).lines().toList();
    }

    public void set(String key, String value) {
        values.setProperty(key, value);
    }

    /** Forgets every key that starts so. */
    public void forget(String prefix) {
        values.stringPropertyNames().stream()
                .filter(key -> key.startsWith(prefix))
                .forEach(values::remove);
    }

    public Unit lengthUnit() {
        return Dimension.LENGTH
                .unit(get(LENGTH_UNIT))
                .orElse(Dimension.LENGTH.units().getFirst());
    }

    public void save() {
        try (Output output = Output.into(folder, List.of())) {
            output.text(FILE, out -> values.store(out, "Hornbench"));
            output.commit();
        } catch (InputException | UncheckedIOException readOnly) {
            // the defaults will serve
        }
    }
}
