package org.hornbench.app.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hornbench.app.Request;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.guide.Guide;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.sources.StatedSettings;

/** What is known of a bench for one file of readings: the task's parameters first, and then the file's own comments. */
final class BenchValues {
    private final Request<?> request;
    private final List<StatedSettings> files;

    private BenchValues(Request<?> request, List<StatedSettings> files) {
        this.request = request;
        this.files = files;
    }

    static BenchValues of(Request<?> request, InputFile file) {
        return new BenchValues(request, List.of(StatedSettings.of(file)));
    }

    /** Returns the values for another file from the same bench, whose own comments count before this file's. */
    BenchValues with(InputFile other) {
        return new BenchValues(
                request,
                Stream.concat(Stream.of(StatedSettings.of(other)), files.stream())
                        .toList());
    }

    /** Returns a setting's values. A file that a comment names is taken from the folder of the readings. */
    <T> List<T> all(BenchSetting<T> setting) {
        if (request.isGiven(setting.parameter())) {
            return request.all(setting.parameter());
        }
        return source(setting).map(file -> stated(setting, file)).orElse(List.of());
    }

    <T> Optional<T> find(BenchSetting<T> setting) {
        return all(setting).stream().findFirst();
    }

    /** Returns whether a setting is given as a parameter, as against stated in a file or not known. */
    boolean isGiven(BenchSetting<?> setting) {
        return request.isGiven(setting.parameter());
    }

    private Optional<StatedSettings> source(BenchSetting<?> setting) {
        return files.stream()
                .filter(file -> file.find(setting.fileKey()).isPresent())
                .findFirst();
    }

    private <T> List<T> stated(BenchSetting<T> setting, StatedSettings file) {
        StatedSettings.Setting stated = file.find(setting.fileKey()).orElseThrow();
        try {
            return request.in(file.path().resolveSibling(""))
                    .with(setting.parameter().key(), setting.texts(stated.value()))
                    .all(setting.parameter());
        } catch (InputException e) {
            throw new InputException(e.problem(), e.remedy())
                    .about(setting.fileKey())
                    .at(file.path().toString(), stated.line());
        }
    }

    /** Returns an error as the fault of a setting, placed at the comment or the parameter that gave it. */
    InputException blame(BenchSetting<?> setting, InputException error) {
        InputException keyed = error.about(setting.fileKey());
        if (isGiven(setting)) {
            return setting.parameter().blame(keyed);
        }
        StatedSettings file = source(setting).orElse(files.getFirst());
        return keyed.at(
                file.path().toString(),
                file.find(setting.fileKey()).map(StatedSettings.Setting::line).orElse(0));
    }

    /** Returns advice with an example, in the form in which the setting was given, or in both if it was not. */
    String remedy(BenchSetting<?> setting, String advice, String example) {
        String option = "--" + setting.parameter().key() + " " + example;
        if (isGiven(setting)) {
            return advice + ", as in " + option + ".";
        }
        return source(setting).isPresent()
                ? advice + ", as in " + example + "."
                : advice + ", as in " + option + ", or in the file as \"# " + setting.fileKey() + " = " + example
                        + "\".";
    }

    /** Returns a warning for each comment that looks like a setting and is not used: it is misnamed, or overridden. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        StatedSettings file = files.getFirst();
        for (StatedSettings.Setting stated : file.settings()) {
            BenchSetting.meantBy(stated.key())
                    .filter(setting -> !isGiven(setting) && source(setting).isEmpty())
                    .ifPresent(setting -> warnings.add(file.path() + ":" + stated.line() + ": " + stated.key()
                            + " is no setting, so this line is taken as a remark. To have it"
                            + " used, write " + setting.fileKey() + " in its place."));
        }
        for (BenchSetting<?> setting : List.of(BenchSetting.GUIDE, BenchSetting.PROBES)) {
            try {
                file.find(setting.fileKey())
                        .filter(stated -> isGiven(setting) && !same(stated(setting, file), all(setting)))
                        .ifPresent(stated -> warnings.add(file.path() + ":" + stated.line() + ": The file has "
                                + setting.fileKey() + " = " + Text.oneLine(stated.value()) + ", but --"
                                + setting.parameter().key() + " differs, and is used."));
            } catch (InputException remark) {
                // the comment is no setting that could be used, and the parameter stands in its place
            }
        }
        return warnings;
    }

    private static boolean same(List<?> stated, List<?> given) {
        Function<Object, Object> comparable = value -> value instanceof Guide guide ? guide.cutoffHz() : value;
        return stated.stream()
                .map(comparable)
                .toList()
                .equals(given.stream().map(comparable).toList());
    }
}
