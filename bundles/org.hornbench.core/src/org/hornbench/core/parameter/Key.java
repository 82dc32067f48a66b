package org.hornbench.core.parameter;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;

/**
 * One key by which a value may be given.
 *
 * @param parameter the declaration of this key
 * @param stored the declaration under which the value is kept
 * @param ratio this key's value over the stored one
 * @param group the key of the quantity that it gives. Keys of one group exclude each other
 */
record Key(Parameter<?> parameter, Parameter<?> stored, double ratio, String group) {
    /** Returns the keys of some parameters by name, each declared one followed by its alternatives. */
    static Map<String, Key> of(List<? extends Parameter<?>> parameters) {
        Map<String, String> groups = new LinkedHashMap<>();
        for (Parameter<?> parameter : parameters) {
            if (parameter instanceof QuantityParameter quantity) {
                quantity.alternatives().stream()
                        .filter(other -> other.ratio().isEmpty())
                        .forEach(other -> groups.put(other.key(), quantity.key()));
            }
        }
        List<String> declared = parameters.stream().map(Parameter::key).toList();
        Map<String, Key> keys = new LinkedHashMap<>();
        for (Parameter<?> parameter : parameters) {
            keys.putIfAbsent(
                    parameter.key(),
                    new Key(parameter, parameter, 1, groups.getOrDefault(parameter.key(), parameter.key())));
            alternatives(parameter).stream()
                    .filter(other -> !declared.contains(other.name()))
                    .forEach(other -> keys.putIfAbsent(other.name(), other));
        }
        return keys;
    }

    private static List<Key> alternatives(Parameter<?> parameter) {
        List<Key> keys = new ArrayList<>();
        if (parameter instanceof QuantityParameter quantity) {
            List<Alternative> all = new ArrayList<>(byConvention(quantity));
            all.addAll(quantity.alternatives());
            for (Alternative other : all) {
                QuantityParameter own = quantity.as(other);
                keys.add(new Key(
                        own,
                        other.ratio().isPresent() ? quantity : own,
                        other.ratio().orElse(1),
                        quantity.key()));
            }
        } else if (parameter instanceof TableParameter table
                && table.key().matches("(.*_)?radii")
                && table.columns().size() == 1) {
            QuantityParameter radius = table.columns().getFirst();
            var diameters = new TableParameter(
                    table.key().replaceFirst("radii$", "diameters"),
                    "Twice " + table.key() + ", in their place.",
                    List.of(radius.as(Alternative.times(2, "diameter", radius.help()))),
                    table.fewestRows());
            keys.add(new Key(diameters, table, 2, table.key()));
        }
        return keys;
    }

    private static List<Alternative> byConvention(QuantityParameter quantity) {
        String key = quantity.key();
        boolean length = quantity.dimension() == Dimension.LENGTH;
        if (length && key.matches("(.*_)?radius(_.*)?")) {
            return List.of(Alternative.times(2, key.replace("radius", "diameter"), "Twice " + key + ", in its place."));
        } else if (length && key.matches("(.*_)?diameter(_.*)?")) {
            return List.of(
                    Alternative.times(0.5, key.replace("diameter", "radius"), "Half of " + key + ", in its place."));
        } else if (quantity.dimension() == Dimension.ANGLE && key.matches("(.*_)?half_angle")) {
            return List.of(
                    Alternative.times(2, key.replace("half_angle", "full_angle"), "Twice " + key + ", in its place."));
        }
        return List.of();
    }

    /** Returns the error for a name that is not among some keys. */
    static InputException unknown(String name, Map<String, Key> keys) {
        List<String> words = List.of(name.split("[-_ ]+"));
        List<String> misspelt =
                keys.keySet().stream().filter(key -> isMisspelt(words, key)).toList();
        List<Key> fuller = keys.values().stream()
                .filter(key ->
                        words.size() > 1 && List.of(key.name().split("_")).containsAll(words))
                .toList();
        String remedy;
        if (!misspelt.isEmpty()) {
            remedy = Text.suggest(name, misspelt);
        } else if (fuller.size() > 1) { // a flare's angle may be half or whole, and its slant starts at throat or apex
            remedy = "Say which you mean."
                    + String.join(
                            "",
                            fuller.stream()
                                    .map(key -> " " + key.name() + ": " + key.parameter.help())
                                    .toList());
        } else {
            remedy = keys.isEmpty() ? "Remove it." : "Use one of: " + String.join(", ", keys.keySet()) + ".";
        }
        return new InputException("There is no key " + Text.quote(name) + " here.", remedy).about(name);
    }

    // Word by word, since slot_width is near slot_depth as a whole, and means something else.
    private static boolean isMisspelt(List<String> words, String key) {
        String[] own = key.split("[-_]");
        if (own.length != words.size()) {
            return String.join("", own).equalsIgnoreCase(String.join("", words));
        }
        for (int i = 0; i < own.length; i++) {
            if (!Text.suggest(words.get(i), List.of(own[i])).startsWith("Did")) {
                return false;
            }
        }
        return true;
    }

    String name() {
        return parameter.key();
    }

    /** Converts a value of this key to the stored one. */
    Object toStored(Object value) {
        return times(value, 1 / ratio);
    }

    Object fromStored(Object value) {
        return times(value, ratio);
    }

    private static Object times(Object value, double factor) {
        if (factor == 1) {
            return value;
        }
        return value instanceof List<?> rows
                ? rows.stream()
                        .map(row -> times(Objects.requireNonNull(row), factor))
                        .toList()
                : (Object) (factor * (Double) value);
    }
}
