package org.hornbench.ui.range.internal;

import java.util.ArrayList;
import java.util.List;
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
import org.hornbench.measurement.Procedure;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Form;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.TomlForm;
import org.hornbench.ui.kit.Widgets;

/** The form of a range file, and the means to add and remove its instruments. */
final class PlanPanel {
    private static final TextParameter DRIVER = TextParameter.of("driver", "");
    private static final String INSTRUMENTS = "instruments";

    final TomlForm form;

    PlanPanel(Composite parent, Document document, Drivers drivers) {
        Site site = Site.of(parent);
        form = new TomlForm(parent, document, toml -> groups(toml, drivers));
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

    private static List<Form.Group> groups(TomlText toml, Drivers drivers) {
        var kind = new ChoiceParameter(
                "kind",
                "What to measure.",
                Procedure.all().stream().map(Procedure::id).toList());
        List<Parameter<?>> keys = new ArrayList<>(List.of(kind));
        Procedure.all().stream()
                .filter(each -> each.id().equalsIgnoreCase(toml.get("procedure", kind)))
                .forEach(each -> keys.addAll(each.parameters()));
        toml.keys("procedure").stream() // those of another kind, so that they can be cleared
                .filter(key -> keys.stream().noneMatch(known -> known.key().equalsIgnoreCase(key)))
                .toList()
                .forEach(key -> keys.add(
                        TextParameter.of(key, "This kind has no such key.").optional()));
        List<Form.Group> groups = new ArrayList<>(List.of(new Form.Group("Procedure", "procedure", keys)));
        for (String name : toml.keys(INSTRUMENTS)) {
            String section = INSTRUMENTS + "." + name;
            drivers.all().stream()
                    .filter(driver -> driver.id().equalsIgnoreCase(toml.get(section, DRIVER)))
                    .forEach(driver -> {
                        List<Parameter<?>> settings = new ArrayList<>(driver.parameters());
                        settings.add(TextParameter.of(
                                        "roles",
                                        "Any of: "
                                                + driver.roles().stream()
                                                        .map(Role::id)
                                                        .collect(Collectors.joining(", "))
                                                + ".")
                                .optional());
                        groups.add(new Form.Group(name + ": " + driver.label(), section, settings));
                    });
        }
        return groups;
    }
}
