package org.hornbench.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.hornbench.core.InputException;
import org.hornbench.core.Plugins;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Output;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.sources.ReadLog;
import org.hornbench.formats.sources.RecordingFolder;
import org.hornbench.report.FigureWarmUp;
import org.hornbench.report.Report;

/**
 * A task with values for its parameters, as people type them. It is immutable. Each front end makes one and runs it,
 * so all of them get the same checks and the same result.
 *
 * @param <R> the type of the task's result
 */
public final class Request<R extends Report> {
    private final Task<R> task;
    private final List<TaskParameter<?>> parameters;
    private final Map<String, List<String>> texts;
    private final Path folder;
    private final Map<Path, String> unsaved;

    private Request(
            Task<R> task,
            List<TaskParameter<?>> parameters,
            Map<String, List<String>> texts,
            Path folder,
            Map<Path, String> unsaved) {
        this.task = task;
        this.parameters = parameters;
        this.texts = texts;
        this.folder = folder;
        this.unsaved = unsaved;
    }

    /**
     * Starts a request in which nothing is given.
     *
     * @throws InputException if the task's declarations contradict each other
     */
    public static <R extends Report> Request<R> of(Task<R> task) {
        List<TaskParameter<?>> parameters = new ArrayList<>(task.parameters());
        Set<String> keys = new HashSet<>();
        for (TaskParameter<?> parameter : parameters) {
            if (!keys.add(parameter.key())) {
                throw new InputException(
                        "The task " + task.id() + " declares " + parameter.key() + " twice.", "Tell its authors.");
            }
        }
        if (!keys.contains(TaskParameter.OUT.key())) {
            parameters.add(TaskParameter.OUT);
        }
        return new Request<>(task, List.copyOf(parameters), Map.of(), Path.of(""), Map.of());
    }

    public Task<R> task() {
        return task;
    }

    /** Returns the task's own parameters, and then those that every task takes. */
    public List<TaskParameter<?>> parameters() {
        return parameters;
    }

    /**
     * Returns a copy in which a key has these texts. With none, it is not given. A flag's text is yes or no.
     *
     * @throws InputException if the task has no such parameter
     */
    public Request<R> with(String key, List<String> given) {
        TaskParameter<?> parameter = Plugins.find("parameter", key, parameters, TaskParameter::key);
        List<String> values = new ArrayList<>();
        for (String text : given) {
            values.addAll(parameter.items(text));
        }
        Map<String, List<String>> changed = new HashMap<>(texts);
        changed.put(parameter.key(), List.copyOf(values));
        return new Request<>(task, parameters, Map.copyOf(changed), folder, unsaved);
    }

    /** Returns a copy in which a key has one text. */
    public Request<R> with(String key, String text) {
        return with(key, List.of(text));
    }

    /** Returns a copy whose file names are taken from a folder, in place of the working folder. */
    public Request<R> in(Path base) {
        return new Request<>(task, parameters, texts, base, unsaved);
    }

    /** Returns a copy for which a file holds this text, as it does in an editor that has not saved it. */
    public Request<R> withUnsaved(Path path, String text) {
        Map<Path, String> changed = new HashMap<>(unsaved);
        changed.put(path.toAbsolutePath().normalize(), text);
        return new Request<>(task, parameters, texts, folder, Map.copyOf(changed));
    }

    /** Returns the folder from which file names are taken. */
    public Path folder() {
        return folder;
    }

    /** Returns the texts that were given for a parameter. */
    public List<String> texts(TaskParameter<?> parameter) {
        return texts.getOrDefault(parameter.key(), List.of());
    }

    /** Returns whether a parameter was given, as against left to its default. */
    public boolean isGiven(TaskParameter<?> parameter) {
        return !texts(parameter).isEmpty();
    }

    /** Returns all the values that were given for a parameter, in order. */
    public <T> List<T> all(TaskParameter<T> parameter) {
        return texts(parameter).stream()
                .map(text -> parameter.read(folder, text))
                .toList();
    }

    /** Returns the value that was given, else the default, else nothing. */
    public <T> Optional<T> find(TaskParameter<T> parameter) {
        return all(parameter).stream().findFirst().or(parameter::fallback);
    }

