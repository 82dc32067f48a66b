package org.hornbench.efficiency.internal.steps;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Polarisation;
import org.hornbench.core.pattern.Symmetry;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.processing.Operation;
import org.osgi.service.component.annotations.Component;

/** States what a file leaves unsaid. */
@Component(service = Operation.class)
public final class Declare implements SingleOperation {
    private static final String KEEP = "as-read";
    public static final ChoiceParameter CO =
            new ChoiceParameter("co", "The wanted polarisation.", List.of(KEEP, "x", "y", "right", "left"));
    public static final ChoiceParameter SYMMETRY = new ChoiceParameter(
            "symmetry",
            "Mirror planes at φ = 0° and 90°; those on a round or square antenna; or the same power at every φ.",
            List.of(KEEP, "mirror", "quarter-turn", "rotational"));
    public static final QuantityParameter FREQUENCY = QuantityParameter.of(
                    "frequency", Dimension.FREQUENCY, 1, 1e15, "The frequency of patterns that state none.")
            .optional();

    @Override
    public String id() {
        return "declare";
    }

    @Override
    public String label() {
        return "State polarisation, symmetry or frequency";
    }

    @Override
    public int order() {
        return 70;
    }

    @Override
    public String help() {
        return "State the polarisation, symmetry or frequency.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CO, SYMMETRY, FREQUENCY);
    }

    @Override
    public Pattern apply(Pattern pattern, Values values) {
        PatternInfo info = pattern.info();
        UnaryOperator<String> constant = name -> name.toUpperCase(Locale.ROOT).replace('-', '_');
        if (!values.get(CO).equals(KEEP)) {
            info = info.withPolarisation(Polarisation.valueOf(constant.apply(values.get(CO))));
        }
        if (!values.get(SYMMETRY).equals(KEEP)) {
            info = info.withSymmetry(Symmetry.valueOf(constant.apply(values.get(SYMMETRY))))
                    .withNote("The user stated " + values.get(SYMMETRY) + " symmetry.");
        }
        if (info.frequencyHz().isEmpty() && values.find(FREQUENCY).isPresent()) {
            info = info.withFrequencyHz(values.get(FREQUENCY));
        }
        return pattern.withInfo(info);
    }
}
