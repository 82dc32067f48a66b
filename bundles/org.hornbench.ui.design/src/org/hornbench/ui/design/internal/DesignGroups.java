package org.hornbench.ui.design.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hornbench.core.guide.Guide;
import org.hornbench.core.guide.Metal;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.PatternParameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.formats.TomlText;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.DimensionRoles;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.Flare;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Outside;
import org.hornbench.horn.Requirements;
import org.hornbench.horn.Solver;
import org.hornbench.ui.kit.Form;

/**
 * The groups of a design's form. What a file uses when it is opened is on show, and the rest is folded away. Nothing
 * moves between the two while the user types.
 */
final class DesignGroups {
    static final TextParameter FREQUENCY =
            TextParameter.of("frequency", "One frequency, a list, a band such as 3.7-4 GHz, or START:STOP:POINTS.");
    static final TextParameter DESIGN_FREQUENCY = TextParameter.of(
                    "design_frequency",
                    "Where lengths that are given in wavelengths are taken;"
                            + " the middle of the frequencies unless given.")
            .optional();
    static final String REQUIREMENTS = "requirements";
    static final String SOLVER = "solver";
    static final String AUTOMATIC = "automatic";

    private static final TextParameter NAME =
            TextParameter.of("name", "What reports call the horn.").optional();
    private static final TextParameter METAL = TextParameter.of(
                    "metal", "A metal from the list, or a conductivity such as 25 MS/m.")
            .withDefault(Metal.ALUMINIUM.name());
    /** A type with no more dimensions than this shows them all. */
    private static final int FEW = 7;

    private final Catalog catalog;
    private final Consumer<Parameter<?>> browse;
    /** Kept, since a form is rebuilt when its groups differ. */
    private final Map<String, Runnable> browsers = new HashMap<>();
    /** By declared key, the alternative that stands for it. */
    private final Map<String, String> spellings = new HashMap<>();

    private Optional<TomlText> opened = Optional.empty();
    private Optional<HornType> type = Optional.empty();
    private List<Form.Group> groups = List.of();

    /** @param browse asks for the file that a field names */
    DesignGroups(Catalog catalog, Consumer<Parameter<?>> browse) {
        this.browse = browse;
        this.catalog = catalog;
    }

    Optional<HornType> type() {
        return type;
    }

    /** Returns the groups that were last made. */
    List<Form.Group> shown() {
        return groups;
    }

    /** Shows one of a dimension's keys from now on, unless the file gives another. */
    void prefer(String declaredKey, String key) {
        spellings.put(declaredKey, key);
    }

    List<Form.Group> of(TomlText toml) {
        String typeId = toml.get("", TextParameter.of("type", ""));
        Optional<HornType> named = catalog.hornTypes().stream()
                .filter(each -> isNamed(each.id(), typeId))
                .findFirst();
        if (opened.isEmpty() || !named.map(HornType::id).equals(type.map(HornType::id))) {
            opened = Optional.of(toml);
        }
        type = named;
        List<Form.Group> all = new ArrayList<>();
        all.add(new Form.Group("", "", List.of(NAME, FREQUENCY, METAL))
                .withLists(Map.of(
                        METAL.key(), Metal.named().stream().map(Metal::name).toList())));
        type.ifPresent(known -> all.addAll(dimensions(known, toml)));
        all.add(new Form.Group("Lengths in wavelengths", "", List.of(DESIGN_FREQUENCY)).asFolded());
        all.addAll(requirements());
        all.addAll(solver(toml));
        groups = List.copyOf(all);
        return groups;
    }

    private static boolean isNamed(String id, String typed) {
        return id.equalsIgnoreCase(typed.strip())
                || id.equalsIgnoreCase(typed.strip().replaceAll("[ _]", "-"));
    }

    private boolean wasGiven(String section, Parameter<?> parameter) {
        return opened.orElseThrow().line(section, parameter) > 0;
    }

