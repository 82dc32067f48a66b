package org.hornbench.core.units;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;

/** A kind of quantity, with the units in which it may be typed. */
public enum Dimension {
    /** In metres. */
    LENGTH(
            Unit.of("1e-3", "mm", "millimetre", "millimetres", "millimeter", "millimeters", "мм", "毫米"),
            Unit.of("1e-2", "cm", "centimetre", "centimetres", "centimeter", "centimeters", "см", "厘米"),
            Unit.of("1", "m", "metre", "metres", "meter", "meters", "м", "米"),
            Unit.of(
                    "1e-6",
                    "um",
                    "µm",
                    "μm",
                    "micron",
                    "microns",
                    "micrometre",
                    "micrometres",
                    "micrometer",
                    "micrometers",
                    "мкм",
                    "微米"),
            Unit.of("0.0254", "in", "inch", "inches", "\"", "Zoll"),
            Unit.of("0.0000254", "mil", "mils", "thou", "thous"),
            Unit.of("0.3048", "ft", "foot", "feet", "'"),
            Unit.of("1e3", "km", "км")),
    /** In hertz. */
    FREQUENCY(
            Unit.of("1e9", "GHz", "gigahertz", "G", "Gc", "Gc/s", "ГГц"),
            Unit.of("1e6", "MHz", "megahertz", "Mc", "Mc/s", "МГц"),
            Unit.of("1e3", "kHz", "kilohertz", "кГц"),
            Unit.of("1", "Hz", "hertz", "Гц"),
            Unit.of("1e12", "THz", "terahertz", "ТГц")),
    /** In radians. */
    ANGLE(
            Unit.of("0.0174532925199432957692369", "deg", "°", "º", "˚", "degree", "degrees", "degs", "град", "度"),
            Unit.of("1", "rad", "radian", "radians", "рад"),
            Unit.of("1e-3", "mrad"),
            Unit.of("0.000290888208665721596153948", "arcmin", "'")),
    /** In decibels. */
    LEVEL(Unit.of("1", "dB", "dBc", "decibel", "decibels", "дБ")),
    /** A share from 0 to 1, typed in per cent. */
    FRACTION(Unit.of("0.01", "%", "percent", "per cent")),
    /** In siemens per metre. */
    CONDUCTIVITY(Unit.of("1e6", "MS/m"), Unit.of("1", "S/m", "См/м"), Unit.of("5.8e5", "%IACS", "% IACS")),
    /** In kelvin. */
    TEMPERATURE(
            Unit.of("1", "K", "kelvin", "kelvins", "°K", "К"),
            new Unit(List.of("°C", "C", "degC", "deg C", "° C", "ºC", "˚C", "Celsius", "°С"), BigDecimal.ONE, 273.15),
            new Unit(
                    List.of("°F", "F", "degF", "deg F", "° F", "ºF", "Fahrenheit"),
                    new BigDecimal("0.5555555555555555555556"),
                    459.67 / 1.8)),
    /** In square metres. */
    AREA(
            Unit.of("1e-6", "mm2", "mm²", "mm^2"),
            Unit.of("1e-4", "cm2", "cm²", "cm^2"),
            Unit.of("1", "m2", "m²", "m^2"),
            Unit.of("0.00064516", "in2", "in²", "in^2")),
    /** In kilograms. */
    MASS(Unit.of("1e-6", "mg"), Unit.of("1e-3", "g"), Unit.of("1", "kg")),
    /** In seconds. */
    TIME(
            Unit.of("1", "s", "sec", "secs", "second", "seconds"),
            Unit.of("1e-3", "ms", "msec"),
            Unit.of("60", "min", "minute", "minutes")),
    /** In decibels over a milliwatt. */
    POWER(Unit.of("1", "dBm", "дБм")),
    /** A pure number. */
    NUMBER(Unit.of("1", ""));

    private static final Pattern DEGREES_AND_MINUTES =
            Pattern.compile("([+-]?)(\\d{1,3}) ?[°º] ?([0-5]?\\d(?:\\.\\d+)?) ?'(?: ?([0-5]?\\d(?:\\.\\d+)?) ?\")?");

    private final List<Unit> units;

    Dimension(Unit... units) {
        this.units = List.of(units);
    }

    /** Returns the units that are accepted, the usual one first. */
    public List<Unit> units() {
        return units;
    }

    /** Returns the unit of plain numbers in JSON and CSV: SI, but for millimetres and degrees. A fraction has none. */
    public String resultUnit() {
        return switch (this) {
            case LENGTH, ANGLE, LEVEL, TEMPERATURE, TIME, POWER ->
                units.getFirst().symbol();
            case FREQUENCY -> "Hz";
            case CONDUCTIVITY -> "S/m";
            case AREA -> "m2";
            case MASS -> "kg";
            case FRACTION, NUMBER -> "";
        };
    }

