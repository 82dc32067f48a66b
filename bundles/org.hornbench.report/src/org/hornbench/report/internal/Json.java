package org.hornbench.report.internal;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;
import org.hornbench.core.Version;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Polarisation;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.Efficiency;
import org.hornbench.horn.Design;
import org.hornbench.report.AnalysedPattern;

/** Builds the JSON of results. A number that is absent or not finite is null. */
public final class Json {
    private static final com.google.gson.Gson COMPACT =
            new GsonBuilder().serializeNulls().disableHtmlEscaping().create();
    private static final com.google.gson.Gson PRETTY =
            COMPACT.newBuilder().setPrettyPrinting().create();

    private final JsonObject object = new JsonObject();

    /** Starts the top-level object of a command. */
    public static Json of(String command) {
        return new Json()
                .put("program", "hornbench")
                .put("version", Version.number())
                .put("command", command);
    }

    /** Returns the keys that record a design. */
    public static Json of(Design design) {
        return new Json()
                .put("name", design.name())
                .put("notes", design.notes())
                .put("type", design.type().id())
                .put("horn", design.dimensions().describe())
                .put("metal", design.metal().name())
                .put("conductivity_s_per_m", design.metal().conductivity());
    }

    /** Returns the keys that record a design's solver. */
    public static Json ofSolver(Design design) {
        return new Json()
                .put("id", design.solver().id())
                .put(
                        "chosen_by",
                        switch (design.choice().basis()) {
                            case NAME -> "name";
                            case SETTING -> "setting";
                            case OPEN, AUTOMATIC -> "automatic";
                        })
                .put("settings", design.settings().describe());
    }

    public static Json of(ReflectionSweep.Band band) {
        return new Json()
                .put("start_hz", band.startHz())
                .put("stop_hz", band.stopHz())
                .put("reaches_end", band.open());
    }

    public static Json of(Complex value) {
        return new Json().put("re", value.getReal()).put("im", value.getImaginary());
    }

    /** Returns the keys of a match. */
    public static Json of(Reflection reflection) {
        return new Json()
                .put("frequency_hz", reflection.frequencyHz())
                .put("s11", of(reflection.s11()))
                .put("vswr", reflection.vswr())
                .put("return_loss_db", reflection.returnLossDb())
                .put("mismatch_loss_db", reflection.mismatchLossDb());
    }

    /** Returns the keys that name a pattern and say what was done to it. */
    public static Json of(PatternInfo info) {
        return new Json()
                .put("label", info.label())
                .put("frequency_hz", info.frequencyHz())
                .put("notes", info.notes());
    }

    /** Returns the keys of an analysed pattern. */
    public static Json of(AnalysedPattern pattern) {
        BeamAnalysis analysis = pattern.analysis();
        return of(analysis.pattern().info())
                .put("file", pattern.source())
                .put("theta_covered_deg", analysis.curve().map(curve -> Math.toDegrees(curve.reachRad())))
                .put("beam", of(analysis.beam()));
    }

    /** Returns the keys of a beam. */
    public static Json of(Beam beam) {
        var json = new Json().put("polarisation", beam.polarisation().map(Polarisation::key));
        for (BeamFigure figure : BeamFigure.values()) {
            json.put(figure.key(), Shown.inKeyUnit(figure.dimension(), beam.get(figure)));
        }
        return json.put("efficiency_2hpbw", of(beam.twiceBeamwidth().orElse(Efficiency.unknown(Double.NaN))))
                .put("efficiency_knee", of(beam.knee().orElse(Efficiency.unknown(Double.NaN))))
                .put("main_beam_efficiency", of(beam.mainBeam().orElse(Efficiency.unknown(Double.NaN))))
                .put("cones", beam.cones().stream().map(Json::of).toList());
    }

    private static Json of(Efficiency efficiency) {
        var json = new Json()
                .put("half_angle_deg", Math.rint(1e10 * Math.toDegrees(efficiency.halfAngleRad())) / 1e10)
                .put("co", efficiency.co())
                .put("total", efficiency.total());
        efficiency.uncertainty().ifPresent(known -> {
            Function<OptionalDouble, Optional<List<Double>>> bounds = share -> share.stream()
                    .mapToObj(value -> List.of(known.lower(value), known.upper(value)))
                    .findFirst();
            json.put("co_bounds", bounds.apply(efficiency.co()))
                    .put("total_bounds", bounds.apply(efficiency.total()))
                    .put(
                            "uncertainty",
                            new Json()
                                    .put("sampling", known.sampling())
                                    .put("noise_floor", known.noiseFloor())
                                    .put("coverage", known.coverage()));
        });
        return json;
    }

    /** Sets a key to a text, number, truth value, optional, list, map or another {@code Json}. */
    public Json put(String key, Object value) {
        object.add(key, element(value));
        return this;
    }

    private static JsonElement element(@Nullable Object value) {
        return switch (value) {
            case null -> JsonNull.INSTANCE;
            case Json json -> json.object;
            case Boolean truth -> new JsonPrimitive(truth);
            case Number number -> Double.isFinite(number.doubleValue()) ? new JsonPrimitive(number) : JsonNull.INSTANCE;
            case OptionalDouble number -> element(number.orElse(Double.NaN));
            case Optional<?> optional -> optional.isPresent() ? element(optional.get()) : JsonNull.INSTANCE;
            case List<?> list -> {
                var array = new JsonArray();
                list.forEach(item -> array.add(element(item)));
                yield array;
            }
            case Map<?, ?> map -> {
                var members = new JsonObject();
                map.forEach((key, item) -> members.add(String.valueOf(key), element(item)));
                yield members;
            }
            default -> new JsonPrimitive(value.toString());
        };
    }

    /** Returns keys and values, given in turn, in their order: a row that serves for both JSON and CSV. */
    public static Map<String, Object> cells(Object... keysAndValues) {
        Map<String, Object> cells = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            cells.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return cells;
    }

    /** Reads an object that a command has printed, if the text is one. */
    public static Optional<Json> parse(String text) {
        try {
            var json = new Json();
            JsonParser.parseString(text).getAsJsonObject().asMap().forEach(json.object::add);
            return Optional.of(json);
        } catch (JsonParseException | IllegalStateException other) {
            return Optional.empty();
        }
    }

    public Json without(String key) {
        object.remove(key);
        return this;
    }

    public static Json ofCells(Map<String, Object> cells) {
        var json = new Json();
        cells.forEach(json::put);
        return json;
    }

    public void writeTo(Writer out) throws IOException {
        var text = new StringBuilder(); // Gson's own StringWriter would take a lock for every few characters
        PRETTY.toJson(object, text);
        out.append(text.append('\n'));
    }

    /** Writes this object with one more key, whose items are made as they are written, one to a line. */
    public void writeTo(Writer out, String key, Stream<Json> items) throws IOException {
        String head = PRETTY.toJson(object);
        out.write(head.substring(0, head.lastIndexOf('}')).stripTrailing() + ",\n  \"" + key + "\": [");
        String separator = "\n    ";
        for (Iterator<Json> each = items.iterator(); each.hasNext(); separator = ",\n    ") {
            out.write(separator + COMPACT.toJson(each.next().object));
        }
        out.write("\n  ]\n}\n");
    }
}
