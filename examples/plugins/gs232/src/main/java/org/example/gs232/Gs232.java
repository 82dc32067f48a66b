package org.example.gs232;

import java.util.List;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.instrument.Driver;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.Lab;
import org.hornbench.instrument.Positioner;
import org.hornbench.instrument.Role;
import org.hornbench.instrument.Wire;
import org.osgi.service.component.annotations.Component;

/** An azimuth rotator that speaks Yaesu's GS-232A or B, in whole degrees. It has been run against a transcript only. */
@Component
public final class Gs232 implements Driver {
    private static final int PORT = 23;

    @Override
    public String id() {
        return "gs232";
    }

    @Override
    public String label() {
        return "Yaesu GS-232 rotator";
    }

    @Override
    public List<Role<?>> roles() {
        return List.of(Role.POSITIONER);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Wire.parameters();
    }

    @Override
    public void check(Values settings) {
        Wire.check(settings);
    }

    @Override
    public Instrument open(Values settings, Lab lab) {
        return new Rotator(Wire.to(settings, PORT, lab), lab);
    }

    private record Rotator(Wire wire, Lab lab) implements Instrument, Positioner {
        private static final double POLL_SECONDS = 0.1;
        private static final int MOST_IDLE_POLLS = 50;

        @Override
        public String identity() {
            return "GS-232";
        }

        @Override
        public Limits limits() {
            return new Limits(0, 2 * Math.PI, 0, 0, Math.toRadians(6));
        }

        @Override
        public double moveTo(double azimuthRad, double rollRad) {
            long wanted = Math.round(Math.toDegrees(azimuthRad));
            wire.send(Text.format("M%03d", wanted), "\r");
            double nearest = Double.POSITIVE_INFINITY;
            for (int idle = 0; idle < MOST_IDLE_POLLS; lab.sleep(POLL_SECONDS)) {
                wire.send("C", "\r");
                double at = wire.parse(wire.line().replaceFirst("^AZ=", "")); // A answers +0090, and B AZ=090
                if (at == wanted) {
                    return Math.toRadians(at);
                }
                idle = Math.abs(at - wanted) < nearest ? 0 : idle + 1;
                nearest = Math.min(nearest, Math.abs(at - wanted));
            }
            throw wire.fault("has stalled. Check that nothing holds it");
        }

        @Override
        public void makeSafe() {
            wire.urgently(() -> wire.send("S", "\r"));
        }

        @Override
        public void close() {
            wire.close();
        }
    }
}