    /** Finds a unit by any spelling. Case matters only for conductivity, where mS/m and MS/m are both in use. */
    public Optional<Unit> unit(String name) {
        Predicate<String> same = this == CONDUCTIVITY ? name::equals : name::equalsIgnoreCase;
        return units.stream()
                .filter(unit -> unit.names().stream().anyMatch(same))
                .findFirst();
    }

    /**
     * Returns the SI value of text such as {@code 28 mm}.
     *
     * @throws InputException if the number or its unit is missing or not understood
     */
    public double parse(String text) {
        return read(text, false);
    }

    /** Returns the SI size of a difference, such as an uncertainty, for which 2 °C is 2 K. It may start with ±. */
    public double parseDifference(String text) {
        return read(Quantities.plain(text).replaceFirst("^(±|\\+/?-) ?", ""), true);
    }

    /** Returns the unit in which a quantity is typed, if that is one of these. */
    public Optional<Unit> unitOf(String text) {
        return TypedNumber.read(Quantities.plain(text)).flatMap(number -> unitAfter(number));
    }

    // An abbreviation may end in a point, a table may put its unit in brackets, and a VSWR is often written 1.2:1.
    private Optional<Unit> unitAfter(TypedNumber number) {
        return unit(
                this == NUMBER
                        ? number.rest().replaceFirst("^: ?1(\\.0+)?$", "")
                        : number.rest().replaceFirst("^[(\\[](.+)[)\\]]$|^(\\p{L}+)\\.$", "$1$2"));
    }

    private double read(String text, boolean difference) {
        String typed = Quantities.plain(text);
        Matcher angle = DEGREES_AND_MINUTES.matcher(typed);
        if (this == ANGLE && angle.matches()) {
            double seconds = angle.group(4) == null ? 0 : Double.parseDouble(angle.group(4));
            double degrees =
                    Integer.parseInt(angle.group(2)) + Double.parseDouble(angle.group(3)) / 60 + seconds / 3600;
            return units.getFirst().toSi(angle.group(1).equals("-") ? -degrees : degrees);
        }
        TypedNumber number = TypedNumber.read(typed)
                .orElseThrow(() -> new InputException(
                        Text.quote(text) + " is not " + (this == ANGLE || this == AREA ? "an " : "a ") + noun() + ".",
                        this == NUMBER ? "Write a number." : "Write a number and its unit: " + symbols() + "."));
        Unit unit = unitAfter(number).orElseThrow(() -> unknownUnit(text, number.rest()));
        double value = (difference ? new Unit(unit.names(), unit.factor(), 0) : unit).toSi(number.value());
        if (!Double.isFinite(value)) {
            throw new InputException(Text.quote(text) + " is too large.", "Check its exponent.");
        }
        return value;
    }

    // No remedy puts the user's number before a unit of our choosing: whoever copied that would get another value.
    private InputException unknownUnit(String text, String rest) {
        String quoted = Text.quote(text);
        if (this == NUMBER) {
            return new InputException(quoted + " is not a plain number.", "Give one number, which has no unit.");
        } else if (rest.isEmpty()) {
            return new InputException(
                    quoted + " has no unit.",
                    this == FRACTION
                            ? "Give it in per cent, with the sign %."
                            : "Add the one that you mean: " + symbols() + ".");
        } else if (this == LENGTH && Wavelengths.count(text).isPresent()) {
            return new InputException(
                    quoted + " is in wavelengths, and no frequency is known for it.",
                    "Wavelengths serve for the dimensions of a design that states its frequency."
                            + " Otherwise convert it to " + symbols() + ".");
        } else if (rest.matches(".*\\d.*") && rest.length() > 3 || rest.matches("[-:~±+].*")) {
            return new InputException(
                    quoted + " is not a single " + noun() + ".", "Give one number and its unit: " + symbols() + ".");
        }
        return new InputException(quoted + " is not in a unit of " + noun() + ".", "Convert it to " + symbols() + ".");
    }

    private String symbols() {
        return units.stream()
                .map(Unit::symbol)
                .collect(Collectors.joining(", "))
                .replaceFirst(", (?!.*,)", " or ");
    }

    /** Returns an SI value in the usual unit, to ten digits, as text that {@link #parse} reads. */
    public String format(double si) {
        return format(si, 10);
    }

    /** Returns an SI value in the usual unit, to so many significant digits. */
    public String format(double si, int digits) {
        Unit unit = this == FREQUENCY && si > 0 && si < 1e8 ? units.get(1) : units.getFirst();
        return (Text.number(unit.fromSi(si), digits) + " " + unit.symbol()).strip();
    }

    private String noun() {
        return name().toLowerCase(Locale.ROOT);
    }
}
