package org.hornbench.formats.analysis;

import java.util.Locale;
import java.util.Optional;
import org.hornbench.core.InputException;

/**
 * One table of an analysis file.
 *
 * @param index among the tables of its kind, from 0
 */
public record Place(Kind kind, int index) {
    public static final Place TOP = new Place(Kind.TOP, 0);
    public static final Place FIRST_DATA = new Place(Kind.DATA, 0);

    /** The kinds of table, in the order in which they are written. */
    public enum Kind {
        TOP,
        DATA,
        STEP,
        COMPARE;

        /** Returns the name between the brackets. */
        public String heading() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Returns the key of an error that is this table's fault, and that of one of its keys unless that is empty. */
    public String blamed(String key) {
        return kind.heading() + "[" + index + "]." + key;
    }

    /** Returns the key at fault, which may be empty, if an error is this table's. */
    public Optional<String> faultIn(InputException error) {
        return Optional.of(error.key())
                .filter(key -> key.startsWith(blamed("")))
                .map(key -> key.substring(blamed("").length()));
    }
}
