package org.hornbench.ui.design.internal.wizard;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.hornbench.app.Request;
import org.hornbench.app.design.DesignTask;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.guide.CircularMode;
import org.hornbench.core.guide.Guide;
import org.hornbench.core.guide.GuideMode;
import org.hornbench.core.guide.RectangularMode;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.DesignProcedure;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Wish;
import org.hornbench.report.SimulationReport;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.HornFigures;
import org.hornbench.report.scene.Thumbnail;
import org.hornbench.study.Rework;
import org.hornbench.study.setup.FeedGuides;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.FigureChart;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Pictures;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.kit.Wording;

/** Previews each family of horns at the size that was asked for, and offers the feed guides that suit the band. */
final class FamilyPage extends WizardPage {
    private static final int PICTURE_WIDTH = 64;
    private static final int PICTURE_HEIGHT = 38;
    private static final Wish DISH_FEED = new Wish(10e9, Math.toRadians(50));
    private static final String TO_MEASURE = "Made to measure";

    private final DesignTask task;
    private final Catalog catalog;
    private final Supplier<Request<SimulationReport>> asked;
    private Optional<Controls> controls = Optional.empty();
    private List<HornType> types = List.of();
    private List<String> guides = List.of();
    /** The guide that the user has chosen; an empty name is one made to measure. */
    private Optional<String> wanted = Optional.empty();

    private Optional<Preview> preview = Optional.empty();

    private record Controls(
            Table list,
            Label summary,
            Combo feed,
            FigureChart section,
            Label size,
            Background previewing,
            Background picturing) {}

    /** The first proposal, or for a type with no procedure the design that is to be filled in. */
    private record Preview(
            List<String> guides, String guide, Optional<Design> design, Optional<Figure> section, String words) {}

    FamilyPage(DesignTask task, Catalog catalog, Supplier<Request<SimulationReport>> asked) {
        super("family");
        this.task = task;
        this.catalog = catalog;
        this.asked = asked;
        setTitle("Which kind of horn, and on which feed?");
        setDescription("Each is drawn at about the size that it needs. Next searches for its exact dimensions.");
        setPageComplete(false);
    }

    @Override
    public void createControl(@Nullable Composite parent) {
        Composite page = Widgets.panel(Objects.requireNonNull(parent), 2, 12);
        ((GridLayout) page.getLayout()).horizontalSpacing = 14;
        var list = new Table(page, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        list.setScrollbarsMode(SWT.NONE);
        list.setData("type");
        var place = new GridData(SWT.FILL, SWT.FILL, false, true);
        place.widthHint = 320;
        place.heightHint = 200;
        list.setLayoutData(place);
        list.addListener(SWT.Selection, event -> preview());
        list.addDisposeListener(event -> clear(list));
        Composite right = Widgets.panel(page, 1, 0);
        ((GridLayout) right.getLayout()).verticalSpacing = 6;
        Label summary = Widgets.wide(Widgets.label(right, ""));
        FigureChart section = Widgets.fill(new FigureChart(right));
        Label size = Widgets.wide(Widgets.label(right, ""));
        Composite bar = Widgets.bar(right, 2);
        Widgets.label(bar, "Feed guide");
        Combo feed = Widgets.wide(Widgets.choice(bar, List.of(TO_MEASURE), () -> {
            wanted = Optional.of(guides.get(controls.orElseThrow().feed.getSelectionIndex()));
            preview();
        }));
        feed.setData("feed");
        feed.setToolTipText("The standard guides of this horn's shape that carry the whole band.");
        controls = Optional.of(new Controls(
                list,
                summary,
                feed,
                section,
                size,
                new Background(page, "Previewing the horn"),
                new Background(page, "Drawing the kinds of horn")));
        Site.of(page).onPluginsChanged(page, () -> {
            if (isCurrentPage()) {
                offer();
            }
        });
        Help.topic(page, "first-horn.md#in-the-window");
        setControl(page);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            offer();
        }
    }

    private static void clear(Table list) {
        List<Image> pictures = Arrays.stream(list.getItems())
                .map(TableItem::getImage)
                .filter(Objects::nonNull)
                .toList();
        list.removeAll();
        pictures.forEach(Image::dispose);
    }

    private Optional<HornType> type() {
        int index = controls.orElseThrow().list.getSelectionIndex();
        return index < 0 ? Optional.empty() : Optional.of(types.get(index));
    }

    private void offer() {
        Controls shown = controls.orElseThrow();
        String chosen = type().map(HornType::id).orElse("");
        types = catalog.hornTypes().stream()
                .sorted(Comparator.comparing(type -> !(type instanceof DesignProcedure)))
                .toList();
        clear(shown.list);
        types.forEach(type -> new TableItem(shown.list, SWT.NONE).setText(type.label()));
        shown.list.setSelection(
                Math.max(0, types.stream().map(HornType::id).toList().indexOf(chosen)));
        preview();
        List<HornType> drawn = types;
        Request<SimulationReport> request = asked.get();
        shown.picturing.run(
                0,
                progress -> drawn.stream()
                        .map(type -> picture(request, type, progress))
                        .toList(),
                pictures -> {
                    for (int i = 0; i < pictures.size(); i++) {
                        TableItem item = shown.list.getItem(i);
                        pictures.get(i).ifPresent(data -> item.setImage(new Image(item.getDisplay(), data)));
                    }
                },
                problem -> {}); // the list serves without pictures, and a type's own preview tells of its fault
    }

    private Optional<ImageData> picture(Request<SimulationReport> request, HornType type, Progress progress) {
        progress.checkCancelled();
        return type instanceof DesignProcedure procedure
                ? preview(
                                request,
                                type,
                                Optional.empty(),
                                Dimension.LENGTH.units().getFirst())
                        .design
                        .map(Design::geometry)
                        .or(() -> asDishFeed(procedure))
                        .map(horn -> Pictures.data(Thumbnail.of(horn, PICTURE_WIDTH, PICTURE_HEIGHT)))
                : Optional.empty();
    }

