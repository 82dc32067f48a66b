package org.hornbench.efficiency.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.pattern.Polarisation;

/** Divides each sample of a pattern into co- and cross-polar parts, as far as its components allow. */
public final class PolarSplit {
    /** Below this share of the beam's power, no polarisation is clearly the wanted one. */
    private static final double CLEAR_SHARE = 0.75;

    private final Components components;
    private final Optional<Polarisation> polarisation;
    private final OptionalDouble electricPlaneRad;
    private final boolean mixesHands;
    private final int coComponent;

    private PolarSplit(Components components, Optional<Polarisation> polarisation, Optional<Polarisation> linear) {
        this.components = components;
        this.polarisation = polarisation;
        electricPlaneRad = linear.stream()
                .mapToDouble(axis -> axis == Polarisation.X ? 0 : Math.PI / 2)
                .findFirst();
        mixesHands = components == Components.X_Y
                && polarisation.filter(Polarisation::isCircular).isPresent();
        boolean second = polarisation
                .filter(p -> p == Polarisation.Y || p == Polarisation.LEFT)
                .isPresent();
        coComponent = second && (components == Components.X_Y || components == Components.RIGHT_LEFT) ? 1 : 0;
    }

    /** Takes the polarisation that the pattern states, else the strongest. */
    public static PolarSplit choose(Pattern pattern, List<String> warnings) {
        Components components = pattern.info().components();
        Optional<Polarisation> wanted = pattern.info().polarisation();
        if (components == Components.X_Y || components == Components.RIGHT_LEFT) {
            return fromData(pattern, wanted, warnings);
        }
        if (components == Components.CO_ONLY) {
            warnings.add("There is no cross-polar data, so efficiencies take the cross-polar power as zero.");
        } else if (components != Components.CO_CROSS) {
            warnings.add("The data do not part co- from cross-polar power, so figures are of total power alone.");
        }
        return new PolarSplit(components, wanted, wanted.filter(p -> !p.isCircular()));
    }

    private static PolarSplit fromData(Pattern pattern, Optional<Polarisation> wanted, List<String> warnings) {
        Components components = pattern.info().components();
        Map<Polarisation, Double> shares = shares(pattern);
        if (wanted.isPresent() && !shares.containsKey(wanted.get())) {
            throw new InputException(
                    "Without phase, these components cannot give the polarisation "
                            + wanted.get().key() + ".",
                    "Choose one of the two in the file, or export complex fields.");
        }
        Polarisation co = wanted.orElseGet(() -> strongest(shares, p -> true).orElseThrow());
        if (shares.get(co) < CLEAR_SHARE) {
            if (wanted.isEmpty() && components == Components.RIGHT_LEFT) {
                warnings.add("The beam is not circularly polarised, and without phase its hands cannot give linear"
                        + " components, so figures are of total power alone.");
                return new PolarSplit(Components.TOTAL, Optional.empty(), Optional.empty());
            }
            warnings.add(Text.format(
                    "Only %.0f %% of the beam is in the polarisation taken as co-polar (%s).",
                    100 * shares.get(co), co.key()));
        }
        Optional<Polarisation> linear = co.isCircular() ? strongest(shares, p -> !p.isCircular()) : Optional.of(co);
        if (co.isCircular() && linear.isPresent()) {
            warnings.add("The beam is circularly polarised; its E-plane is taken along the stronger linear component, "
                    + linear.get().key() + ".");
        }
        return new PolarSplit(components, Optional.of(co), linear);
    }

    // Of two that are all but equal the earlier wins, so that rounding or a repeated row cannot tip the choice.
    private static Optional<Polarisation> strongest(Map<Polarisation, Double> shares, Predicate<Polarisation> among) {
        return shares.keySet().stream().filter(among).reduce((a, b) -> shares.get(b) > shares.get(a) + 0.02 ? b : a);
    }

    // Weighting each sample by its own power lets the main beam decide.
    private static Map<Polarisation, Double> shares(Pattern pattern) {
        double first = 0;
        double handedness = 0;
        double all = Double.MIN_NORMAL;
        for (Cut cut : pattern.cuts()) {
            for (int i = 0; i < cut.size(); i++) {
                double total = cut.totalPower(i);
                first += total * cut.power(i, 0);
                handedness += total * rightMinusLeft(cut, i);
                all += total * total;
            }
        }
        Map<Polarisation, Double> shares = new EnumMap<>(Polarisation.class);
        boolean linear = pattern.info().components() == Components.X_Y;
        shares.put(linear ? Polarisation.X : Polarisation.RIGHT, first / all);
        shares.put(linear ? Polarisation.Y : Polarisation.LEFT, 1 - first / all);
        if (linear && pattern.info().phase() != Phase.NONE) {
            shares.put(Polarisation.RIGHT, (1 + handedness / all) / 2);
            shares.put(Polarisation.LEFT, (1 - handedness / all) / 2);
        }
        return shares;
    }

    private static double rightMinusLeft(Cut cut, int i) {
        return 2 * (cut.im(i, 0) * cut.re(i, 1) - cut.re(i, 0) * cut.im(i, 1));
    }

    public Optional<Polarisation> polarisation() {
        return polarisation;
    }

    /** Returns the φ of the E-plane, 0 or π/2, where it is known. */
    public OptionalDouble electricPlaneRad() {
        return electricPlaneRad;
    }

    public boolean hasCo() {
        return components != Components.TOTAL && components != Components.THETA_PHI;
    }

    public boolean hasCross() {
        return hasCo() && components != Components.CO_ONLY;
    }

    /** Returns the co-polar power, or the total where they cannot be told apart. */
    public double mainPower(Cut cut, int i) {
        if (!hasCo()) {
            return cut.totalPower(i);
        }
        return mixesHands ? handPower(cut, i, coComponent) : cut.power(i, coComponent);
    }

    /** Returns the rest of the power. */
    public double crossPower(Cut cut, int i) {
        if (!hasCross()) {
            return 0;
        }
        return mixesHands ? handPower(cut, i, 1 - coComponent) : cut.power(i, 1 - coComponent);
    }

    private static double handPower(Cut cut, int i, int hand) {
        return Math.max(0, cut.totalPower(i) + (1 - 2 * hand) * rightMinusLeft(cut, i)) / 2;
    }

    /** Returns the co-polar field, given {@link #hasCo()}. */
    public Complex coField(Cut cut, int i) {
        if (!mixesHands) {
            return cut.field(i, coComponent);
        }
        return cut.field(i, 0)
                .add(cut.field(i, 1).multiply(new Complex(0, 1 - 2 * coComponent)))
                .divide(Math.sqrt(2));
    }
}