    // A radius and its diameter share one row, whose name is a menu of the two.
    private List<Form.Group> dimensions(HornType known, TomlText toml) {
        Values blank = Values.of(known.parameters());
        Map<String, List<Parameter<?>>> families = new LinkedHashMap<>();
        blank.everyKey()
                .forEach(each -> families.computeIfAbsent(blank.declaredKey(each.key()), key -> new ArrayList<>())
                        .add(each));
        DimensionRoles roles = known.dimensionRoles();
        List<Parameter<?>> chief =
                new ArrayList<>(List.of(Flare.FEED_GUIDE, Flare.FEED_LENGTH, Flare.ANGLE, Flare.LENGTH));
        chief.addAll(roles.feed());
        roles.aperture(true).ifPresent(chief::add);
        List<Parameter<?>> main = new ArrayList<>();
        List<Parameter<?>> more = new ArrayList<>();
        List<Parameter<?>> outside = new ArrayList<>();
        Map<String, List<Parameter<?>>> alternatives = new HashMap<>();
        families.forEach((key, family) -> {
            List<Parameter<?>> given = family.stream()
                    .filter(each -> toml.line(DesignForm.HORN, each) > 0)
                    .toList();
            given.forEach(each -> prefer(key, each.key()));
            List<Parameter<?>> rows = given.isEmpty()
                    ? List.<Parameter<?>>of(family.stream()
                            .filter(each -> each.key().equals(spellings.get(key)))
                            .findFirst()
                            .orElse(family.getFirst()))
                    : given;
            rows.forEach(row -> alternatives.put(
                    row.key(), family.stream().filter(each -> each != row).toList()));
            boolean used = family.stream()
                    .anyMatch(each -> each.required() || chief.contains(each) || wasGiven(DesignForm.HORN, each));
            (used
                            ? main
                            : Outside.PARAMETERS.contains(family.getFirst())
                                    ? outside
                                    : families.size() <= FEW ? main : more)
                    .addAll(rows);
        });
        Map<String, List<String>> lists =
                Map.of(Flare.FEED_GUIDE.key(), guides(roles.feed().size() < 2));
        blank.parameters().stream()
                .filter(PatternParameter.class::isInstance)
                .forEach(file -> browsers.putIfAbsent(file.key(), () -> browse.accept(file)));
        BiFunction<String, List<Parameter<?>>, Form.Group> group = (title, rows) ->
                new Form.Group(title, DesignForm.HORN, rows, Map.of(), browsers, lists, alternatives, rows != main);
        return List.of(
                group.apply(known.label(), main),
                group.apply("More dimensions", more),
                group.apply("Wall, chokes and flange", outside));
    }

    private static List<String> guides(boolean round) {
        return Guide.standardNames().stream()
                .filter(name -> name.startsWith(round ? "WC" : "WR"))
                .toList();
    }

    private List<Form.Group> requirements() {
        boolean defaults = !Requirements.DEFAULTS_KEY
                .parse(opened.orElseThrow().get(REQUIREMENTS, Requirements.DEFAULTS_KEY))
                .equals("none");
        List<Parameter<?>> used = new ArrayList<>();
        List<Parameter<?>> more = new ArrayList<>(List.of(Requirements.DEFAULTS_KEY));
        Map<String, String> labels =
                new HashMap<>(Map.of(Requirements.DEFAULTS_KEY.key(), "Targets for those left out"));
        for (FigureOfMerit figure : catalog.figures()) {
            List<QuantityParameter> keys = Requirements.parameters(figure);
            String name = figure.label().replaceAll(" (?=[^(]*\\))", "\u00a0"); // a bracket stays on one line
            labels.put(keys.getLast().key(), name + "\u00a0±");
            labels.put(
                    keys.getFirst().key(),
                    name
                            + switch (figure.goal()) {
                                case LOW -> "\u00a0≤";
                                case HIGH -> "\u00a0≥";
                                case TARGET -> "";
                            });
            boolean judged = wasGiven(REQUIREMENTS, keys.getFirst())
                    ? !opened.orElseThrow()
                            .get(REQUIREMENTS, keys.getFirst())
                            .strip()
                            .equalsIgnoreCase("none")
                    : defaults && keys.getFirst().defaultValue().isPresent();
            (judged ? used : more).addAll(keys);
        }
        return List.of(
                new Form.Group("Requirements", REQUIREMENTS, used, labels, Map.of()),
                new Form.Group(
                                used.isEmpty() ? "Add requirements" : "More requirements",
                                REQUIREMENTS,
                                more,
                                labels,
                                Map.of())
                        .asFolded());
    }

    /** Returns the group in which a solver is named. */
    static Form.Group method(Catalog catalog) {
        var choice = new ChoiceParameter(
                "name",
                "The solver that gives the verdict. Automatic takes the most accurate one whose cost is reasonable.",
                Stream.concat(Stream.of(AUTOMATIC), catalog.solvers().stream().map(Solver::id))
                        .toList());
        return new Form.Group("Solver", SOLVER, List.of(choice), Map.of(choice.key(), "Method"), Map.of());
    }

    private List<Form.Group> solver(TomlText toml) {
        String named = toml.get(SOLVER, TextParameter.of("name", ""));
        String id = named.isEmpty() ? type.map(HornType::defaultSolver).orElse(Catalog.DEFAULT_SOLVER) : named;
        List<Parameter<?>> settings = new ArrayList<>();
        catalog.solvers().stream()
                .filter(each -> isNamed(each.id(), id))
                .forEach(solver -> settings.addAll(solver.parameters()));
        String title = named.isEmpty() ? "Settings that select " : "Settings of ";
        return List.of(method(catalog), new Form.Group(title + id, SOLVER, settings).asFolded());
    }
}
