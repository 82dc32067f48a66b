package org.hornbench.ui.range.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.formats.TomlText;
import org.hornbench.instrument.Driver;
import org.hornbench.instrument.Drivers;
import org.hornbench.instrument.Role;
import org.hornbench.ui.kit.BoundForm;
import org.hornbench.ui.kit.BoundForm.Entry;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.kit.Wording;

/** A range file's instruments with the state of each, and the settings of the selected one. */
final class InstrumentsPanel {
    private static final TextParameter ROLES = RangeText.key("roles");
    private static final Map<String, String> ROLE_HELP = Map.of(
            "positioner",
            "Turns the antenna in azimuth, and rolls it.",
            "polariser",
            "Turns the source's polarisation.",
            "receiver",
            "Reads the level of a pattern.",
            "source",
            "Transmits.",
            "attenuator",
            "Sets the attenuation.",
            "analyser",
            "Sweeps S11.",
            "detector",
            "Reads a reflectometer's probes.",
            "fixture",
            "Changes spacers, caps and probes.");

    private static final int STATE_WIDTH = 80;

    final BoundForm form;
    private final Site site;
    private final RangeText text;
    private final Drivers drivers;
    private final Table table;
    private final Button add;
    private final Button remove;
    private final Button test;
    private final Label note;
    private Function<String, String> states = name -> "";
    private List<String> names = List.of();
    private String selected = "";

    InstrumentsPanel(Composite parent, RangeText text, Drivers drivers, Runnable testConnections) {
        this.text = text;
        this.drivers = drivers;
        site = Site.of(parent);
        Composite top = Widgets.wide(Widgets.panel(parent, 1, 4));
        table = Widgets.wide(new Table(top, SWT.BORDER | SWT.FULL_SELECTION));
        table.setData("instruments");
        table.setHeaderVisible(true);
        Stream.of("Instrument", "State").forEach(title -> new TableColumn(table, SWT.LEFT).setText(title));
        ((GridData) table.getLayoutData()).heightHint = 120;
        table.addListener(SWT.Selection, event -> select(names.get(Math.max(0, table.getSelectionIndex()))));
        table.addListener(SWT.Resize, event -> fitColumns());
        Composite bar = Widgets.bar(top, 3);
        add = Widgets.button(bar, "Add ▾", this::offerDrivers);
        remove = Widgets.button(bar, "Remove", this::remove);
        test = Widgets.button(bar, "Test connections", testConnections);
        note = Widgets.wide(Widgets.label(top, ""));
        form = new BoundForm(parent);
        Help.topic(parent, "instruments.md#in-the-window");
    }

    void enable(boolean editing, boolean testing) {
        form.setEnabled(editing);
        add.setEnabled(editing);
        remove.setEnabled(editing && !names.isEmpty());
        test.setEnabled(testing && !names.isEmpty());
    }

    /** Shows each instrument's state, by its name. An identity may follow a colon. */
    void showStates(Function<String, String> state) {
        states = state;
        list();
    }

    void select(String name) {
        selected = name;
        refresh();
    }

    String selected() {
        return selected;
    }

    private static String section(String name) {
        return RangeText.INSTRUMENTS + "." + name;
    }

    private Optional<Driver> driver(String name) {
        return RangeText.driver(text.toml(), name, drivers);
    }

    void refresh() {
        names = text.toml().keys(RangeText.INSTRUMENTS);
        selected = names.contains(selected) || names.isEmpty() ? selected : names.getFirst();
        list();
        form.show(site, section(selected), driver(selected).map(this::sections).orElse(List.of()));
    }

    private void fitColumns() {
        table.getColumn(0).setWidth(Math.max(120, table.getClientArea().width - STATE_WIDTH - 2));
        table.getColumn(1).setWidth(STATE_WIDTH);
    }

