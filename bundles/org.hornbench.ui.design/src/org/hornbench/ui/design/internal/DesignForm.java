package org.hornbench.ui.design.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TableParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.TomlText;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.Flare;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Requirements;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.FieldText;
import org.hornbench.ui.kit.Form;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.TomlForm;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.kit.Wording;

/** The form of a design file. A dimension that is left out shows the value in use, and typing it replaces its rival. */
final class DesignForm {
    static final String HORN = "horn";

    private static final int SHOWN_DIGITS = 5;
    private static final int WRITTEN_DIGITS = 10;

    private final Document document;
    private final Site site;
    private final DesignGroups groups;
    private final TomlForm form;
    /** Pairs of declared keys that have been found to exclude each other. */
    private final Set<Set<String>> rivals = new HashSet<>();

    private Optional<Design> design = Optional.empty();
    private Map<String, Values> inUse = Map.of();

    DesignForm(Composite parent, Document document, Catalog catalog) {
        this.document = document;
        site = Site.of(parent);
        groups = new DesignGroups(catalog, this::browse);
        form = new TomlForm(parent, document, groups::of, this::change);
        form.form().onAlternative((field, other) -> Widgets.attempt(parent, () -> swap(field, other)));
        site.on(Site.Change.APPEARANCE, parent, this::hint);
    }

    Form form() {
        return form.form();
    }

    List<Form.Group> groups() {
        return groups.shown();
    }

    /** Returns the dimensions that have fields. */
    List<Parameter<?>> dimensions() {
        return form().fields().stream()
                .filter(field -> field.section().equals(HORN))
                .<Parameter<?>>map(Form.Field::parameter)
                .toList();
    }

    /** Takes a design that has been read. The values in use follow later. */
    void show(Design read) {
        form.clearError();
        design = Optional.of(read);
        inUse = Map.of();
        hint();
    }

    /** Takes the result of {@link ValuesInUse}. */
    void show(Map<String, Values> found) {
        inUse = found;
        Values given = design.orElseThrow().dimensions();
        found.forEach((key, values) -> given.parameters().stream()
                .filter(other -> given.isGiven(other.key()) && !values.isGiven(other.key()))
                .forEach(other ->
                        rivals.add(Set.copyOf(List.of(given.declaredKey(key), given.declaredKey(other.key()))))));
        hint();
    }

    private void hint() {
        Map<Form.Field, String> hints = new HashMap<>();
        form().fields().stream()
                .filter(field -> line(field) == 0)
                .forEach(field -> inUse(field).ifPresent(text -> hints.put(field, text)));
        form().hint(hints);
    }

    private Optional<String> inUse(Form.Field field) {
        if (design.isEmpty() || !(field.parameter() instanceof QuantityParameter quantity)) {
            return Optional.empty();
        } else if (field.section().equals(DesignGroups.REQUIREMENTS)) {
            Requirements all = design.get().requirements();
            return Optional.of(all.entries().stream()
                    .map(limit -> all.describe(limit.figure()).get(quantity.key()))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse("none"));
        } else if (!field.section().equals(HORN)) {
            return Optional.empty();
        }
        return valuesWith(quantity)
                .map(values -> written(new Form.Cell(field, 0, 0), values.get(quantity), SHOWN_DIGITS));
    }

    private Optional<Values> valuesWith(Parameter<?> parameter) {
        return Stream.concat(design.map(Design::dimensions).stream(), inUse.values().stream())
                .filter(values -> values.find(parameter).isPresent())
                .findFirst();
    }

    /** Returns what a field holds, or else the value in use. */
    String value(Form.Field field) {
        String typed = form.toml().get(field.section(), field.parameter());
        return typed.isEmpty() ? inUse(field).orElseGet(() -> usual(field.parameter())) : typed;
    }

    private static <T> String usual(Parameter<T> parameter) {
        return parameter.defaultValue().map(parameter::format).orElse("");
    }

    int line(Form.Field field) {
        return form.toml().line(field.section(), field.parameter());
    }

