package org.hornbench.ui.range.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.TomlText;
import org.hornbench.measurement.Procedures;
import org.hornbench.measurement.Routine;
import org.hornbench.ui.kit.BoundForm;
import org.hornbench.ui.kit.BoundForm.Entry;
import org.hornbench.ui.kit.GuideFields;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Site;

/** What is to be measured. */
final class ProcedureForm {
    private static final String SECTION = RangeText.PROCEDURE;
    private static final TextParameter KIND = RangeText.key("kind");
    private static final Map<String, String> PATTERN_NAMES = Map.of(
            "start",
            "First azimuth",
            "stop",
            "Last azimuth",
            "step",
            "Azimuth step",
            "calibration",
            "Calibration span",
            "range",
            "Near-field distance",
            "steps",
            "Processing");
    private static final Set<String> SELDOM_SET =
            Set.of("calibration", "boresight_readings", "range", "pivot", "steps");

    final BoundForm form;
    private final Site site;
    private final RangeText text;
    private final Procedures procedures;

    ProcedureForm(Composite parent, RangeText text, Procedures procedures) {
        this.text = text;
        this.procedures = procedures;
        site = Site.of(parent);
        form = new BoundForm(parent);
        Help.topic(parent, "measuring.md#the-plan");
    }

    void refresh() {
        TomlText toml = text.toml();
        String named = toml.get(SECTION, KIND).strip().toLowerCase(Locale.ROOT);
        Optional<Routine> chosen = find(named);
        SequencedMap<String, String> kinds = new LinkedHashMap<>(named.isEmpty() ? Map.of("", "Choose…") : Map.of());
        procedures.all().forEach(routine -> kinds.put(routine.id(), routine.label()));
        List<Entry> usual = new ArrayList<>(
                List.of(Entry.choice(KIND.key(), "Measure", "What to measure.", kinds, named, this::setKind)));
        List<Entry> seldom = new ArrayList<>();
        List<Parameter<?>> declared = chosen.map(Routine::parameters).orElse(List.of());
        boolean pattern = named.equals("pattern");
        for (Parameter<?> parameter : declared) {
            (pattern && SELDOM_SET.contains(parameter.key()) ? seldom : usual).addAll(fields(parameter, pattern));
        }
        for (String key : strays(declared)) { // so that they can be cleared
            String help =
                    chosen.isPresent() ? "This measurement has no such setting." : "This measurement is not installed.";
            usual.add(text.field(SECTION, TextParameter.of(key, help).optional(), RangeText.name(key)));
        }
        form.show(
                site,
                SECTION,
                List.of(
                        new BoundForm.Section("", false, usual),
                        new BoundForm.Section("Calibration, near field and processing", true, seldom)));
    }

    private Optional<Routine> find(String id) {
        return procedures.all().stream()
                .filter(routine -> routine.id().equalsIgnoreCase(id))
                .findFirst();
    }

    private List<String> strays(List<Parameter<?>> declared) {
        return text.toml().keys(SECTION).stream()
                .filter(key -> !key.equalsIgnoreCase(KIND.key())
                        && declared.stream().noneMatch(known -> known.key().equalsIgnoreCase(key)))
                .toList();
    }

    private void setKind(String id) {
        String changed = text.toml().with(SECTION, KIND, id);
        for (String key : strays(find(id).map(Routine::parameters).orElse(List.of()))) {
            changed = new TomlText(changed).with(SECTION, RangeText.key(key), "");
        }
        text.replace(changed);
    }

    private List<Entry> fields(Parameter<?> parameter, boolean pattern) {
        String key = parameter.key();
        String stored = text.toml().get(SECTION, parameter);
        Consumer<String> edit = typed -> text.set(SECTION, parameter, typed);
        String label = pattern ? PATTERN_NAMES.getOrDefault(key, RangeText.name(key)) : RangeText.name(key);
        if (parameter instanceof TextParameter && key.equals(FrequencyFields.KEY)) {
            return FrequencyFields.of(stored, edit);
        } else if (parameter instanceof TextParameter && key.equals(GuideFields.KEY)) {
            return GuideFields.of(stored, edit);
        } else if (pattern && key.equals("steps")) {
            return List.of(Entry.choice(
                    key,
                    label,
                    "Further steps can be added to the result, in Analysis.",
                    BoundForm.names("", "Centre cuts without phase", "none", "None"),
                    stored,
                    edit));
        } else if (pattern && key.equals("pivot")) {
            return pivot(stored, edit);
        }
        return List.of(text.field(SECTION, parameter, label));
    }

    private static List<Entry> pivot(String stored, Consumer<String> edit) {
        boolean named = stored.matches("(?i)|aperture|apex");
        Entry place = Entry.choice(
                "pivot",
                "Pivot",
                "What the antenna turns about, in a near-field cut.",
                BoundForm.names("aperture", "At the aperture", "apex", "At the apex", "0 mm", "Behind the aperture"),
                named ? stored.toLowerCase(Locale.ROOT) : "0 mm",
                edit);
        return named
                ? List.of(place)
                : List.of(
                        place,
                        new Entry(
                                        QuantityParameter.of(
                                                "pivot_behind",
                                                Dimension.LENGTH,
                                                -1e3,
                                                1e3,
                                                "From the aperture back to the pivot."),
                                        "Behind by",
                                        stored,
                                        typed -> edit.accept(typed.isBlank() ? "0 mm" : typed))
                                .partOf("pivot"));
    }
}
