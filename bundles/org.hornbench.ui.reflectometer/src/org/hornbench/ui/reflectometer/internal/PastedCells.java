package org.hornbench.ui.reflectometer.internal;

import java.util.List;
import java.util.stream.Stream;

/** Text from the clipboard as cells: a spreadsheet's, or lines of CSV. */
final class PastedCells {
    private PastedCells() {}

    /** Comments and a row of headings are passed over. A lone column of numbers such as 1,02 has decimal commas. */
    static List<List<String>> of(String text) {
        List<String> lines = text.lines()
                .dropWhile(line -> line.matches("(?i)#.*|(.*\\W)?(freq|vswr|(p|probe|att\\w*)[ _]?1(\\b|_)).*"))
                .toList();
        boolean oneColumn =
                lines.stream().allMatch(line -> line.strip().matches("[-+−]?\\d+(,\\d+([eE][-+]?\\d+)?)?|"));
        String separator = text.contains("\t")
                ? "\t"
                : lines.stream().anyMatch(line -> line.contains(";")) || oneColumn ? ";" : ",";
        return lines.stream()
                .map(line ->
                        Stream.of(line.split(separator, -1)).map(String::strip).toList())
                .toList();
    }
}
