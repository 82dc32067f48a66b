package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.Output;
import org.hornbench.horn.Design;
import org.hornbench.horn.Diagnostics;
import org.hornbench.horn.Solution;
import org.hornbench.report.internal.Json;
import org.hornbench.report.internal.Shown;
import org.hornbench.report.internal.SimulationFiles;
import org.hornbench.study.Bandwidth;
import org.hornbench.study.Check;
import org.hornbench.study.Prediction;
import org.hornbench.study.Simulation;

/**
 * The report of a simulation.
 *
 * @param source the file that the design came from
 * @param sourceWarnings what its reader had to say
 */
public record SimulationReport(Simulation simulation, String source, List<String> sourceWarnings) implements Report {
    private static final int TERMINAL_ROWS = 21;

    @Override
    public String text() {
        Design design = simulation.design();
        var text = new StringBuilder(Text.oneLine(design.name())).append('\n');
        text.append(design.notes().isEmpty() ? "" : Text.oneLine(design.notes()) + "\n");
        text.append(SimulationFiles.method(simulation)).append("\n\n");
        text.append(SimulationTables.summary(simulation, TERMINAL_ROWS).plain());
        if (simulation.predictions().size() > TERMINAL_ROWS) {
            text.append("These are " + TERMINAL_ROWS + " of "
                    + simulation.predictions().size() + " frequencies; --json and --out give all.\n");
        }
        return text + "\n" + SimulationTables.verdict(simulation).plain() + SimulationTables.conclusion(simulation)
                + "\n"
                + SimulationTables.bands(simulation)
                        .map(table -> "\n" + table.plain())
                        .orElse("");
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(sourceWarnings.stream(), simulation.warnings().stream())
                .toList();
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        json("simulate").writeTo(out);
    }

    Json json(String command) {
        Design design = simulation.design();
        return Json.of(command)
                .put("design", Json.of(design).put("file", source))
                .put("solver", Json.ofSolver(design))
                .put("assumptions", simulation.assumptions())
                .put("solve_seconds", simulation.solveSeconds())
                .put("requirements_met", simulation.met())
                .put("bands", bands())
                .put(
                        "results",
                        simulation.predictions().stream()
                                .map(SimulationReport::json)
                                .toList())
                .put("warnings", warnings());
    }

    private Json bands() {
        var bands = new Json()
                .put("all", Bandwidth.ofAll(simulation).stream().map(Json::of).toList());
        Bandwidth.ofEach(simulation)
                .forEach((requirement, each) -> bands.put(
                        requirement.parameter().key(),
                        each.stream().map(Json::of).toList()));
        return bands;
    }

    private static Json json(Prediction prediction) {
        Solution solution = prediction.solution();
        Diagnostics diagnostics = solution.diagnostics();
        Json json = Json.of(solution.reflection());
        solution.findings()
                .forEach(finding -> json.put(
                        finding.key(), Shown.inKeyUnit(finding.dimension(), OptionalDouble.of(finding.value()))));
        prediction
                .near()
                .ifPresent(near -> json.put(
                        "near_field",
                        new Json()
                                .put("range_m", near.range().distanceM())
                                .put("pivot_behind_aperture_m", near.behindM())
                                .put("far_field_from_m", near.farFromM())
                                .put("fraunhofer_m", near.fraunhoferM())));
        return json.put("ohmic_loss_db", solution.ohmicLossDb())
                .put("beam", prediction.beam().map(Json::of))
                .put("back_hemisphere", diagnostics.backHemisphere())
                .put(
                        "aperture_modes",
                        solution.apertureModes().stream()
                                .map(mode -> Json.of(mode.amplitude())
                                        .put("mode", mode.mode().name())
                                        .put("power", mode.power()))
                                .toList())
                .put("discretisation", diagnostics.discretisation())
                .put(
                        "convergence",
                        diagnostics
                                .convergence()
                                .map(known -> new Json()
                                        .put("s11_change", known.s11Change())
                                        .put("field_change", known.fieldChange())
                                        .put("converged", known.converged())))
                .put("power_balance", diagnostics.powerBalance())
                .put("radiated_over_accepted", prediction.radiatedOverAccepted())
                .put(
                        "verdict",
                        new Json()
                                .put("met", prediction.verdict().met())
                                .put(
                                        "checks",
                                        prediction.verdict().checks().stream()
                                                .map(SimulationReport::json)
                                                .toList()));
    }

    private static Json json(Check check) {
        Dimension dimension = check.requirement().parameter().dimension();
        return new Json()
                .put("requirement", check.requirement().parameter().key())
                .put(
                        "unit",
                        dimension == Dimension.FRACTION
                                ? ""
                                : dimension.units().getFirst().symbol())
                .put("value", Shown.inKeyUnit(dimension, check.value()))
                .put("min", Shown.inKeyUnit(dimension, OptionalDouble.of(check.lowest())))
                .put("max", Shown.inKeyUnit(dimension, OptionalDouble.of(check.highest())))
                .put("margin", Shown.inKeyUnit(dimension, check.margin()))
                .put("met", check.met());
    }

    @Override
    public void writeData(Output output, Progress progress) {
        new SimulationFiles(this, progress).writeData(output);
    }

    @Override
    public Page page(Progress progress) {
        return new SimulationFiles(this, progress).page();
    }
}
