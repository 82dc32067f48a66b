package org.hornbench.ui.kit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.TaskParameter;
import org.hornbench.core.InputException;
import org.hornbench.core.Plugins;
import org.hornbench.core.guide.Guide;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.report.Report;
import org.hornbench.ui.Document;

/** The fields of a task's parameters, and the request that they make. */
public final class TaskForm {
    /** A semicolon parts the values of a field that takes several. */
    private static final String SEPARATOR = ";";

    /** The flag that lets a task replace a file. */
    private static final String REPLACE = "force";

    private final Site site;
    private final Form form;
    private final Runnable edited;
    private final Map<String, String> typed = new HashMap<>();
    private List<TaskParameter<?>> parameters = List.of();
    private List<Form.Group> groups = List.of();

    /** Starts with no fields. The action runs after each edit. */
    public TaskForm(Composite parent, Runnable edited) {
        site = Site.of(parent);
        this.edited = edited;
        form = new Form(parent, (field, text) -> {
            typed.put(field.parameter().key(), text);
            edited.run();
        });
    }

    /** Returns a request of a task whose file is a document, as that stands in its editor. */
    public static <R extends Report> Request<R> request(Task<R> task, Document document) {
        Path place = document.path().orElse(Path.of(document.name()));
        Request<R> request = Request.of(task);
        TaskParameter<?> file = firstInput(task).orElseThrow();
        return (document.isEditable() ? request.withUnsaved(place, document.text()) : request)
                .with(file.key(), place.toString());
    }

    /** Returns the parameter of the file that a task works on. */
    public static Optional<TaskParameter<?>> firstInput(Task<?> task) {
        return task.parameters().stream()
                .filter(parameter -> parameter.isPositional() && parameter.kind() == TaskParameter.Kind.INPUT)
                .findFirst();
    }

    /** Returns some of a task's parameters, by their keys. */
    public static List<TaskParameter<?>> parameters(Task<?> task, List<String> keys) {
        List<TaskParameter<?>> all = Request.of(task).parameters();
        return keys.stream()
                .<TaskParameter<?>>map(key -> Plugins.find("parameter", key, all, TaskParameter::key))
                .toList();
    }

    /**
     * Returns the fields of parameters, with their labels, and a button beside each that names a file.
     *
     * @param chosen is told of the file that the user has chosen for one
     */
    public static Form.Group group(
            Site site, List<TaskParameter<?>> parameters, BiConsumer<TaskParameter<?>, Path> chosen) {
        Map<String, String> labels = new HashMap<>();
        Map<String, Runnable> browsers = new HashMap<>();
        Map<String, List<String>> lists = new HashMap<>();
        for (TaskParameter<?> parameter : parameters) {
            labels.put(parameter.key(), parameter.label());
            if (parameter.placeholder().equals("GUIDE")) {
                lists.put(parameter.key(), Guide.standardNames());
            }
            chooser(site, parameter.kind())
                    .ifPresent(chooser -> browsers.put(
                            parameter.key(), () -> chooser.get().ifPresent(path -> chosen.accept(parameter, path))));
        }
        return new Form.Group(
                        "",
                        "",
                        parameters.stream().<Parameter<?>>map(TaskForm::field).toList(),
                        labels,
                        browsers)
                .withLists(lists);
    }

    private static Optional<Supplier<Optional<Path>>> chooser(Site site, TaskParameter.Kind kind) {
        return switch (kind) {
            case INPUT -> Optional.of(site::chooseFileToOpen);
            case OUTPUT -> Optional.of(() -> site.chooseFileToSave(""));
            case FOLDER -> Optional.of(site::chooseFolder);
            default -> Optional.empty();
        };
    }

    // A field that takes several values is a text, whatever each of them is.
    private static Parameter<?> field(TaskParameter<?> parameter) {
        Parameter<?> one = parameter.declaration();
        boolean several = parameter.multiplicity() == TaskParameter.Multiplicity.REPEATED;
        if (parameter.multiplicity() == TaskParameter.Multiplicity.ONE
                && (parameter.fewest() == 0 || one instanceof ChoiceParameter)) {
            return one;
        }
        String help = one.help() + (several ? " Separate values with semicolons." : "");
        return new TextParameter(one.key(), help, parameter.fewest() > 0, Optional.empty());
    }

