package org.hornbench.measurement.internal;

import org.hornbench.core.InputException;
import org.hornbench.instrument.Role;

/** What stands behind the roles: the real instruments, or those of a dry run. */
public interface InstrumentAccess {
    boolean has(Role<?> role);

    /** Returns the instrument in a role, or throws an {@link InputException} if there is none. */
    <T> T get(Role<T> role);

    /** Asks the operator to do something, and waits until it is confirmed. */
    void confirm(String instruction);

    void sleep(double seconds);
}
