package org.hornbench.ui.kit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.TableParameter;

/** Fields built from declared parameters, each with a place for its error. */
public final class Form {
    /** The most of the width that the names take, before they wrap. */
    private static final double NAMES_SHARE = 0.46;

    private final Composite content;
    private final BiConsumer<Field, String> edited;
    private final Map<Field, Row> rows = new LinkedHashMap<>();
    private final Map<Group, Link> folds = new HashMap<>();
    private final Set<String> opened = new HashSet<>();
    private List<Group> groups = List.of();
    private Map<Field, String> hints = Map.of();
    private Optional<Field> faulty = Optional.empty();
    private Optional<ControlDecoration> mark = Optional.empty();
    private Consumer<Cell> focused = cell -> {};
    private BiConsumer<Field, Parameter<?>> swapped = (field, other) -> {};
    private boolean filling;

    /**
     * Fields under one heading.
     *
     * @param section tells them from those of another group, as the table of a file does
     * @param labels by key; a field that has none here is named for its key
     * @param browsers by key, what the button beside a field does
     * @param lists by key, texts that a field offers in a list. It still takes any other
     * @param alternatives by key, the parameters that the user may put in a field's place
     * @param folded whether only the heading shows, until it is clicked
     */
    public record Group(
            String title,
            String section,
            List<? extends Parameter<?>> parameters,
            Map<String, String> labels,
            Map<String, Runnable> browsers,
            Map<String, List<String>> lists,
            Map<String, List<Parameter<?>>> alternatives,
            boolean folded) {
        public Group(
                String title,
                String section,
                List<? extends Parameter<?>> parameters,
                Map<String, String> labels,
                Map<String, Runnable> browsers) {
            this(title, section, parameters, labels, browsers, Map.of(), Map.of(), false);
        }

        public Group(String title, String section, List<? extends Parameter<?>> parameters) {
            this(title, section, parameters, Map.of(), Map.of());
        }

        public Group withLists(Map<String, List<String>> offered) {
            return new Group(title, section, parameters, labels, browsers, offered, alternatives, folded);
        }

        public Group asFolded() {
            return new Group(title, section, parameters, labels, browsers, lists, alternatives, true);
        }

        public String label(Parameter<?> parameter) {
            return labels.getOrDefault(parameter.key(), Wording.label(parameter.key()));
        }
    }

    /** One parameter of one section. */
    public record Field(String section, Parameter<?> parameter) {}

    /** A place for the keyboard. The row and the column are 0 unless the field is a table. */
    public record Cell(Field field, int row, int column) {}

    /** @param place holds the input, with any button */
    private record Row(Group group, Control name, Control place, FormInput input, Label error) {}

    public Form(Composite parent, BiConsumer<Field, String> edited) {
        this.edited = edited;
        content = Widgets.scrolled(parent, 2);
        ((GridLayout) content.getLayout()).horizontalSpacing = 10; // room for the mark of an error
        content.getParent().addListener(SWT.Resize, event -> refit());
    }

    /** Tells of each field that takes the keyboard. */
    public void onFocus(Consumer<Cell> action) {
        focused = action;
    }

    /** Tells that the user wants one of a field's alternatives in its place. */
    public void onAlternative(BiConsumer<Field, Parameter<?>> action) {
        swapped = action;
    }

    /** Shows the groups with their present texts. The widgets stay while the groups do. */
    public void show(List<Group> shown, Function<Field, String> texts) {
        boolean outer = filling;
        filling = true;
        boolean fresh = !shown.equals(groups);
        if (fresh) {
            groups = List.copyOf(shown);
            unmark();
            rows.clear();
            folds.clear();
            Arrays.stream(content.getChildren()).forEach(Control::dispose);
            groups.forEach(this::build);
            hint(hints);
        }
        rows.forEach((field, row) -> row.input.show(texts.apply(field)));
        if (fresh) {
            refit();
        }
        filling = outer;
    }

    /** Shows, greyed in the fields that are empty, the values in use. Any other field shows its default. */
    public void hint(Map<Field, String> inUse) {
        hints = Map.copyOf(inUse);
        rows.forEach((field, row) -> row.input.hint(hints.getOrDefault(field, "")));
    }

    private void build(Group group) {
        if (group.folded && !group.parameters.isEmpty()) {
            var link = new Link(content, SWT.NONE);
            link.setLinkForeground(Theme.of(link).accent());
            link.addListener(SWT.Selection, event -> open(group, !isOpen(group)));
            span(link).verticalIndent = 4;
            folds.put(group, link);
        } else if (!group.title.isEmpty() && !group.folded) {
            span(Widgets.heading(content, group.title)).verticalIndent = rows.isEmpty() ? 0 : 8;
        }
        group.parameters.forEach(parameter -> build(group, new Field(group.section, parameter)));
        fold(group);
    }

    private void build(Group group, Field field) {
        String key = field.parameter.key();
        Control name = name(group, field);
        Optional<Runnable> browser = Optional.ofNullable(group.browsers.get(key));
        Composite cell = browser.isPresent() ? Widgets.bar(content, 2) : content;
        FormInput input = input(cell, field, group.lists.getOrDefault(key, List.of()));
        Control control = input.control();
        browser.ifPresent(action -> Widgets.button(cell, "…", action).setData(key));
        control.setData(key);
        if (field.parameter instanceof TableParameter) {
            span(name);
            span(control);
        } else {
            control.addListener(SWT.FocusIn, event -> focused.accept(new Cell(field, 0, 0)));
        }
        if (control.getLayoutData() == null) {
            control.setLayoutData(new GridData());
        }
        Stream.of(name, control).forEach(each -> each.setToolTipText(Widgets.plain(help(field.parameter))));
        Label error = Widgets.label(content, "");
        span(error);
        Widgets.reveal(error, false);
        rows.put(field, new Row(group, name, browser.isPresent() ? cell : control, input, error));
    }

