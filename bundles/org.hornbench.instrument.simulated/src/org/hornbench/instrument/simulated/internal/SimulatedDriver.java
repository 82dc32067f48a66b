package org.hornbench.instrument.simulated.internal;

import java.util.List;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.instrument.Driver;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.Lab;
import org.hornbench.instrument.Role;
import org.osgi.service.component.annotations.Component;

/** Measures a design or a pattern file with imperfect instruments, in every role. */
@Component
public final class SimulatedDriver implements Driver {
    static final TextParameter ANTENNA =
            TextParameter.of("antenna", "The file of the design, pattern or sweep to measure.");
    static final ChoiceParameter FEED =
            new ChoiceParameter("feed", "How a round or square antenna is fed.", List.of("linear", "circular"));
    static final CountParameter SEED =
            CountParameter.of("seed", 0, 999_999_999, "Of the noise.").withDefault(1);
    static final ChoiceParameter RECEIVER =
            new ChoiceParameter("receiver", "Whether it reads phase too.", List.of("scalar", "vector"));
    static final QuantityParameter RANGE =
            level("dynamic_range", 10, 200, 40, "From the receiver's noise to its saturation, which is at 0 dB.");
    static final QuantityParameter PEAK =
            level("peak_level", -200, 200, 22, "What the beam's peak would read with no attenuation.");
    static final QuantityParameter SCALE = QuantityParameter.of(
                    "receiver_scale", Dimension.NUMBER, 0.25, 4, "The dB that it reads for each true dB.")
            .withDefault(1);
    static final QuantityParameter OFFSET = QuantityParameter.of(
                    "pointing_offset",
                    Dimension.ANGLE,
                    -Math.PI,
                    Math.PI,
                    "The azimuth at which the antenna faces the source.")
            .withDefault(0);
    static final QuantityParameter DRIFT = level("drift", -100, 100, 0, "The source's change in an hour.");
    static final QuantityParameter WAIT = QuantityParameter.of(
                    "real_time", Dimension.FRACTION, 0, 1, "The share of simulated time that is really waited.")
            .withDefault(0);
    static final QuantityParameter PROBE_NOISE = level("probe_noise", 0, 10, 0.02, "The scatter of a probe's reading.");
    static final CountParameter FAULTY = CountParameter.of(
                    "faulty_probe", 0, 16, "The probe that reads wrongly; 0 for none.")
            .withDefault(0);
    static final QuantityParameter FAULT = level("probe_fault", -100, 100, -1, "How wrongly it reads.");
    static final QuantityParameter RESIDUAL = QuantityParameter.of(
                    "residual_vswr", Dimension.NUMBER, 1, 2, "Of the probe section.")
            .withDefault(1);
    static final QuantityParameter GUIDE_LOSS = level("guide_loss", 0, 3, 0.0065, "One way, in the shorted guide.");
    static final QuantityParameter HORN_LOSS = level("horn_loss", 0, 3, 0.016, "One way, in the capped horn.");
    static final CountParameter PORT = CountParameter.of(
                    "scpi_port", 1024, 65_535, "Also answer SCPI on this port of 127.0.0.1, for the real drivers.")
            .optional();

    private static QuantityParameter level(String key, double min, double max, double usual, String help) {
        return QuantityParameter.of(key, Dimension.LEVEL, min, max, help).withDefault(usual);
    }

    @Override
    public String id() {
        return "simulated";
    }

    @Override
    public String label() {
        return "Simulated range and bench";
    }

    @Override
    public List<Role<?>> roles() {
        return Role.ALL;
    }

    @Override
    public boolean simulates() {
        return true;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                ANTENNA,
                FEED,
                SEED,
                RECEIVER,
                RANGE,
                PEAK,
                SCALE,
                OFFSET,
                DRIFT,
                WAIT,
                PROBE_NOISE,
                FAULTY,
                FAULT,
                RESIDUAL,
                GUIDE_LOSS,
                HORN_LOSS,
                PORT);
    }

    @Override
    public Instrument open(Values settings, Lab lab) {
        var range = new SimulatedRange(settings, lab);
        settings.find(PORT).ifPresent(range::serve);
        return range;
    }
}
