package org.hornbench.efficiency.internal.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.processing.Operation;
import org.osgi.service.component.annotations.Component;

/** Joins two passes of one pattern: the weaker where the stronger saturates, and the stronger everywhere else. */
@Component(service = Operation.class)
public final class Merge implements Operation {
    private static final QuantityParameter ATTENUATION = QuantityParameter.of(
                    "attenuation",
                    Dimension.LEVEL,
                    0,
                    200,
                    "How much more attenuation the weaker pass had. Unless given, it is found.")
            .optional();

    /** An offset that is less certain than this must be given. */
    private static final double LARGEST_ERROR_DB = 1;

    @Override
    public String id() {
        return "merge";
    }

    @Override
    public String label() {
        return "Merge two passes";
    }

    @Override
    public int order() {
        return 20;
    }

    @Override
    public String help() {
        return "Merge two passes taken at different attenuation into one cut of wide range.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ATTENUATION, Blocks.EVERY);
    }

    @Override
    public List<Pattern> apply(List<Pattern> patterns, Values values) {
        return Blocks.joinPairs(patterns, values, (a, b) -> {
            if (a.info().components() != b.info().components()) {
                throw new InputException(
                        "The two passes hold different components.", "Give two passes of one measurement.");
            }
            return pairs(a, b).stream().mapToDouble(Overlap.Pair::difference).sum() >= 0
                    ? merge(a, b, values.find(ATTENUATION))
                    : merge(b, a, values.find(ATTENUATION));
        });
    }

    private static List<Overlap.Pair> pairs(Pattern strong, Pattern weak) {
        List<Overlap.Pair> pairs = new ArrayList<>();
        for (Circle circle : Circle.of(strong)) {
            Circle other = circle.in(weak);
            Circle aligned = other.at(circle.angle());
            for (int i = 0; i < circle.length(); i++) {
                int main = circle.size()[0][i] >= circle.size()[1][i] ? 0 : 1;
                var pair = new Overlap.Pair(
                        2 * Physics.decibels(circle.size()[main][i]), 2 * Physics.decibels(aligned.size()[main][i]));
                if (Double.isFinite(pair.difference()) && other.covers(circle.angle()[i])) {
                    pairs.add(pair);
                }
            }
        }
        return pairs;
    }

    private static Pattern merge(Pattern strong, Pattern weak, Optional<Double> stated) {
        List<Overlap.Pair> pairs = pairs(strong, weak);
        Overlap overlap = Overlap.find(pairs)
                .filter(found -> found.offsetDb() > 1 && (stated.isPresent() || found.errorDb() <= LARGEST_ERROR_DB))
                .orElseThrow(() -> new InputException(
                        "The passes share too few levels at which both are linear and they differ by an attenuation.",
                        "Record them so that they overlap by 15 dB or more, or give attenuation=."));
        double offset = stated.orElse(overlap.offsetDb());
        if (Math.abs(offset - overlap.offsetDb()) > 1 + 4 * overlap.errorDb()) {
            throw new InputException(
                    Text.format("The passes differ by %.1f dB, not by the %.1f dB given.", overlap.offsetDb(), offset),
                    "Check the attenuator's settings, and calibrate the receiver first.");
        }
        double top = pairs.stream().mapToDouble(Overlap.Pair::strongDb).max().orElseThrow();
        if (pairs.stream().filter(pair -> pair.weakDb() > top - 0.1).count() > 2) {
            throw new InputException("The weaker pass saturates too.", "Record it again with more attenuation.");
        }
        double limit = Physics.powerRatio(overlap.ceilingDb() / 2);
        List<Circle> merged = Circle.of(strong).stream()
                .map(circle -> splice(circle, circle.in(weak), limit, offset))
                .toList();
        PatternInfo info = strong.info()
                .withComponents(strong.info().components(), Phase.NONE)
                .withGainScale(false)
                .withLabel("");
        return Circle.join(
                merged,
                info.withNote(Text.format(
                        "Merged two passes %.2f dB apart (%.2f ± %.2f dB in the data), taking the receiver as"
                                + " linear up to %.1f dB.",
                        offset, overlap.offsetDb(), overlap.errorDb(), overlap.ceilingDb())));
    }

    private static Circle splice(Circle strong, Circle weak, double limit, double offsetDb) {
        Circle aligned = weak.at(strong.angle());
        return strong.withSizes((c, i) -> {
            if (strong.size()[c][i] <= limit) {
                return strong.size()[c][i];
            } else if (!weak.covers(strong.angle()[i])) {
                throw new InputException(
                        "The weaker pass does not cover all angles at which the stronger saturates.",
                        "Record more of it.");
            }
            return aligned.size()[c][i] * Physics.powerRatio(offsetDb / 2);
        });
    }
}
