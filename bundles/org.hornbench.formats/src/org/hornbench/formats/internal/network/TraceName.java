package org.hornbench.formats.internal.network;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;

/**
 * What a heading says of a column of network data.
 *
 * @param port as the heading names it, or empty
 * @param variant the settings of the design that HFSS puts after a dash, or empty
 * @param rest the words that are neither quantity, part nor unit, which tell one trace from another
 * @param words all of the heading but the variant, in lower case and without accents, each between spaces
 */
record TraceName(Quantity quantity, Part part, String port, String variant, String rest, String words) {
    enum Quantity {
        FREQUENCY,
        REFLECTION,
        VSWR,
        IMPEDANCE,
        ADMITTANCE,
        REFERENCE,
        TRANSMISSION,
        ANGLE,
        OTHER,
        UNKNOWN
    }

    enum Part {
        REAL,
        IMAGINARY,
        MAGNITUDE,
        DECIBELS,
        LOSS,
        PHASE,
        NONE
    }

    private static final Pattern SWR =
            any("(active)?v?swrt?|ksv|ros|tos|roe|wfs|psv|ксвн?|кстu|stehwell\\w*|standing wave"
                    + "|estacionaria|stationnaires?|\\w*(驻波|駐波|定在波|정재파)\\w*");
    private static final Pattern LOSS =
            any("return ?loss(es)?|ret loss|r ?l|ru?e?ckfluss\\w*|retorno|retour|ritorno|возвратн\\w*"
                    + "|обратные потери|geri donus|\\w*(回波损耗|回波損耗|リターンロス|反射損失|반사 ?손실)\\w*");
    private static final Pattern REFLECTION =
            any("gamm?a|γ|rho|ρ|refl\\w*|rifless\\w*|s ?param\\w*|param\\w* s|return ?phase|отраж\\w*"
                    + "|yans\\w*ma|odbici\\w*|\\w*(反射|반사)\\w*");
    private static final Pattern TRANSMISSION =
            any("trasmiss\\w*|transmi\\w*|insertion\\w*|isolation|coupling|thru|through");
    private static final Pattern RESISTANCE = any("r|rs|rin|ra|rant|rl?oad|resist\\w*|wirkwiderstand|电阻");
    private static final Pattern REACTANCE =
            any("j?x|j?xs|xin|xa|xant|xload|rea[ck]tan\\w*|reattanza|blindwiderstand|电抗");
    private static final Pattern IMPEDANCE =
            any("z|z(in|a|ant|s|l|load)|imped\\w*|импеданс|ohms?|ω|\\w*(阻抗|インピーダンス)\\w*");
    private static final Pattern ADMITTANCE = any("yin|admitt?an\\w*|conductance|susceptance");
    private static final Pattern REFERENCE =
            any("ref imp\\w*|reference (re|im|imp\\w*|ohms?|resist\\w*)|z ?(0|o|ref)|port ?z\\w*|port imp\\w*");
    private static final Pattern FREQUENCY =
            any("fre[qckg]\\w*|frq|stimulus|частота|czestotliwosc|taajuus|\\w*(频率|頻率|周波数|주파수)\\w*");
    private static final Pattern HERTZ =
            Pattern.compile("(?<![\\d.] ?)(?<![\\p{L}])([kmgt]?hz|[кмг]?гц)(?![\\p{L}\\d])");
    private static final Pattern ANGLE = any("theta|phi|θ|φ|az|azimuth?|el|elev\\w*|roll");
    private static final Pattern NEVER =
            any("limit|mismatch|delay|mm|cm|um|nm|mil|dbi|dbd|dbic|uncertainty|std|stdev|[rx]p|alt z");
    private static final Pattern FOREIGN =
            any("\\w*gain\\w*|ganancia|ganho|gewinn|dir|directivi\\w*|dirtotal|eff|effici\\w*"
                    + "|axial\\w*|ar|dbm|dbu?v|dbw|time|date|timestamp|index|idx|pnt|points?|no|nr|src"
                    + "|temp\\w*|wavelength|lambda|distance|cable|q|[lc][sp]|capacit\\w*|induct\\w*|f b"
                    + "|g[ah]|power|noise|rcs|af|factor|eps\\w*|permittivity|voltage(?! source)|current|ns|pf|nh");
    private static final Pattern PHASE =
            any("phase\\w*|returnphase|pha|phs|ph|phas|u?phase|c?ang|arg|angle|angulo|winkel|deg"
                    + "|degrees?|grad|grados|rad|radians?|fase|faza?|фаза|\\w*(相位|位相)\\w*");
    private static final Pattern REAL = any("re|real\\w*|reell?e?|conductance|\\w*实部\\w*");
    private static final Pattern IMAGINARY = any("im|img|imm?ag\\w*|susceptance|\\w*虚部\\w*");
    private static final Pattern DECIBELS = any("db|дб|decibels?|log ?mag\\w*|mlog|log");
    private static final Pattern MAGNITUDE =
            any("mag|magn\\w*|abs|lin|linear|lin ?mag\\w*|mlin|modul\\w*|betrag|ampl?|amplitud\\w*");
    private static final Pattern FILLING = any("in|part|of|coeff?\\w*|input|s|st|zt|u|t");