    static QuantityParameter quantity(Form.Cell cell) {
        return cell.field().parameter() instanceof TableParameter table
                ? table.columns().get(cell.column())
                : (QuantityParameter) cell.field().parameter();
    }

    /** Returns the unit that a dimension is written in, or for one that is left out, that of the others. */
    String unit(Form.Cell cell) {
        QuantityParameter quantity = quantity(cell);
        Dimension dimension = quantity.dimension();
        String typed = form.toml().get(HORN, cell.field().parameter());
        List<String> texts = new ArrayList<>();
        if (cell.field().parameter() instanceof TableParameter table) {
            table.cells(typed).stream()
                    .skip(cell.row())
                    .limit(1)
                    .flatMap(row -> row.stream().skip(cell.column()))
                    .forEach(texts::add);
        } else {
            texts.add(typed);
        }
        if (dimension == Dimension.LENGTH
                && !site.settings().lengthUnit().equals(dimension.units().getFirst())) {
            texts.add("1 " + site.settings().lengthUnit().symbol());
        }
        dimensions().forEach(other -> texts.add(form.toml().get(HORN, other)));
        return texts.stream()
                .flatMap(text -> FieldText.unit(quantity, text).stream())
                .findFirst()
                .orElse(dimension.units().getFirst().symbol());
    }

    /** Returns the size of that unit, which may be a wavelength, in SI units. */
    double unitSi(Form.Cell cell) {
        return design.orElseThrow().dimensions().read(quantity(cell), "1 " + unit(cell));
    }

    /** Returns an SI value as its field would hold it. */
    String written(Form.Cell cell, double value, int digits) {
        return quantity(cell).dimension() == Dimension.TEMPERATURE
                ? quantity(cell).format(value)
                : (Text.number(value / unitSi(cell), digits) + " " + unit(cell)).strip();
    }

    /** Returns the file's text with one dimension changed. */
    String with(Form.Cell cell, String typed) {
        TomlText toml = form.toml();
        if (cell.field().parameter() instanceof TableParameter table) {
            List<List<String>> rows = new ArrayList<>(table.cells(toml.get(HORN, table)));
            List<String> row = new ArrayList<>(rows.get(cell.row()));
            row.set(cell.column(), typed);
            rows.set(cell.row(), row);
            return change(
                    toml,
                    cell.field(),
                    rows.stream().map(each -> String.join(", ", each)).collect(Collectors.joining("; ")));
        }
        return change(toml, cell.field(), typed);
    }

    private String change(TomlText toml, Form.Field field, String typed) {
        Parameter<?> parameter = field.parameter();
        TomlText rest = toml;
        if (field.section().equals(DesignGroups.SOLVER) && parameter.key().equals("name")) {
            // One solver's settings mean nothing to another.
            for (String key : toml.keys(DesignGroups.SOLVER)) {
                rest = key.equalsIgnoreCase("name")
                        ? rest
                        : new TomlText(rest.with(DesignGroups.SOLVER, TextParameter.of(key, ""), ""));
            }
            return rest.with(field.section(), parameter, typed.equals(DesignGroups.AUTOMATIC) ? "" : typed);
        } else if (field.section().equals(HORN)
                && !typed.isBlank()
                && groups.type().isPresent()) {
            HornType type = groups.type().get();
            rest = line(field) == 0 || parameter.equals(Flare.FEED_GUIDE)
                    ? withoutRivals(toml, type, parameter)
                    : withoutGuide(toml, type, parameter);
        }
        return rest.with(field.section(), parameter, typed);
    }

    // A file may give a guide together with its sizes. Once one of those is changed, the name no longer holds.
    private static TomlText withoutGuide(TomlText toml, HornType type, Parameter<?> changed) {
        Values blank = Values.of(type.parameters());
        List<String> feed =
                type.dimensionRoles().feed().stream().map(Parameter::key).toList();
        List<String> given = blank.everyKey().stream()
                .filter(each -> toml.line(HORN, each) > 0)
                .map(each -> blank.declaredKey(each.key()))
                .toList();
        return given.contains(Flare.FEED_GUIDE.key())
                        && given.containsAll(feed)
                        && feed.contains(blank.declaredKey(changed.key()))
                ? new TomlText(toml.with(HORN, Flare.FEED_GUIDE, ""))
                : toml;
    }

