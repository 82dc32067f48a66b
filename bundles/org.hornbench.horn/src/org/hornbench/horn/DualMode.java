package org.hornbench.horn;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;

/**
 * The rules of a dual-mode horn, for either section (NASA CR-2133, sections III.C and III.D). A mode's cut-off
 * wavenumber is its root over the guide's size, which is a radius or a side.
 *
 * @param wanted the root of the mode that the step must launch
 * @param next the root of the first mode that it must not
 */
public record DualMode(double fundamental, double wanted, String wantedName, double next, String nextName) {
    public static final DualMode CIRCULAR = new DualMode(1.841184, 3.831706, "TM11", 5.331443, "TE12");
    public static final DualMode SQUARE =
            new DualMode(Math.PI, Math.PI * Math.sqrt(5), "TE12 and TM12", 3 * Math.PI, "TE30");

    /** The size before the step over that after it, in both of the report's horns: 2.895 in over 3.706 in. */
    public static final double STEP_RATIO = 2.895 / 3.706;

    /** The higher mode's cut-off over the frequency, after the step, in the report's square horn at 3.8 GHz. */
    private static final double CUTOFF_RATIO = Math.sqrt(5) / 2 * Physics.LIGHT_SPEED / 3.8e9 / (3.706 * 0.0254);

    /** Returns the size after the step. Equal cut-off is how the report squares a conical horn. */
    public double stepM(double frequencyHz) {
        return wanted / (CUTOFF_RATIO * Physics.wavenumber(frequencyHz));
    }

    /**
     * Returns the length of flare over which the higher mode falls 0.84 λ behind, or 1.84 λ with a phasing section.
     *
     * @throws InputException if there is none
     */
    public double flareM(double frequencyHz, double stepM, double apertureM, double phasingM) {
        double k = Physics.wavenumber(frequencyHz);
        if (k * stepM <= wanted) {
            throw new InputException(
                    "The step leaves " + wantedName + " cut off.",
                    "Make it larger than " + Dimension.LENGTH.format(wanted / k, 4) + ".");
        } else if (apertureM < 1.05 * stepM) {
            throw new InputException(
                    "So wide a beam needs an aperture no larger than the step that launches " + wantedName + ".",
                    "Ask for a narrower beam.");
        }
        double lagPerM = beta(k, fundamental / stepM) - beta(k, wanted / stepM);
        double lag = 2 * Math.PI * (phasingM > 0 ? 1.84 : 0.84) - phasingM * lagPerM;
        if (lag <= 0) {
            throw new InputException(
                    "The phasing section alone gives more than 1.84 λ.",
                    "Make it about " + Dimension.LENGTH.format(2 * Math.PI / lagPerM, 4) + ".");
        }
        DoubleUnaryOperator apart = size -> phase(k * size, fundamental) - phase(k * size, wanted);
        return lag * (apertureM - stepM) / (apart.applyAsDouble(apertureM) - apart.applyAsDouble(stepM));
    }

    private static double beta(double k, double cutoff) {
        return Math.sqrt(k * k - cutoff * cutoff);
    }

    // ∫ β d(size), from cut-off.
    private static double phase(double electricalSize, double root) {
        return beta(electricalSize, root) - root * Math.acos(root / electricalSize);
    }

    /** Returns what is wrong with the size after a step, which has the given key. */
    public List<String> advice(Values values, QuantityParameter step, double frequencyHz) {
        double size = Physics.wavenumber(frequencyHz) * values.get(step);
        if (size <= wanted) {
            return List.of("The step leaves " + wantedName + " cut off. Make " + step.key() + " larger.");
        }
        return size < next
                ? List.of()
                : List.of("The step also lets " + nextName + " through. Make " + step.key() + " smaller.");
    }
}
