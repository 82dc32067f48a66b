package org.hornbench.horn;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.guide.Guide;
import org.hornbench.core.guide.GuideMode;
import org.hornbench.core.parameter.Alternative;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;

/** The parameters and checks that flared horns of any section share. */
public final class Flare {
    public static final TextParameter FEED_GUIDE = TextParameter.of(
                    "feed_guide", "The feed by name, such as WR229 or WC240, in place of its size.")
            .optional();

    public static final QuantityParameter FEED_LENGTH =
            span("feed_length", "The length of feed guide before the horn. S11 refers to its start.");
    public static final QuantityParameter ANGLE =
            angle("flare_half_angle", "The angle between the flare and the axis; or give flare_length.");
    private static final Alternative ALONG_WALL =
            Alternative.of("flare_slant_length", "The length along the flare's wall, from its throat to the rim.");
    private static final Alternative FROM_APEX = Alternative.of(
            "apex_slant_length", "The length along the line of the wall, from where it meets the axis to the rim.");

    /**
     * A type that declares it takes the slant lengths too, and so must read it by one of the {@code length} methods.
     */
    public static final QuantityParameter LENGTH = size(
                    "flare_length",
                    "The axial length of the flare; or give flare_half_angle, flare_slant_length or apex_slant_length.")
            .optional()
            .or(ALONG_WALL)
            .or(FROM_APEX);

    private static final QuantityParameter WALL_SLANT = LENGTH.as(ALONG_WALL);
    private static final QuantityParameter APEX_SLANT = LENGTH.as(FROM_APEX);

    private static final double LONGEST_M = 100;
    private static final double SMALLEST_M = 1e-6;
    private static final double SLANT_TOLERANCE = 1e-7;

    /** In axial lengths; enough for a wall at 85°, or for a flare that widens by 2 %. */
    private static final double LONGEST_SLANT = 50;

    private static final double STEEPEST_PROPOSED_RAD = Math.toRadians(12);

    private Flare() {}

    /** Declares a required length above zero. */
    public static QuantityParameter size(String key, String help) {
        return QuantityParameter.of(key, Dimension.LENGTH, SMALLEST_M, LONGEST_M, help);
    }

    /** Declares a length that is zero unless given. */
    public static QuantityParameter span(String key, String help) {
        return QuantityParameter.of(key, Dimension.LENGTH, 0, LONGEST_M, help).withDefault(0);
    }

    /** Declares an optional angle between a wall and the axis. */
    public static QuantityParameter angle(String key, String help) {
        return QuantityParameter.of(key, Dimension.ANGLE, Math.toRadians(0.1), Math.toRadians(85), help)
                .optional();
    }

    /** Returns the axial length of the flare between two radii. */
    public static double length(Values values, QuantityParameter startRadius, QuantityParameter endRadius) {
        requireLarger(values, endRadius, startRadius);
        return length(values, values.get(endRadius) - values.get(startRadius), values.get(endRadius));
    }

    /** Returns the axial length of a flare whose wall rises so far, from its length, its angle or its wall's slant. */
    public static double length(Values values, double riseM) {
        if (values.isGiven(APEX_SLANT.key())) {
            throw new InputException(
                            "This type of horn does not say where its apex is.",
                            "Give flare_length, flare_half_angle or flare_slant_length.")
                    .about(APEX_SLANT.key());
        }
        return length(values, riseM, riseM);
    }

    /**
     * Returns the axial length of a flare from its length, its angle or either slant length.
     *
     * @param riseM how much further from the axis its wall ends than it starts
     * @param rimM how far from the axis it ends
     */
    public static double length(Values values, double riseM, double rimM) {
        Optional<QuantityParameter> given = Stream.of(LENGTH, WALL_SLANT, APEX_SLANT)
                .filter(each -> values.isGiven(each.key()))
                .findFirst();
        Optional<Double> angle = values.find(ANGLE);
        if (given.isPresent() == angle.isPresent()) {
            String key = given.orElse(LENGTH).key();
            throw new InputException(
                            "The flare has " + (given.isPresent() ? "both a length and" : "neither a length nor")
                                    + " an angle.",
                            "Give one of " + key + " and "
                                    + values.asTyped(ANGLE).key() + ".")
                    .about(key);
        } else if (angle.isPresent()) {
            return riseM / Math.tan(angle.get());
        } else if (given.get() == LENGTH) {
            return values.get(LENGTH);
        }
        // The slant is the hypotenuse over the wall's rise or over the rim's radius, and the two triangles are similar.
        double slant = values.get(given.get());
        double side = given.get() == WALL_SLANT ? riseM : rimM;
        if (slant <= side) {
            throw new InputException(
                            given.get().key() + " is too short to reach the rim.",
                            "Make it more than " + LENGTH.format(side) + ".")
                    .about(given.get().key());
        }
        return riseM / side * Math.sqrt(slant * slant - side * side);
    }

