package org.hornbench.app.plugins;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;

/**
 * What the launch script was given.
 *
 * @param words the arguments, but for those of --plugin-dir
 */
public record LaunchArguments(List<String> words, List<Path> pluginFolders) {
    private static final String OPTION = "--plugin-dir";

    /**
     * Reads Equinox's arguments. It would take words such as -data for itself, so a script puts a colon before each of
     * the user's, or where it cannot, two colons before them all.
     *
     * @throws InputException if a plug-in folder is missing
     */
    public static LaunchArguments of(String[] arguments) {
        List<String> all = List.of(arguments);
        Iterator<String> given = (all.stream()
                                .filter(each -> each.startsWith(":"))
                                .limit(1)
                                .anyMatch("::"::equals)
                        ? all.stream().skip(all.indexOf("::") + 1L)
                        : all.stream().filter(each -> each.startsWith(":")).map(each -> each.substring(1)))
                .iterator();
        List<String> words = new ArrayList<>();
        List<Path> folders = new ArrayList<>();
        while (given.hasNext()) {
            String word = given.next();
            if (words.contains("--") || !word.equals(OPTION) && !word.startsWith(OPTION + "=")) {
                words.add(word);
                continue;
            }
            String name =
                    word.equals(OPTION) ? (given.hasNext() ? given.next() : "") : word.substring(OPTION.length() + 1);
            if (!new File(name).isDirectory()) {
                throw new InputException(
                                Text.quote(name) + " is not a folder.", "Name the folder that holds the plug-in's jar.")
                        .at(OPTION, 0);
            }
            folders.add(Path.of(name));
        }
        return new LaunchArguments(List.copyOf(words), List.copyOf(folders));
    }
}
