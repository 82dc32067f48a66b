package org.hornbench.core.parameter;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.hornbench.core.InputException;

/**
 * Immutable values for a list of declared parameters. Each was checked against its declaration when it was set. A
 * quantity may be set and read by any of its {@link Alternative alternative keys}. How it was typed is remembered for
 * {@link #written}, and does not make values unequal.
 */
public final class Values {
    private final List<Parameter<?>> parameters;
    private final Map<String, Key> keys;
    private final Map<String, Object> given;
    private final Map<String, Spelling> spellings;
    private final OptionalDouble wavelengthM;

    private Values(
            List<Parameter<?>> parameters,
            Map<String, Key> keys,
            Map<String, Object> given,
            Map<String, Spelling> spellings,
            OptionalDouble wavelengthM) {
        this.parameters = parameters;
        this.keys = keys;
        this.given = Map.copyOf(given);
        this.spellings = Map.copyOf(spellings);
        this.wavelengthM = wavelengthM;
    }

    /** Returns the state in which nothing is given, so that defaults hold. */
    public static Values of(List<? extends Parameter<?>> parameters) {
        Map<String, Key> keys = Key.of(parameters);
        List<Parameter<?>> stored =
                keys.values().stream().<Parameter<?>>map(Key::stored).distinct().toList();
        return new Values(stored, keys, Map.of(), Map.of(), OptionalDouble.empty());
    }

    /** Returns the declared parameters, with those of their alternatives that have values of their own. */
    public List<Parameter<?>> parameters() {
        return parameters;
    }

    /** Returns the declaration of every key that may be given, each parameter followed by its alternatives. */
    public List<Parameter<?>> everyKey() {
        return keys.values().stream().<Parameter<?>>map(Key::parameter).toList();
    }

    /**
     * Returns the declaration of a key.
     *
     * @throws InputException that suggests the nearest key, if there is no such parameter
     */
    public Parameter<?> parameter(String key) {
        return key(key).parameter();
    }

    private Key key(String name) {
        return Optional.ofNullable(keys.get(name)).orElseThrow(() -> Key.unknown(name, keys));
    }

    /** Returns the key of the declared parameter that a key gives: its own, unless it is an alternative. */
    public String declaredKey(String key) {
        return keys.containsKey(key) ? key(key).group() : key;
    }

    private String storedKey(String key) {
        return keys.containsKey(key) ? key(key).stored().key() : key;
    }

    /** Returns a quantity's declaration under the key by which it was typed, for a message in the user's own terms. */
    public QuantityParameter asTyped(QuantityParameter parameter) {
        return Optional.ofNullable(spellings.get(parameter.key()))
                .map(typed -> (QuantityParameter) parameter(typed.key()))
                .orElse(parameter);
    }

    /** Returns a copy in which lengths may be typed in wavelengths of this size. No value changes. */
    public Values withWavelength(double metres) {
        return new Values(parameters, keys, given, spellings, OptionalDouble.of(metres));
    }

    public OptionalDouble wavelengthM() {
        return wavelengthM;
    }

    /** Returns whether any value was typed in wavelengths. */
    public boolean usesWavelengths() {
        return spellings.entrySet().stream()
                .anyMatch(typed ->
                        given.containsKey(typed.getKey()) && typed.getValue().usesWavelengths());
    }

    /** Reads a quantity as {@link #withText} would, without setting or checking it. */
    public double read(QuantityParameter parameter, String text) {
        return Spelling.read(parameter, text, wavelengthM);
    }

    /** Returns a copy with one value set. An {@link InputException} names the key. */
    public <T> Values with(Parameter<T> parameter, T value) {
        return set(key(parameter.key()), spellings, () -> Objects.requireNonNull(value));
    }

    /** Returns a copy with one value set, unless it has been given already by any of its keys. */
    public <T> Values withUnlessGiven(Parameter<T> parameter, T value) {
        String group = declaredKey(parameter.key());
        return given.keySet().stream().map(this::declaredKey).anyMatch(group::equals) ? this : with(parameter, value);
    }

    /** Returns a copy in which a key is not given, and nor is any that may stand in its place. */
    public Values without(String key) {
        return new Values(parameters, keys, givenBesides(declaredKey(key)), spellings, wavelengthM);
    }

    private Map<String, Object> givenBesides(String group) {
        Map<String, Object> others = new HashMap<>(given);
        others.keySet().removeIf(key -> declaredKey(key).equals(group));
        return others;
    }

