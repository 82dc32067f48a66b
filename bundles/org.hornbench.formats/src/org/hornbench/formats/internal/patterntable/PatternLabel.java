package org.hornbench.formats.internal.patterntable;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hornbench.formats.internal.Numbers;
import org.hornbench.formats.internal.pattern.PatternReaders;
import org.hornbench.formats.internal.table.Heading;

/**
 * What a heading, a cell or a section's title says about a pattern's values.
 *
 * @param component which part of the field; empty if it does not say
 * @param fixedPhiRad the plane that the values lie in
 * @param words what it says in the reader's {@link Vocabulary}, without the settings that HFSS appends
 */
record PatternLabel(
        Optional<Part> component,
        OptionalDouble fixedPhiRad,
        Plane plane,
        OptionalDouble fixedThetaRad,
        OptionalDouble frequencyHz,
        Heading words) {
    /** The parts of a field, in pairs, the most useful pair first. */
    enum Part {
        X("x|l3x", "the x component"),
        Y("y|l3y", "the y component"),
        THETA("theta|eth|et|gth", "the θ component"),
        PHI("phi|eph|ep|gph", "the φ component"),
        RIGHT("rhcp|right|rh|rcp|rhc|rhp", "the right-hand component"),
        LEFT("lhcp|left|lh|lcp|lhc|lhp", "the left-hand component"),
        CO("co|copol|copolar|cop|parallel", "the co-polar component"),
        CROSS("cross|crosspol|xpol|cx|xp|xpl", "the cross-polar component"),
        Z("z", "the z component"),
        TOTAL("total|tot|gesamt", "the total");

        private final Pattern names;
        private final String title;

        Part(String names, String title) {
            this.names = Pattern.compile("(reali[sz]ed|gain|directivity|dir|re|far|e|g)*(" + names + ")");
            this.title = title;
        }

        String title() {
            return title;
        }
    }

    /**
     * How a plane is named. All but the first may prove to be something else, such as the angle that a beam is steered
     * to.
     */
    enum Plane {
        BY_PHI,
        PRINCIPAL,
        BY_AXES,
        BY_NUMBER
    }

    private static final String NUMBER = "([+-]?\\d++(?:[.,]\\d++)?+)";
    private static final String UNIT = "(?![.\\d]|\\s*+[kmgt]?hz)\\s*+(deg|rad)?";
    private static final Pattern PHI =
            Pattern.compile("(?:(?<![a-z])(?:phi|roll|cut|azimuth(?: angle(?= ?=))?(?= ?[=:]))[\\s_]*+(?:\\("
                    + " ?deg ?\\) ?)?[=:]?\\s*+'?|(?<![a-z])d)"
                    + NUMBER + UNIT);
    private static final Pattern DEGREES = Pattern.compile("(?<![\\d.])" + NUMBER + "[\\s_]*+(deg)(?![a-z])");
    private static final Pattern THETA =
            Pattern.compile("(?<![a-z])theta\\s*+(?:\\( ?deg ?\\) ?)?[=:]\\s*+'?" + NUMBER + UNIT);
    private static final Pattern ELEVATION = Pattern.compile("elevation(?: angle)?\\s*+[=:]\\s*+'?" + NUMBER + UNIT);

    static PatternLabel of(String text) {
        // HFSS puts its quantity first, then a dash and the value of every variable.
        String[] halves = text.split(" - (?=[\\w$]+=')", 2);
        String all = Vocabulary.translate(text.replaceAll("(?i)(?<![\\w$])(?!phi=|theta=|freq=)[\\w$]++='[^']*'", ""));
        String name = halves.length == 1 ? all : Vocabulary.translate(halves[0]);
        for (Pattern setting : List.of(THETA, ELEVATION, PHI, DEGREES)) {
            name = setting.matcher(name).replaceAll(" ");
        }
        Heading words = Heading.of(name);
        OptionalDouble theta = DoubleStream.concat(
                        angle(THETA, all).stream(),
                        angle(ELEVATION, all).stream().map(up -> Math.PI / 2 - up))
                .findFirst();
        // "X-axis" names a run of a turntable, and no component.
        Optional<Part> part = Arrays.stream(Part.values())
                .filter(each -> !words.has("axis"))
                .filter(each -> words.words().stream().anyMatch(each.names.asMatchPredicate()))
                .findFirst();
        OptionalDouble frequency = frequency(all);
        if (words.has("plane", "cut") && words.has("e", "h") || words.has("eplane", "hplane")) {
            return new PatternLabel(
                    part.or(() -> Optional.of(Part.CO)),
                    OptionalDouble.of(words.has("e", "eplane") ? 0 : Math.PI / 2),
                    Plane.PRINCIPAL,
                    theta,
                    frequency,
                    words);
        }
        OptionalDouble phi = angle(PHI, all);
        if (phi.isEmpty() && words.has("xz", "zx", "xoz", "yz", "zy", "yoz")) {
            return new PatternLabel(
                    part,
                    OptionalDouble.of(words.has("xz", "zx", "xoz") ? 0 : Math.PI / 2),
                    Plane.BY_AXES,
                    theta,
                    frequency,
                    words);
        }
        String rest = ELEVATION.matcher(THETA.matcher(all).replaceAll(" ")).replaceAll(" ");
        return phi.isPresent()
                ? new PatternLabel(part, phi, Plane.BY_PHI, theta, frequency, words)
                : new PatternLabel(part, angle(DEGREES, rest), Plane.BY_NUMBER, theta, frequency, words);
    }

    // The unit may follow in brackets: "Frequency=2450(MHz)".
    private static OptionalDouble frequency(String text) {
        return PatternReaders.frequencyIn(text.replaceAll("(?<=\\d) ?[(\\[](?=[kmgt]?hz)", ""));
    }

    private static OptionalDouble angle(Pattern form, String text) {
        Matcher found = form.matcher(text);
        if (!found.find()) {
            return OptionalDouble.empty();
        }
        double value = Numbers.parse(found.group(1).replace(',', '.'));
        return OptionalDouble.of("rad".equals(found.group(2)) ? value : Math.toRadians(value));
    }

    /** Returns whether any of its words matches. */
    boolean has(String regex) {
        return words.words().stream().anyMatch(word -> word.matches(regex));
    }

    PatternLabel withComponent(Part part) {
        return new PatternLabel(Optional.of(part), fixedPhiRad, plane, fixedThetaRad, frequencyHz, words);
    }

    boolean saysSomething() {
        return component.isPresent() || fixedPhiRad.isPresent() || fixedThetaRad.isPresent() || frequencyHz.isPresent();
    }

    /** Returns its words but for those of the component and the plane, such as "measured gain dbi". */
    String kindOfValues() {
        return words.words().stream()
                .filter(word -> !word.matches("[eh]?plane|[eh]|[xyz]o?[xyz]|re|im")
                        && component
                                .filter(part -> part.names.matcher(word).matches())
                                .isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** Returns the label of the same component, plane and frequency, with other words. */
    PatternLabel withWords(String text) {
        return new PatternLabel(component, fixedPhiRad, plane, fixedThetaRad, frequencyHz, Heading.of(text));
    }
}