    /**
     * Returns the values with the flare at another axial length, to five figures. It takes the place of an angle.
     * Values
     * that give a slant length keep that key, with the slant that makes the horn as long.
     */
    public static Values withLength(HornType type, Values values, double metres) {
        Values axial = propose(values.without(ANGLE.key()).without(LENGTH.key()), LENGTH, metres);
        for (QuantityParameter slant : List.of(WALL_SLANT, APEX_SLANT)) {
            if (values.isGiven(slant.key())) {
                double wanted = type.build(axial).wall().getLast().zM();
                double low = axial.get(LENGTH);
                double high = Math.min(LONGEST_M, LONGEST_SLANT * low);
                while (high > low * (1 + SLANT_TOLERANCE)) { // only the type knows the flare's rise, so bisect
                    double middle = Math.sqrt(low * high);
                    if (tryToBuild(type, axial.with(slant, middle))
                            .filter(horn -> horn.wall().getLast().zM() > wanted)
                            .isPresent()) {
                        high = middle;
                    } else {
                        low = middle;
                    }
                }
                Values slanted = propose(axial.without(LENGTH.key()), slant, high);
                return tryToBuild(type, slanted)
                                .filter(horn -> Math.abs(horn.wall().getLast().zM() / wanted - 1) < 1e-3)
                                .isPresent()
                        ? slanted
                        : axial;
            }
        }
        return axial;
    }

    /** Refuses a slant length that a type would pass over, because it reads {@link #LENGTH} for itself. */
    static void requireSlantRead(HornType type, Values values) {
        for (QuantityParameter slant : List.of(WALL_SLANT, APEX_SLANT)) {
            if (values.isGiven(slant.key())
                    && values.parameters().contains(LENGTH)
                    && tryToBuild(type, values.without(slant.key())).isPresent()) {
                throw new InputException(
                                "The type " + type.id() + " makes no use of " + slant.key() + ".",
                                "Give the flare's axial length as flare_length.")
                        .about(slant.key());
            }
        }
    }

    private static Optional<Geometry> tryToBuild(HornType type, Values values) {
        try {
            return Optional.of(type.build(values));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** Returns the mode of the feed guide, if one is named. It must be of the given kind. */
    public static <M extends GuideMode> Optional<M> namedFeed(Values values, Class<M> kind, String remedy) {
        try {
            return values.find(FEED_GUIDE).map(name -> {
                GuideMode mode = Guide.fundamental(name);
                if (!kind.isInstance(mode)) {
                    throw new InputException(Text.quote(name) + " is not of this horn's shape.", remedy);
                }
                return Objects.requireNonNull(kind.cast(mode));
            });
        } catch (InputException e) {
            throw e.about(FEED_GUIDE.key());
        }
    }

    /** Sets a size from the named feed guide, and refuses one that was given otherwise. */
    public static Values withFeedSize(Values values, QuantityParameter size, double metres) {
        if (values.find(size)
                .filter(given -> Math.abs(given / metres - 1) > 1e-6)
                .isPresent()) {
            QuantityParameter typed = values.asTyped(size);
            throw new InputException(
                            typed.key() + " is not that of feed_guide, which is "
                                    + typed.format(values.with(size, metres).get(typed)) + ".",
                            "Give only one of them.")
                    .about(size.key());
        }
        return values.with(size, metres);
    }

    /** Proposes a length, to five figures, unless the user has given it. */
    public static Values propose(Values values, QuantityParameter parameter, double metres) {
        return values.withUnlessGiven(
                parameter, BigDecimal.valueOf(metres).round(new MathContext(5)).doubleValue());
    }

    /** Proposes the flare's length, unless the user has given it or its angle. */
    public static Values proposeLength(Values values, double metres) {
        return values.find(ANGLE).isPresent() ? values : propose(values, LENGTH, metres);
    }

    /**
     * Proposes half a wavelength of feed, and a straight flare whose phase error is at most λ/5.
     *
     * @param feedM from the axis to the feed's wall, as rimM is to the rim
     */
    public static Values proposeStraight(Wish wish, Values given, double feedM, double rimM) {
        if (rimM <= feedM) {
            throw new InputException(
                    "So wide a beam needs an aperture no larger than the feed.", "Ask for a narrower beam.");
        }
        double angle = Math.min(STEEPEST_PROPOSED_RAD, 2 * Math.atan(wish.wavelengthM() / 5 / rimM));
        return proposeLength(propose(given, FEED_LENGTH, wish.wavelengthM() / 2), (rimM - feedM) / Math.tan(angle));
    }

    /** Refuses, about its key, a value that is not larger than another. */
    public static void requireLarger(Values values, QuantityParameter larger, QuantityParameter smaller) {
        if (values.get(larger) <= values.get(smaller)) {
            QuantityParameter typed = values.asTyped(larger);
            double least = values.get(smaller)
                    * (typed == larger || values.get(larger) == 0 ? 1 : values.get(typed) / values.get(larger));
            throw new InputException(
                            typed.key() + " (" + typed.format(values.get(typed))
                                    + (typed == larger ? ") is not larger than " : ") is too small beside ")
                                    + values.asTyped(smaller).key() + ".",
                            "Make it more than " + typed.format(least) + ".")
                    .about(larger.key());
        }
    }
}
