package org.hornbench.instrument.scpi.internal;

import java.util.List;
import java.util.Optional;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.instrument.Attenuator;
import org.hornbench.instrument.Driver;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.Lab;
import org.hornbench.instrument.Role;
import org.hornbench.instrument.Wire;
import org.osgi.service.component.annotations.Component;

/** Step attenuators, which share no commands and need have no error queue. */
@Component(service = Driver.class)
public final class AttenuatorDriver extends ScpiDriver {
    private static final TextParameter SET =
            TextParameter.of("set", "The command, with {db} for the value, or {db3} for three whole digits.");
    private static final TextParameter QUERY =
            TextParameter.of("query", "The query that reads the value back, such as ATT?.");
    private static final ChoiceParameter ENDING =
            new ChoiceParameter("line_end", "What ends a line, both ways.", List.of("lf", "cr", "crlf"));
    private static final QuantityParameter STEP = QuantityParameter.of(
                    "step", Dimension.LEVEL, 0.01, 100, "Its smallest step.")
            .withDefault(1);
    private static final QuantityParameter MOST = QuantityParameter.of(
                    "most", Dimension.LEVEL, 1, 200, "Its largest value.")
            .withDefault(60);

    private static final ChoiceParameter ACKNOWLEDGES = new ChoiceParameter(
            "acknowledges", "Whether it answers a command with a line, such as OK or 1.", List.of("auto", "yes", "no"));

    /** How long an acknowledgement is waited for, to learn whether it gives any. */
    private static final double ACKNOWLEDGEMENT_SECONDS = 0.3;

    public AttenuatorDriver() {
        super(
                "scpi-attenuator",
                "Step attenuator, by command template",
                List.of(Role.ATTENUATOR),
                SET,
                QUERY,
                ENDING,
                ACKNOWLEDGES,
                STEP,
                MOST);
    }

    @Override
    public void check(Values settings) {
        super.check(settings);
        if (!settings.get(SET).matches(".*\\{db3?}.*")) {
            throw new InputException("The set command does not say where the value goes.", "Write {db} there.")
                    .about(SET.key());
        }
    }

    @Override
    Instrument open(Wire wire, Values settings, Lab lab) {
        var attenuator = new Template(wire, settings);
        Setup.of(settings).forEach(attenuator::setUp);
        attenuator.read();
        return attenuator;
    }

    private static final class Template implements Instrument, Attenuator {
        private final Wire wire;
        private final Values settings;

        /** Empty until it is known. */
        private Optional<Boolean> acknowledges;

        Template(Wire wire, Values settings) {
            this.wire = wire;
            this.settings = settings;
            acknowledges = Optional.of(settings.get(ACKNOWLEDGES))
                    .filter(choice -> !choice.equals("auto"))
                    .map("yes"::equals);
        }

        private String ending() {
            return settings.get(ENDING).replace("cr", "\r").replace("lf", "\n");
        }

        private String line() {
            return ending().equals("\r") ? wire.until("\r").strip() : wire.line();
        }

        // Returns whether the command was acknowledged. What that says is not needed, since the value is read back.
        private boolean command(String command) {
            wire.send(command, ending());
            boolean answered = acknowledges.orElseGet(() -> wire.replies(ACKNOWLEDGEMENT_SECONDS));
            if (answered) {
                line();
            }
            return answered;
        }

        // Not every command is acknowledged as a setting is.
        void setUp(String command) {
            wire.send(command, ending());
            if (Setup.isQuery(command)
                    || wire.replies(
                            acknowledges.orElse(false) ? settings.get(Wire.TIMEOUT) : ACKNOWLEDGEMENT_SECONDS)) {
                line();
            }
        }

        double read() {
            wire.send(settings.get(QUERY), ending());
            String reply = line();
            if (!reply.matches(".*\\d.*")
                    && !settings.get(ACKNOWLEDGES).equals("no")
                    && wire.replies(settings.get(Wire.TIMEOUT))) { // a slow acknowledgement
                acknowledges = Optional.of(true);
                reply = line();
            }
            return wire.parse(reply.replaceFirst("(?i) ?dB$", ""));
        }

        @Override
        public String identity() {
            return "the attenuator at " + settings.get(Wire.ADDRESS);
        }

        @Override
        public Steps steps() {
            return new Steps(settings.get(STEP), settings.get(MOST));
        }

        @Override
        public void attenuate(double decibels) {
            acknowledges = Optional.of(command(settings.get(SET)
                    .replace("{db}", Text.number(decibels, 9))
                    .replace("{db3}", Text.format("%03d", Math.round(decibels)))));
            double taken = read();
            if (Math.abs(taken - decibels) > 1e-3) {
                throw wire.fault("took " + Wire.number(taken) + " dB, not " + Text.number(decibels, 9)
                        + ". Check its set command, its step, the most that it has, and whether it acknowledges");
            }
        }

        @Override
        public void close() {
            wire.close();
        }
    }
}
