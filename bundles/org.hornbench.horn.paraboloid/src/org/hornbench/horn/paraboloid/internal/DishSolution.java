package org.hornbench.horn.paraboloid.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.Physics;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.Symmetry;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Diagnostics;
import org.hornbench.horn.Finding;
import org.hornbench.horn.Solution;
import org.hornbench.horn.field.Currents;
import org.hornbench.horn.field.PrincipalPlanes;
import org.hornbench.horn.field.Radiator;
import org.hornbench.horn.field.Ring;
import org.hornbench.numerics.Quadrature;

/** The feed's own wave, the currents 2 n × H that it puts on the dish, and a shadow where it blocks the beam. */
final class DishSolution implements Solution {
    private static final Quadrature RULE = new Quadrature(4);

    private final Dish dish;
    private final double frequencyHz;
    private final double k;
    private final Feed feed;
    private final double depth;
    private final List<Ring> rings = new ArrayList<>();
    private Complex returned = Complex.ZERO;

    DishSolution(Dish dish, double frequencyHz) {
        this.dish = dish;
        this.frequencyHz = frequencyHz;
        k = Physics.wavenumber(frequencyHz);
        feed = Feed.of(dish.feed(), frequencyHz);
        depth = dish.depthAt(dish.radiusM());
        integrate(dish.radiusM(), (r, weight) -> {
            Complex[] field = onDish(r, dish.focalM() + dish.depthAt(r));
            Complex along = field[0].multiply(2 * weight);
            rings.add(Ring.electric(
                    dish.depthAt(r) - depth,
                    r,
                    along,
                    field[1].multiply(-2 * weight),
                    along.multiply(r / (2 * dish.focalM()))));
            // By reciprocity the wave that returns to the feed is −½ ∫ E·J dS.
            returned = returned.subtract(
                    field[0].multiply(field[0]).add(field[1].multiply(field[1])).multiply(Math.PI * weight));
        });
        integrate(dish.blockedM(), (r, weight) -> {
            Complex[] field = onDish(r, 2 * dish.focalM());
            Complex radial = field[0].multiply(weight);
            Complex around = field[1].multiply(-weight);
            rings.add(Ring.ofField(dish.focalM() - depth, r, radial, around, radial, around));
        });
    }

    // Gives each node of ∫ r dr with its weight.
    private void integrate(double radiusM, BiConsumer<Double, Double> node) {
        int panels = radiusM == 0 ? 0 : 8 + (int) (k * radiusM / 1.5);
        for (int panel = 0; panel < panels; panel++) {
            for (int i = 0; i < RULE.size(); i++) {
                double r = radiusM * (panel + RULE.node(i)) / panels;
                node.accept(r, r * RULE.weight(i) * radiusM / panels);
            }
        }
    }

    // The feed's two fields where its ray meets the dish, with the phase of a given path.
    private Complex[] onDish(double rM, double pathM) {
        Complex wave = ComplexUtils.polar2Complex(
                1 / (Math.sqrt(4 * Math.PI) * (dish.focalM() + dish.depthAt(rM))), -k * pathM);
        Complex[] field = feed.at(dish.angleAt(rM));
        return new Complex[] {field[0].multiply(wave), field[1].multiply(wave)};
    }

    @Override
    public Reflection reflection() {
        return new Reflection(frequencyHz, returned);
    }

    private PrincipalPlanes planes() {
        PrincipalPlanes scattered = Ring.farField(rings, k);
        return theta -> {
            Complex shift = ComplexUtils.polar2Complex(1, k * (dish.focalM() - depth) * Math.cos(theta));
            Complex[] own = feed.at(Math.PI - theta);
            Complex[] field = scattered.at(theta);
            return new Complex[] {field[0].subtract(own[0].multiply(shift)), field[1].add(own[1].multiply(shift))};
        };
    }

    @Override
    public Optional<Pattern> farField() {
        return Optional.of(
                planes().sample(PrincipalPlanes.predicted(frequencyHz, Symmetry.QUARTER_TURN), k * dish.radiusM()));
    }

    @Override
    public Optional<Radiator> radiator() {
        Currents currents = Ring.currents(rings, k, Math.PI / 2 / k);
        return Optional.of(new Radiator() {
            @Override
            public Complex[] electricField(double xM, double yM, double zM) {
                Complex[] field = currents.electricField(xM, yM, zM);
                double across = Math.hypot(xM, yM);
                double theta = Math.atan2(across, zM - forwardM());
                double phi = Math.atan2(yM, xM);
                Complex[] own = feed.at(Math.PI - theta);
                Complex[] direct = Radiator.sphericalWave(
                        own[0].multiply(-Math.cos(phi)),
                        own[1].multiply(-Math.sin(phi)),
                        theta,
                        phi,
                        Math.hypot(across, zM - forwardM()),
                        k);
                Arrays.setAll(field, i -> field[i].add(direct[i]));
                return field;
            }

            @Override
            public double forwardM() {
                return dish.focalM() - depth;
            }
        });
    }

    @Override
    public Optional<DoubleFunction<Complex>> apertureField(double phiRad) {
        double share = Math.pow(Math.cos(phiRad), 2);
        return Optional.of(r -> {
            Complex[] field = onDish(r, dish.focalM() + depth);
            return r < dish.blockedM()
                    ? Complex.ZERO
                    : field[0].multiply(-share).subtract(field[1].multiply(1 - share));
        });
    }

    @Override
    public OptionalDouble ohmicLossDb() {
        return OptionalDouble.empty();
    }

    @Override
    public List<Finding> findings() {
        double gain = Math.pow(planes().at(0)[0].abs() / (k * dish.radiusM()), 2);
        return List.of(
                new Finding(
                        "spillover",
                        "Feed power that misses the dish",
                        Dimension.FRACTION,
                        feed.powerBetween(dish.angleAt(dish.radiusM()), Math.PI)),
                new Finding(
                        "blockage",
                        "Feed power that is blocked",
                        Dimension.FRACTION,
                        feed.powerBetween(0, dish.angleAt(dish.blockedM()))),
                new Finding("aperture_efficiency", "Aperture efficiency", Dimension.FRACTION, gain));
    }

    @Override
    public Diagnostics diagnostics() {
        List<String> warnings =
                new ArrayList<>(feed.warnings().stream().distinct().toList());
        if (k * dish.radiusM() < 10 * Math.PI) {
            warnings.add("The dish is under ten wavelengths across, so its rim's own currents, which physical"
                    + " optics leaves out, will change the far side lobes.");
        }
        if (k * dish.focalM() < 4 * Math.PI) {
            warnings.add(
                    "The feed is within two wavelengths of the dish, yet is taken to light it with its far field.");
        }
        return new Diagnostics(
                Map.of("rings", rings.size()),
                Optional.empty(),
                OptionalDouble.empty(),
                "physical optics",
                List.of(
                        "The feed is matched in free space. S11 is what the dish returns to it.",
                        "The feed's E- and H-plane patterns describe it whole.",
                        "The blockage absorbs what it intercepts, and there are no struts. Wall loss is not computed."),
                warnings);
    }
}
