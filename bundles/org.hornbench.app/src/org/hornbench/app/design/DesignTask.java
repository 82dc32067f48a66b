package org.hornbench.app.design;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hornbench.app.Request;
import org.hornbench.app.Status;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.BuiltInTask;
import org.hornbench.app.internal.Declared;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Frequencies;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Requirement;
import org.hornbench.horn.Requirements;
import org.hornbench.horn.StandardFigures;
import org.hornbench.horn.Wish;
import org.hornbench.report.SimulationReport;
import org.hornbench.study.HornSearch;
import org.hornbench.study.Simulation;
import org.hornbench.study.Synthesis;
import org.hornbench.study.setup.Purpose;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** From a specification to a design file. A search sends a {@link HornSearch.Candidate} for each better horn. */
@Component(service = Task.class)
public final class DesignTask extends BuiltInTask<SimulationReport> {

    public static final double LEAST_GAIN_DBI = 5;
    public static final double MOST_GAIN_DBI = 50;

    private static final TaskParameter<String> TYPE = Declared.text(
                    "type", "TYPE", "The kind of horn; hornbench plugins lists them.")
            .positional()
            .required();
    private static final TaskParameter<List<Double>> FREQUENCIES = TaskParameter.of(
                    "freq",
                    "The design frequency, or a band such as 3.7-4GHz or 3.7GHz:4GHz:5.",
                    DesignTask::frequencies)
            .required()
            .labelled("Frequency")
            .withPlaceholder("F");
    private static final TaskParameter<Double> BEAMWIDTH = TaskParameter.of(
                    "hpbw", "The full half-power beamwidth.", Declared::angle)
            .labelled("Beamwidth")
            .withPlaceholder("A");
    private static final TaskParameter<Double> GAIN = TaskParameter.of(
                    "gain", "The least gain over the band in dBi, in place of a beamwidth.", DesignTask::gain)
            .withPlaceholder("DBI");
    private static final TaskParameter<String> PURPOSE = Declared.choice(
            "purpose",
            "What else the horn is judged on. Default: the report's targets.",
            Arrays.stream(Purpose.values()).map(Purpose::id).toArray(String[]::new));
    private static final TaskParameter<Integer> TRIALS = TaskParameter.of(CountParameter.of(
                    "trials",
                    0,
                    100_000,
                    "Search for a horn that meets the other requirements too, in at most so many trials. "
                            + "Default: up to 60, with a band, a gain, a purpose or a requirement.")
            .optional());

    private final Catalog catalog;

    @Activate
    public DesignTask(@Reference Catalog catalog) {
        super(
                "design",
                DESIGN,
                "New horn from a specification",
                "Design a horn for a band and a beamwidth or a gain, and show its simulation.",
                "conical-dual-mode --freq 1.4GHz --hpbw 20deg -o l-band.horn.toml");
        this.catalog = catalog;
    }

    private static List<Double> frequencies(String text) {
        var range = QuantityParameter.of("freq", Dimension.FREQUENCY, 1e7, 1e13, "");
        return Frequencies.parse(text).stream().map(range::check).toList();
    }

    private static double gain(String text) {
        return QuantityParameter.of("The gain", Dimension.LEVEL, LEAST_GAIN_DBI, MOST_GAIN_DBI, "")
                .check(Declared.decibels(text.replaceFirst("(?i)(db)i\\s*$", "$1")));
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return Declared.join(
                List.of(TYPE, FREQUENCIES, BEAMWIDTH, GAIN, PURPOSE, DesignOptions.REQUIRE, TRIALS),
                NewDesign.PARAMETERS,
                List.of(TaskParameter.check("the horn misses a requirement")));
    }

    @Override
    public void check(Request<SimulationReport> request) {
        if (!request.isGiven(BEAMWIDTH) && !request.isGiven(GAIN)) {
            throw BEAMWIDTH.blame(new InputException(
                    "This is needed, unless --gain is given.",
                    BEAMWIDTH.declaration().help()));
        }
        NewDesign.check(request);
    }

    private static boolean searches(Request<?> request) {
        return request.get(FREQUENCIES).size() > 1
                || Stream.of(GAIN, PURPOSE, DesignOptions.REQUIRE, TRIALS).anyMatch(request::isGiven);
    }

    private static Wish wish(Request<?> request) {
        return new Wish(request.get(FREQUENCIES).getFirst(), request.get(BEAMWIDTH));
    }

    /** Returns the design that the work starts from. For a type with no design procedure, a user can fill it in. */
    public Design start(Request<SimulationReport> request) {
        HornType type = catalog.hornType(request.get(TYPE));
        if (!searches(request)) {
            return NewDesign.fixed(request, Synthesis.start(type, wish(request), catalog));
        }
        List<Double> band = request.get(FREQUENCIES);
        String beam = request.isGiven(BEAMWIDTH)
                ? Dimension.ANGLE.format(wish(request).hpbwRad(), 4)
                : Text.number(request.get(GAIN), 4) + " dBi";
        String where = Stream.of(Collections.min(band), Collections.max(band))
                .distinct()
                .map(hertz -> Dimension.FREQUENCY.format(hertz, 6))
                .collect(Collectors.joining(" to "));
        return NewDesign.fixed(
                request,
                Design.automatic(
                                type.label() + " of " + beam + " at " + where,
                                type,
                                Values.of(type.parameters()),
                                catalog)
                        .withFrequenciesHz(band)
                        .withRequirements(requirements(request)));
    }

    private Requirements requirements(Request<?> request) {
        Requirements asked = Requirements.DEFAULTS.without(Requirement.HPBW);
        for (Purpose purpose : Purpose.values()) {
            if (request.find(PURPOSE).filter(purpose.id()::equals).isPresent()) {
                asked = asked.withText(Requirements.DEFAULTS_KEY.key(), "none", catalog);
                for (Map.Entry<String, String> limit : purpose.limits().entrySet()) {
                    asked = asked.withText(limit.getKey(), limit.getValue(), catalog);
                }
            }
        }
        if (request.isGiven(BEAMWIDTH)) {
            double width = request.get(BEAMWIDTH);
            Requirements others = asked;
            asked = BEAMWIDTH.blaming(() -> others.with(Requirement.HPBW, width)
                    .with(Requirement.HPBW_TOLERANCE, HornSearch.usualTolerance(width, request.get(FREQUENCIES))));
        }
        return DesignOptions.required(
                request,
                request.isGiven(GAIN) ? asked.requiring(StandardFigures.GAIN, request.get(GAIN)) : asked,
                catalog);
    }

    /** Returns the first proposal of a search, which takes no simulation and so serves as a preview. */
    public Design proposal(Request<SimulationReport> request) {
        return new HornSearch(start(request), catalog, 1, Progress.NONE, candidate -> {}).proposal();
    }

    @Override
    public SimulationReport run(Request<SimulationReport> request, TaskMonitor monitor) {
        Simulation found = searches(request)
                ? new HornSearch(
                                start(request),
                                catalog,
                                Runtime.getRuntime().availableProcessors(),
                                monitor,
                                monitor::update)
                        .run(request.find(TRIALS).map(OptionalInt::of).orElse(OptionalInt.empty()))
                : Synthesis.of(start(request), wish(request), monitor);
        return NewDesign.save(request, found, List.of());
    }

    @Override
    public Status status(SimulationReport report) {
        return passed(report.simulation().met());
    }
}
