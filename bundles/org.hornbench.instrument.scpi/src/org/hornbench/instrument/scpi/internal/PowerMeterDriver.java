package org.hornbench.instrument.scpi.internal;

import java.util.List;
import org.hornbench.core.Physics;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.instrument.Driver;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.Lab;
import org.hornbench.instrument.ProbeDetector;
import org.hornbench.instrument.Receiver;
import org.hornbench.instrument.Role;
import org.hornbench.instrument.Wire;
import org.osgi.service.component.annotations.Component;

/** Power meters, as a receiver without phase or as the detector of one moved probe. */
@Component(service = Driver.class)
public final class PowerMeterDriver extends ScpiDriver {
    private static final ChoiceParameter STYLE = new ChoiceParameter(
            "style", "A meter that answers READ? in dBm, or a Rohde & Schwarz NRP sensor.", List.of("read", "nrp"));
    private static final CountParameter AVERAGES = CountParameter.of(
                    "averages", 1, 65_536, "The meter's own averaging; as it stands unless given.")
            .optional();

    /** The bit of the operation register that is set while a sensor measures. */
    private static final int MEASURING = 16;

    public PowerMeterDriver() {
        super("scpi-power-meter", "SCPI power meter", List.of(Role.RECEIVER, Role.DETECTOR), STYLE, AVERAGES);
    }

    @Override
    Instrument open(Wire wire, Values settings, Lab lab) {
        return new Meter(wire, settings, lab);
    }

    private static final class Meter extends Scpi implements Receiver, ProbeDetector {
        private final Values settings;
        private final Lab lab;
        private final boolean nrp;
        private double tunedHz;

        Meter(Wire wire, Values settings, Lab lab) {
            super(wire);
            this.settings = settings;
            this.lab = lab;
            nrp = settings.get(STYLE).equals("nrp");
        }

        // Near zero, a sensor's watts may be negative.
        private double milliwatts(double frequencyHz) {
            if (tunedHz == 0) {
                command(
                        nrp
                                ? new String[] {"INIT:CONT OFF", "SENS:FUNC \"POW:AVG\"", "UNIT:POW W"}
                                : new String[] {"INIT:CONT OFF", "UNIT:POW DBM"});
                settings.find(AVERAGES).ifPresent(count -> set("SENS:AVER:COUN", count, count / 2.0));
            }
            if (frequencyHz != tunedHz) {
                set("SENS:FREQ", frequencyHz, 1e-4 * frequencyHz); // it only picks the calibration factor
                tunedHz = frequencyHz;
            }
            if (nrp) {
                send("INIT:IMM");
                long end = System.nanoTime() + (long) (1e9 * settings.get(Wire.TIMEOUT));
                while (((int) number("STAT:OPER:COND?") & MEASURING) != 0) {
                    if (System.nanoTime() > end) {
                        throw wire.fault("did not finish its measurement in time. Raise timeout, or average less");
                    }
                    lab.sleep(0.01);
                }
            }
            double power = nrp ? 1e3 * number("FETCH?") : Physics.powerRatio(number("READ?"));
            command();
            return power;
        }

        @Override
        public Level receive(double frequencyHz) {
            return Level.ofPower(milliwatts(frequencyHz));
        }

        @Override
        public double detect(int channel, double frequencyHz) {
            return milliwatts(frequencyHz);
        }

        @Override
        public int channels() {
            return 1;
        }
    }
}
