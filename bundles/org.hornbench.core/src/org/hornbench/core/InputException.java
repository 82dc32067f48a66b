package org.hornbench.core;

import java.util.function.Supplier;

/**
 * Input that cannot be used, told in words for the person who gave it. An engine names the key at fault; whoever read
 * the file adds the place.
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String problem;
    private final String remedy;
    private final String key;
    private final String source;
    private final int line;

    /**
     * Creates an error with no place yet.
     *
     * @param problem what is wrong, as a sentence
     * @param remedy what to do about it, as a sentence
     */
    public InputException(String problem, String remedy) {
        this(problem, remedy, "", "", 0);
    }

    private InputException(String problem, String remedy, String key, String source, int line) {
        super(place(source, line) + problem + " " + remedy);
        this.problem = problem;
        this.remedy = remedy;
        this.key = key;
        this.source = source;
        this.line = line;
    }

    private static String place(String source, int line) {
        return source.isEmpty() ? "" : source + (line > 0 ? ":" + line : "") + ": ";
    }

    /** Returns this error as the fault of a parameter. A row of a table is written {@code key[row]}, from 0. */
    public InputException about(String faultyKey) {
        return new InputException(problem, remedy, faultyKey, source, line);
    }

    /** Does some work, and makes its error the fault of a parameter. */
    public static <T> T about(String faultyKey, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.about(faultyKey);
        }
    }

    /** Returns this error placed in a file or option; line 0 means the whole. A place once given is kept. */
    public InputException at(String faultySource, int faultyLine) {
        return source.isEmpty()
                ? new InputException(problem, remedy, key, faultySource, faultyLine > 0 ? faultyLine : line)
                : this;
    }

    /** Returns this error at a line of a file that the caller will name. */
    public InputException atLine(int faultyLine) {
        return new InputException(problem, remedy, key, source, faultyLine);
    }

    public String problem() {
        return problem;
    }

    public String remedy() {
        return remedy;
    }

    /** Returns the parameter at fault, or an empty string. */
    public String key() {
        return key;
    }

    /** Returns the file or option at fault, or an empty string. */
    public String source() {
        return source;
    }

    /** Returns the line at fault, from 1, or 0. */
    public int line() {
        return line;
    }
}