    /** Returns a parameter's help, with the names of fields where it has keys or options. */
    public static String help(Parameter<?> parameter) {
        return java.util.regex.Pattern.compile("(?<![\\w=./\"])[a-z]+(_[a-z]+)+(?![\\w=]|\\.\\w)")
                .matcher(Wording.of(parameter.help()))
                .replaceAll(key -> "“" + Wording.label(key.group()) + "”");
    }

    private Control name(Group group, Field field) {
        List<Parameter<?>> others = group.alternatives.getOrDefault(field.parameter.key(), List.of());
        Label name = Widgets.label(content, group.label(field.parameter) + (others.isEmpty() ? "" : "\u00a0▾"));
        name.setLayoutData(new GridData());
        if (!others.isEmpty()) {
            var menu = new Menu(name);
            for (Parameter<?> other : others) {
                var item = new MenuItem(menu, SWT.PUSH);
                item.setText(Widgets.plain("Give as: " + group.label(other)));
                item.addListener(SWT.Selection, event -> swapped.accept(field, other));
            }
            name.setMenu(menu);
            name.setCursor(name.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
            name.addListener(SWT.MouseUp, event -> menu.setVisible(true));
        }
        return name;
    }

    private FormInput input(Composite cell, Field field, List<String> list) {
        Consumer<String> tell = text -> {
            if (!filling) {
                edited.accept(field, text);
            }
        };
        return switch (field.parameter) {
            case ChoiceParameter choice -> FormInput.of(cell, choice, tell);
            case TableParameter table ->
                new TableInput(cell, table, tell, (row, column) -> focused.accept(new Cell(field, row, column)), () -> {
                    content.layout(true, true);
                    refit();
                });
            case Parameter<?> other ->
                list.isEmpty()
                        ? new EntryInput(cell, other, tell)
                        : FormInput.of(
                                cell,
                                list,
                                other.defaultValue().map(String::valueOf).orElse(""),
                                tell);
        };
    }

    private static GridData span(Control control) {
        var data = (GridData) Widgets.wide(control).getLayoutData();
        data.horizontalSpan = 2;
        return data;
    }

    private void refit() {
        int most = (int) (NAMES_SHARE * Math.max(200, content.getParent().getClientArea().width));
        for (Row row : rows.values()) {
            var data = (GridData) row.name.getLayoutData();
            if (data.horizontalSpan == 1) {
                data.widthHint = row.name.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > most ? most : SWT.DEFAULT;
            }
        }
        Widgets.refit(content);
    }

    private boolean isOpen(Group group) {
        return !group.folded || opened.contains(group.title);
    }

    private void open(Group group, boolean wanted) {
        if (isOpen(group) != wanted) {
            if (!opened.remove(group.title)) {
                opened.add(group.title);
            }
            fold(group);
            refit();
        }
    }

    private void fold(Group group) {
        boolean open = isOpen(group);
        Optional.ofNullable(folds.get(group))
                .ifPresent(link -> link.setText((open ? "▾" : "▸") + " <a>" + Widgets.plain(group.title) + "</a>"));
        rows.forEach((field, row) -> {
            if (row.group == group) {
                Widgets.reveal(row.name, open);
                Widgets.reveal(row.place, open);
                Widgets.reveal(row.error, open && faulty.equals(Optional.of(field)));
            }
        });
    }

    public List<Field> fields() {
        return List.copyOf(rows.keySet());
    }

    /** Brings a field into view and gives it the keyboard. */
    public void focus(Cell cell) {
        Optional.ofNullable(rows.get(cell.field)).ifPresent(row -> {
            open(row.group, true);
            row.input.focus(cell.row, cell.column);
            if (!(cell.field.parameter instanceof TableParameter)) {
                ((ScrolledComposite) content.getParent()).showControl(row.place);
            }
            focused.accept(cell);
        });
    }

    /** Shows an error under one field and clears any other. */
    public void blame(Optional<Field> field, String message) {
        if (field.isEmpty() && faulty.isEmpty()) {
            return;
        }
        unmark();
        field.map(rows::get).ifPresent(row -> {
            faulty = field;
            open(row.group, true);
            Widgets.say(row.error, Wording.of(message), true);
            Widgets.reveal(row.error, true);
            var decoration = new ControlDecoration(row.place, SWT.LEFT | SWT.TOP, content);
            decoration.setImage(FieldDecorationRegistry.getDefault()
                    .getFieldDecoration(FieldDecorationRegistry.DEC_ERROR)
                    .getImage());
            mark = Optional.of(decoration);
        });
        refit();
        content.redraw();
    }

    private void unmark() {
        mark.ifPresent(ControlDecoration::dispose);
        mark = Optional.empty();
        faulty.map(rows::get).ifPresent(row -> {
            Widgets.say(row.error, "", true);
            Widgets.reveal(row.error, false);
        });
        faulty = Optional.empty();
    }

    public void setEnabled(boolean enabled) {
        rows.values().forEach(row -> row.input.control().setEnabled(enabled));
    }
}
