package org.hornbench.radiometer;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hornbench.core.Physics;

/**
 * A radiometer's reading as a sum of temperatures:
 *
 * <pre>T = (1 − |Γ|²)(η (η_r T_A + (1 − η_r) T_radome) + (1 − η) T_wall) + |Γ|² T_front-end</pre>
 *
 * T_A is the scene weighted by the pattern, and η and η_r are the ohmic efficiencies of the horn and the radome.
 *
 * @param inputs a value for every input
 * @param skyShareChange how the sky's share changes from its stated value, for a pointing angle
 * @param film the response of a film of water of a given thickness
 */
public record Radiometer(
        Map<Input, Estimate> inputs, DoubleUnaryOperator skyShareChange, DoubleFunction<Window.Response> film) {
    public Radiometer {
        inputs = Collections.unmodifiableMap(new EnumMap<>(inputs));
        if (inputs.size() != Input.values().length) {
            throw new IllegalArgumentException("Every input needs a value");
        }
    }

    /**
     * The weight of each term in the reading, and its temperature. The target has the rest of the weight.
     *
     * @param temperatures for the cross-polar term, its excess over the target's
     */
    record Mixture(Map<Term, Double> weights, Map<Term, Double> temperatures) {
        /** Returns by how much a term moves the reading from the target's temperature. */
        double bias(Term term, double targetK) {
            return weights.get(term) * (temperatures.get(term) - (term == Term.CROSS_POLAR ? 0 : targetK));
        }

        double reading(double targetK) {
            return targetK
                    + Arrays.stream(Term.values())
                            .mapToDouble(term -> bias(term, targetK))
                            .sum();
        }

        double gain() {
            return reading(1) - reading(0);
        }

        double corrected(double readingK) {
            return (readingK - reading(0)) / gain();
        }
    }

    /** Takes each input's value, and the cosine of the unknown phase between the horn's and the film's reflections. */
    Mixture mixture(ToDoubleFunction<Input> value, double phaseCosine) {
        Window.Response wet = film.apply(value.applyAsDouble(Input.RADOME_WATER));
        double horn = (value.applyAsDouble(Input.VSWR) - 1) / (value.applyAsDouble(Input.VSWR) + 1);
        double window = wet.reflection().s11().abs();
        double beat = 2 * horn * window * phaseCosine;
        double reflected = (horn * horn + window * window + beat) / (1 + Math.pow(horn * window, 2) + beat);
        double pastWall = (1 - reflected) * Physics.powerRatio(-value.applyAsDouble(Input.WALL_LOSS));
        double pastRadome = pastWall * Physics.powerRatio(-value.applyAsDouble(Input.RADOME_LOSS) - wet.absorptionDb());

        // What the target loses or gains is shared between ground and sky as the rest of the stray power is.
        double stray = 1 - value.applyAsDouble(Input.EFFICIENCY);
        double statedStray = 1 - inputs.get(Input.EFFICIENCY).value();
        double sky = value.applyAsDouble(Input.SKY_SHARE)
                + skyShareChange.applyAsDouble(value.applyAsDouble(Input.POINTING))
                + (statedStray > 0 ? inputs.get(Input.SKY_SHARE).value() * (stray / statedStray - 1) : 0);
        return new Mixture(
                Map.of(
                        Term.GROUND,
                        pastRadome * (stray - sky),
                        Term.SKY,
                        pastRadome * sky,
                        Term.CROSS_POLAR,
                        pastRadome * value.applyAsDouble(Input.CROSS_SHARE),
                        Term.RADOME,
                        pastWall - pastRadome,
                        Term.WALL_LOSS,
                        1 - reflected - pastWall,
                        Term.MISMATCH,
                        reflected),
                Map.of(
                        Term.GROUND,
                        value.applyAsDouble(Input.GROUND),
                        Term.SKY,
                        value.applyAsDouble(Input.SKY),
                        Term.CROSS_POLAR,
                        value.applyAsDouble(Input.CROSS_EXCESS),
                        Term.RADOME,
                        value.applyAsDouble(Input.RADOME_TEMPERATURE),
                        Term.WALL_LOSS,
                        value.applyAsDouble(Input.WALL_TEMPERATURE),
                        Term.MISMATCH,
                        value.applyAsDouble(Input.FRONT_END)));
    }

    Mixture nominal() {
        return mixture(input -> inputs.get(input).value(), 0);
    }

    /** Returns the target's temperature that a reading implies. */
    public double correct(double readingK) {
        return nominal().corrected(readingK);
    }
}
