package org.hornbench.instrument.rotctld.internal;

import java.util.ArrayList;
import java.util.List;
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

    private final Wire wire;
    private final Values settings;
    private final Lab lab;
    private final String identity;
    private final Limits limits;
    private final boolean rolls;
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
        double second = rolls ? rollRad : position()[1];
        ask(Text.format("P %.4f %.4f", Math.toDegrees(azimuthRad), Math.toDegrees(second)));
        double tolerance = settings.get(RotctldDriver.TOLERANCE);
        double nearest = Double.POSITIVE_INFINITY;
        long patience = (long) (1e9 * settings.get(Wire.TIMEOUT));
        for (long gained = System.nanoTime(); ; lab.sleep(POLL_SECONDS)) {
            double[] at = position();
            double off = Math.abs(at[0] - azimuthRad) + (rolls ? Math.abs(at[1] - second) : 0);
            if (off <= tolerance) {
                lab.sleep(settings.get(RotctldDriver.SETTLE));
                return at[0];
            } else if (off < nearest - tolerance / 2) {
                nearest = off;
                gained = System.nanoTime();
            } else if (System.nanoTime() - gained > patience) {
                throw wire.fault("comes no nearer than " + Dimension.ANGLE.format(nearest, 3) + " to "
                        + Dimension.ANGLE.format(azimuthRad, 6) + ". Check that nothing holds it, or widen tolerance");
            }
        }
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
