package org.hornbench.batch;

import java.nio.file.Path;
import java.util.List;
import org.hornbench.app.plugins.LaunchArguments;
import org.hornbench.core.InputException;

/**
 * What the launch script was given.
 *
 * @param words the arguments, but for those of --plugin-dir
 */
public record Launch(List<String> words, List<Path> pluginFolders) {

    /**
     * Reads Equinox's arguments. It would take words such as -data for itself, so a script puts a colon before each of
     * the user's, or where it cannot, two colons before them all.
     *
     * @throws InputException if a plug-in folder is missing
     */
    public static Launch of(String[] arguments) {
        var read = LaunchArguments.of(arguments);
        return new Launch(read.words(), read.pluginFolders());
    }
}
