package org.hornbench.app.design;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hornbench.app.Request;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.Declared;
import org.hornbench.core.InputException;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.DesignWriter;
import org.hornbench.formats.Output;
import org.hornbench.horn.Design;
import org.hornbench.report.SimulationReport;
import org.hornbench.study.Rework;
import org.hornbench.study.Simulation;

/** The parameters of tasks that make a design file, and the writing of it. */
final class NewDesign {
    static final TaskParameter<Path> OUTPUT = TaskParameter.output("output", "The *.horn.toml file to write.")
            .required()
            .withShortName('o')
            .labelled("Save as");
    static final List<TaskParameter<?>> FILE = List.of(OUTPUT, Declared.FORCE);
    static final Changes FIXED = new Changes("Fix a dimension of the new horn or a setting of the solver.");

    private static final TaskParameter<String> FEED = Declared.text(
                    "feed", "GUIDE", "The feed guide by name, such as WR90 or WC94.")
            .labelled("Feed guide");

    /** For a task that lets the user fix parts of the new design. */
    static final List<TaskParameter<?>> PARAMETERS = Declared.join(List.of(FEED, FIXED.parameter()), FILE);

    private NewDesign() {}

    /** Declares the frequency that a horn is made for. */
    static TaskParameter<Double> frequency(String help) {
        return Declared.quantity("freq", Dimension.FREQUENCY, 1e7, 1e13, help)
                .required()
                .labelled("Frequency")
                .withPlaceholder("F");
    }

    /** Returns a design with the feed and the dimensions that the user has fixed. */
    static Design fixed(Request<?> request, Design design) {
        return FIXED.apply(
                request,
                FEED.blaming(() -> request.find(FEED)
                        .map(name -> Rework.withFeed(design, name))
                        .orElse(design)));
    }

    /** Refuses a file that is in the way or cannot be written, before the work starts. */
    static void check(Request<?> request) {
        request.find(OUTPUT).ifPresent(target -> {
            if (!target.toString().endsWith(".toml")) {
                throw new InputException("A design is a TOML file.", "End its name with .horn.toml.")
                        .at(target.toString(), 0);
            }
            Declared.requireNew(request, target);
            Output.into(target.toAbsolutePath().getParent(), List.of()).close();
        });
    }

    /** Writes a design, unless the caller takes it from the result. */
    static void write(Request<?> request, Design design, CarriedStudies studies) {
        request.find(OUTPUT).ifPresent(target -> {
            Path folder = target.toAbsolutePath().getParent();
            try (Output file = Output.into(folder, List.of())) {
                file.text(String.valueOf(target.getFileName()), out -> {
                    var text = new StringWriter();
                    DesignWriter.write(text, design, folder);
                    out.write(studies.addedTo(text.toString()));
                });
                file.commit();
            }
        });
    }

    /** Writes the design of a simulation, and returns the report that simulating the file would give. */
    static SimulationReport save(Request<?> request, Simulation simulation, List<String> warnings) {
        return save(request, simulation, warnings, CarriedStudies.NONE);
    }

    /** Does the same, and keeps the set-ups of the design that it was made from. */
    static SimulationReport save(
            Request<?> request, Simulation simulation, List<String> warnings, CarriedStudies studies) {
        write(request, simulation.design(), studies);
        return new SimulationReport(
                simulation,
                request.find(OUTPUT).map(Path::toString).orElse(""),
                Stream.concat(warnings.stream(), studies.warnings(simulation.design()).stream())
                        .toList());
    }
}
