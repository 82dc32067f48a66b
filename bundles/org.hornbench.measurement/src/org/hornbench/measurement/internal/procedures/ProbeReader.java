package org.hornbench.measurement.internal.procedures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.guide.Guide;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.instrument.Fixture;
import org.hornbench.instrument.Role;
import org.hornbench.measurement.LivePoint;
import org.hornbench.measurement.Outcome;
import org.hornbench.measurement.Session;
import org.hornbench.reflectometer.Bench;
import org.hornbench.reflectometer.Observation;
import org.hornbench.reflectometer.Reading;

/** Reads a reflectometer's probes, less their output with the source off. */
final class ProbeReader {
    static final List<String> KEYS = List.of("reading", "termination", "spacer_mm", "frequency_hz", "probe");
    static final List<String> VALUES = List.of("output", "attenuation_db");

    static final TextParameter GUIDE =
            TextParameter.of("guide", "Such as circular:56mm (the diameter), square:1.75in or WR229.");
    static final TextParameter DISTANCES = TextParameter.of("probes", "The probes' distances from the load.");
    static final ChoiceParameter DETECTORS = new ChoiceParameter(
            "detectors", "One on each probe, or one probe that is moved by hand.", List.of("fixed", "moved"));
    static final QuantityParameter NOISE = QuantityParameter.of(
                    "noise", Dimension.LEVEL, 1e-6, 10, "The scatter of one reading, for the self-check.")
            .withDefault(Bench.DEFAULT_NOISE_DB);
    static final TextParameter SPACERS = TextParameter.of(
                    "spacers", "The lengths of guide that can go before the load, 0 mm among them.")
            .optional();

    static final List<Parameter<?>> OVER_FREQUENCY = List.of(
            CommonParameters.FREQUENCY, GUIDE, DISTANCES, DETECTORS, NOISE, CommonParameters.ATTENUATION, SPACERS);

    static final List<Role<?>> ROLES = List.of(Role.SOURCE, Role.DETECTOR);
    private static final String ZERO = "zero";

    final Bench bench;
    final List<Double> frequenciesHz;
    final List<Double> spacersM;
    private final Values values;
    private final Session session;

    /** What closes the guide, and how. The termination is empty for the radiating antenna. */
    record Load(String termination, double spacerM) {}

    ProbeReader(Values values, Session session) {
        this.values = values;
        this.session = session;
        Guide guide = CommonParameters.read(values, GUIDE, Guide::parse);
        List<Double> distances = CommonParameters.lengths(values, DISTANCES);
        if (distances.size() < 3 || distances.size() > Bench.MOST_PROBES) {
            throw new InputException(
                            "There are " + distances.size() + " probes.",
                            "Give from 3 to " + Bench.MOST_PROBES + " distances.")
                    .about(DISTANCES.key());
        }
        bench = Bench.of(guide, distances).withNoiseDb(values.get(NOISE));
        frequenciesHz = CommonParameters.frequencies(values);
        CommonParameters.read(
                values, CommonParameters.FREQUENCY, text -> guide.phaseConstant(Collections.min(frequenciesHz)));
        spacersM = values.isGiven(SPACERS.key())
                ? CommonParameters.lengths(values, SPACERS).stream().distinct().toList()
                : List.of(0.0);
    }

    /** Plots each reading with the source on, as it would be with no attenuation. */
    static Optional<LivePoint> plot(String title, int number, List<String> key, double[] sample) {
        return key.getFirst().equals(ZERO)
                ? Optional.empty()
                : LevelPlot.bySample(title, number, sample[0] * Physics.powerRatio(sample[1]));
    }

    /** Reads every probe at every frequency, behind each spacer. What is done by hand changes least often. */
    Supplier<Outcome> overFrequency() {
        List<Observation> observations = new ArrayList<>();
        for (double spacer : spacersM) {
            double[][] powers =
                    new double[frequenciesHz.size()][bench.distancesM().size()];
            for (int probe = 1; probe <= bench.distancesM().size(); probe++) {
                for (int i = 0; i < powers.length; i++) {
                    powers[i][probe - 1] = power(
                            "probe",
                            new Load("", spacer),
                            frequenciesHz.get(i),
                            probe,
                            values.get(CommonParameters.ATTENUATION));
                }
            }
            for (int i = 0; i < powers.length; i++) {
                observations.add(new Observation(
                        observations.size() + 2,
                        "",
                        spacersM.size() > 1 ? OptionalDouble.of(spacer) : OptionalDouble.empty(),
                        Reading.Probes.at(frequenciesHz.get(i), powers[i])));
            }
        }
        return () -> new Outcome.Readings(bench, observations, false, List.of());
    }

    /** Returns a probe's power as it would be with no attenuation. The attenuator takes its nearest step. */
    double power(String name, Load load, double frequencyHz, int probe, double attenuationDb) {
        boolean moved = values.get(DETECTORS).equals("moved");
        double zero = 0;
        for (int each = 1;
                each <= (moved ? 1 : bench.distancesM().size());
                each++) { // all at once, before the source first comes on
            int channel = each;
            double output = session.sample(Session.key(ZERO, "", 0, 0, channel), instruments -> {
                instruments.arrange(new Fixture.Section(bench.guide(), bench.distancesM()));
                instruments.switchOff();
                if (channel > instruments.detectorChannels()) {
                    throw new InputException(
                                    "The detector reads only one probe.",
                                    "Set detectors to moved, or give it a scanner.")
                            .about(DETECTORS.key());
                }
                return new double[] {instruments.detect(channel, frequencyHz), 0};
            })[0];
            zero = moved || channel == probe ? output : zero;
        }
        double[] read = session.sample(
                Session.key(name, load.termination, 1e3 * load.spacerM, frequencyHz, probe), instruments -> {
                    instruments.arrange(new Fixture.Section(bench.guide(), bench.distancesM()));
                    if (!load.termination.isEmpty()) {
                        instruments.arrange(new Fixture.Termination(load.termination));
                    }
                    if (values.isGiven(SPACERS.key())) {
                        instruments.arrange(new Fixture.Spacer(load.spacerM));
                    }
                    if (moved) {
                        instruments.arrange(new Fixture.Probe(probe));
                    }
                    double attenuation =
                            name.equals("probe") ? attenuationDb : instruments.nearestAttenuation(attenuationDb);
                    instruments.attenuate(attenuation);
                    instruments.transmit(frequencyHz);
                    return new double[] {instruments.detect(moved ? 1 : probe, frequencyHz), attenuation};
                });
        return (read[0] - zero) * Physics.powerRatio(read[1]);
    }
}
