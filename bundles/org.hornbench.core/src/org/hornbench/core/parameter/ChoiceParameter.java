package org.hornbench.core.parameter;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.units.Quantities;

/** One of a few lower-case names, of which the first is the default. */
public record ChoiceParameter(String key, String help, List<String> choices) implements Parameter<String> {
    public ChoiceParameter {
        choices = List.copyOf(choices);
    }

    @Override
    public boolean required() {
        return false;
    }

    @Override
    public Optional<String> defaultValue() {
        return Optional.of(choices.getFirst());
    }

    @Override
    public String parse(String text) {
        String typed = Quantities.plain(text).toLowerCase(Locale.ROOT);
        String hyphenated = typed.replaceAll("[ _]", "-");
        return !choices.contains(typed) && choices.contains(hyphenated) ? hyphenated : typed;
    }

    @Override
    public String format(String value) {
        return value;
    }

    @Override
    public String check(Object value) {
        String choice = (String) value;
        if (!choices.contains(choice)) {
            throw new InputException(key + " cannot be " + Text.quote(choice) + ".", Text.suggest(choice, choices));
        }
        return choice;
    }
}