    /** Returns whether a key was given, as against left to its default. */
    public boolean isGiven(String key) {
        return given.containsKey(storedKey(key));
    }

    /** Returns a copy with one value set from text as a person types it. An {@link InputException} names the key. */
    public Values withText(String key, String text) {
        return switch (parameter(key)) {
            case TableParameter table -> withRows(key, table.cells(text));
            case QuantityParameter quantity ->
                set(key(key), spelt(key, List.of(List.of(text))), () -> read(quantity, text));
            case Parameter<?> other -> set(key(key), spellings, () -> Objects.requireNonNull(other.parse(text)));
        };
    }

    /** Returns a copy with a table set from cells as a person types them. */
    public Values withRows(String key, List<List<String>> rows) {
        var table = (TableParameter) parameter(key);
        List<List<String>> cells = InputException.about(key, () -> table.apart(rows));
        return set(key(key), spelt(key, cells), () -> table.convert(cells, this::read));
    }

    private Map<String, Spelling> spelt(String key, List<List<String>> cells) {
        Map<String, Spelling> changed = new HashMap<>(spellings);
        changed.put(
                storedKey(key),
                new Spelling(key, cells.stream().map(List::copyOf).toList()));
        return changed;
    }

    private Values set(Key key, Map<String, Spelling> typed, Supplier<Object> value) {
        try {
            Map<String, Object> changed = givenBesides(key.group());
            changed.put(
                    key.stored().key(),
                    key.toStored(Objects.requireNonNull(key.parameter().check(value.get()))));
            return new Values(parameters, keys, changed, typed, wavelengthM);
        } catch (InputException e) {
            throw e.key().isEmpty() ? e.about(key.name()) : e;
        }
    }

    /** Returns the value that was given, else the default, else nothing. */
    @SuppressWarnings("unchecked") // set() stores only what the declaration under this key has checked
    public <T> Optional<T> find(Parameter<T> parameter) {
        return isGiven(parameter.key())
                ? Optional.of((@NonNull T) value(key(parameter.key())))
                : parameter.defaultValue();
    }

    private Object value(Key key) {
        return key.fromStored(Objects.requireNonNull(given.get(key.stored().key())));
    }

    /**
     * Returns the value that was given, else the default.
     *
     * @throws InputException if there is neither
     */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter)
                .orElseThrow(() -> new InputException(parameter.key() + " is missing.", "Add it. " + parameter.help())
                        .about(parameter.key()));
    }

    /** Returns every value in force, defaults included, as text by key in the order of declaration. */
    public Map<String, String> describe() {
        Map<String, String> texts = new LinkedHashMap<>();
        parameters.forEach(parameter -> text(parameter).ifPresent(text -> texts.put(parameter.key(), text)));
        return Collections.unmodifiableMap(texts);
    }

    /**
     * Returns the values that were given, as text by the keys that gave them. Each is as it was typed, or if it has
     * changed
     * since, in the unit that was typed and to so many significant digits.
     */
    public Map<String, String> written(int digits) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Parameter<?> parameter : parameters) {
            Spelling typed = spellings.getOrDefault(parameter.key(), new Spelling(parameter.key(), List.of()));
            if (!isGiven(parameter.key())) {
                continue;
            } else if (typed.cells().isEmpty()) {
                texts.put(parameter.key(), text(parameter).orElseThrow());
            } else if (parameter(typed.key()) instanceof TableParameter table) {
                texts.put(typed.key(), typed.write(table.columns(), get(table), wavelengthM, digits));
            } else if (parameter(typed.key()) instanceof QuantityParameter quantity) {
                texts.put(
                        typed.key(),
                        typed.write(List.of(quantity), List.of(List.of(get(quantity))), wavelengthM, digits));
            }
        }
        return Collections.unmodifiableMap(texts);
    }

    /** Returns the same by the keys, in the units and at the wavelength of other values for these parameters. */
    public Map<String, String> writtenLike(Values model, int digits) {
        return model.parameters.equals(parameters)
                ? new Values(parameters, keys, given, model.spellings, model.wavelengthM).written(digits)
                : written(digits);
    }

    private <T> Optional<String> text(Parameter<T> parameter) {
        return find(parameter).map(parameter::format);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Values values && parameters.equals(values.parameters) && given.equals(values.given);
    }

    @Override
    public int hashCode() {
        return given.hashCode();
    }

    @Override
    public String toString() {
        return describe().toString();
    }
}
