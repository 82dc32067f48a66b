package org.hornbench.report.internal.measure;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hornbench.core.network.Reflection;
import org.hornbench.reflectometer.Bench;
import org.hornbench.reflectometer.Detector;
import org.hornbench.reflectometer.Measurement;
import org.hornbench.reflectometer.MeasurementRun;
import org.hornbench.reflectometer.Residual;
import org.hornbench.report.internal.Json;

/** The JSON of the reflectometer's results. */
final class BenchJson {
    private BenchJson() {}

    static Json of(Bench bench, List<Detector> detectors) {
        return new Json()
                .put("guide", bench.guide().name())
                .put("probes_m", bench.distancesM())
                .put("noise_db", bench.noiseDb())
                .put(
                        "detectors",
                        detectors.stream()
                                .map(detector -> new Json()
                                        .put("coupling_db", detector.couplingDb())
                                        .put("law", detector.law()))
                                .toList());
    }

    static Json of(Residual residual) {
        return Json.of(new Reflection(residual.frequencyHz(), residual.s11()))
                .put("circle_centre", Json.of(residual.centre()))
                .put("circle_radius", residual.radius())
                .put("scatter", residual.scatter())
                .put("arc_deg", Math.toDegrees(residual.arcRad()));
    }

    static Json of(MeasurementRun.Entry entry, boolean withTriples) {
        Measurement measurement = entry.measurement();
        Measurement.SelfCheck check = measurement.check();
        Json json = measurement
                .reflection()
                .map(Json::of)
                .orElseGet(() -> new Json()
                        .put("frequency_hz", measurement.frequencyHz())
                        .put("s11", Optional.empty())
                        .put("vswr", Optional.empty()))
                .put("line", entry.observation().line())
                .put(
                        "method",
                        measurement.method().name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .put("error_radius", check.errorRadius())
                .put("consistent", check.consistent())
                .put("suspect_probes", check.suspects())
                .put(
                        "least_squares",
                        measurement
                                .estimate()
                                .map(estimate -> new Json()
                                        .put("s11", Json.of(estimate.s11()))
                                        .put(
                                                "covariance",
                                                List.of(
                                                        List.of(estimate.varianceRe(), estimate.covariance()),
                                                        List.of(estimate.covariance(), estimate.varianceIm())))
                                        .put("magnitude_95", List.of(estimate.lowest(), estimate.highest()))
                                        .put("forward_power", estimate.forwardPower())))
                .put(
                        "from_probes",
                        measurement
                                .foundFrequency()
                                .map(found -> new Json()
                                        .put("frequency_hz", found.frequencyHz())
                                        .put("deviation_hz", found.deviationHz())
                                        .put("guide_wavelength_m", found.guideWavelengthM())));
        return !withTriples
                ? json
                : json.put(
                        "triples",
                        check.triples().stream()
                                .map(triple -> new Json()
                                        .put("probes", triple.probes())
                                        .put("s11", triple.s11().map(Json::of))
                                        .put("used", triple.used()))
                                .toList());
    }
}
