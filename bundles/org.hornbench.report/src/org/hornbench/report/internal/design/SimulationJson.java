package org.hornbench.report.internal.design;

import java.util.List;
import java.util.OptionalDouble;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Design;
import org.hornbench.horn.Diagnostics;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.Gain;
import org.hornbench.horn.Requirements;
import org.hornbench.horn.Solution;
import org.hornbench.report.SimulationReport;
import org.hornbench.report.internal.Json;
import org.hornbench.report.internal.Shown;
import org.hornbench.study.Bandwidth;
import org.hornbench.study.Check;
import org.hornbench.study.Prediction;
import org.hornbench.study.Simulation;
import org.hornbench.study.Verdict;

/** The JSON of a simulation. */
public record SimulationJson(SimulationReport report) {

    /** Returns the object, for a command that may add keys of its own. */
    public Json json(String command) {
        Simulation simulation = report.simulation();
        Design design = simulation.design();
        return Json.of(command)
                .put("design", Json.of(design).put("file", report.source()))
                .put("solver", Json.ofSolver(design))
                .put("assumptions", simulation.assumptions())
                .put("solve_seconds", simulation.solveSeconds())
                .put("requirements_met", simulation.met())
                .put("bands", bands(simulation))
                .put(
                        "results",
                        simulation.predictions().stream()
                                .map(prediction -> json(prediction, design.requirements()))
                                .toList())
                .put("warnings", report.warnings());
    }

    private static Json bands(Simulation simulation) {
        var bands = new Json()
                .put("all", Bandwidth.ofAll(simulation).stream().map(Json::of).toList());
        Bandwidth.byFigure(simulation)
                .forEach((figure, each) ->
                        bands.put(figure.id(), each.stream().map(Json::of).toList()));
        return bands;
    }

    private static Json json(Prediction prediction, Requirements requirements) {
        List<FigureOfMerit> further = requirements.furtherFigures();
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
        if (!further.isEmpty()) {
            var figures = new Json();
            further.forEach(figure -> figures.put(
                    figure.resultKey(),
                    Shown.inKeyUnit(figure.dimension(), prediction.verdict().value(figure))));
            json.put("figures", figures);
        }
        return json.put("ohmic_loss_db", solution.ohmicLossDb())
                .put("gain_dbi", PredictionTables.gain(prediction, Gain::dbi))
                .put("realised_gain_dbi", PredictionTables.gain(prediction, Gain::realisedDbi))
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
                .put("verdict", json(prediction.verdict(), requirements));
    }

    private static Json json(Verdict verdict, Requirements requirements) {
        List<Json> checks = verdict.checks().stream()
                .map(check ->
                        json(check).put("stated", !requirements.defaulted().contains(check.figure())))
                .toList();
        return new Json().put("met", verdict.met()).put("checks", checks);
    }

    private static Json json(Check check) {
        Dimension dimension = check.figure().dimension();
        return new Json()
                .put("requirement", check.figure().id())
                .put("unit", dimension.resultUnit())
                .put("value", Shown.inKeyUnit(dimension, check.value()))
                .put("min", Shown.inKeyUnit(dimension, OptionalDouble.of(check.lowest())))
                .put("max", Shown.inKeyUnit(dimension, OptionalDouble.of(check.highest())))
                .put("margin", Shown.inKeyUnit(dimension, check.margin()))
                .put("met", check.met());
    }
}
