package org.hornbench.instrument;

import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.TimeLimited;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;

/** A kind of instrument. A plug-in adds one by publishing this service. Implementations hold no state. */
public interface Driver {
    /** Returns the name that range files use: lower case, with hyphens. */
    String id();

    /** Returns the name for people. */
    String label();

    /** Returns the roles that it can play. */
    List<Role<?>> roles();

    /** Returns those that it takes when a range file gives it none. */
    default List<Role<?>> usualRoles() {
        return roles();
    }

    /** Returns whether its readings are computed, and not measured. The window then marks them as simulated. */
    default boolean simulates() {
        return false;
    }

    /** Declares the settings. */
    List<Parameter<?>> parameters();

    /** Refuses settings that do not fit together, with an {@link InputException} about the key. It contacts nothing. */
    @TimeLimited
    default void check(Values settings) {
        // the declarations are often enough
    }

    /** Connects and identifies. It must neither move anything nor switch RF on. */
    Instrument open(Values settings, Lab lab);
}
