package org.hornbench.ui.kit;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceStore;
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

    /** That of the last file in front, which serves while the user has chosen no folder. */
    public static final String LAST_FOLDER = "last-folder";

    public static final String RECENT = "recent";
    public static final String MOST_RECENT = "most-recent";
    public static final String REOPEN = "reopen";
    public static final String FOLLOW = "follow-folder";
    private static final String FILE = "workbench.properties";

    private final Path folder;
    private final PreferenceStore store = new PreferenceStore();

    public Settings(Path folder) {
        this.folder = folder;
        var values = new Properties();
        // The store would read and write Latin-1, and not atomically.
        try (Reader in = Files.newBufferedReader(folder.resolve(FILE))) {
            values.load(in);
        } catch (IOException | IllegalArgumentException firstStart) {
            values.clear();
        }
        values.stringPropertyNames().forEach(key -> store.putValue(key, values.getProperty(key)));
        store.setDefault(LENGTH_UNIT, "mm");
        store.setDefault(REOPEN, true);

        store.setDefault(MOST_RECENT, 12);
    }

    /** Returns the store that the dialog of preferences edits. */
    public IPreferenceStore store() {
        return store;
    }

    /** Returns the folder of the user's own state. */
    public Path folder() {
        return folder;
    }

    public String get(String key) {
        return store.getString(key);
    }

    public List<String> list(String key) {
        return get(key).lines().toList();
    }

    public void set(String key, String value) {
        store.setValue(key, value);
    }

    /** Forgets every key that starts so. */
    public void forget(String prefix) {
        Stream.of(store.preferenceNames()).filter(key -> key.startsWith(prefix)).forEach(store::setToDefault);
    }

    public Unit lengthUnit() {
        return Dimension.LENGTH
                .unit(get(LENGTH_UNIT))
                .orElse(Dimension.LENGTH.units().getFirst());
    }

    public void save() {
        var values = new Properties();
        Stream.of(store.preferenceNames())
                .filter(key -> !get(key).equals(store.getDefaultString(key)))
                .forEach(key -> values.setProperty(key, get(key)));
        try (Output output = Output.into(folder, List.of())) {
            output.text(FILE, out -> values.store(out, "Hornbench"));
            output.commit();
        } catch (InputException | UncheckedIOException readOnly) {
            // the defaults will serve
        }
    }
}
