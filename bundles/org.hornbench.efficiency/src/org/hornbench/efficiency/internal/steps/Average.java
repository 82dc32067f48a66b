package org.hornbench.efficiency.internal.steps;

import java.util.ArrayList;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.pattern.Symmetry;
import org.hornbench.efficiency.internal.HalfPlane;
import org.hornbench.efficiency.internal.HalfPlanes;
import org.hornbench.efficiency.internal.PhiAverage;
import org.hornbench.efficiency.internal.PolarSplit;
import org.hornbench.efficiency.processing.Operation;
import org.osgi.service.component.annotations.Component;

/** The report's average pattern: co- and cross-polar power, each averaged over φ. */
@Component(service = Operation.class)
public final class Average implements SingleOperation {
    @Override
    public String id() {
        return "average";
    }

    @Override
    public String label() {
        return "Average over φ";
    }

    @Override
    public int order() {
        return 100;
    }

    @Override
    public String help() {
        return "Average the cuts over φ in power, co- and cross-polar apart.";
    }

    @Override
    public Pattern apply(Pattern pattern, Values values) {
        PolarSplit split = PolarSplit.choose(pattern, new ArrayList<>());
        HalfPlanes planes = HalfPlanes.of(pattern, split);
        Symmetry symmetry = planes.circleCount() == 1 ? Symmetry.ROTATIONAL : planes.symmetry();
        HalfPlane mean = PhiAverage.of(planes.all(), symmetry)
                .orElseThrow(() -> new InputException(
                        "The cuts leave gaps of more than 90° in φ.", "Add cuts, or declare a symmetry."));
        Components components =
                split.hasCross() ? Components.CO_CROSS : split.hasCo() ? Components.CO_ONLY : Components.TOTAL;
        PatternInfo info = pattern.info()
                .withComponents(components, Phase.NONE)
                .withSymmetry(Symmetry.ROTATIONAL)
                .withNote("Averaged over " + pattern.cuts().size()
                        + " half-planes; lobes and widths are now those of the mean.");
        var builder = new PatternBuilder(
                split.polarisation().map(info::withPolarisation).orElse(info));
        for (int i = 0; i < mean.size(); i++) {
            builder.addPower(mean.theta()[i], 0, mean.main()[i], mean.cross()[i]);
        }
        return builder.build();
    }
}
