package org.hornbench.horn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.units.Dimension;

/**
 * The limits in force for a design.
 *
 * @param entries at most one for each figure, in {@link StandardFigures#ORDER}. A figure that is absent is not checked
 * @param defaulted the figures whose limits the design did not state, and which have the report's targets. Where a
 *     limit came from does not make requirements unequal
 */
public record Requirements(List<Limit> entries, Set<FigureOfMerit> defaulted) {
    /** The report's targets. */
    public static final Requirements DEFAULTS = reportsTargets();

    private static final String NONE = "none";

    /** The key that says what holds for the figures which a design leaves out. */
    public static final ChoiceParameter DEFAULTS_KEY = new ChoiceParameter(
            "defaults",
            "What holds for a figure that is left out: the targets of NASA CR-2133 for a 25° radiometer horn, or none.",
            List.of("report", NONE));

    /** Of two entries for one figure, the later holds. */
    public Requirements {
        Map<FigureOfMerit, Limit> latest = new TreeMap<>(StandardFigures.ORDER);
        entries.forEach(limit -> latest.put(limit.figure(), limit));
        // Every result shows the classic figures, so an entry that only names one says nothing.
        latest.values()
                .removeIf(limit -> limit.value().isEmpty()
                        && limit.tolerance().isEmpty()
                        && Requirement.of(limit.figure()).isPresent());
        entries = List.copyOf(latest.values());
        defaulted = Set.copyOf(defaulted);
    }

    /** Makes requirements that are all stated. */
    public Requirements(List<Limit> entries) {
        this(entries, Set.of());
    }

