package org.hornbench.formats;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Quantities;
import org.hornbench.formats.internal.TomlSection;
import org.hornbench.radiometer.BudgetPlan;
import org.hornbench.radiometer.Estimate;
import org.hornbench.radiometer.Input;

/**
 * A {@code *.budget.toml} file.
 *
 * @param sources the files that it names under design, pattern and match, found from its own folder
 */
public record BudgetFile(
        Path path, BudgetPlan plan, Map<String, Path> sources, Map<String, Integer> lines, List<String> warnings) {
    private static final String TARGET_CONE = "target_half_angle";
    private static final List<String> SOURCES = List.of("design", "pattern", "match");
    private static final Map<String, List<TextParameter>> OTHER_KEYS = Map.of(
            "",
                    List.of(
                            key("name", "What the report is called."),
                            key("frequency", "Needed with files, or with water."),
                            key("goal", "The error that is allowed; 1 K unless given.")),
            "antenna",
                    SOURCES.stream()
                            .map(name -> key(name, "A file that gives the inputs which are not stated."))
                            .toList(),
            "radome", List.of(key("salinity", "Of the water, in g/kg.")),
            "receiver", List.of(key("reading", "What the radiometer read; or give the scene's target.")),
            "scene",
                    List.of(
                            key("target", "The target's temperature; or give the receiver's reading."),
                            key(
                                    TARGET_CONE,
                                    "What the target fills: an angle, main beam, or knee, which is the default."),
                            key("altitude", "The height, which sets the horizon.")));

    private static TextParameter key(String name, String help) {
        return TextParameter.of(name, help).optional();
    }

    /**
     * Returns the keys of each section, as texts, since a value may carry its uncertainty after ±. The top's name is
     * empty.
     */
    public static Map<String, List<TextParameter>> keys() {
        Map<String, List<TextParameter>> keys = new LinkedHashMap<>();
        for (String section : List.of("", "antenna", "radome", "receiver", "scene")) {
            keys.put(
                    section,
                    Stream.concat(
                                    OTHER_KEYS.get(section).stream(),
                                    Arrays.stream(Input.values())
                                            .filter(input -> input.section().equals(section))
                                            .map(input -> key(
                                                    input.parameter().key(),
                                                    input.parameter().help())))
                            .toList());
        }
        return keys;
    }

    /**
     * Reads a budget.
     *
     * @throws InputException that names the file and the line
     */
    public static BudgetFile read(Path path, ReadOptions options) {
        return read(InputFile.open(path, options));
    }

    /** Reads a file that has been opened. */
    public static BudgetFile read(InputFile file) {
        Path path = file.path();
        TomlSection top = TomlSection.parse(file);
        top.allowOnly(List.of("format", "name", "frequency", "goal", "antenna", "radome", "receiver", "scene"));
        Map<String, Integer> lines = new HashMap<>(Map.of("", top.line("antenna")));
        Map<Input, Estimate> given = new EnumMap<>(Input.class);
        Map<Input, Double> deviations = new EnumMap<>(Input.class);
        keys().forEach((name, known) -> {
            if (!name.isEmpty()) {
                top.section(name)
                        .allowOnly(known.stream().map(TextParameter::key).toList());
            }
        });
        for (Input input : Input.values()) {
            TomlSection section = top.section(input.section());
            String key = input.parameter().key();
            lines.put(input.path(), section.line(key));
            section.text(key).ifPresent(text -> section.at(key, () -> parse(input, text, given, deviations)));
        }
        Map<String, Path> sources = new HashMap<>();
        for (String key : SOURCES) {
            lines.put("antenna." + key, top.section("antenna").line(key));
            top.section("antenna")
                    .text(key)
                    .ifPresent(name -> sources.put(
                            key, path.resolveSibling(Text.oneLine(name).replace('\\', '/'))));
        }
        TomlSection scene = top.section("scene");
        OptionalDouble target = quantity(scene, "target", Dimension.TEMPERATURE, 0, 1e5);
        OptionalDouble reading = quantity(top.section("receiver"), "reading", Dimension.TEMPERATURE, 0, 1e5);
        if (target.isPresent() == reading.isPresent()) {
            throw file.error(
                    scene.line("target"),
                    "A budget needs one temperature to start from.",
                    "Give either target in [scene] or reading in [receiver].");
        }
        Optional<BudgetPlan.Cone> cone =
                scene.text(TARGET_CONE).flatMap(text -> scene.at(TARGET_CONE, () -> cone(text)));
        var plan = new BudgetPlan(
                top.text("name").orElse(String.valueOf(path.getFileName())),
                quantity(top, "frequency", Dimension.FREQUENCY, 1e6, 1e13),
                target,
                reading,
                cone.isPresent()
                        ? OptionalDouble.empty()
                        : quantity(scene, TARGET_CONE, Dimension.ANGLE, 1e-6, Math.PI / 2),
                quantity(scene, "altitude", Dimension.LENGTH, 0, 1e9).orElse(0),
                quantity(top.section("radome"), "salinity", Dimension.NUMBER, 0, 40)
                        .orElse(0),
                top.at(
                        "goal",
                        () -> top.text("goal")
                                .map(Dimension.TEMPERATURE::parseDifference)
                                .orElse(1.0)),
                given,
                deviations,
                cone.orElse(BudgetPlan.Cone.KNEE));
        return new BudgetFile(path, plan, Map.copyOf(sources), Map.copyOf(lines), file.warnings());
    }

    // A text with a digit in it is an angle.
    private static Optional<BudgetPlan.Cone> cone(String text) {
        if (text.matches("(?s).*\\d.*")) {
            return Optional.empty();
        }
        return switch (text.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "")) {
            case "knee" -> Optional.of(BudgetPlan.Cone.KNEE);
            case "mainbeam" -> Optional.of(BudgetPlan.Cone.MAIN_BEAM);
            default ->
                throw new InputException(
                        Text.quote(text) + " names no cone.",
                        "Write \"main beam\", \"knee\", or an angle such as \"27 deg\".");
        };
    }

    // "value ± deviation", either of which may stand alone.
    private static Input parse(Input input, String text, Map<Input, Estimate> given, Map<Input, Double> deviations) {
        QuantityParameter parameter = input.parameter();
        String[] parts = Quantities.plain(text).split("±|\\+/?-", 2);
        double deviation = parts.length == 2 ? parameter.dimension().parseDifference(parts[1]) : 0;
        if (parts.length == 2 && parts[0].isBlank()) {
            deviations.put(input, new Estimate(0, deviation, "").deviation());
        } else {
            List<String> sharing = Quantities.range(String.join(":", parts)); // 10 ± 2 K has one unit for both
            String stated = parts.length == 2 && sharing.size() == 2 ? sharing.getFirst() : parts[0];
            double value = input == Input.CROSS_EXCESS
                    ? parameter.dimension().parseDifference(stated)
                    : parameter.parse(stated);
            given.put(input, new Estimate(parameter.check(value), deviation, "stated"));
        }
        return input;
    }

    private static OptionalDouble quantity(
            TomlSection section, String key, Dimension dimension, double min, double max) {
        var parameter = QuantityParameter.of(key, dimension, min, max, "");
        return section.text(key).stream()
                .mapToDouble(text -> section.at(key, () -> parameter.check(parameter.parse(text))))
                .findFirst();
    }

    /** Places an engine's error at the line of the key that it names. */
    public InputException locate(InputException error) {
        return error.at(path.toString(), lines.getOrDefault(error.key(), lines.getOrDefault("", 0)));
    }
}
