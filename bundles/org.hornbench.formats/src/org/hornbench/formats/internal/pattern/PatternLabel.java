package org.hornbench.formats.internal.pattern;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import org.hornbench.formats.internal.Numbers;
import org.hornbench.formats.internal.table.Heading;

/**
 * What a heading, a cell or a section's title says about a pattern's values.
 *
 * @param component which part of the field; empty if it does not say
 * @param fixedPhiRad the plane that the values lie in
 * @param words what it says, without the settings that HFSS appends
 */
record PatternLabel(
        Optional<Part> component,
        OptionalDouble fixedPhiRad,
        OptionalDouble fixedThetaRad,
        OptionalDouble frequencyHz,
        Heading words) {
    /** The parts of a field, in pairs, the most useful pair first. */
    enum Part {
        X("x|l3x"),
        Y("y|l3y"),
        THETA("theta|eth|θ"),
        PHI("phi|eph|φ"),
        RIGHT("rhcp|right|rh|rcp|rhc"),
        LEFT("lhcp|left|lh|lcp|lhc"),
        CO("co|copol|copolar|cop|parallel|kopolar"),
        CROSS("cross|crosspol|crosspolar|xpol|xpolar|cx|xp|kreuzpolar|kreuz"),
        TOTAL("total|tot|gesamt");

        private final String names;

        Part(String names) {
            this.names = "(reali[sz]ed|gain|directivity|dir|re|e)*(" + names + ")";
        }
    }

    private static final String NUMBER = "([+-]?\\d+(?:[.,]\\d+)?)";
    private static final String PLANE = "(?:(?:phi|φ|ϕ|roll|cut)[\\s_]*[=:]?\\s*'?|(?<![a-z])d)";
    private static final java.util.regex.Pattern PHI = java.util.regex.Pattern.compile(
            PLANE + NUMBER + "\\s*(deg|°|rad)?'?|(?<![\\d.])" + NUMBER + "\\s*(deg|°)(?![a-z])");
    private static final java.util.regex.Pattern THETA =
            java.util.regex.Pattern.compile("(?:theta|θ)\\s*=\\s*'?" + NUMBER + "\\s*(deg|°|rad)?'?");

    static PatternLabel of(String text) {
        // HFSS puts its quantity first, then a dash and the value of every variable.
        String[] halves = text.split(" - (?=[\\w$]+=')", 2);
        String all = text.toLowerCase(Locale.ROOT).replaceAll("(?<![\\w$])(?!phi=|theta=|freq=)[\\w$]+='[^']*'", "");
        String bare = THETA.matcher(all).replaceAll(" ");
        Heading words = Heading.of(
                PHI.matcher(THETA.matcher(halves[0].toLowerCase(Locale.ROOT)).replaceAll(" "))
                        .replaceAll(" ")
                        .replaceAll("(?<![a-z])x[- _]?pol", "xpol"));
        OptionalDouble phi = angle(PHI, bare.matches("\\s*" + NUMBER + "\\s*") ? bare + " deg" : bare);
        boolean principal = words.has("plane", "ebene") && words.has("e", "h") || words.has("eplane", "hplane");
        if (principal) {
            phi = OptionalDouble.of(words.has("e", "eplane") ? 0 : Math.PI / 2);
        }
        Optional<Part> part = Arrays.stream(Part.values())
                .filter(each -> words.words().stream().anyMatch(word -> word.matches(each.names)))
                .findFirst();
        return new PatternLabel(
                principal ? part.or(() -> Optional.of(Part.CO)) : part,
                phi,
                angle(THETA, all),
                PatternReaders.frequencyIn(all),
                words);
    }

    private static OptionalDouble angle(java.util.regex.Pattern form, String text) {
        Matcher found = form.matcher(text);
        if (!found.find()) {
            return OptionalDouble.empty();
        }
        int group = found.group(1) != null ? 1 : 3;
        double value = Numbers.parse(found.group(group).replace(',', '.'));
        return OptionalDouble.of("rad".equals(found.group(group + 1)) ? value : Math.toRadians(value));
    }

    /** Returns whether it names the E- or H-plane, which puts the polarisation along x. */
    boolean isPrincipalPlane() {
        return fixedPhiRad.isPresent() && words.has("plane", "ebene", "eplane", "hplane");
    }

    boolean saysSomething() {
        return component.isPresent() || fixedPhiRad.isPresent() || frequencyHz.isPresent();
    }
}
