package org.hornbench.core.parameter;

import java.util.Optional;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.units.Quantities;

/** A whole number. The range includes its ends. */
public record CountParameter(
        String key, String help, int min, int max, boolean required, Optional<Integer> defaultValue)
        implements Parameter<Integer> {

    /** Declares a required count. */
    public static CountParameter of(String key, int min, int max, String help) {
        return new CountParameter(key, help, min, max, true, Optional.empty());
    }

    public CountParameter withDefault(int value) {
        return new CountParameter(key, help, min, max, false, Optional.of(check(value)));
    }

    /** Returns this parameter as one that may be left without a value. */
    public CountParameter optional() {
        return new CountParameter(key, help, min, max, false, Optional.empty());
    }

    @Override
    public Integer parse(String text) {
        String typed = Quantities.plain(text).replaceFirst("\\.$|[.,]00?$", "");
        if (!typed.matches("[+-]?\\d{1,9}")) {
            throw outOfRange(Text.quote(text));
        }
        return Integer.parseInt(typed);
    }

    @Override
    public String format(Integer value) {
        return value.toString();
    }

    @Override
    public Integer check(Object value) {
        int count = (Integer) value;
        if (count < min || count > max) {
            throw outOfRange(Integer.toString(count));
        }
        return count;
    }

    private InputException outOfRange(String value) {
        return new InputException(
                key + " cannot be " + value + ".", "Give a whole number from " + min + " to " + max + ".");
    }
}
