package org.hornbench.formats.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.formats.TomlText;

/** Reads and changes the text of an analysis, table by table. Comments stay, and move with their tables. */
public final class AnalysisText {
    /** A heading, with the comments right above it. */
    private static final Pattern HEADING =
            Pattern.compile("(?im)^((?:\\h*+#.*+\\n){0,50}+\\h*+)\\[\\[?\\h*+(data|step|compare)\\h*+]]?(.*+)\\n?");

    private final List<Block> blocks = new ArrayList<>();

    private record Block(Place.Kind kind, String heading, String body) {}

    public AnalysisText(String text) {
        Matcher next = HEADING.matcher(text);
        var block = new Block(Place.Kind.TOP, "", "");
        int from = 0;
        while (next.find()) {
            blocks.add(new Block(block.kind, block.heading, text.substring(from, next.start())));
            var kind = Place.Kind.valueOf(next.group(2).toUpperCase(Locale.ROOT));
            block = new Block(kind, next.group(1) + "[[" + kind.heading() + "]]" + next.group(3) + "\n", "");
            from = next.end();
        }
        blocks.add(new Block(block.kind, block.heading, text.substring(from)));
    }

    /** Returns the text of an analysis that only reads one file. */
    public static String of(String fileName) {
        return new AnalysisText("format = 1\n").adding(Place.Kind.DATA, AnalysisFile.FILE, fileName);
    }

    static Optional<Boolean> truth(String text) {
        return Optional.of(text.strip().toLowerCase(Locale.ROOT))
                .filter(word -> word.matches("true|false|yes|no"))
                .map(word -> word.matches("true|yes"));
    }

    public boolean isValid() {
        return blocks.stream().allMatch(block -> new TomlText(block.body).isValid());
    }

    public List<Place> places(Place.Kind kind) {
        return IntStream.range(0, positions(kind).size())
                .mapToObj(i -> new Place(kind, i))
                .toList();
    }

    /** Returns the tables that name files: the data, and then the comparisons. */
    public List<Place> files() {
        return Stream.concat(places(Place.Kind.DATA).stream(), places(Place.Kind.COMPARE).stream())
                .toList();
    }

    private List<Integer> positions(Place.Kind kind) {
        return IntStream.range(0, blocks.size())
                .filter(i -> blocks.get(i).kind == kind)
                .boxed()
                .toList();
    }

    private int position(Place place) {
        return positions(place.kind()).get(place.index());
    }

    private TomlText toml(Place place) {
        return new TomlText(place.index() < positions(place.kind()).size() ? blocks.get(position(place)).body : "");
    }

    /** Returns a value as a person would type it, or an empty string. */
    public String get(Place place, Parameter<?> parameter) {
        return toml(place).get("", parameter);
    }

    public String get(Place place, String key) {
        return get(place, TextParameter.of(key, ""));
    }

    public boolean isOn(Place place, String key, boolean usual) {
        return truth(get(place, key)).orElse(usual);
    }

    /** Returns the whole text with one value set, or without it if it is blank. */
    public String with(Place place, Parameter<?> parameter, String typed) {
        return withBody(place, toml(place).with("", parameter, typed));
    }

    public String with(Place place, String key, String typed) {
        return List.of(AnalysisFile.FILE, AnalysisFile.CHECKSUM, "sheet").contains(key)
                ? withBody(place, toml(place).withText("", key, typed))
                : with(place, TextParameter.of(key, ""), typed);
    }

    public String withSwitch(Place place, String key, boolean on, boolean usual) {
        return withBody(place, toml(place).withSwitch("", key, on, usual));
    }

    private String withBody(Place place, String body) {
        List<Block> changed = new ArrayList<>(blocks);
        changed.set(position(place), new Block(place.kind(), blocks.get(position(place)).heading, body));
        return joined(changed);
    }

    /** Returns the whole text with one more table, after the others of its kind. */
    public String adding(Place.Kind kind, String key, String value) {
        List<Block> changed = new ArrayList<>(blocks);
        int after = IntStream.range(0, blocks.size())
                .filter(i -> blocks.get(i).kind.compareTo(kind) <= 0)
                .max()
                .orElseThrow();
        changed.add(
                after + 1, new Block(kind, "[[" + kind.heading() + "]]\n", new TomlText("").withText("", key, value)));
        return joined(changed);
    }

    public String without(Place place) {
        List<Block> changed = new ArrayList<>(blocks);
        changed.remove(position(place));
        return joined(changed);
    }

    public String swapping(Place one, Place other) {
        List<Block> changed = new ArrayList<>(blocks);
        Collections.swap(changed, position(one), position(other));
        return joined(changed);
    }

    /**
     * Returns the whole text as it must read in another file. A fault elsewhere in the text does not hinder that.
     *
     * @throws InputException if that is one of the files that it names
     */
    public String moved(Path from, Path to) {
        List<Block> changed = new ArrayList<>(blocks);
        for (Place place : files()) {
            Block block = blocks.get(position(place));
            Stream<String> parts = toml(place).isValid()
                    ? Stream.of(block.body)
                    : block.body.lines().map(line -> line + "\n");
            changed.set(
                    position(place),
                    new Block(
                            block.kind,
                            block.heading,
                            parts.map(part -> moved(part, from, to)).collect(Collectors.joining())));
        }
        return joined(changed);
    }

    private static String moved(String part, Path from, Path to) {
        var toml = new TomlText(part);
        String name = toml.isValid() ? toml.get("", TextParameter.of(AnalysisFile.FILE, "")) : "";
        return name.isBlank() ? part : toml.withText("", AnalysisFile.FILE, RelativePaths.moved(name, from, to));
    }

    private static String joined(List<Block> all) {
        return all.stream()
                .map(block -> (block.heading + block.body).stripTrailing() + "\n")
                .collect(Collectors.joining("\n"));
    }
}
