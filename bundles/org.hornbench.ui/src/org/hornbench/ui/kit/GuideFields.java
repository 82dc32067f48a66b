package org.hornbench.ui.kit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.SequencedMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.guide.CircularMode;
import org.hornbench.core.guide.Guide;
import org.hornbench.core.guide.RectangularMode;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.ui.kit.BoundForm.Entry;

/** A guide as a shape from a list and its dimensions, in place of a text such as {@code circular:56mm}. */
public final class GuideFields {
    /** The stored key of the fields. */
    public static final String KEY = "guide";

    private static final String STANDARD = "standard";
    private static final SequencedMap<String, String> SHAPES = BoundForm.names(
            "circular",
            "Circular",
            "square",
            "Square",
            "rectangular",
            "Rectangular",
            STANDARD,
            "Standard size",
            "coax",
            "Coaxial line");

    private GuideFields() {}

    /** Returns the fields of a stored guide. */
    public static List<Entry> of(String stored, Consumer<String> edit) {
        String[] parts = spelt(stored).split(":", 2);
        String shape = SHAPES.containsKey(parts[0]) ? parts[0] : STANDARD;
        String size = parts.length > 1 ? parts[1].strip() : "";
        List<Entry> fields = new ArrayList<>();
        fields.add(Entry.choice(
                "guide_shape",
                "Guide",
                "The line in which the probes stand.",
                SHAPES,
                shape,
                other -> edit.accept(other.equals(STANDARD) ? "WR229" : other.equals("coax") ? other : other + ":")));
        String[] sides = (size + "x").split("[x×*]", -1);
        switch (shape) {
            case "circular" -> fields.add(length("Inner diameter", size, text -> edit.accept("circular:" + text)));
            case "square" -> fields.add(length("Inner side", size, text -> edit.accept("square:" + text)));
            case "rectangular" -> {
                fields.add(length(
                        "Inner width",
                        sides[0],
                        text -> edit.accept("rectangular:" + text.strip() + " x " + sides[1].strip())));
                fields.add(length(
                        "Inner height",
                        sides[1],
                        text -> edit.accept("rectangular:" + sides[0].strip() + " x " + text.strip())));
            }
            case "coax" ->
                fields.add(new Entry(
                        QuantityParameter.of(
                                        "guide_permittivity",
                                        Dimension.NUMBER,
                                        1,
                                        100,
                                        "Of the line's filling, relative to a vacuum.")
                                .withDefault(1),
                        "Permittivity",
                        size,
                        text -> edit.accept(text.isBlank() ? "coax" : "coax:" + text)));
            default ->
                fields.add(Entry.choice(
                        "guide_size", "Size", "Its name and inner dimensions.", sizes(stored), stored, edit));
        }
        return fields.stream().map(field -> field.partOf(KEY)).toList();
    }

    /** Returns what to say of a guide that cannot be read, without the forms in which it could be typed. */
    public static String explain(InputException error) {
        return error.key().equals(KEY) && error.problem().matches("(The )?guide .*(not known|not named|missing)\\.")
                ? "The guide is not complete. Choose its shape, and give its dimensions with their unit."
                : error.problem() + " " + error.remedy();
    }

    // A file may have any of the forms that the command line takes, such as "round 56mm" or "58x29mm".
    private static String spelt(String stored) {
        if (stored.isBlank()) {
            return "circular:";
        } else if (stored.matches("(circular|square|rectangular|coax)(:.*)?")
                || stored.matches("(?i)(iec|w|r|bj)\\D{0,4}\\d.*") && !stored.matches("(?i)r[eo].*")) {
            return stored;
        }
        try {
            if (stored.regionMatches(true, 0, "coax", 0, 4)) {
                return "coax:" + Text.number(Guide.parse(stored).permittivity(), 10);
            }
            return switch (Guide.fundamental(stored)) {
                case CircularMode mode -> "circular:" + Dimension.LENGTH.format(2 * mode.radiusM());
                case RectangularMode mode ->
                    "rectangular:" + Dimension.LENGTH.format(mode.widthM()) + " x "
                            + Dimension.LENGTH.format(mode.heightM());
            };
        } catch (InputException unknown) {
            return stored;
        }
    }

    private static Entry length(String label, String text, Consumer<String> edit) {
        String key = label.toLowerCase(Locale.ROOT).replace("inner ", "guide_");
        return new Entry(
                QuantityParameter.of(key, Dimension.LENGTH, 1e-5, 10, "With its unit, as in 56 mm."),
                label,
                text.strip(),
                edit);
    }

    private static SequencedMap<String, String> sizes(String stored) {
        SequencedMap<String, String> sizes = new LinkedHashMap<>();
        Stream.concat(Guide.standardNames().stream(), Stream.of(stored))
                .forEach(name -> sizes.put(name, described(name)));
        return sizes;
    }

    private static String described(String name) {
        try {
            return switch (Guide.fundamental(name)) {
                case CircularMode mode -> name + ": Ø " + Dimension.LENGTH.format(2 * mode.radiusM(), 4);
                case RectangularMode mode ->
                    name + ": " + Text.number(1e3 * mode.widthM(), 4) + " × " + Text.number(1e3 * mode.heightM(), 4)
                            + " mm";
            };
        } catch (InputException unknown) {
            return name;
        }
    }
}
