package org.hornbench.instrument.scpi.internal;

import java.util.ArrayList;
import java.util.List;
import org.hornbench.core.parameter.Values;
import org.hornbench.instrument.Driver;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.Lab;
import org.hornbench.instrument.Role;
import org.hornbench.instrument.Source;
import org.hornbench.instrument.Wire;
import org.osgi.service.component.annotations.Component;

/** Signal generators. */
@Component(service = Driver.class)
public final class GeneratorDriver extends ScpiDriver {
    public GeneratorDriver() {
        super("scpi-generator", "SCPI signal generator", List.of(Role.SOURCE), Scpi.POWER);
    }

    @Override
    Instrument open(Wire wire, Values settings, Lab lab) {
        return new Generator(wire, settings.get(Scpi.POWER));
    }

    private static final class Generator extends Scpi implements Source {
        private final double powerDbm;
        private final StatedLimits limits = new StatedLimits(this);

        Generator(Wire wire, double powerDbm) {
            super(wire);
            this.powerDbm = powerDbm;
        }

        @Override
        public List<String> checkLimits(double lowestHz, double highestHz, int points) {
            List<String> unchecked = new ArrayList<>(limits.check(
                    StatedLimits.Limit.frequency(StatedLimits.Queries.of("SOUR:FREQ")), lowestHz, highestHz));
            unchecked.addAll(limits.check(StatedLimits.Limit.power("SOUR:POW"), powerDbm, powerDbm));
            return unchecked;
        }

        @Override
        public void transmit(double frequencyHz) {
            set("SOUR:FREQ", frequencyHz, 1);
            set("SOUR:POW", powerDbm, 0.051);
            output(true);
            ask("*OPC?");
        }

        @Override
        public void switchOff() {
            output(false);
        }

        @Override
        public void makeSafe() {
            wire.urgently(this::switchOff);
        }
    }
}
