package org.hornbench.measurement.internal;

import org.hornbench.core.InputException;
import org.hornbench.instrument.Role;

/** Whoever plays the roles: real instruments, or their understudy. */
interface Players {
    boolean has(Role<?> role);

    /** Returns a role's player, or throws an {@link InputException} if there is none. */
    <T> T get(Role<T> role);
}
