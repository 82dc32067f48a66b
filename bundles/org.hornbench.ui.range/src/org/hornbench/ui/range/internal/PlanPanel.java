package org.hornbench.ui.range.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.formats.TomlText;
import org.hornbench.instrument.Driver;
import org.hornbench.instrument.Drivers;
import org.hornbench.instrument.Role;
import org.hornbench.measurement.Procedures;
import org.hornbench.measurement.Routine;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Form;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.TomlForm;
import org.hornbench.ui.kit.Widgets;

/** The form of a range file, and the means to add and remove its instruments. */
final class PlanPanel {
    private static final TextParameter DRIVER = TextParameter.of("driver", "");
    private static final TextParameter KIND = TextParameter.of("kind", "");
    private static final String PROCEDURE = "procedure";
    private static final String INSTRUMENTS = "instruments";

    final TomlForm form;

    PlanPanel(Composite parent, Document document, Drivers drivers, Procedures procedures) {
        Site site = Site.of(parent);
        form = new TomlForm(parent, document, toml -> groups(toml, drivers, procedures));
        Composite bar = Widgets.bar(parent, 2);
        Combo driverIds = Widgets.wide(Widgets.choice(bar, List.of(), () -> {}));
        Widgets.button(bar, "Add", () -> {
            var toml = new TomlText(document.text());
            String name = IntStream.iterate(1, i -> i + 1)
                    .mapToObj(i -> driverIds.getText() + (i == 1 ? "" : "-" + i))
                    .filter(each -> !toml.keys(INSTRUMENTS).contains(each))
                    .findFirst()
                    .orElseThrow();
            document.edit(toml.with(INSTRUMENTS + "." + name, DRIVER, driverIds.getText()), "");
        });
        Combo present = Widgets.wide(Widgets.choice(bar, List.of(), () -> {}));
        Widgets.button(
                bar,
                "Remove",
                () -> document.edit(
                        new TomlText(document.text()).withoutSection(INSTRUMENTS + "." + present.getText()), ""));
        Runnable offer = () ->
                Widgets.offer(driverIds, drivers.all().stream().map(Driver::id).toList());
        site.on(Site.Change.PLUGINS, bar, offer);
        offer.run();
        document.observe(bar, () -> Widgets.offer(present, new TomlText(document.text()).keys(INSTRUMENTS)));
    }

    private static Form.Group procedureGroup(TomlText toml, List<Routine> installed) {
        String named = toml.get(PROCEDURE, KIND).strip().toLowerCase(Locale.ROOT);
        Optional<Routine> chosen = installed.stream()
                .filter(each -> each.id().equalsIgnoreCase(named))
                .findFirst();
        List<String> kinds = new ArrayList<>(installed.stream().map(Routine::id).toList());
        if (chosen.isEmpty() && !named.isEmpty()) { // or the form would show another kind than the file has
            kinds.add(named);
        }
        String needs = chosen.map(Routine::roles)
                .filter(roles -> !roles.isEmpty())
                .map(roles -> " This kind needs: " + names(roles) + ".")
                .orElse("");
        List<Parameter<?>> keys = new ArrayList<>();
        keys.add(new ChoiceParameter(KIND.key(), "What to measure." + needs, kinds));
        chosen.ifPresent(each -> keys.addAll(each.parameters()));
        for (String key : toml.keys(PROCEDURE)) { // those of another kind, so that they can be cleared
            if (keys.stream().noneMatch(known -> known.key().equalsIgnoreCase(key))) {
                String help = chosen.isPresent() ? "This kind has no such key." : "This kind is not installed.";
                keys.add(TextParameter.of(key, help).optional());
            }
        }
        return new Form.Group("Procedure", PROCEDURE, keys);
    }

    private static String names(List<Role<?>> roles) {
        return roles.stream().map(Role::id).collect(Collectors.joining(", "));
    }

    private static List<Form.Group> groups(TomlText toml, Drivers drivers, Procedures procedures) {
        List<Form.Group> groups = new ArrayList<>(List.of(procedureGroup(toml, procedures.all())));
        for (String name : toml.keys(INSTRUMENTS)) {
            String section = INSTRUMENTS + "." + name;
            drivers.all().stream()
                    .filter(driver -> driver.id().equalsIgnoreCase(toml.get(section, DRIVER)))
                    .forEach(driver -> {
                        List<Parameter<?>> settings = new ArrayList<>(driver.parameters());
                        settings.add(TextParameter.of("roles", "Any of: " + names(driver.roles()) + ".")
                                .optional());
                        groups.add(new Form.Group(name + ": " + driver.label(), section, settings));
                    });
        }
        return groups;
    }
}
