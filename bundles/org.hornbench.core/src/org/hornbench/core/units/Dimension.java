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
            Unit.of("1e-3", "mm", "millimetre", "millimetres", "millimeter", "millimeters"),
            Unit.of("1e-2", "cm"),
            Unit.of("1", "m", "metre", "metres", "meter", "meters"),
            Unit.of("1e-6", "um", "µm", "μm", "micron", "microns"),
            Unit.of("0.0254", "in", "inch", "inches", "\""),
            Unit.of("0.0000254", "mil", "thou"),
            Unit.of("0.3048", "ft"),
            Unit.of("1e3", "km")),
    /** In hertz. */
    FREQUENCY(
            Unit.of("1e9", "GHz"),
            Unit.of("1e6", "MHz"),
            Unit.of("1e3", "kHz"),
            Unit.of("1", "Hz"),
            Unit.of("1e12", "THz")),
    /** In radians. */
    ANGLE(
            Unit.of("0.0174532925199432957692369", "deg", "°", "º", "degree", "degrees", "deg."),
            Unit.of("1", "rad", "radian", "radians")),
    /** In decibels. */
    LEVEL(Unit.of("1", "dB")),
    /** A share from 0 to 1, typed in per cent. */
    FRACTION(Unit.of("0.01", "%")),
    /** In siemens per metre. */
    CONDUCTIVITY(Unit.of("1e6", "MS/m"), Unit.of("1", "S/m")),
    /** In kelvin. */
    TEMPERATURE(Unit.of("1", "K"), new Unit(List.of("°C", "C", "degC"), BigDecimal.ONE, 273.15)),
    /** In square metres. */
    AREA(
            Unit.of("1e-6", "mm2", "mm²"),
            Unit.of("1e-4", "cm2", "cm²"),
            Unit.of("1", "m2", "m²"),
            Unit.of("0.00064516", "in2", "in²")),
    /** In kilograms. */
    MASS(Unit.of("1e-6", "mg"), Unit.of("1e-3", "g"), Unit.of("1", "kg")),
    /** In seconds. */
    TIME(Unit.of("1", "s", "sec"), Unit.of("1e-3", "ms"), Unit.of("60", "min")),
    /** In decibels over a milliwatt. */
    POWER(Unit.of("1", "dBm")),
    /** A pure number. */
    NUMBER(Unit.of("1", ""));

    private static final Pattern QUANTITY = Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?) *(.*)");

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
        String typed = text.replace('−', '-').replaceAll("\\h", " ").strip();
        String usual = units.getFirst().symbol();
        Matcher parts = QUANTITY.matcher(typed);
        if (!parts.matches() || !Double.isFinite(Double.parseDouble(parts.group(1)))) {
            throw new InputException(
                    Text.quote(text) + " is not a " + noun() + ".",
                    "Write a number" + (usual.isEmpty() ? "." : " and its unit, such as \"3.5 " + usual + "\"."));
        }
        String number = parts.group(1);
        String unitName = parts.group(2);
        if (unitName.startsWith(",")) {
            throw new InputException(
                    Text.quote(text) + " has a comma in its number.",
                    "Write a decimal point, and no separator between thousands.");
        }
        Unit unit = unit(unitName).orElseThrow(() -> unknownUnit(text, number, unitName));
        double value = unit.toSi(Double.parseDouble(number));
        if (!Double.isFinite(value)) {
            throw new InputException(Text.quote(text) + " is too large.", "Check its exponent.");
        }
        return value;
    }

    /** Returns the SI size of a difference, such as an uncertainty, for which 2 °C is 2 K. */
    public double parseDifference(String text) {
        double value = parse(text);
        return this == TEMPERATURE && text.strip().toLowerCase(Locale.ROOT).endsWith("c")
                ? value - parse("0 C")
                : value;
    }

    private InputException unknownUnit(String text, String number, String unitName) {
        if (this == NUMBER) {
            return new InputException(Text.quote(text) + " is not a plain number.", "Write " + number + " alone.");
        }
        String symbols = units.stream().map(Unit::symbol).collect(Collectors.joining(", "));
        String problem = unitName.isEmpty() ? " has no unit." : " is not in a unit of " + noun() + ".";
        return new InputException(
                Text.quote(text) + problem,
                "Write it like \"" + number + " " + units.getFirst().symbol() + "\" (units: " + symbols + ").");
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
