package org.hornbench.instrument.rotctld.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.Lab;
import org.hornbench.instrument.Positioner;
import org.hornbench.instrument.Wire;

/** One rotator. The daemon answers a move at once, so its position is polled until it arrives or stalls. */
final class Rotator implements Instrument, Positioner {
    private static final double POLL_SECONDS = 0.02;
    private static final int MOST_LINES = 100;

    /** Hamlib numbers its GS-232 back ends from 601. That protocol has whole degrees only. */
    private static final int GS232_FAMILY = 6;

    /** A rotator that has stood for this long has stopped. One that has yet to start is given twice as long. */
    private static final double REST_SECONDS = 1;

    private final Wire wire;
    private final Values settings;
    private final Lab lab;
    private final String identity;
    private final Limits limits;
    private final boolean rolls;
    private final Optional<Double> knownResolution;

    /** By the half turn that an azimuth lies in, the turns that the rotator has been seen to add to it. */
    private final Map<Long, Long> turnsAdded = new HashMap<>();

    private double sentTo = Double.NaN;
    private double rolledByHand = Double.NaN;

    Rotator(Wire wire, Values settings, Lab lab) {
        this.wire = wire;
        this.settings = settings;
        this.lab = lab;
        rolls = settings.get(RotctldDriver.ROLL).equals("elevation");
        identity = "rotctld: " + String.join(" ", ask("_")).replaceFirst("^Info: *", "");
        // Old daemons give the limits as bare numbers, and new ones by name; both follow the version and the model.
        List<String> state = ask("\\dump_state");
        if (state.size() < 6) {
            throw wire.fault("does not state its limits. Check that it is rotctld");
        }
        double[] own = state.stream()
                .skip(2)
                .limit(4)
                .mapToDouble(line -> Math.toRadians(wire.parse(line.replaceFirst(".*[=:]", ""))))
                .toArray();
        boolean wholeDegrees = state.get(1).replaceFirst(".*[=:]", "").strip().matches(GS232_FAMILY + "\\d\\d");
        knownResolution = settings.find(RotctldDriver.RESOLUTION)
                .or(() -> Optional.of(Resolution.DEGREE).filter(step -> wholeDegrees));
        double byHand = settings.get(RotctldDriver.ROLL).equals("operator") ? Math.PI : 0;
        limits = new Limits(
                Math.max(own[0], settings.get(RotctldDriver.LEAST)),
                Math.min(own[1], settings.get(RotctldDriver.MOST)),
                rolls ? own[2] : 0 - byHand,
                rolls ? own[3] : byHand,
                settings.get(RotctldDriver.SPEED));
    }

    // In the extended protocol every reply starts with the command's name and ends with a status.
    private List<String> ask(String command) {
        wire.send("+" + command, "\n");
        List<String> lines = new ArrayList<>();
        String line = wire.line();
        for (; !line.startsWith("RPRT") && lines.size() < MOST_LINES; line = wire.line()) {
            lines.add(line);
        }
        if (!line.equals("RPRT 0")) {
            throw wire.fault("refused " + Text.quote(command) + " with " + Text.quote(line)
                    + ". Check the rotator's limits and its link");
        }
        return lines.stream().skip(1).toList();
    }

    private double[] position() {
        List<String> lines = ask("p");
        if (lines.size() != 2) {
            throw wire.fault("gave no position. Check that it is rotctld");
        }
        return lines.stream()
                .mapToDouble(line -> Math.toRadians(wire.parse(line.replaceFirst(".*:", ""))))
                .toArray();
    }

    @Override
    public String identity() {
        return identity;
    }

    @Override
    public Limits limits() {
        return limits;
    }

    @Override
    public double moveTo(double azimuthRad, double rollRad) {
        if (settings.get(RotctldDriver.ROLL).equals("operator") && rollRad != rolledByHand) {
            lab.operator().ask("Roll the antenna to " + Dimension.ANGLE.format(rollRad, 6) + ", then confirm.");
        }
        rolledByHand = rollRad;
        double tolerance = settings.get(RotctldDriver.TOLERANCE);
        double read = go(azimuthRad, rolls ? rollRad : position()[1], tolerance, tolerance)[0];
        lab.sleep(settings.get(RotctldDriver.SETTLE));
        return read;
    }

    /**
     * Moves, and returns the azimuth, on the turn that was asked for, and the elevation. The right direction on an
     * unexpected turn may only be passed on the way, so there it must come to rest.
     *
     * @param atRest how near is enough once it has come to rest
     */
    private double[] go(double azimuthRad, double elevationRad, double tolerance, double atRest) {
        ask(Text.format("P %.4f %.4f", Math.toDegrees(azimuthRad), Math.toDegrees(elevationRad)));
        var approach = new Approach(
                azimuthRad, Double.isNaN(sentTo) ? 0 : azimuthRad - sentTo, Math.min(tolerance, Resolution.EXACT) / 2);
        sentTo = azimuthRad;
        long half = (long) Math.floor(azimuthRad / Math.PI);
        for (; ; lab.sleep(POLL_SECONDS)) {
            double[] at = position();
            double rollOff = rolls ? Math.abs(at[1] - elevationRad) : 0;
            approach.add(at[0], rollOff);
            long turns = Math.round((at[0] - azimuthRad) / Approach.TURN);
            at[0] -= turns * Approach.TURN;
            double off = Math.abs(at[0] - azimuthRad) + rollOff;
            if (off <= tolerance && (turns == 0 || turns == turnsAdded.getOrDefault(half, 0L))) {
                return at;
            } else if (off <= atRest && approach.restSeconds() > (approach.hasMoved() ? 1 : 2) * REST_SECONDS) {
                if (approach.hasMoved()) {
                    turnsAdded.put(half, turns);
                }
                return at;
            } else if (off > atRest && approach.restSeconds() > settings.get(Wire.TIMEOUT)) {
                throw wire.fault(
                        "is " + Dimension.ANGLE.format(off, 3) + " from " + Dimension.ANGLE.format(azimuthRad, 6)
                                + ", and comes no nearer. Check that nothing holds it, or widen tolerance");
            }
        }
    }

    @Override
    public List<String> checkAngles(List<Double> azimuthsRad, List<Double> rollsRad, boolean mayMove) {
        List<Double> elevations = rolls ? rollsRad : List.of();
        Optional<Double> resolution = knownResolution;
        if (resolution.isEmpty()) {
            double[] from = position();
            Optional<Double> azimuth = Resolution.trial(azimuthsRad, from[0]);
            Optional<Double> trial = azimuth.or(() -> Resolution.trial(elevations, from[1]));
            if (trial.isEmpty()) {
                return List.of();
            } else if (!mayMove) {
                return List.of("resolution, which one move will show before the scan");
            }
            int axis = azimuth.isPresent() ? 0 : 1;
            double[] to = {Math.clamp(from[0], limits.leastAzimuth(), limits.mostAzimuth()), from[1]};
            to[axis] = trial.get();
            double atRest = Math.max(Resolution.DEGREE, settings.get(RotctldDriver.TOLERANCE));
            resolution = Resolution.shownBy(to[axis], go(to[0], to[1], Resolution.EXACT, atRest)[axis]);
        }
        resolution.ifPresent(step -> {
            Resolution.require(azimuthsRad, step, settings.get(RotctldDriver.TOLERANCE), "azimuth");
            Resolution.require(elevations, step, settings.get(RotctldDriver.TOLERANCE), "roll");
        });
        return List.of();
    }

    @Override
    public void makeSafe() {
        wire.urgently(() -> ask("S"));
    }

    @Override
    public void close() {
        wire.close();
    }
}
