package org.hornbench.ui.design.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TableParameter;
import org.hornbench.ui.kit.EditorContext;
import org.hornbench.ui.kit.Form;

/** A design's form as the Outline and Properties views show it. */
final class DesignOutline {
    private DesignOutline() {}

    /** Returns each group that has values, with the fields that have one. */
    static List<EditorContext.Item> of(DesignForm form, Consumer<Form.Field> reveal) {
        List<EditorContext.Item> items = new ArrayList<>();
        for (Form.Group group : form.groups()) {
            List<EditorContext.Item> fields = new ArrayList<>();
            for (Parameter<?> parameter : group.parameters()) {
                var field = new Form.Field(group.section(), parameter);
                if (form.line(field) > 0
                        || !group.folded() && !form.value(field).isEmpty()) {
                    fields.add(item(form, group, field, reveal));
                }
            }
            if (!fields.isEmpty()) {
                items.add(new EditorContext.Item(
                        group.title().isEmpty() ? "Design" : group.title(),
                        List.of(),
                        fields,
                        fields.getFirst().reveal()));
            }
        }
        return items;
    }

    static Optional<EditorContext.Item> item(DesignForm form, Form.Field field) {
        return form.groups().stream()
                .filter(group -> group.section().equals(field.section())
                        && group.parameters().contains(field.parameter()))
                .findFirst()
                .map(group -> item(form, group, field, same -> {}));
    }

    private static EditorContext.Item item(
            DesignForm form, Form.Group group, Form.Field field, Consumer<Form.Field> reveal) {
        Parameter<?> parameter = field.parameter();
        String value = parameter instanceof TableParameter table
                ? table.cells(form.value(field)).size() + " rows"
                : form.value(field);
        String range = switch (parameter) {
            case QuantityParameter quantity
            when quantity.max() < 1e14 ->
                quantity.dimension().format(quantity.min(), 4) + " to "
                        + quantity.dimension().format(quantity.max(), 4);
            case CountParameter count -> count.min() + " to " + count.max();
            case ChoiceParameter choice -> String.join(", ", choice.choices());
            default -> "";
        };
        int line = form.line(field);
        String name = group.label(parameter);
        return new EditorContext.Item(
                name + (name.matches(".*[≤≥±]") || value.isEmpty() ? " " : ": ") + value,
                Stream.of(
                                new EditorContext.Property("Value", value),
                                new EditorContext.Property("Given", line > 0 ? "On line " + line : "Left out"),
                                new EditorContext.Property("Range", range),
                                new EditorContext.Property("Meaning", Form.help(parameter)))
                        .filter(property -> !property.value().isEmpty())
                        .toList(),
                List.of(),
                () -> reveal.accept(field));
    }
}
