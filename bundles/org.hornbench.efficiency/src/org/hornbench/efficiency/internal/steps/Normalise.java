package org.hornbench.efficiency.internal.steps;

import java.util.ArrayList;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.internal.HalfPlanes;
import org.hornbench.efficiency.internal.PolarSplit;
import org.hornbench.efficiency.processing.Operation;
import org.osgi.service.component.annotations.Component;

/** Scales both components alike, so that the cross-polar level stays true. */
@Component(service = Operation.class)
public final class Normalise implements SingleOperation {
    static final String NOTE = "Normalised to its peak.";

    @Override
    public String id() {
        return "normalise";
    }

    @Override
    public String label() {
        return "Normalise to the peak";
    }

    @Override
    public int order() {
        return 110;
    }

    @Override
    public String help() {
        return "Put the peak of total power at 0 dB.";
    }

    @Override
    public Pattern apply(Pattern pattern, Values values) {
        double peak = HalfPlanes.of(pattern, PolarSplit.choose(pattern, new ArrayList<>()))
                .peak()
                .power();
        return pattern.scaled(1 / Math.sqrt(peak))
                .withInfo(pattern.info().withGainScale(false).withNote(NOTE));
    }
}
