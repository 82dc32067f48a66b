package org.hornbench.measurement;

import java.util.List;
import java.util.Optional;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.Values;
import org.hornbench.instrument.Driver;
import org.hornbench.instrument.Role;

/** A procedure, and the instruments that carry it out. */
public record Plan(String name, Procedure procedure, Values values, List<Station> stations) {
    /**
     * One instrument.
     *
     * @param roles as the user gave them; if empty, those of the driver's usual ones that no other station names
     */
    public record Station(String name, Driver driver, Values settings, List<Role<?>> roles) {
        public Station {
            roles = List.copyOf(roles);
        }

        /** Returns the key of an error that lies in one of its settings. */
        public String key(String setting) {
            return ROLES_KEY + "." + name + "." + setting;
        }
    }

    /** The key of an error that lies in who plays which role. */
    public static final String ROLES_KEY = "instruments";

    public Plan {
        stations = List.copyOf(stations);
    }

    /** Returns the procedure as that which runs it. */
    public Routine routine() {
        return (Routine) procedure;
    }

    /**
     * Returns the station that plays a role, if one does.
     *
     * @throws InputException if several could
     */
    public Optional<Station> playing(Role<?> role) {
        List<Station> named = stations.stream()
                .filter(station -> station.roles.contains(role))
                .toList();
        List<Station> found = !named.isEmpty()
                ? named
                : stations.stream()
                        .filter(station -> station.roles.isEmpty()
                                && station.driver.usualRoles().contains(role))
                        .toList();
        if (found.size() > 1) {
            throw new InputException(
                            found.get(0).name + " and " + found.get(1).name + " could both be the " + role.id() + ".",
                            "Name " + role.id() + " among the roles of just one of them.")
                    .about(ROLES_KEY);
        }
        return found.stream().findFirst();
    }

    /**
     * Runs through the procedure with no instruments.
     *
     * @throws InputException about the key at fault, if its values do not fit together
     */
    public void check() {
        Recorder.rehearse(this, Optional.empty(), Progress.NONE, false);
    }
}
