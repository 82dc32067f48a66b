package org.hornbench.formats.internal.pattern;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hornbench.core.MemoryBudget;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.efficiency.waves.SphericalWaves;
import org.hornbench.formats.Dataset;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.waves.WaveWriter;
import org.osgi.service.component.annotations.Component;

/** TICRA's spherical-wave coefficients, .sph, as GRASP, CHAMP and FEKO write them. They are summed onto a grid. */
@Component
public final class TicraWaves implements FileFormat {
    /** Waves whose power, over 4π watts, lies in this range are those of a gain. */
    private static final double LEAST_EFFICIENCY = 0.25;

    private static final double MOST_EFFICIENCY = 1.05;
    /** A grid is made finer than the waves need only while all of a file's grids stay under this many samples. */
    private static final int AMPLE_SAMPLES = 3_000_000;

    private static final int BYTES_PER_SAMPLE = 100;

    /** Steps from θ = 0 to π, and half-planes. */
    private record Sampling(int thetaSteps, int planes) {
        double samples() {
            return (thetaSteps + 1.0) * planes;
        }
    }

    @Override
    public String id() {
        return WaveWriter.FORMAT;
    }

    @Override
    public Match recognise(InputFile file) {
        return WaveBlock.begins(file.head())
                ? Match.SURE
                : file.lowerCaseName().matches(".*\\.(sph|swe|swef)")
                                && !file.head().contains("\0")
                                && PatternReaders.hasLine(file, ".*\\b(swe|ticra|grasp|champ)\\b.*")
                        ? Match.LIKELY
                        : Match.NO;
    }

    @Override
    public Dataset read(InputFile file) {
        List<WaveBlock> blocks = WaveBlock.readAll(file);
        List<Sampling> grids =
                blocks.stream().map(block -> sampling(block, true)).toList();
        if (grids.stream().mapToDouble(Sampling::samples).sum() > AMPLE_SAMPLES) {
            grids = blocks.stream().map(block -> sampling(block, false)).toList();
        }
        double bytes =
                BYTES_PER_SAMPLE * grids.stream().mapToDouble(Sampling::samples).sum();
        if (!MemoryBudget.fits(bytes)) {
            throw MemoryBudget.tooLarge(
                    bytes, "the fields of " + blocks.size() + " sets of waves", "export fewer frequencies");
        }
        file.describe("spherical waves up to n = "
                + blocks.stream()
                        .mapToInt(block -> block.waves().degree())
                        .max()
                        .orElse(0) + " and |m| = "
                + blocks.stream().mapToInt(block -> block.waves().order()).max().orElse(0)
                + (blocks.size() > 1 ? " in " + blocks.size() + " sets" : "") + ", summed at steps of "
                + Text.number(
                        180.0
                                / grids.stream()
                                        .mapToInt(Sampling::thetaSteps)
                                        .min()
                                        .orElse(1),
                        4) + "° in θ and "
                + Text.number(
                        360.0 / grids.stream().mapToInt(Sampling::planes).min().orElse(1), 4) + "° in φ");
        List<Pattern> patterns = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            patterns.add(pattern(file, blocks.get(i), grids.get(i), blocks.size() == 1));
        }
        return Dataset.ofPatterns(PatternReaders.withFrequencyOfName(file, PatternReaders.numbered(patterns, "Set")));
    }

    private static Pattern pattern(InputFile file, WaveBlock block, Sampling grid, boolean alone) {
        PatternInfo info = PatternReaders.at(
                PatternInfo.of(Components.X_Y, Phase.ABSOLUTE).withGainScale(true),
                PatternReaders.keyedFrequency(block.text()));
        SphericalWaves waves = block.waves();
        double power = waves.power();
        boolean inWatts = block.text().toLowerCase(Locale.ROOT).contains("feko")
                || power < LEAST_EFFICIENCY
                || power > MOST_EFFICIENCY;
        if (OwnMark.isIn(block.text())) {
            info = OwnMark.restore(info, block.text());
            file.describe(info.gainScale() ? "the squared field is the gain" : "the levels are marked as relative");
        } else if (inWatts) {
            waves = waves.scaled(1 / Math.sqrt(power));
            file.describe("the waves hold " + (alone ? Text.number(4 * Math.PI * power, 6) + " W" : "the model's watts")
                    + " and are scaled to directivity, so the peak gain counts no loss");
        } else {
            file.describe("the squared field is the gain"
                    + (alone ? ", with " + Text.number(100 * power, 7) + " % of 4π W radiated" : ""));
        }
        return waves.pattern(info, grid.thetaSteps, grid.planes);
    }

    // Steps divide 1° and 5°, and lose no wave. A beam is about 180°/n wide, with n the highest degree that counts.
    private static Sampling sampling(WaveBlock block, boolean ample) {
        SphericalWaves all = block.waves().truncated(1e-14);
        SphericalWaves strong = all.truncated(0.01);
        int steps = multiple(180, Math.max(all.degree(), 6 * strong.degree()));
        int planes = multiple(all.order() < 4 && !ample ? 8 : 72, 2 * all.order() + 1);
        return ample
                ? new Sampling(including(steps, block.thetaSamples() / 2), including(planes, block.phiSamples()))
                : new Sampling(steps, planes);
    }

    private static int multiple(int unit, int least) {
        int times = Math.ceilDiv(least, unit);
        return unit
                * IntStream.of(1, 2, 4, 5, 10, 20, 25, 50, 100)
                        .filter(round -> round >= times)
                        .findFirst()
                        .orElse(times);
    }

    // The directions that the waves were found from are wanted again, if a few more samples include them.
    private static int including(int count, int original) {
        return IntStream.of(1, 2, 4, 5)
                .map(times -> times * count)
                .filter(finer -> original > 0 && finer % original == 0)
                .findFirst()
                .orElse(count);
    }

    @Override
    public List<String> writtenEndings() {
        return List.of(".sph");
    }

    @Override
    public void write(Dataset data, Writer out, Consumer<String> warnings) throws IOException {
        WaveWriter.write(WaveWriter.expand(data, OptionalDouble.empty(), warnings, Progress.NONE), out);
    }
}
