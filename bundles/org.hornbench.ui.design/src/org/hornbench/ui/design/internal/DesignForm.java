package org.hornbench.ui.design.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hornbench.core.guide.Metal;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.formats.TomlText;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Requirements;
import org.hornbench.horn.Solver;
import org.hornbench.ui.kit.Form;

/** The groups of a design's form. */
final class DesignForm {
    static final TextParameter FREQUENCY =
            TextParameter.of("frequency", "One frequency, a list, a band such as 3.7-4 GHz, or START:STOP:POINTS.");
    private static final TextParameter DESIGN_FREQUENCY = TextParameter.of(
                    "design_frequency",
                    "Where lengths that are given in wavelengths are taken; the middle of the"
                            + " frequencies unless given.")
            .optional();
    private static final TextParameter NAME =
            TextParameter.of("name", "What reports call the horn.").optional();
    private static final TextParameter METAL =
            TextParameter.of("metal", "A metal's name, or a conductivity.").withDefault(Metal.ALUMINIUM.name());

    private DesignForm() {}

    static List<Form.Group> groups(TomlText toml, Catalog catalog) {
        String typeId = toml.get("", TextParameter.of("type", ""));
        Optional<HornType> type = catalog.hornTypes().stream()
                .filter(each -> isNamed(each.id(), typeId))
                .findFirst();
        String usual = type.map(HornType::defaultSolver).orElse(Catalog.DEFAULT_SOLVER);
        var choice = new ChoiceParameter(
                "name",
                "While you edit, a quicker solver stands in for a slow one if it can model the whole horn.",
                Stream.concat(Stream.of(usual), catalog.solvers().stream().map(Solver::id))
                        .distinct()
                        .toList());
        String solverId = toml.get("solver", choice).isEmpty() ? usual : toml.get("solver", choice);
        List<Parameter<?>> settings = new ArrayList<>(List.of(choice));
        catalog.solvers().stream()
                .filter(each -> isNamed(each.id(), solverId))
                .forEach(solver -> settings.addAll(solver.parameters()));
        List<Form.Group> groups =
                new ArrayList<>(List.of(new Form.Group("", "", List.of(NAME, FREQUENCY, DESIGN_FREQUENCY, METAL))));
        type.ifPresent(known -> groups.add(new Form.Group(known.label(), "horn", dimensions(known))));
        groups.add(new Form.Group(
                "Requirements (or none)",
                "requirements",
                Stream.<Parameter<?>>concat(
                                Stream.of(Requirements.DEFAULTS_KEY),
                                catalog.figures().stream().flatMap(figure -> Requirements.parameters(figure).stream()))
                        .toList()));
        groups.add(new Form.Group("Solver", "solver", settings));
        return groups;
    }

    private static boolean isNamed(String id, String typed) {
        return id.equalsIgnoreCase(typed.strip())
                || id.equalsIgnoreCase(typed.strip().replaceAll("[ _]", "-"));
    }

    // A radius is not marked as required, since the diameter beside it serves as well.
    private static List<Parameter<?>> dimensions(HornType type) {
        Values blank = Values.of(type.parameters());
        List<Parameter<?>> keys = blank.everyKey();
        return keys.stream()
                .<Parameter<?>>map(each -> each instanceof QuantityParameter size
                                && size.required()
                                && keys.stream()
                                        .anyMatch(other -> other != each
                                                && blank.declaredKey(other.key())
                                                        .equals(size.key()))
                        ? size.optional()
                        : each)
                .toList();
    }
}
