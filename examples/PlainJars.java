import java.nio.file.Path;
import org.hornbench.core.Progress;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.study.Prediction;
import org.hornbench.study.Simulation;

/** Uses the engines without OSGi: {@code java -cp hornbench.jar examples/PlainJars.java DESIGN}. */
public final class PlainJars {
    private PlainJars() {}

    public static void main(String[] arguments) {
        Design design = DesignFile.read(Path.of(arguments[0]), ReadOptions.DEFAULTS, Catalog.fromClassPath())
                .design();
        for (Prediction each :
                Simulation.run(design, BeamOptions.DEFAULTS, 2, Progress.NONE).predictions()) {
            System.out.println(each.frequencyHz() + " Hz: "
                    + each.figure(BeamFigure.DIRECTIVITY).orElseThrow() + " dBi");
        }
    }
}