    private static Requirements reportsTargets() {
        var targets = new Requirements(Arrays.stream(Requirement.values())
                .filter(requirement -> requirement.parameter().defaultValue().isPresent())
                .collect(Collectors.toMap(
                        r -> r, r -> r.parameter().defaultValue().orElseThrow())));
        return new Requirements(
                targets.entries, targets.entries.stream().map(Limit::figure).collect(Collectors.toSet()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Requirements requirements && entries.equals(requirements.entries);
    }

    @Override
    public int hashCode() {
        return entries.hashCode();
    }

    /** Sets limits on the classic figures, in SI units. */
    public Requirements(Map<Requirement, Double> limits) {
        this(entriesOf(limits));
    }

    private static List<Limit> entriesOf(Map<Requirement, Double> limits) {
        var all = new Requirements(List.of());
        for (Map.Entry<Requirement, Double> limit : limits.entrySet()) {
            all = all.with(limit.getKey(), limit.getValue());
        }
        return all.entries;
    }

    /** Declares the keys that limit a figure: its own, and for a target that of the tolerance. */
    public static List<QuantityParameter> parameters(FigureOfMerit figure) {
        QuantityParameter value =
                Requirement.of(figure).map(Requirement::parameter).orElseGet(() -> Limit.valueParameter(figure));
        return figure.goal() == FigureOfMerit.Goal.TARGET
                ? List.of(value, Limit.toleranceParameter(figure))
                : List.of(value);
    }

    /** Returns the limits on the classic figures alone. {@link #entries} has all. */
    public Map<Requirement, Double> limits() {
        Map<Requirement, Double> limits = new EnumMap<>(Requirement.class);
        for (Requirement requirement : Requirement.values()) {
            limit(requirement).ifPresent(limit -> limits.put(requirement, limit));
        }
        return Collections.unmodifiableMap(limits);
    }

    /** Returns the figures that the design names beyond the classic ones. Results show them too. */
    public List<FigureOfMerit> furtherFigures() {
        return entries.stream()
                .map(Limit::figure)
                .filter(figure -> Requirement.of(figure).isEmpty())
                .toList();
    }

    public OptionalDouble limit(Requirement requirement) {
        Limit entry = entry(requirement.figure());
        return requirement == Requirement.HPBW_TOLERANCE ? entry.tolerance() : entry.value();
    }

    public Requirements with(Requirement requirement, double limit) {
        return with(requirement.figure(), requirement == Requirement.HPBW_TOLERANCE, OptionalDouble.of(limit));
    }

    public Requirements without(Requirement requirement) {
        return with(requirement.figure(), requirement == Requirement.HPBW_TOLERANCE, OptionalDouble.empty());
    }

    /** Sets the bound or the target of any figure, in SI units. */
    public Requirements requiring(FigureOfMerit figure, double limit) {
        return with(figure, false, OptionalDouble.of(limit));
    }

    /** Has a figure reported. If it has a limit, that stays. */
    public Requirements reporting(FigureOfMerit figure) {
        return with(entry(figure), defaulted);
    }

    /**
     * Sets one key from text as a person types it. The text "none" has the figure reported, with no limit.
     *
     * @throws InputException about the key, if no installed figure has it or the text does not suit it
     */
    public Requirements withText(String key, String text, Catalog catalog) {
        if (key.equals(DEFAULTS_KEY.key())) {
            return InputException.about(key, () -> DEFAULTS_KEY.parse(text)).equals(NONE) ? withoutDefaults() : this;
        }
        FigureOfMerit figure = InputException.about(key, () -> figureOf(key, catalog));
        boolean tolerance = !key.equals(figure.id());
        return InputException.about(key, () -> {
            if (text.strip().equalsIgnoreCase(NONE)) {
                return with(figure, tolerance, OptionalDouble.empty());
            }
            Dimension dimension = figure.dimension();
            String typed = figure.resultKey().endsWith("_dbi") ? text.replaceFirst("(?i)(db)i\\s*$", "$1") : text;
            return with(
                    figure,
                    tolerance,
                    OptionalDouble.of(tolerance ? dimension.parseDifference(typed) : dimension.parse(typed)));
        });
    }

    private Requirements withoutDefaults() {
        Requirements stated = this;
        for (FigureOfMerit figure : defaulted) {
            stated = stated.with(figure, false, OptionalDouble.empty());
        }
        return stated;
    }

    private static FigureOfMerit figureOf(String key, Catalog catalog) {
        List<String> keys = new ArrayList<>(List.of(DEFAULTS_KEY.key()));
        for (FigureOfMerit figure : catalog.figures()) {
            parameters(figure).forEach(parameter -> keys.add(parameter.key()));
            if (keys.contains(key)) {
                return figure;
            }
        }
        throw new InputException(
                "There is no key " + Text.quote(key) + " here: no figure of merit of that name is installed.",
                Text.suggest(key, keys)
                        + " If a plug-in adds it, put its jar in the plug-in folder,"
                        + " or name its folder with --plugin-dir.");
    }

    /** Returns the texts with which {@link #withText} turns a figure's defaults into its limits here, by key. */
    public Map<String, String> describe(FigureOfMerit figure) {
        Map<String, String> texts = new LinkedHashMap<>();
        Limit entry = entry(figure);
        for (QuantityParameter parameter : parameters(figure)) {
            OptionalDouble limit = parameter.key().equals(figure.id()) ? entry.value() : entry.tolerance();
            if (entries.contains(entry)
                    || Requirement.of(figure).isPresent()
                            && parameter.defaultValue().isPresent()) {
                texts.put(parameter.key(), limit.isPresent() ? parameter.format(limit.getAsDouble()) : NONE);
            }
        }
        return texts;
    }

    private Limit entry(FigureOfMerit figure) {
        for (Limit entry : entries) {
            if (entry.figure().id().equals(figure.id())) {
                return entry;
            }
        }
        // The classic target's usual tolerance is among the defaults. Any other target brings its own.
        boolean tolerant = figure.goal() == FigureOfMerit.Goal.TARGET
                && Requirement.of(figure).isEmpty();
        return new Limit(
                figure,
                OptionalDouble.empty(),
                tolerant
                        ? OptionalDouble.of(
                                Limit.toleranceParameter(figure).defaultValue().orElseThrow())
                        : OptionalDouble.empty());
    }

    private Requirements with(FigureOfMerit figure, boolean tolerance, OptionalDouble number) {
        Limit old = entry(figure);
        if (tolerance) {
            return with(new Limit(figure, old.value(), number), defaulted);
        }
        Set<FigureOfMerit> others = new HashSet<>(defaulted);
        others.remove(figure);
        return with(new Limit(figure, number, old.tolerance()), others);
    }

    private Requirements with(Limit limit, Set<FigureOfMerit> stillDefaulted) {
        List<Limit> more = new ArrayList<>(entries);
        more.add(limit);
        return new Requirements(more, stillDefaulted);
    }
}
