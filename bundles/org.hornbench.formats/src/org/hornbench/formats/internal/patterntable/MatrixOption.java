package org.hornbench.formats.internal.patterntable;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hornbench.core.Text;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.internal.Numbers;
import org.hornbench.formats.internal.table.TableBuilder;

/**
 * One entry of the option that describes a matrix: an axis such as {@code phi=0:355}, or what the values are.
 *
 * @param name empty if it is left to the file
 * @param range the first and last angle in degrees; empty if the file gives them
 */
record MatrixOption(String name, List<Double> range) {
    static final MatrixOption NONE = new MatrixOption("", List.of());

    /** Returns the entry at a place in the user's option. */
    static MatrixOption given(InputFile file, int place) {
        List<String> all = file.options().matrix();
        if (all.size() > 3) {
            throw file.error(
                    "--matrix has more than three entries.",
                    "Give the rows, the columns and the values, as in phi=0:355,theta=0:180,gain_dbi.");
        }
        String[] halves = (place < all.size() ? all.get(place) : "").split("=", 2);
        List<Double> range = halves.length < 2
                ? List.of()
                : Arrays.stream(halves[1].replaceAll("(?i)deg|°", "").split(":|\\.\\.", -1))
                        .map(text -> Numbers.parse(text.strip()))
                        .toList();
        if (halves.length > 1
                && (range.size() != 2
                        || range.getFirst().equals(range.getLast())
                        || !range.stream().allMatch(angle -> Math.abs(angle) <= 720))) {
            throw file.error(
                    Text.quote(all.get(place)) + " is no axis of a matrix.",
                    "Give its first and last angle in degrees, as in phi=0:355.");
        }
        return new MatrixOption(halves[0].strip().replaceFirst("^-$", ""), range);
    }

    static MatrixOption of(String name, double first, double last) {
        return new MatrixOption(name, List.of(first, last));
    }

    boolean hasRange() {
        return !range.isEmpty();
    }

    /** Returns so many angles, evenly spaced over the range. */
    double[] angles(int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> range.getFirst() + (range.getLast() - range.getFirst()) * i / Math.max(1, count - 1))
                .toArray();
    }

    /** Adds its column to a table, under the file's own heading if the user has named none. */
    void addTo(TableBuilder table, String origin, String own, boolean given) {
        String heading = name.isEmpty() ? own : name;
        table.column(
                origin,
                hasRange() ? heading.replaceFirst("_(deg|rad)$", "") + " deg" : heading,
                given && !name.isEmpty(),
                toString());
    }

    @Override
    public String toString() {
        return (name.isEmpty() ? "-" : name)
                + (hasRange() ? "=" + Text.number(range.getFirst(), 9) + ":" + Text.number(range.getLast(), 9) : "");
    }
}
