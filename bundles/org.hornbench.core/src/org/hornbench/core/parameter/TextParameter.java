package org.hornbench.core.parameter;

import java.util.Optional;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;

/**
 * One line of text, such as a name or an address. It is optional unless it has a default.
 *
 * @param separator joins the items into that line, where a file gives a list
 */
public record TextParameter(String key, String help, boolean required, Optional<String> defaultValue, String separator)
        implements Parameter<String> {
    public TextParameter(String key, String help, boolean required, Optional<String> defaultValue) {
        this(key, help, required, defaultValue, ", ");
    }

    /** Declares a required text. */
    public static TextParameter of(String key, String help) {
        return new TextParameter(key, help, true, Optional.empty());
    }

    public TextParameter withDefault(String value) {
        return new TextParameter(key, help, false, Optional.of(value), separator);
    }

    /** Returns this parameter as one that may be left without a value. */
    public TextParameter optional() {
        return new TextParameter(key, help, false, Optional.empty(), separator);
    }

    /** Returns this parameter as one whose items may hold commas, and so are separated by semicolons. */
    public TextParameter withSemicolons() {
        return new TextParameter(key, help, required, defaultValue, "; ");
    }

    @Override
    public String parse(String text) {
        return text.strip();
    }

    @Override
    public String format(String value) {
        return value;
    }

    @Override
    public String check(Object value) {
        String text = (String) value;
        if (!Text.oneLine(text).equals(text.strip())) {
            throw new InputException(key + " holds a line break or a control character.", "Give one plain line.");
        }
        return text;
    }
}
