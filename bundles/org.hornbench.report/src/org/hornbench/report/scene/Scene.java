package org.hornbench.report.scene;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * What a 3-D picture shows.
 *
 * @param rangeDb how far under the peak the colour scale ends, if any mesh is coloured by level
 * @param caption lines of text, of which the first is the title
 */
public record Scene(List<Mesh> meshes, List<Line> lines, OptionalDouble rangeDb, List<String> caption) {
    /** A line through points, which is hidden where it passes behind a surface. */
    public record Line(int rgb, double widthPixels, List<Vector3D> points) {}

    public Scene {
        meshes = List.copyOf(meshes);
        lines = List.copyOf(lines);
        caption = List.copyOf(caption);
    }

    public static Scene of(Mesh... meshes) {
        return new Scene(List.of(meshes), List.of(), OptionalDouble.empty(), List.of());
    }

    public Scene captioned(List<String> text) {
        return new Scene(meshes, lines, rangeDb, text);
    }

    /** Returns a scene with all that this one and another show. */
    public Scene and(Scene other) {
        return new Scene(
                Stream.concat(meshes.stream(), other.meshes.stream()).toList(),
                Stream.concat(lines.stream(), other.lines.stream()).toList(),
                rangeDb.isPresent() ? rangeDb : other.rangeDb,
                Stream.concat(caption.stream(), other.caption.stream()).toList());
    }

    /** Returns the surfaces alone, in plain grey, as a result is shown that is out of date. */
    public Scene greyed() {
        var grey = new Mesh.Finish(0xC4C4C4, 0.5, 0);
        return of(meshes.stream()
                .map(mesh -> new Mesh(
                        grey, mesh.points(), mesh.normals(), new float[mesh.levels().length], mesh.triangles()))
                .toArray(Mesh[]::new));
    }

    public Scene moved(Vector3D by) {
        return new Scene(
                meshes.stream().map(mesh -> mesh.moved(by)).toList(),
                lines.stream()
                        .map(line -> new Line(
                                line.rgb,
                                line.widthPixels,
                                line.points.stream().map(by::add).toList()))
                        .toList(),
                rangeDb,
                caption);
    }

    /** Returns the least and the greatest distance of any vertex along a direction. */
    double[] extent(Vector3D direction) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (Mesh mesh : meshes) {
            float[] p = mesh.points();
            for (int i = 0; i < p.length; i += 3) {
                double along = p[i] * direction.getX() + p[i + 1] * direction.getY() + p[i + 2] * direction.getZ();
                least = along < least ? along : least;
                most = along > most ? along : most;
            }
        }
        return least < most ? new double[] {least, most} : new double[] {-1e-3, 1e-3};
    }
}