    // A kind that cannot make so narrow a beam is still pictured, so that it can be recognised.
    private static Optional<Geometry> asDishFeed(DesignProcedure type) {
        try {
            return Optional.of(type.build(type.propose(DISH_FEED, Values.of(type.parameters()))));
        } catch (InputException neither) {
            return Optional.empty();
        }
    }

    private void preview() {
        Controls shown = controls.orElseThrow();
        preview = Optional.empty();
        setPageComplete(false);
        getContainer().updateButtons();
        type().ifPresent(type -> {
            Request<SimulationReport> request = asked.get();
            Optional<String> guide = wanted;
            Unit unit = Site.of(shown.list).settings().lengthUnit();
            Widgets.say(shown.summary, Site.of(shown.list).ask(type::summary).orElse(""), false);
            shown.section.markStale();
            shown.previewing.run(
                    0,
                    progress -> preview(request, type, guide, unit),
                    this::show,
                    problem -> show(refusal(List.of(), "", problem)));
        });
    }

    private static Preview refusal(List<String> guides, String guide, InputException problem) {
        String words = Pattern.compile("\\b[a-z]+(_[a-z]+)+\\b")
                .matcher(problem.problem())
                .replaceAll(key -> key.group().replace('_', ' '));
        String remedy = problem.key().isEmpty()
                ? problem.remedy()
                : "Choose another feed guide or another kind, or go back and change the band.";
        return new Preview(
                guides, guide, Optional.empty(), Optional.empty(), Wording.label(words) + " " + Wording.of(remedy));
    }

    // Away from the UI thread.
    private Preview preview(Request<SimulationReport> request, HornType type, Optional<String> chosen, Unit unit) {
        Request<SimulationReport> typed = request.with("type", type.id());
        Design start = task.start(typed);
        if (!(type instanceof DesignProcedure)) {
            return new Preview(
                    List.of(),
                    "",
                    Optional.of(start),
                    Optional.empty(),
                    "This kind cannot be sized for you. Finish opens its form, for you to fill in.");
        }
        List<String> suiting = List.of();
        String guide = "";
        try {
            List<Double> band = start.frequenciesHz();
            Optional<GuideMode> own = task.proposal(
                            typed.with("freq", Dimension.FREQUENCY.format(Rework.centreHz(start))))
                    .geometry()
                    .feedMode();
            if (own.isPresent() && type.parameters().contains(Flare.FEED_GUIDE)) {
                suiting = FeedGuides.suiting(band, own.get() instanceof CircularMode);
                String usual = FeedGuides.carries(own.get(), band) || suiting.isEmpty() ? "" : suiting.getLast();
                List<String> names = suiting;
                guide = chosen.filter(name -> name.isEmpty() || names.contains(name))
                        .orElse(usual);
            }
            Design design = task.proposal(fed(typed, guide));
            Geometry geometry = design.geometry();
            return new Preview(
                    suiting,
                    guide,
                    Optional.of(design),
                    Optional.of(HornFigures.section(geometry)),
                    "About " + length(geometry.wall().getLast().zM(), unit, 3) + " long. "
                            + geometry.feedMode()
                                    .map(feed -> "Feed: " + size(feed, unit) + ".")
                                    .orElse(""));
        } catch (InputException e) {
            return refusal(suiting, guide, e);
        }
    }

    private static Request<SimulationReport> fed(Request<SimulationReport> request, String guide) {
        return guide.isEmpty() ? request : request.with("feed", guide);
    }

    private static String length(double metres, Unit unit, int digits) {
        return Text.number(unit.fromSi(metres), digits) + " " + unit.symbol();
    }

    private static String size(GuideMode feed, Unit unit) {
        return switch (feed) {
                    case CircularMode round -> "Ø " + length(2 * round.radiusM(), unit, 4);
                    case RectangularMode flat ->
                        Text.number(unit.fromSi(flat.widthM()), 4) + " × " + length(flat.heightM(), unit, 4);
                }
                + ", cut off at " + Dimension.FREQUENCY.format(feed.cutoffHz(), 3);
    }

    private void show(Preview found) {
        Controls shown = controls.orElseThrow();
        preview = Optional.of(found);
        guides = Stream.concat(Stream.of(""), found.guides.stream()).toList();
        Unit unit = Site.of(shown.feed).settings().lengthUnit();
        Widgets.offer(
                shown.feed,
                guides.stream()
                        .map(name -> name.isEmpty() ? TO_MEASURE : name + ": " + size(Guide.fundamental(name), unit))
                        .toList());
        shown.feed.select(guides.indexOf(found.guide));
        shown.feed.setEnabled(guides.size() > 1);
        shown.section.show(found.section);
        shown.section.setVisible(found.section.isPresent());
        Widgets.say(shown.size, found.section.isPresent() ? found.words : "", false);
        if (found.section.isEmpty() && found.design.isPresent()) {
            Widgets.say(shown.summary, (shown.summary.getText().replace("&&", "&") + " " + found.words).strip(), false);
        }
        setErrorMessage(found.design.isPresent() ? null : found.words);
        setPageComplete(found.section.isPresent());
        getContainer().updateButtons();
    }

    /** Returns the design of a type that has no procedure, for the user to fill in. */
    Optional<Design> blank() {
        return preview.filter(found -> found.section.isEmpty()).flatMap(Preview::design);
    }

    /** Returns all that is asked. */
    Request<SimulationReport> request() {
        return fed(asked.get().with("type", type().orElseThrow().id()), preview.orElseThrow().guide);
    }
}