    private TomlText withoutRivals(TomlText toml, HornType type, Parameter<?> parameter) {
        Values blank = Values.of(type.parameters());
        String own = blank.declaredKey(parameter.key());
        List<String> feed =
                type.dimensionRoles().feed().stream().map(Parameter::key).toList();
        boolean wasGuide = toml.line(HORN, Flare.FEED_GUIDE) > 0;
        TomlText rest = toml;
        for (Parameter<?> other : blank.everyKey()) {
            String key = blank.declaredKey(other.key());
            boolean rival = !key.equals(own) && rivals.contains(Set.of(own, key))
                    || own.equals(Flare.FEED_GUIDE.key()) && feed.contains(key);
            if (rival && rest.line(HORN, other) > 0) {
                rest = new TomlText(rest.with(HORN, other, ""));
            }
        }
        if (wasGuide && feed.contains(own) && inUse.containsKey(own)) { // the guide's other side stays as it was
            for (QuantityParameter side : type.dimensionRoles().feed()) {
                if (!side.key().equals(own)) {
                    var cell = new Form.Cell(new Form.Field(HORN, side), 0, 0);
                    rest = new TomlText(
                            rest.with(HORN, side, written(cell, inUse.get(own).get(side), WRITTEN_DIGITS)));
                }
            }
        }
        return rest;
    }

    // A file under the design's folder is named from there, so that the two can be moved together.
    private void browse(Parameter<?> parameter) {
        site.chooseFileToOpen().ifPresent(file -> {
            Path named = document.path()
                    .map(Path::getParent)
                    .filter(file::startsWith)
                    .map(folder -> folder.relativize(file))
                    .orElse(file);
            document.edit(form.toml().with(HORN, parameter, named.toString()), "");
        });
    }

    private void swap(Form.Field field, Parameter<?> other) {
        String text = document.text();
        if (line(field) > 0) {
            Values values = valuesWith(other)
                    .filter(known -> design.isPresent())
                    .orElseThrow(() -> new InputException(
                            "The value cannot be converted.", "Mend the design, or empty the field first."));
            String typed = other instanceof TableParameter table
                    ? table.format(values.get(table))
                    : written(new Form.Cell(field, 0, 0), values.get((QuantityParameter) other), WRITTEN_DIGITS);
            text = new TomlText(form.toml().with(HORN, other, typed)).with(HORN, field.parameter(), "");
        }
        groups.prefer(Values.of(groups.type().orElseThrow().parameters()).declaredKey(other.key()), other.key());
        document.edit(text, "");
        form.refresh();
        hint();
        form().focus(new Form.Cell(new Form.Field(HORN, other), 0, 0));
    }

    /** Shows an error beside its field, and returns that field. */
    Optional<Form.Field> blame(InputException error) {
        Optional<Form.Field> field = form.fieldOf(error);
        form().blame(field, plain(error.problem() + " " + error.remedy()));
        return field;
    }

    /** Takes the values in use away, since they are those of a design that is gone. */
    void markUnread() {
        design = Optional.empty();
        hint();
    }

    /** Returns a message with the names of the dimensions in place of their keys. */
    String plain(String message) {
        String text = Wording.of(message);
        for (Parameter<?> parameter : groups.type()
                .map(type -> Values.of(type.parameters()).everyKey())
                .orElse(List.of())) {
            String key = parameter.key();
            if (key.contains("_")) {
                text = text.replaceAll("(^|(?<=\\. ))\\Q" + key + "\\E\\b", Wording.label(key))
                        .replaceAll("(?<![\\w\"])\\Q" + key + "\\E\\b", key.replace('_', ' '));
            } else if (text.startsWith(key + " ")) {
                text = Wording.label(key) + text.substring(key.length());
            }
        }
        return text;
    }
}
