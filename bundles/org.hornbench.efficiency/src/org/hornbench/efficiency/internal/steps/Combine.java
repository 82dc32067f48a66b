package org.hornbench.efficiency.internal.steps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.processing.Operation;
import org.osgi.service.component.annotations.Component;

/** Makes one pattern of cuts that were recorded, and stored, one by one. */
@Component(service = Operation.class)
public final class Combine implements Operation {
    private static final QuantityParameter SPACING = QuantityParameter.of(
                    "spacing",
                    Dimension.ANGLE,
                    -Math.PI,
                    Math.PI,
                    "The roll from each cut to the next, such as 22.5 deg. Unless given, each keeps its own φ.")
            .optional();

    @Override
    public String id() {
        return "combine";
    }

    @Override
    public String label() {
        return "Join cuts into one pattern";
    }

    @Override
    public int order() {
        return 60;
    }

    @Override
    public String help() {
        return "Join the cuts of one frequency into one pattern.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SPACING);
    }

    @Override
    public List<Pattern> apply(List<Pattern> patterns, Values values) {
        return Blocks.byFrequency(patterns).stream()
                .map(group -> combine(group, values.find(SPACING)))
                .toList();
    }

    private static Pattern combine(List<Pattern> cuts, Optional<Double> spacing) {
        PatternInfo first = cuts.getFirst().info();
        if (cuts.stream().anyMatch(cut -> cut.info().components() != first.components())) {
            throw new InputException(
                    "The cuts hold different components.", "Give each the same, with cross where one is missing.");
        }
        Phase phase = cuts.stream()
                .map(cut -> cut.info().phase())
                .min(Comparator.naturalOrder())
                .orElseThrow();
        PatternInfo info = first.withComponents(first.components(), phase).withLabel("");
        for (String note : cuts.stream()
                .flatMap(cut -> cut.info().notes().stream())
                .distinct()
                .toList()) {
            info = info.notes().contains(note) ? info : info.withNote(note);
        }
        List<Circle> circles = new ArrayList<>();
        for (int i = 0; i < cuts.size(); i++) {
            double roll = i * spacing.orElse(0.0);
            Circle.of(cuts.get(i))
                    .forEach(circle -> circles.add(
                            new Circle(circle.phiRad() + roll, circle.angle(), circle.size(), circle.phase())));
        }
        Pattern combined = Circle.join(circles, info.withNote("Combined from " + cuts.size() + " patterns."));
        if (spacing.isEmpty() && cuts.size() > 1 && combined.cuts().size() <= 2) {
            throw new InputException(
                    "All the cuts lie in one plane.", "Give the roll between them with spacing=; 0 deg averages them.");
        }
        return combined;
    }
}