    /**
     * Returns the value that was given, else the default.
     *
     * @throws InputException if there is neither
     */
    public <T> T get(TaskParameter<T> parameter) {
        return find(parameter).orElseThrow(() -> missing(parameter));
    }

    private static InputException missing(TaskParameter<?> parameter) {
        String need = parameter.fewest() > 1 ? "At least " + parameter.fewest() + " are needed." : "This is needed.";
        return parameter.blame(new InputException(need, parameter.declaration().help()));
    }

    /** Opens a file for the task, or the unsaved text that stands for it. */
    public InputFile open(Path path, ReadOptions options) {
        return Optional.ofNullable(unsaved.get(path.toAbsolutePath().normalize()))
                .map(text -> InputFile.ofText(path, text))
                .orElseGet(() -> InputFile.open(path, options));
    }

    /**
     * Checks each value against its declaration, and then that they fit together.
     *
     * @throws InputException that names the parameter at fault
     */
    public void check() {
        parameters.stream()
                .filter(parameter -> texts(parameter).size() < parameter.fewest())
                .findFirst()
                .ifPresent(parameter -> {
                    throw missing(parameter);
                });
        checkGiven();
    }

    private void checkGiven() {
        for (TaskParameter<?> parameter : parameters) {
            if (all(parameter).size() > 1 && parameter.multiplicity() == TaskParameter.Multiplicity.ONE) {
                throw parameter.blame(new InputException("There are several values.", "Give one."));
            }
        }
        task.check(this);
    }

    /**
     * Checks the values, runs the task, and writes its report where that is asked for. The report's files appear
     * together, and only if all went well.
     *
     * @throws InputException if a value or a file cannot be used
     * @throws CancellationException if the monitor was cancelled
     */
    public TaskResult<R> run(TaskMonitor monitor) {
        check();
        // The tasks that share threads out are the long ones, and all of their reports have figures.
        boolean draws = isGiven(TaskParameter.OUT) && parameters.stream().anyMatch(Request::limitsThreads);
        var warmUp = new FigureWarmUp(draws && threads() > 1);
        try (warmUp) {
            return execute(monitor);
        }
    }

    /**
     * Runs the task for a caller that takes the result itself, as an editor does, and so names no file to write. It is
     * {@link #run} in all else.
     */
    public R compute(TaskMonitor monitor) {
        checkGiven();
        return execute(monitor).report();
    }

    private TaskResult<R> execute(TaskMonitor monitor) {
        find(TaskParameter.OUT)
                .ifPresent(
                        place -> { // refuses before the work starts
                            if (parameters.contains(
                                    TaskParameter.OUT)) { // a task that declares its own may be there to record
                                RecordingFolder.requireNone(place);
                            }
                            Output.into(place, List.of()).close();
                        });
        R report;
        List<Path> read;
        try (ReadLog log = ReadLog.start()) {
            for (TaskParameter<?> parameter : parameters) {
                if (parameter.kind() == TaskParameter.Kind.INPUT) {
                    texts(parameter).forEach(name -> ReadLog.note(folder.resolve(name)));
                }
            }
            report = task.run(this, monitor);
            read = log.files();
        }
        Optional<Path> place = task.reportFolder(this, report);
        if (place.isPresent()) {
            try (Output output =
                    Output.into(place.get(), read.stream().filter(Files::exists).toList())) {
                output.allowThreads(threads());
                report.writeFiles(output, monitor);
                monitor.checkCancelled();
                output.commit();
            }
        }
        return new TaskResult<>(report, status(report), read, place);
    }

    // A task that lets the user limit its threads does so for its report too.
    private int threads() {
        return parameters.stream()
                .filter(Request::limitsThreads)
                .flatMap(parameter -> find(parameter).stream())
                .filter(Integer.class::isInstance)
                .mapToInt(Integer.class::cast)
                .findFirst()
                .orElse(Runtime.getRuntime().availableProcessors());
    }

    private static boolean limitsThreads(TaskParameter<?> parameter) {
        return parameter.key().equals("threads");
    }

    private Status status(R report) {
        Status status = task.status(report);
        boolean unasked = parameters.stream()
                .anyMatch(parameter -> parameter.kind() == TaskParameter.Kind.CHECK
                        && !all(parameter).contains(true));
        return status == Status.CHECK_FAILED && unasked ? Status.DONE : status;
    }
}
