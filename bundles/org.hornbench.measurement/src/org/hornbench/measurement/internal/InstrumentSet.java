package org.hornbench.measurement.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.Values;
import org.hornbench.instrument.Drivers;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.InstrumentException;
import org.hornbench.instrument.Lab;
import org.hornbench.instrument.Role;
import org.hornbench.measurement.Plan;

/** A plan's open instruments. Closing it makes each one safe, whatever the others do. */
public final class InstrumentSet implements InstrumentAccess, AutoCloseable {
    private static final List<Role<?>> BY_HAND = List.of(Role.POLARISER, Role.FIXTURE);

    private final Plan plan;
    private final Lab lab;
    private final Map<String, Instrument> open = new LinkedHashMap<>();
    private final Map<Role<?>, Object> playing = new HashMap<>();
    private final Instrument operator;

    public InstrumentSet(Plan plan, Lab lab) {
        this.plan = plan;
        this.lab = lab;
        operator = Drivers.manual().open(Values.of(List.of()), lab);
    }

    /** Checks that the roles are filled, and then opens the stations in their order. */
    public void connect(List<Role<?>> needed) {
        needed.forEach(this::require);
        for (Plan.Station station : plan.stations()) {
            try {
                open.put(station.name(), station.driver().open(station.settings(), lab));
            } catch (InstrumentException e) {
                throw new InstrumentException(station.name() + ": " + e.getMessage());
            }
        }
    }

    public Map<String, String> identities() {
        Map<String, String> identities = new LinkedHashMap<>();
        open.forEach((name, instrument) -> identities.put(name, Text.oneLine(instrument.identity())));
        return identities;
    }

    @Override
    public boolean has(Role<?> role) {
        return BY_HAND.contains(role) || plan.playing(role).isPresent();
    }

    boolean byHand(Role<?> role) {
        return plan.playing(role)
                .map(station -> station.driver().id().equals(Drivers.manual().id()))
                .orElse(true);
    }

    private void require(Role<?> role) {
        if (!has(role)) {
            throw new InputException(
                            "The procedure needs " + (role.id().startsWith("a") ? "an " : "a ") + role.id()
                                    + ", and no instrument is one.",
                            "Add one; the driver manual with roles = [\"" + role.id() + "\"] asks the operator.")
                    .about(Plan.ROLES_KEY);
        }
    }

    Instrument instrument(Role<?> role) {
        require(role);
        return plan.playing(role).map(station -> open.get(station.name())).orElse(operator);
    }

    @Override
    public <T> T get(Role<T> role) {
        return Objects.requireNonNull(role.type()
                .cast(playing.computeIfAbsent(
                        role, same -> Objects.requireNonNull(instrument(role).as(role)))));
    }

    @Override
    public void confirm(String instruction) {
        lab.operator().ask(instruction + ", then confirm.");
    }

    @Override
    public void sleep(double seconds) {
        lab.sleep(seconds);
    }

    @Override
    public void close() {
        List<String> unsafe = new ArrayList<>();
        // What moves is stopped first.
        Comparator<String> movers = Comparator.comparing(name -> plan.stations().stream()
                .noneMatch(station ->
                        station.name().equals(name) && station.driver().roles().contains(Role.POSITIONER)));
        for (String name : open.keySet().stream().sorted(movers).toList()) {
            try {
                open.get(name).makeSafe();
            } catch (RuntimeException | Error e) {
                unsafe.add(name);
                lab.operator()
                        .tell(name + " could not be made safe: stop it, or switch its RF off, by hand. "
                                + e.getMessage());
            }
        }
        List.copyOf(open.values()).reversed().forEach(Instrument::close);
        if (!unsafe.isEmpty()) {
            throw new InstrumentException(
                    String.join(" and ", unsafe) + " may still move or transmit. See to that by hand.");
        }
    }
}