    /** S(1,1) and S[1][1]; CST's S1,1 and S1(1),1(1); plain S11; and COMSOL's "11 component". */
    private static final List<Pattern> ELEMENTS = List.of(
            Pattern.compile("(?<![a-z])([szy])t?[(\\[] ?([^,;()\\[\\]]++)(?:[,;]|]\\[) ?([^,;()\\[\\]]++)[)\\]]"),
            Pattern.compile("(?<![a-z])([szy]) ?((?:\\d++|zm(?:ax|in))(?:\\(\\d++\\))?)[,.] ?((?:\\d++|zm(?:ax"
                    + "|in))(?:\\(\\d++\\))?)"),
            Pattern.compile("(?:(?<![a-z])|(?<=db|re|im|mag|abs|real|phase|arg))(s|[zy](?=[1-4]{2}))(?:dd"
                    + "|t)?[ (\\[-]?([1-9])[ -]?([1-9])(?!\\d)"),
            Pattern.compile("(s)-param.*\\b([1-9])([1-9]) comp"));

    private static final Pattern OWN_PORT =
            Pattern.compile("(?:vswrt?|actives|zo)(?:(\\d)(?!\\d)|\\((?!\\d\\d)([^()]++)\\))");

    private static Pattern any(String names) {
        return Pattern.compile("(?<= )(?:" + names + ")(?= )", Pattern.UNICODE_CHARACTER_CLASS);
    }

    static TraceName of(String heading) {
        String[] halves = heading.substring(0, Math.min(heading.length(), 2000)).split("\\s-\\s(?=[^=]*=)", 2);
        String variant = halves.length > 1 ? halves[1].replace("'", "").strip() : "";
        String text = plain(halves[0]
                        .substring(0, Math.min(halves[0].length(), 200))
                        .replaceAll("(?i)(\\^|\\*\\*) ?\\{?2}?|²|squared", " power ")
                        .replaceFirst("^G(?=\\W+m?S\\W*$)", "conductance")
                        .replaceFirst("^B(?=\\W+m?S\\W*$)", "susceptance"))
                .replaceFirst("^([szy]) +(db|deg|rad|mag|re|im|vswr) (\\d\\d)$", "$2 $1$3"); // as scikit-rf heads them
        for (Pattern form : ELEMENTS) {
            Matcher element = form.matcher(text);
            if (element.find()) {
                String words =
                        spaced(text.substring(0, element.start())
                                        .replaceFirst("^r $", "re")
                                        .replaceFirst("^i $", "im") + " "
                                + text.substring(element.end())
                                        .replaceFirst("^r\\b", " re")
                                        .replaceFirst("^i\\b", " im"));
                Quantity quantity =
                        !element.group(2).strip().equals(element.group(3).strip())
                                ? Quantity.TRANSMISSION
                                : ofElement(element.group(1), words);
                return new TraceName(
                        quantity, part(quantity, words, text), element.group(2).strip(), variant, rest(words), words);
            }
        }
        Matcher port = OWN_PORT.matcher(text.replaceAll("active st?", "actives"));
        boolean ported = port.find();
        String words = spaced(
                ported
                        ? port.replaceFirst(found ->
                                found.group().replaceFirst("[\\d(].*", " ").replace("actives", "reflection"))
                        : text);
        Quantity quantity = heading.strip().equals("-") || text.matches(".*gamma\\(\\d.*")
                ? Quantity.OTHER
                : quantity(words, text.replaceAll("active st?\\b", "reflection"));
        return new TraceName(
                quantity,
                part(quantity, words, text),
                ported ? Objects.requireNonNullElse(port.group(1), port.group(2)) : "",
                variant,
                rest(words),
                words);
    }

    /** Returns text in lower case, with its words apart, and without accents or the marks of subscripts. */
    static String plain(String text) {
        String bare = Normalizer.normalize(text.replaceAll("[°º]", " deg "), Normalizer.Form.NFKD)
                .replaceAll("[\\u0300-\\u036f$]", "")
                .replaceAll("_?\\{(\\d+)}", "$1");
        return Normalizer.normalize(bare, Normalizer.Form.NFC)
                .replace("dB", " db")
                .replaceAll("([kMGT])Hz", " $1HZ")
                .replace("jX", "x")
                .replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[_\\s]+", " ");
    }

    private static String spaced(String text) {
        return " "
                + text.replace("%", " percent ")
                        .replaceAll("(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})", " ")
                        .replaceAll("\\bz(mag|re|im|real|imag|phase)\\b", "z $1")
                        .replaceAll("\\b(re|im|mag|real|imag|abs)z\\b", "$1 z")
                        .replaceAll("[^\\p{L}\\p{N}]+", " ")
                        .strip()
                + " ";
    }

