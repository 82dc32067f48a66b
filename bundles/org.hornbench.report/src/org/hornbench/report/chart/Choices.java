package org.hornbench.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hornbench.core.Text;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.Cuts;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Marker;
import org.hornbench.report.figure.MatchFigures;
import org.hornbench.report.figure.Series;

/** What a reader has asked of one chart. It is applied to each new figure, so that it outlasts the results. */
public final class Choices {
    static final String DBI = "Directivity (dBi)";

    /** A Smith chart's axes reach this far past its rim. */
    private static final double SMITH_MARGIN = 1.12;

    /** By direction and label, so that a range in one unit is never used for another. */
    private final Map<String, Axis> ranges = new HashMap<>();

    private final Set<String> hidden = new HashSet<>();
    private final Map<String, Boolean> cuts = new HashMap<>();
    private final Marks marks = new Marks();
    private Optional<Boolean> polar = Optional.empty();
    private boolean crossPolar = true;
    private boolean dbi;
    private boolean admittance;

    /** What a range is of. */
    public enum Direction {
        X,
        Y,
        COLOUR
    }

    /** Returns a text that is the same for figures of the same quantities, which can share their choices. */
    public static String kindOf(Figure figure) {
        Figure flat = figure.cuts().cartesian().orElse(figure);
        return figure.frame() + "|" + flat.x().label() + "|" + flat.y().label();
    }

    public Marks marks() {
        return marks;
    }

    /** Fixes the range of the axis that has the range's label. */
    public void setRange(Direction direction, Axis range) {
        ranges.put(direction + range.label(), range);
    }

    /** Ends a Smith chart at a |Γ|. */
    public void setRim(Figure smith, double rim) {
        setRange(Direction.X, new Axis(smith.x().label(), -SMITH_MARGIN * rim, SMITH_MARGIN * rim));
    }

    public static double rimOf(Figure smith) {
        return Math.clamp(Double.parseDouble(Text.number(smith.x().max() / SMITH_MARGIN, 3)), 1e-3, 1);
    }

    public boolean hasRanges() {
        return !ranges.isEmpty();
    }

    public void clearRanges() {
        ranges.clear();
    }

    public boolean isHidden(String name) {
        return hidden.contains(name);
    }

    public void toggle(String name) {
        if (!hidden.remove(name)) {
            hidden.add(name);
        }
    }

    public void setCut(String name, boolean shown) {
        cuts.put(name, shown);
        hidden.removeAll(List.of(name, name + Cuts.CROSS_POLAR));
    }

    public boolean showsCrossPolar() {
        return crossPolar;
    }

    public void setCrossPolar(boolean shown) {
        crossPolar = shown;
    }

    public void setPolar(boolean wanted) {
        polar = Optional.of(wanted);
    }

    public void setDbi(boolean wanted) {
        dbi = wanted;
    }

    public boolean showsAdmittance() {
        return admittance;
    }

    public void setAdmittance(boolean wanted) {
        admittance = wanted;
    }

    /** Scales the axes about a place and shifts them. A round chart changes only what its radius spans. */
    public void move(FigureView view, double[] about, double factor, double shiftX, double shiftY) {
        Figure flat = view.flat();
        if (flat.frame() == Figure.Frame.SMITH) {
            if (factor != 1) {
                setRim(flat, Math.clamp(Double.parseDouble(Text.number(factor * rimOf(flat), 2)), 1e-3, 1));
            }
        } else if (view.isPolar()) {
            double floor = flat.y().min() + (factor < 1 ? 10 : -10);
            if (factor != 1 && floor < flat.y().max() - 5) {
                setRange(Direction.Y, new Axis(flat.y().label(), floor, flat.y().max()));
            }
        } else {
            setRange(Direction.X, moved(flat.x(), about[0], factor, shiftX));
            setRange(Direction.Y, moved(flat.y(), about[1], factor, shiftY));
        }
    }

    private static Axis moved(Axis axis, double about, double factor, double shift) {
        var moved = new Axis(
                axis.label(),
                about + factor * (axis.min() - about) + shift,
                about + factor * (axis.max() - about) + shift);
        return isDrawable(moved) ? moved : axis;
    }

    /** Tells whether a range is wide enough for its ticks to differ, and narrow enough for them to be written. */
    public static boolean isDrawable(Axis range) {
        return range.span() >= 1e-7 * Math.max(Math.abs(range.min()), 1e-3) && range.span() <= 1e12;
    }

