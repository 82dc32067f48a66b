package org.hornbench.app.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hornbench.app.Request;
import org.hornbench.app.TaskParameter;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.studies.SavedStudies;
import org.hornbench.horn.Catalog;
import org.hornbench.study.setup.StudyKind;
import org.hornbench.study.setup.StudySetup;

/**
 * A study's request, completed from the set-up that is saved in its design. A request that says what to vary is a study
 * of its own, and takes nothing from there. Any other option overrides the saved one of its name.
 *
 * @param taken the keys whose texts came from the file
 * @param remark says what was taken, for the report; empty if the design has no set-up
 */
record SetupChoice(Request<?> request, SavedStudies saved, StudyKind kind, List<String> taken, String remark) {
    /** Work on a design that is completed so. */
    interface Study<T> {
        T run(SetupChoice choice, DesignFile file);
    }

    /**
     * Reads the design and runs a study on it. An error in the saved set-up is placed at its line.
     *
     * @param defining the parameters that say what to vary
     */
    static <T> T use(
            Request<?> request, StudyKind kind, List<TaskParameter<?>> defining, Catalog catalog, Study<T> study) {
        InputFile input = DesignOptions.open(request);
        DesignFile read = DesignFile.read(input, catalog);
        SetupChoice choice = of(request, SavedStudies.read(input), kind, defining);
        try {
            return DesignOptions.use(choice.request, read, catalog, file -> {
                if (choice.taken.contains(kind.rowsKey())) {
                    choice.saved.check(kind, file.design());
                }
                return study.run(choice, file);
            });
        } catch (InputException e) {
            throw choice.locate(e);
        }
    }

    private static SetupChoice of(
            Request<?> request, SavedStudies saved, StudyKind kind, List<TaskParameter<?>> defining) {
        StudySetup setup = saved.of(kind);
        String whose = "The set-up saved in " + saved.path().getFileName();
        Optional<TaskParameter<?>> own =
                defining.stream().filter(request::isGiven).findFirst();
        if (setup.isEmpty() || own.isPresent()) {
            return new SetupChoice(
                    request,
                    saved,
                    kind,
                    List.of(),
                    setup.isEmpty()
                            ? ""
                            : whose + " is not used, since --"
                                    + own.orElseThrow().key() + " is given.");
        }
        Request<?> completed = request;
        List<String> taken = new ArrayList<>();
        List<String> told = new ArrayList<>();
        for (TaskParameter<?> parameter : request.parameters()) {
            String key = parameter.key();
            if (key.equals(kind.rowsKey()) && !setup.rows().isEmpty()) {
                completed = completed.with(key, setup.assignments());
                setup.rows().forEach((name, text) -> told.add(name + " = " + text));
                taken.add(key);
            } else if (setup.settings().containsKey(key) && !isOverridden(request, parameter)) {
                completed = completed.with(key, setup.setting(key));
                told.add(key + " = " + setup.setting(key));
                taken.add(key);
            }
        }
        return new SetupChoice(
                completed,
                saved,
                kind,
                taken,
                taken.isEmpty() ? "" : Text.oneLine(whose + " is used: " + String.join("; ", told) + "."));
    }

    // A count of modes chooses a solver too.
    private static boolean isOverridden(Request<?> request, TaskParameter<?> parameter) {
        return request.isGiven(parameter) || parameter == DesignOptions.SOLVER && request.isGiven(DesignOptions.MODES);
    }

    private InputException locate(InputException error) {
        for (TaskParameter<?> parameter : request.parameters()) {
            if (taken.contains(parameter.key()) && parameter.isBlamedFor(error)) {
                return saved.blame(kind, parameter.key(), error);
            }
        }
        return error;
    }
}
