package org.hornbench.core.parameter;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;

/** Immutable values for a list of declared parameters. Each was checked against its declaration when it was set. */
public final class Values {
    private final List<Parameter<?>> parameters;
    private final Map<String, Object> given;

    private Values(List<Parameter<?>> parameters, Map<String, Object> given) {
        this.parameters = parameters;
        this.given = given;
    }

    /** Returns the state in which nothing is given, so that defaults hold. */
    public static Values of(List<? extends Parameter<?>> parameters) {
        return new Values(List.copyOf(parameters), Map.of());
    }

    public List<Parameter<?>> parameters() {
        return parameters;
    }

    /**
     * Returns the declaration of a key.
     *
     * @throws InputException that suggests the nearest key, if there is no such parameter
     */
    public Parameter<?> parameter(String key) {
        for (Parameter<?> parameter : parameters) {
            if (parameter.key().equals(key)) {
                return parameter;
            }
        }
        List<String> keys = parameters.stream().map(Parameter::key).toList();
        String remedy = keys.isEmpty() ? "Remove it." : Text.suggest(key, keys);
        throw new InputException("There is no key " + Text.quote(key) + " here.", remedy).about(key);
    }

    /** Returns a copy with one value set. An {@link InputException} names the key. */
    public <T> Values with(Parameter<T> parameter, T value) {
        return set(parameter(parameter.key()), () -> Objects.requireNonNull(value));
    }

    /** Returns a copy with one value set, unless it has been given already. */
    public <T> Values withUnlessGiven(Parameter<T> parameter, T value) {
        return given.containsKey(parameter.key()) ? this : with(parameter, value);
    }

    /** Returns a copy in which a key is not given. */
    public Values without(String key) {
        Map<String, Object> changed = new HashMap<>(given);
        changed.remove(key);
        return new Values(parameters, Map.copyOf(changed));
    }

    /** Returns whether a key was given, as against left to its default. */
    public boolean isGiven(String key) {
        return given.containsKey(key);
    }

    /** Returns a copy with one value set from text as a person types it. An {@link InputException} names the key. */
    public Values withText(String key, String text) {
        Parameter<?> parameter = parameter(key);
        return set(parameter, () -> Objects.requireNonNull(parameter.parse(text)));
    }

    private Values set(Parameter<?> parameter, Supplier<Object> value) {
        try {
            Map<String, Object> changed = new HashMap<>(given);
            changed.put(parameter.key(), Objects.requireNonNull(parameter.check(value.get())));
            return new Values(parameters, Map.copyOf(changed));
        } catch (InputException e) {
            throw e.key().isEmpty() ? e.about(parameter.key()) : e;
        }
    }

    /** Returns the value that was given, else the default, else nothing. */
    @SuppressWarnings("unchecked") // set() stores only what the declaration under this key has checked
    public <T> Optional<T> find(Parameter<T> parameter) {
        return given.containsKey(parameter.key())
                ? Optional.of((@NonNull T) given.get(parameter.key()))
                : parameter.defaultValue();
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
