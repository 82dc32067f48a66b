package org.hornbench.formats;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.formats.internal.TomlSection;

/** A {@code *.job.toml} file, as the list of commands that it stands for. */
public record JobFile(Path path, List<Item> items, List<String> warnings) {
    private static final List<String> STEP_KEYS = List.of("command", "arguments", "each", "after", "report");

    /**
     * One command.
     *
     * @param name its step, and after a slash its file's stem; also its folder among the results
     * @param arguments with {file} and {name} filled in
     * @param after the name of the item whose results it uses
     * @param group items of one group depend on each other, and so go to one shard
     * @param line of its step
     */
    public record Item(
            String name,
            String command,
            List<String> arguments,
            boolean report,
            Optional<String> after,
            int group,
            int line) {}

    /**
     * Reads a job, and lists its files as they are now.
     *
     * @throws InputException that names the line, if it is not sound
     */
    public static JobFile read(Path path) {
        InputFile file = InputFile.open(path, ReadOptions.DEFAULTS);
        TomlSection top = TomlSection.parse(file);
        top.allowOnly(List.of("format", "name", "steps"));
        TomlSection steps = top.section("steps");
        List<Item> items = new ArrayList<>();
        for (String step : steps.keys().stream()
                .sorted(Comparator.comparingInt(steps::line))
                .toList()) {
            steps.at(
                    step,
                    () -> items.addAll(expand(step, steps.section(step), path.resolveSibling(""), List.copyOf(items))));
        }
        if (items.isEmpty()) {
            throw file.error(top.line("steps"), "The job has no steps.", "Add one as [steps.NAME], with a command.");
        }
        return new JobFile(path, List.copyOf(items), file.warnings());
    }

    private static List<Item> expand(String step, TomlSection section, Path folder, List<Item> earlier) {
        section.allowOnly(STEP_KEYS);
        if (!step.matches("[a-z0-9][a-z0-9_-]{0,60}")) {
            throw new InputException(Text.quote(step) + " cannot name a folder.", "Use letters, digits and hyphens.");
        }
        String command = section.text("command")
                .orElseThrow(
                        () -> new InputException("The step has no command.", "Add one, as in command = \"simulate\"."))
                .strip();
        var choice = new ChoiceParameter("report", "", List.of("false", "true"));
        boolean report = section.at(
                        "report",
                        () -> choice.check(choice.parse(section.text("report").orElse("false"))))
                .equals("true");
        List<String> given = section.texts("arguments");

        List<Item> items = new ArrayList<>();
        int groups = earlier.stream().mapToInt(Item::group).max().orElse(-1) + 1;
        if (section.text("after").isPresent()) {
            String before = section.text("after").get().toLowerCase(Locale.ROOT);
            earlier.stream()
                    .filter(item -> item.name.split("/")[0].equals(before))
                    .forEach(item -> items.add(new Item(
                            step + item.name.substring(before.length()),
                            command,
                            arguments(given, "", item.name.replaceFirst(".*/", "")),
                            report,
                            Optional.of(item.name),
                            item.group,
                            section.line("command"))));
            return section.at("after", () -> {
                if (items.isEmpty() || section.keys().contains("each")) {
                    throw new InputException(
                            "after must name an earlier step, and stands in place of each.", "Correct it.");
                }
                return items;
            });
        }
        List<String> files = section.at(
                "each",
                () -> section.texts("each").stream()
                        .flatMap(pattern -> matches(folder, pattern).stream())
                        .distinct()
                        .toList());
        Set<String> taken = new HashSet<>();
        for (String file : section.keys().contains("each") ? files : List.of("")) {
            String stem = file.isEmpty()
                    ? step
                    : file.replaceFirst(".*/", "")
                            .replaceFirst("(\\.(horn|range|budget))?\\.\\w+$", "")
                            .replaceAll("[^\\p{L}\\p{N}._-]|^\\.|^$", "_");
            String unique = IntStream.iterate(1, i -> i + 1)
                    .mapToObj(i -> i == 1 ? stem : stem + "-" + i)
                    .filter(each -> taken.add(each.toLowerCase(Locale.ROOT)))
                    .findFirst()
                    .orElseThrow();
            items.add(new Item(
                    file.isEmpty() ? step : step + "/" + unique,
                    command,
                    arguments(given, file, unique),
                    report,
                    Optional.empty(),
                    groups + items.size(),
                    section.line("command")));
        }
        return items;
    }

    // The file comes first, unless {file} says where.
    private static List<String> arguments(List<String> given, String file, String stem) {
        String safe = file.startsWith("-") ? "./" + file : file;
        return Stream.concat(
                        Stream.of(safe)
                                .filter(each ->
                                        !each.isEmpty() && given.stream().noneMatch(text -> text.contains("{file}"))),
                        given.stream().map(text -> text.replace("{name}", stem).replace("{file}", safe)))
                .toList();
    }

    // A plain name stays even if there is no such file, so that its item fails and the others run.
    private static List<String> matches(Path folder, String pattern) {
        String name = pattern.replaceFirst(".*/", "");
        String parent = pattern.substring(0, pattern.length() - name.length());
        if (!name.matches("(?s).*[*?].*")) {
            return List.of(pattern);
        }
        List<String> found = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder.resolve(parent), name)) {
            entries.forEach(entry -> found.add(parent + entry.getFileName()));
        } catch (IOException | IllegalArgumentException e) {
            found.clear();
        }
        found.removeIf(file -> file.startsWith(parent + "."));
        if (found.isEmpty()) {
            throw new InputException(
                    "No file matches " + Text.quote(pattern) + ".",
                    "Names are taken from the job's folder, and only their last part may hold * or ?.");
        }
        return found.stream().sorted().toList();
    }

    /** Returns the folder from which the job's file names are taken. */
    public Path folder() {
        return path.resolveSibling("");
    }
}