    private void list() {
        table.setItemCount(names.size());
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            String label = driver(name).map(Driver::label).orElse("not installed");
            table.getItem(i).setText(new String[] {
                name + ": " + label, states.apply(name).replaceFirst(":.*", "")
            });
        }
        fitColumns();
        table.setSelection(names.indexOf(selected));
        boolean simulated = driver(selected).filter(Driver::simulates).isPresent();
        String words = names.isEmpty()
                ? "There is no instrument yet. Add one, or add the operator to be asked for each reading."
                : simulated ? "Simulated: its readings are computed, and no hardware is used." : "";
        String[] state = states.apply(selected).split(": ", 2);
        words = (words + (state.length > 1 ? " It answers as " + state[1] + "." : "")).strip();
        Widgets.say(note, words, simulated);
        Widgets.reveal(note, !words.isEmpty());
    }

    private List<BoundForm.Section> sections(Driver driver) {
        String section = section(selected);
        Map<Boolean, List<Entry>> settings = driver.parameters().stream()
                .collect(Collectors.partitioningBy(
                        Parameter::required,
                        Collectors.mapping(
                                setting -> text.field(section, setting, RangeText.name(setting.key())),
                                Collectors.toList())));
        List<String> held = roles(selected, driver);
        List<Entry> ticks = driver.roles().stream()
                .map(Role::id)
                .map(role -> new Entry(
                        new ChoiceParameter("as_" + role, ROLE_HELP.getOrDefault(role, ""), List.of("no", "yes")),
                        Wording.label(role),
                        held.contains(role) ? "yes" : "no",
                        ticked -> setRole(driver, role, ticked.equals("yes"))))
                .toList();
        return List.of(
                new BoundForm.Section("", false, settings.get(true)),
                new BoundForm.Section("Serves as", driver.simulates(), ticks),
                new BoundForm.Section(
                        driver.simulates() ? "What is simulated" : "More settings",
                        !driver.simulates(),
                        settings.get(false)));
    }

    private List<String> named(String name) {
        return Stream.of(text.toml().get(section(name), ROLES).split(","))
                .map(role -> role.strip().toLowerCase(Locale.ROOT).replace("zer", "ser"))
                .filter(role -> !role.isEmpty())
                .toList();
    }

    /** Returns the roles that an instrument names, or else those of its usual ones that no other names. */
    private List<String> roles(String name, Driver driver) {
        List<String> taken =
                names.stream().flatMap(other -> named(other).stream()).toList();
        return !named(name).isEmpty()
                ? named(name)
                : driver.usualRoles().stream()
                        .map(Role::id)
                        .filter(role -> !taken.contains(role))
                        .toList();
    }

    private void setRole(Driver driver, String role, boolean held) {
        List<String> roles = new ArrayList<>(roles(selected, driver));
        roles.remove(role);
        if (held) {
            roles.add(role);
        } else if (roles.isEmpty() && !driver.usualRoles().isEmpty()) {
            refresh();
            throw new InputException("An instrument serves as at least one thing.", "Remove it if it is not used.");
        }
        text.replace(text.toml().with(section(selected), ROLES, String.join(", ", roles)));
    }

    private void offerDrivers() {
        Optional.ofNullable(add.getMenu()).ifPresent(Menu::dispose);
        var menu = new Menu(add);
        for (Driver driver : drivers.all().stream()
                .sorted(Comparator.comparing(Driver::label))
                .toList()) {
            var item = new MenuItem(menu, SWT.PUSH);
            item.setText(Widgets.plain(driver.label() + (driver.simulates() ? " (no hardware)" : "")));
            item.addListener(SWT.Selection, event -> Widgets.attempt(add, () -> add(driver)));
        }
        add.setMenu(menu);
        menu.setLocation(add.toDisplay(0, add.getSize().y));
        menu.setVisible(true);
    }

    // A real instrument names its roles, and so takes them over from a simulated one that has them all.
    private void add(Driver driver) {
        String stem = driver.simulates()
                ? "simulation"
                : driver.usualRoles().isEmpty()
                        ? "operator"
                        : driver.usualRoles().getFirst().id();
        String name = IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> stem + (i == 1 ? "" : "-" + i))
                .filter(each -> !names.contains(each))
                .findFirst()
                .orElseThrow();
        String roles = driver.simulates() ? "" : String.join(", ", roles(name, driver));
        String added = text.toml().with(section(name), RangeText.key("driver"), driver.id());
        selected = name;
        text.replace(new TomlText(added).with(section(name), ROLES, roles));
    }

    private void remove() {
        String without = text.toml().withoutSection(section(selected));
        if (new TomlText(without).keys(RangeText.INSTRUMENTS).contains(selected)) {
            without = text.toml().with(RangeText.INSTRUMENTS, RangeText.key(selected), ""); // it is written on one line
        }
        text.replace(without);
    }
}