    public FigureView apply(Figure given) {
        Figure base = given.cuts().cartesian().orElse(given);
        boolean pattern = isPattern(base);
        List<Series> all = Stream.concat(base.series().stream(), base.cuts().further().stream())
                .toList();
        boolean offersDbi = pattern && offersDbi(base, all);
        Map<Series, Double> raise = dbi && offersDbi ? base.cuts().directivityDbi() : Map.of();
        double highest =
                raise.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
        Map<String, Series> legend = new LinkedHashMap<>();
        List<Series> shown = new ArrayList<>();
        List<Integer> places = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Series series = all.get(i);
            boolean usual = i < base.series().size();
            if (cuts.getOrDefault(cutOf(series), usual) && (crossPolar || !isCrossPolar(series))) {
                legend.putIfAbsent(series.name(), series);
                if (!hidden.contains(series.name())) {
                    shown.add(raise.isEmpty() ? series : raised(series, raise.getOrDefault(series, highest)));
                    places.add(usual ? i + given.series().size() - base.series().size() : -1);
                }
            }
        }
        legend.remove("");
        double top = 5 * Math.ceil((highest + 0.5) / 5);
        Axis y = raise.isEmpty()
                ? base.y()
                : new Axis(DBI, top - 5 * Math.max(1, Math.round(base.y().span() / 5)), top);
        var flat = new Figure(
                base.title(),
                base.frame(),
                ranged(Direction.X, base.x()),
                ranged(Direction.Y, y),
                shown,
                base.markers().stream()
                        .map(marker -> new Marker(marker.x(), marker.y() + highest, marker.label(), marker.dot()))
                        .toList(),
                base.raster().map(map -> map.withLevels(ranged(Direction.COLOUR, map.levels()))),
                Cuts.NONE);
        boolean round = (pattern || base != given) && polar.orElse(base != given);
        Figure drawn = round ? flat.polar() : regridded(flat, base);
        return new FigureView(
                flat,
                drawn,
                curves(shown, places, round ? drawn.series() : shown),
                List.copyOf(legend.values()),
                all.stream()
                        .filter(Curve::isData)
                        .map(Choices::cutOf)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .toList(),
                pattern || base != given,
                offersDbi);
    }

    private Figure regridded(Figure flat, Figure base) {
        return flat.frame() == Figure.Frame.SMITH && (admittance || !flat.x().equals(base.x()))
                ? MatchFigures.regrid(flat, rimOf(flat), admittance)
                : flat;
    }

    private static List<Curve> curves(List<Series> shown, List<Integer> places, List<Series> drawn) {
        List<Curve> curves = new ArrayList<>();
        Map<String, Integer> namesakes = new HashMap<>();
        for (int i = 0; i < shown.size(); i++) {
            Series series = shown.get(i);
            if (series.style() != Series.Style.GUIDE) {
                String key = series.name() + "#" + namesakes.merge(series.name(), 1, Integer::sum);
                curves.add(new Curve(places.get(i), key, series, drawn.get(drawn.size() - shown.size() + i)));
            }
        }
        return curves;
    }

    private static boolean isPattern(Figure figure) {
        return figure.frame() == Figure.Frame.CARTESIAN
                && figure.raster().isEmpty()
                && Ticks.isAngle(figure.x())
                && figure.x().label().matches("(θ|φ|Angle|Azimuth|Elevation) \\(.*")
                && figure.y().label().matches("Level.*\\(dB\\)");
    }

    // A limit or a label is relative to the peak, so it has a place in dBi only if all the curves share one peak.
    private static boolean offersDbi(Figure figure, List<Series> all) {
        Map<Series, Double> known = figure.cuts().directivityDbi();
        return !known.isEmpty()
                && all.stream().filter(Curve::isData).allMatch(known::containsKey)
                && (Set.copyOf(known.values()).size() == 1
                        || figure.markers().isEmpty() && all.stream().allMatch(Curve::isData));
    }

    private static Series raised(Series series, double decibels) {
        return series.withPoints(
                series.x(),
                Arrays.stream(series.y()).map(level -> level + decibels).toArray());
    }

    private Axis ranged(Direction direction, Axis usual) {
        return ranges.getOrDefault(direction + usual.label(), usual);
    }

    public static boolean isCrossPolar(Series series) {
        return series.name().endsWith(Cuts.CROSS_POLAR);
    }

    /** Returns the name of the cut that a series is of. */
    public static String cutOf(Series series) {
        return series.name()
                .substring(0, series.name().length() - (isCrossPolar(series) ? Cuts.CROSS_POLAR.length() : 0));
    }
}