    /**
     * Shows the fields of some parameters. What has been typed under their keys stays.
     *
     * @param own further fields of the caller's, which {@link #text} reads
     */
    public void show(List<TaskParameter<?>> shown, List<? extends Parameter<?>> own) {
        show(shown, own, parameter -> false);
    }

    /** Does the same, with the fields that are seldom needed folded away. */
    public void show(List<TaskParameter<?>> shown, List<? extends Parameter<?>> own, Predicate<TaskParameter<?>> rare) {
        parameters = List.copyOf(shown);
        Form.Group more = group(site, parameters.stream().filter(rare).toList(), this::choose);
        groups = List.of(
                group(site, parameters.stream().filter(rare.negate()).toList(), this::choose),
                new Form.Group("", "own", own),
                new Form.Group("More options", "", more.parameters(), more.labels(), more.browsers())
                        .withLists(more.lists())
                        .asFolded());
        for (TaskParameter<?> parameter : parameters) {
            if (parameter.fewest() > 0 && parameter.declaration() instanceof ChoiceParameter choice) {
                typed.putIfAbsent(parameter.key(), choice.choices().getFirst()); // as its list shows
            }
        }
        refresh();
    }

    private void refresh() {
        form.show(groups, field -> text(field.parameter().key()));
    }

    private void choose(TaskParameter<?> parameter, Path path) {
        boolean adds = parameter.multiplicity() == TaskParameter.Multiplicity.REPEATED
                && !text(parameter.key()).isBlank();
        set(parameter.key(), adds ? text(parameter.key()) + SEPARATOR + " " + path : path.toString());
        if (parameter.kind() == TaskParameter.Kind.OUTPUT && Files.exists(path)) {
            set(REPLACE, "yes"); // the dialog has asked
        }
        edited.run();
    }

    public String text(String key) {
        return typed.getOrDefault(key, "");
    }

    /** Puts a text into a field. That is no edit. */
    public void set(String key, String text) {
        typed.put(key, text);
        refresh();
    }

    /** Returns the files that the fields name for the task to write. */
    public List<Path> outputs() {
        return parameters.stream()
                .filter(parameter -> parameter.kind() == TaskParameter.Kind.OUTPUT
                        && !text(parameter.key()).isBlank())
                .map(parameter -> site.ownFolder().resolve(text(parameter.key()).strip()))
                .toList();
    }

    /** Returns a request with the values of the fields that are filled in. */
    public <R extends Report> Request<R> fill(Request<R> request) {
        Request<R> filled = request;
        for (TaskParameter<?> parameter : parameters) {
            String text = text(parameter.key());
            // A list of quantities needs its semicolons, which show that its commas are decimal ones.
            boolean takesSemicolons = parameter.items("1" + SEPARATOR + "2").size() > 1;
            Stream<String> parts = parameter.multiplicity() == TaskParameter.Multiplicity.ONE || takesSemicolons
                    ? Stream.of(text)
                    : Stream.of(text.split(SEPARATOR));
            List<String> values =
                    parts.map(String::strip).filter(part -> !part.isEmpty()).toList();
            if (!values.isEmpty()
                    && request.parameters().stream().anyMatch(each -> each.key().equals(parameter.key()))) {
                filled = filled.with(parameter.key(), values);
            }
        }
        return filled;
    }

    /** Shows an error under the field at fault, and returns it in the window's words, which name that by its label. */
    public InputException blame(InputException error) {
        Optional<TaskParameter<?>> faulty = parameters.stream()
                .filter(parameter -> parameter.isBlamedFor(error))
                .findFirst();
        form.blame(
                faulty.map(parameter -> new Form.Field("", field(parameter))), error.problem() + " " + error.remedy());
        return faulty.map(parameter -> new InputException(error.problem(), error.remedy()).at(parameter.label(), 0))
                .orElse(error);
    }

    public void clearError() {
        form.blame(Optional.empty(), "");
    }
}
