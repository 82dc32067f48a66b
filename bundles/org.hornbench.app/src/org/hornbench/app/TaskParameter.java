package org.hornbench.app;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Quantities;

/**
 * The declaration of one input of a task: an option or argument of its command, and a field of its form. It is
 * immutable, and each modifier returns a copy.
 *
 * @param <T> the type of one value
 */
public final class TaskParameter<T> {
    private static final String CHECK_KEY = "check";

    /** Keys that the command line keeps for itself. */
    private static final Set<String> RESERVED = Set.of("help", "json", "plugin-dir");

    /** The folder for the report's files, which every task takes. */
    public static final TaskParameter<Path> OUT =
            folder("out", "Also write report.html, data and figures there.").labelled("Report folder");

    /** What a parameter is for, which decides how a front end asks for it. */
    public enum Kind {
        VALUE,
        /** Takes no value on the command line; its text is yes or no. */
        FLAG,
        /** The flag that makes a result which fails give {@link Status#CHECK_FAILED}. */
        CHECK,
        /** A file or folder that is read. */
        INPUT,
        /** A file that is written. */
        OUTPUT,
        /** A folder that is written into. */
        FOLDER
    }

    /** How many values it takes. */
    public enum Multiplicity {
        ONE,
        REPEATED,
        /** It may repeat, and one text may hold several values between commas. */
        LIST
    }

    private record Display(String label, String placeholder, String shortName) {}

    private record Usage(
            boolean positional, int fewest, Multiplicity multiplicity, Function<String, List<String>> items) {}

    /** How a text becomes a value, given the folder from which file names are taken. */
    private record Conversion<T>(BiFunction<Path, String, T> read, Optional<T> fallback) {}

    private final Parameter<?> declaration;
    private final Kind kind;
    private final Display display;
    private final Usage usage;
    private final Conversion<T> conversion;

    private TaskParameter(Parameter<?> declaration, Kind kind, Display display, Usage usage, Conversion<T> conversion) {
        this.declaration = declaration;
        this.kind = kind;
        this.display = display;
        this.usage = usage;
        this.conversion = conversion;
    }

