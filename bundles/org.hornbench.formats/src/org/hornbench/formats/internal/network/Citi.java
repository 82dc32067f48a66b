package org.hornbench.formats.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.hornbench.core.Text;
import org.hornbench.formats.Dataset;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Lines;
import org.osgi.service.component.annotations.Component;

/** CITI files of analysers and circuit simulators, of which one port's reflection is read. */
@Component
public final class Citi implements FileFormat {
    @Override
    public String id() {
        return "citi";
    }

    @Override
    public Match recognise(InputFile file) {
        return file.head().lines().map(String::strip).anyMatch(line -> line.matches("(?i)citifile(\\s+a\\.[\\d.]+)?"))
                ? Match.SURE
                : Match.NO;
    }

    @Override
    public Dataset read(InputFile file) {
        List<CitiPackage> packages = new ArrayList<>();
        try (Lines lines = file.lines()) {
            while (lines.nextFilled()) {
                String text = lines.text().strip();
                if (text.toUpperCase(Locale.ROOT).startsWith("CITIFILE")) {
                    packages.add(new CitiPackage(file, lines.number()));
                } else if (!packages.isEmpty() && !text.matches("[#!].*")) {
                    packages.getLast().take(lines, text);
                }
            }
        }
        packages.forEach(CitiPackage::requireWhole);
        SortedSet<Integer> ports = new TreeSet<>();
        packages.forEach(each -> ports.addAll(each.ports()));
        if (ports.isEmpty()) {
            String names = packages.stream()
                    .flatMap(each -> each.names().stream())
                    .distinct()
                    .limit(8)
                    .collect(Collectors.joining(", "));
            throw file.error(
                    "This CITI file holds no reflection"
                            + (names.isEmpty() ? "." : ", only " + Text.quote(names) + "."),
                    "Save a trace of S11.");
        }
        int port = Ports.choose(file, ports);
        List<RawSweep> sweeps = sweeps(packages, port, true);
        if (sweeps.stream().allMatch(RawSweep::isEmpty)) {
            throw RawSweep.unmeasured(
                    file,
                    port,
                    ports.stream()
                            .filter(other ->
                                    !sweeps(packages, other, false).stream().allMatch(RawSweep::isEmpty))
                            .toList());
        }
        if (sweeps.size() > 1) {
            file.describe("it holds " + sweeps.size() + " sweeps");
        }
        return new Dataset(List.of(), RawSweep.measured(file, sweeps));
    }

    private static List<RawSweep> sweeps(List<CitiPackage> packages, int port, boolean described) {
        List<CitiPackage> holding =
                packages.stream().filter(each -> each.ports().contains(port)).toList();
        List<RawSweep> sweeps = new ArrayList<>();
        for (int i = 0; i < holding.size(); i++) {
            sweeps.addAll(holding.get(i).sweeps(port, holding.size() > 1 ? "package " + (i + 1) : "", described));
        }
        return sweeps;
    }
}