    private static boolean has(Pattern names, String words) {
        return names.matcher(words).find();
    }

    private static Quantity ofElement(String letter, String words) {
        if (words.matches(".* (limit|mismatch|delay|uncertainty|std|stdev) .*")) {
            return Quantity.OTHER;
        }
        if (has(SWR, words)) {
            return Quantity.VSWR;
        }
        boolean ohms = words.matches(".* (ohms?|ω|imped\\w*|resistance|reactance) .*")
                && !has(DECIBELS, words)
                && !words.matches(".* \\d+ (ohms?|ω) .*");
        return letter.equals("y")
                ? Quantity.ADMITTANCE
                : letter.equals("z") || ohms ? Quantity.IMPEDANCE : Quantity.REFLECTION;
    }

    private static Quantity quantity(String words, String text) {
        // A length within a name, as in "VSWR, a = 5 mm", is a label and not the column's unit.
        String named = words.replaceAll(" \\d+ (mm|cm|um|nm|mil|ohms?|ω|dbm|pf|nh)(?= )", "");
        String unset = spaced(text.replaceAll("[\\p{L}\\d]++ ?=", " "))
                .replaceAll(" \\d+ (mm|cm|um|nm|mil|ohms?|ω|dbm|pf|nh)(?= )", "");
        boolean decibels = has(DECIBELS, words);
        if (has(NEVER, unset)) {
            return Quantity.OTHER;
        }
        if (has(SWR, named)) {
            return Quantity.VSWR;
        }
        if (has(TRANSMISSION, named)) {
            return Quantity.TRANSMISSION;
        }
        if (has(FREQUENCY, unset) && !decibels) {
            return Quantity.FREQUENCY;
        }
        if (has(LOSS, unset) || has(REFLECTION, unset)) {
            return unset.matches(".* (dbm|w|mw|v) .*") ? Quantity.OTHER : Quantity.REFLECTION;
        }
        if (!decibels && (HERTZ.matcher(text).find() || words.equals(" f "))) {
            return Quantity.FREQUENCY;
        }
        if (has(REFERENCE, unset)) {
            return Quantity.REFERENCE;
        }
        if (has(ANGLE, unset)) {
            return Quantity.ANGLE;
        }
        if (has(FOREIGN, unset)) {
            return Quantity.OTHER;
        }
        if (has(ADMITTANCE, unset)) {
            return Quantity.ADMITTANCE;
        }
        return !decibels && Stream.of(RESISTANCE, REACTANCE, IMPEDANCE).anyMatch(names -> has(names, unset))
                ? Quantity.IMPEDANCE
                : Quantity.UNKNOWN;
    }

    private static Part part(Quantity quantity, String words, String text) {
        boolean ohms = quantity == Quantity.IMPEDANCE;
        if (has(PHASE, words.replaceAll(" \\d+ deg(?= )", ""))) {
            return Part.PHASE;
        }
        if (has(IMAGINARY, words) || ohms && has(REACTANCE, words) && !has(REAL, words)) {
            return Part.IMAGINARY;
        }
        if (has(LOSS, words)) {
            return Part.LOSS;
        }
        if (has(DECIBELS, words)) {
            return Part.DECIBELS;
        }
        if (has(REAL, words) || ohms && has(RESISTANCE, words)) {
            return Part.REAL;
        }
        return has(MAGNITUDE, words) || text.contains("|") ? Part.MAGNITUDE : Part.NONE;
    }

    private static String rest(String words) {
        String rest = words;
        for (Pattern names : List.of(
                SWR,
                LOSS,
                REFLECTION,
                REFERENCE,
                RESISTANCE,
                REACTANCE,
                IMPEDANCE,
                PHASE,
                REAL,
                IMAGINARY,
                DECIBELS,
                MAGNITUDE,
                FILLING)) {
            rest = names.matcher(rest).replaceAll("");
        }
        return rest.strip().replaceAll(" +", " ");
    }

    /** Returns the unit of frequency that a text names. */
    static Optional<Unit> hertz(String text) {
        return HERTZ.matcher(plain(text)
                        .replaceAll("(?<=freq|frequency|\\bf)(?=[kmg]?hz)", " ")
                        .replaceAll("(?<=\\p{L})\\d*\\.", " "))
                .results()
                .map(found -> found.group(1)
                        .replace("гц", "hz")
                        .replace('к', 'k')
                        .replace('м', 'm')
                        .replace('г', 'g'))
                .flatMap(name -> Dimension.FREQUENCY.unit(name).stream())
                .reduce((first, last) -> last);
    }

    boolean says(String names) {
        return words.matches(".* (" + names + ") .*");
    }

    boolean is(Quantity... kinds) {
        return Arrays.asList(kinds).contains(quantity);
    }

    TraceName as(Quantity other, String otherPort) {
        return new TraceName(other, part, otherPort, variant, rest, words);
    }

    TraceName as(Part other) {
        return new TraceName(quantity, other, port, variant, rest, words);
    }
}