    private static <T> TaskParameter<T> declare(
            Parameter<?> declaration, Kind kind, String placeholder, Conversion<T> conversion) {
        String key = declaration.key();
        if (!key.matches("[a-z][a-z0-9_-]*")
                || RESERVED.contains(key)
                || key.equals(CHECK_KEY) != (kind == Kind.CHECK)) {
            throw new IllegalArgumentException(Text.quote(key) + " cannot be a task's key. Use lower case and hyphens,"
                    + " and none of check, help, json and plugin-dir");
        }
        String label =
                key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1).replaceAll("[-_]", " ");
        return new TaskParameter<>(
                declaration,
                kind,
                new Display(label, placeholder, ""),
                new Usage(false, declaration.required() ? 1 : 0, Multiplicity.ONE, List::of),
                conversion);
    }

    /** Declares a quantity, count, choice or text, with its unit, range, default and help. */
    public static <T> TaskParameter<T> of(Parameter<T> parameter) {
        String placeholder = switch (parameter) {
            case ChoiceParameter choice -> String.join("|", choice.choices());
            case CountParameter count -> "N";
            case QuantityParameter quantity -> quantity.dimension().name();
            default -> "TEXT";
        };
        return declare(
                parameter,
                Kind.VALUE,
                placeholder,
                new Conversion<>(
                        (folder, text) -> parameter.check(Objects.requireNonNull(parameter.parse(text))),
                        parameter.defaultValue()));
    }

    /** Declares an optional value that a function reads. It throws an {@link InputException} for a bad text. */
    public static <T> TaskParameter<T> of(String key, String help, Function<String, T> parser) {
        return declare(
                TextParameter.of(key, help).optional(),
                Kind.VALUE,
                "TEXT",
                new Conversion<>((folder, text) -> parser.apply(text), Optional.empty()));
    }

    /** Declares a switch, which is off unless it is given. */
    public static TaskParameter<Boolean> flag(String key, String help) {
        return flag(key, help, Kind.FLAG);
    }

    /**
     * Declares {@code --check}. {@link Task#status} says whether a result fails it.
     *
     * @param failure words such as "a requirement is missed"
     */
    public static TaskParameter<Boolean> check(String failure) {
        return flag(CHECK_KEY, "Exit with status 1 if " + failure + ".", Kind.CHECK);
    }

    private static TaskParameter<Boolean> flag(String key, String help, Kind kind) {
        var choice = new ChoiceParameter(key, help, List.of("no", "yes"));
        return declare(
                choice,
                kind,
                "",
                new Conversion<>(
                        (folder, text) -> choice.check(choice.parse(text)).equals("yes"), Optional.of(false)));
    }

    /** Declares an optional file or folder to read. A job runs its step again when that changes. */
    public static TaskParameter<Path> input(String key, String help) {
        return path(key, help, Kind.INPUT, "FILE");
    }

    /** Declares an optional file that the task writes. */
    public static TaskParameter<Path> output(String key, String help) {
        return path(key, help, Kind.OUTPUT, "FILE");
    }

    /** Declares an optional folder to write into. */
    public static TaskParameter<Path> folder(String key, String help) {
        return path(key, help, Kind.FOLDER, "DIR");
    }

    private static TaskParameter<Path> path(String key, String help, Kind kind, String placeholder) {
        return declare(
                TextParameter.of(key, help).optional(),
                kind,
                placeholder,
                new Conversion<>(TaskParameter::resolve, Optional.empty()));
    }

    private static Path resolve(Path folder, String name) {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException e) {
            throw new InputException(Text.quote(name) + " is not the name of a file.", "Correct it.");
        }
    }

    /** Returns this parameter with each value, and its default, put through a function. */
    public <U> TaskParameter<U> map(Function<T, U> function) {
        return new TaskParameter<>(
                declaration,
                kind,
                display,
                usage,
                new Conversion<>(
                        (folder, text) -> function.apply(conversion.read.apply(folder, text)),
                        conversion.fallback.map(function)));
    }

    /** Returns this parameter as one that must be given. */
    public TaskParameter<T> required() {
        return with(new Usage(usage.positional, Math.max(1, usage.fewest), usage.multiplicity, usage.items));
    }

    /** Returns this parameter as one that the command line takes by its position, and not by its key. */
    public TaskParameter<T> positional() {
        return with(new Usage(true, usage.fewest, usage.multiplicity, usage.items));
    }

    /** Returns this parameter as one that takes at least so many values. */
    public TaskParameter<T> repeated(int fewest) {
        return with(new Usage(usage.positional, fewest, Multiplicity.REPEATED, List::of));
    }

    /** Returns this parameter as one that takes values between commas, or quantities between spaces too. */
    public TaskParameter<T> list() {
        if (declaration instanceof QuantityParameter quantity) {
            return list(quantity.dimension() == Dimension.NUMBER ? Quantities::bareList : Quantities::list);
        }
        return list(text -> List.of(text.split(",")));
    }

    /**
     * Returns this parameter as one that takes a list, which a function such as {@link Quantities#list} takes apart.
     */
    public TaskParameter<T> list(Function<String, List<String>> items) {
        return with(new Usage(usage.positional, usage.fewest, Multiplicity.LIST, items));
    }

    /** Returns this parameter as one whose values reach to either side, so that each may start with ±. */
    public TaskParameter<T> plusOrMinus() {
        return with(new Usage(
                usage.positional,
                usage.fewest,
                usage.multiplicity,
                text -> usage.items.apply(
                        text.matches("\\s*(±|\\+/?-).*") ? text.replaceAll("(±|\\+/?-) ?", "") : text)));
    }

    /** Returns the texts of the values that one text holds. One that cannot be taken apart stays whole. */
    public List<String> items(String text) {
        try {
            return usage.items.apply(text);
        } catch (InputException e) {
            return List.of(text); // refused when it is read, so that a form may hold it meanwhile
        }
    }

    /** Returns this parameter with the name that a form shows. Otherwise that is made from its key. */
    public TaskParameter<T> labelled(String label) {
        return with(new Display(label, display.placeholder, display.shortName));
    }

    /** Returns this parameter with the word that stands for its value in a command's help. */
    public TaskParameter<T> withPlaceholder(String placeholder) {
        return with(new Display(display.label, placeholder, display.shortName));
    }

    /** Returns this parameter with a second name of one letter on the command line, as in -o. */
    public TaskParameter<T> withShortName(char letter) {
        return with(new Display(display.label, display.placeholder, "-" + letter));
    }

    private TaskParameter<T> with(Usage changed) {
        return new TaskParameter<>(declaration, kind, display, changed, conversion);
    }

    private TaskParameter<T> with(Display changed) {
        return new TaskParameter<>(declaration, kind, changed, usage, conversion);
    }

    public String key() {
        return declaration.key();
    }

    /** Returns the key, help, unit, range and default of one value. One that has no more to say is a text. */
    public Parameter<?> declaration() {
        return declaration;
    }

    public Kind kind() {
        return kind;
    }

    /** Returns whether it is a switch, which takes no value on the command line. */
    public boolean isFlag() {
        return kind == Kind.FLAG || kind == Kind.CHECK;
    }

    public String label() {
        return display.label;
    }

    public String placeholder() {
        return display.placeholder;
    }

    /** Returns its names on the command line, the short one first. A positional parameter has none. */
    public List<String> optionNames() {
        if (usage.positional) {
            return List.of();
        }
        return display.shortName.isEmpty() ? List.of("--" + key()) : List.of(display.shortName, "--" + key());
    }

    public boolean isPositional() {
        return usage.positional;
    }

    /** Returns the fewest values that must be given; 0 if it is optional. */
    public int fewest() {
        return usage.fewest;
    }

    public Multiplicity multiplicity() {
        return usage.multiplicity;
    }

    /** Returns an error as the fault of this parameter, unless it has a place already. */
    public InputException blame(InputException error) {
        return error.at(place(), 0);
    }

    /** Does some work, and makes its error the fault of this parameter. */
    public <V> V blaming(Supplier<V> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw blame(e);
        }
    }

    /** Returns whether an error is the fault of this parameter, so that a form can show it beside the field. */
    public boolean isBlamedFor(InputException error) {
        return error.source().equals(place());
    }

    private String place() {
        return usage.positional ? display.placeholder : "--" + key();
    }

    T read(Path folder, String text) {
        return blaming(() -> {
            usage.items.apply(text); // refuses a list that could not be taken apart
            return conversion.read.apply(folder, text);
        });
    }

    Optional<T> fallback() {
        return conversion.fallback;
    }
}
