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

    /** From here up, a reply is SCPI's "not a number", 9.91E37, and not its infinity, 9.9E37. */
    private static final double NOT_A_NUMBER = 9.905e37;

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
        private final StatedLimits limits = new StatedLimits(this);
        private double tunedHz;
        private boolean underFloor;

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
            if (!nrp) {
                return fromDecibels();
            }
            double watts = number("FETCH?");
            command();
            return 1e3 * watts;
        }

        // In a null, noise takes the power below zero. That has no logarithm, and the meter reports a "log error".
        private double fromDecibels() {
            double dbm = wire.parse(ask("READ?"));
            List<String> errors = errors();
            if (errors.stream().anyMatch(error -> error.matches("(?i).*overload.*"))) {
                throw overloaded("READ?");
            }
            boolean negative = errors.removeIf(error -> error.matches("(?i).*log error.*"));
            refuse(errors, ". Check the sensor and the settings");
            if (dbm <= -OVERLOAD || dbm >= NOT_A_NUMBER || dbm >= OVERLOAD && negative) {
                return 0;
            }
            return Physics.powerRatio(reading(dbm, "READ?"));
        }

        /** A meter that takes separate sensors states its own range, which is wider than theirs. */
        @Override
        public List<String> checkLimits(double lowestHz, double highestHz, int points) {
            List<String> unchecked = limits.check(
                    StatedLimits.Limit.frequency(StatedLimits.Queries.of("SENS:FREQ")), lowestHz, highestHz);
            return nrp || !unchecked.isEmpty() ? unchecked : List.of("the sensor's frequency range");
        }

        @Override
        public List<Remark> remarks() {
            return underFloor
                    ? List.of(new Remark(
                            "Some readings were under the meter's noise floor, and count as no signal.", true))
                    : List.of();
        }

        @Override
        public Level receive(double frequencyHz) {
            double power = milliwatts(frequencyHz);
            underFloor |= power <= 0;
            return Level.ofPower(power);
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
