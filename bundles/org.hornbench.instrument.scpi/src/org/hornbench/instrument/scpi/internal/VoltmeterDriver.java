package org.hornbench.instrument.scpi.internal;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.instrument.Driver;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.Lab;
import org.hornbench.instrument.ProbeDetector;
import org.hornbench.instrument.Role;
import org.hornbench.instrument.Wire;
import org.osgi.service.component.annotations.Component;

/** Voltmeters on diode probes, with or without a scanner. */
@Component(service = Driver.class)
public final class VoltmeterDriver extends ScpiDriver {
    private static final TextParameter SELECT = TextParameter.of(
                    "select", "The command that selects a probe, as in ROUT:CLOS (@10{probe}).")
            .optional();
    private static final ChoiceParameter POLARITY =
            new ChoiceParameter("polarity", "The sign of the diodes' output.", List.of("positive", "negative"));
    private static final QuantityParameter CYCLES = QuantityParameter.of(
                    "mains_cycles", Dimension.NUMBER, 0.001, 100, "The length of one reading.")
            .withDefault(10);
    private static final QuantityParameter RANGE = QuantityParameter.of(
                    "range_volts", Dimension.NUMBER, 1e-4, 1000, "The range; automatic unless given.")
            .optional();

    /** A number, after which a Keithley may put a letter of status and the unit. */
    private static final java.util.regex.Pattern FIELD =
            java.util.regex.Pattern.compile("(" + Scpi.NUMBER + ") ?([A-Z]?VDC|V)?");

    public VoltmeterDriver() {
        super(
                "scpi-voltmeter",
                "SCPI voltmeter on diode probes",
                List.of(Role.DETECTOR),
                SELECT,
                POLARITY,
                CYCLES,
                RANGE);
    }

    @Override
    public void check(Values settings) {
        super.check(settings);
        if (!settings.find(SELECT).orElse("{probe}").contains("{probe}")) {
            throw new InputException("select does not say where the probe's number goes.", "Write {probe} there.")
                    .about(SELECT.key());
        }
    }

    @Override
    Instrument open(Wire wire, Values settings, Lab lab) {
        return new Voltmeter(wire, settings);
    }

    private static final class Voltmeter extends Scpi implements ProbeDetector {
        private final Values settings;
        private boolean ready;

        Voltmeter(Wire wire, Values settings) {
            super(wire);
            this.settings = settings;
        }

        @Override
        public double detect(int channel, double frequencyHz) {
            if (!ready) {
                command(
                        "SENS:FUNC \"VOLT\"",
                        settings.find(RANGE)
                                .map(volts -> "SENS:VOLT:DC:RANG " + Wire.number(volts))
                                .orElse("SENS:VOLT:DC:RANG:AUTO ON"));
                set("SENS:VOLT:NPLC", settings.get(CYCLES), 1e-6);
                ready = true;
            }
            settings.find(SELECT)
                    .ifPresent(template -> command(template.replace("{probe}", Integer.toString(channel))));
            double volts = volts(ask("READ?"));
            command();
            return settings.get(POLARITY).equals("negative") ? -volts : volts;
        }

        // The time, a count and the channel may follow the reading. Without an exponent, that comma may be a decimal
        // one.
        private double volts(String reply) {
            String[] fields = reply.split(",", -1);
            Matcher first = FIELD.matcher(fields[0].strip());
            if (!first.matches() || fields.length > 1 && !fields[0].matches(".*[.eE].*")) {
                return wire.parse(reply);
            } else if (Arrays.stream(fields).skip(1).anyMatch(field -> field.endsWith("VDC"))) {
                throw wire.fault("sent several readings for one READ?. Switch its scan list off,"
                        + " and set its sample count to 1, in setup");
            } else if (fields[0].endsWith("OVDC")) {
                throw overloaded("READ?");
            }
            return reading(wire.parse(first.group(1)), "READ?");
        }

        /** A diode's voltage is read alike at any frequency. */
        @Override
        public List<String> checkLimits(double lowestHz, double highestHz, int points) {
            return List.of();
        }

        @Override
        public int channels() {
            return settings.find(SELECT).isPresent() ? Integer.MAX_VALUE : 1;
        }
    }
}
