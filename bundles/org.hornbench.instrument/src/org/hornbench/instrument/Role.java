package org.hornbench.instrument;

import java.util.List;

/**
 * A part that an instrument plays in a measurement.
 * There is one instance of each.
 */
public final class Role<T> {
    /** Turns the antenna under test in azimuth, and rolls it about its own axis. */
    public static final Role<Positioner> POSITIONER = new Role<>("positioner", Positioner.class);

    /** Turns the source's polarisation. Its azimuth is that angle, in the sense of the positioner's roll. */
    public static final Role<Positioner> POLARISER = new Role<>("polariser", Positioner.class);

    public static final Role<Receiver> RECEIVER = new Role<>("receiver", Receiver.class);
    public static final Role<Source> SOURCE = new Role<>("source", Source.class);
    public static final Role<Attenuator> ATTENUATOR = new Role<>("attenuator", Attenuator.class);
    public static final Role<Analyser> ANALYSER = new Role<>("analyser", Analyser.class);
    public static final Role<ProbeDetector> DETECTOR = new Role<>("detector", ProbeDetector.class);
    public static final Role<Fixture> FIXTURE = new Role<>("fixture", Fixture.class);

    public static final List<Role<?>> ALL =
            List.of(POSITIONER, POLARISER, RECEIVER, SOURCE, ATTENUATOR, ANALYSER, DETECTOR, FIXTURE);

    private final String id;
    private final Class<T> type;

    private Role(String id, Class<T> type) {
        this.id = id;
        this.type = type;
    }

    /** Returns its name in range files. */
    public String id() {
        return id;
    }

    public Class<T> type() {
        return type;
    }
}
