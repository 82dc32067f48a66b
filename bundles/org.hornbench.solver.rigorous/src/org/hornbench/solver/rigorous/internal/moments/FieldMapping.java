package org.hornbench.solver.rigorous.internal.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Parallel;
import org.hornbench.core.Progress;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.field.FieldMap;
import org.hornbench.solver.rigorous.internal.MapGrid;

/**
 * Fills a map of the field, a square tile of cells at a time. Only the elements near a tile need the finer of two sets
 * of
 * rings.
 */
final class FieldMapping {
    private static final int CELLS = 30_000;
    private static final int TILE = 15;

    /** An element's own rule holds from this share of its reach away. */
    private static final double NEAR_SHARE = 0.15;

    /**
     * In cells up to this size, times k, slopes are taken between the corners. That halves the work, and is good to 1
     * %.
     */
    private static final double SMALL_CELL_RAD = 0.3;

    private final NearFields near;
    private final SourceRings coarse;
    private final double k;
    private final double cellM;
    private final double[][] ePlane;
    private final double[][] hPlane;
    private final FieldMap.Phasors phasors;

    FieldMapping(NearFields near) {
        this.near = near;
        coarse = new SourceRings(near.sources, 1);
        k = near.sources.k();
        MapGrid grid = MapGrid.round(near.body, k, CELLS);
        cellM = grid.cellM();
        int rows = grid.rows();
        int columns = grid.columns();
        ePlane = new double[rows][columns];
        hPlane = new double[rows][columns];
        phasors = new FieldMap.Phasors(new Complex[rows][columns], new Complex[rows][columns]);
    }

    FieldMap map(int threads, Progress progress) {
        List<Tile> tiles = new ArrayList<>();
        for (int row = 0; row < ePlane.length; row += TILE) {
            for (int column = 0; column < ePlane[0].length; column += TILE) {
                tiles.add(new Tile(row, column));
            }
        }
        Parallel.map("Mapping the field", tiles, threads, progress, tile -> {
            tile.fill();
            return tile;
        });
        return new FieldMap(cellM, ePlane, hPlane, Optional.of(phasors));
    }

    private void set(int row, int column, double[] e) {
        ePlane[row][column] = Math.sqrt(e[0] * e[0] + e[1] * e[1] + e[4] * e[4] + e[5] * e[5]);
        hPlane[row][column] = Math.sqrt(e[2] * e[2] + e[3] * e[3]);
        phasors.ePlane()[row][column] = new Complex(e[0], e[1]);
        phasors.hPlane()[row][column] = new Complex(-e[2], -e[3]); // φ̂ is −x̂ there
    }

    /** The cells from one row and column on. */
    private final class Tile {
        private final int firstRow;
        private final int firstColumn;
        private final int rows;
        private final int columns;

        Tile(int firstRow, int firstColumn) {
            this.firstRow = firstRow;
            this.firstColumn = firstColumn;
            rows = Math.min(TILE, ePlane.length - firstRow);
            columns = Math.min(TILE, ePlane[0].length - firstColumn);
        }

        private WallPoint point(double row, double column) {
            return new WallPoint((firstColumn + column) * cellM, (firstRow + row) * cellM);
        }

        private WallPoint centre(int cell) {
            return point(Math.floorDiv(cell, columns) + 0.5, cell % columns + 0.5);
        }

        void fill() {
            List<Integer> open = new ArrayList<>();
            double[] metal = new double[6];
            Arrays.fill(metal, Double.NaN);
            for (int cell = 0; cell < rows * columns; cell++) {
                WallPoint centre = centre(cell);
                if (MapGrid.crossings(near.body, centre) % 2 == 1) {
                    set(firstRow + cell / columns, firstColumn + cell % columns, metal);
                } else if (near.isBeforeJoint(centre) || near.isNearDisc(centre, cellM)) {
                    set(firstRow + cell / columns, firstColumn + cell % columns, near.at(centre));
                } else {
                    open.add(cell);
                }
            }
            if (!open.isEmpty()) {
                double[] zM =
                        open.stream().mapToDouble(cell -> centre(cell).zM()).toArray();
                double[] rM =
                        open.stream().mapToDouble(cell -> centre(cell).rM()).toArray();
                List<double[]> fields = k * cellM <= SMALL_CELL_RAD ? fromCorners(open) : atPoints(zM, rM);
                addMagnetic(zM, rM, fields);
                for (int i = 0; i < open.size(); i++) {
                    set(firstRow + open.get(i) / columns, firstColumn + open.get(i) % columns, fields.get(i));
                }
            }
        }

        private SourceRings ringsOf(int element) {
            Element piece = coarse.nodes.mesh().elements().get(element);
            double gapM = point(rows / 2.0, columns / 2.0).distanceTo(piece.from(), piece.to())
                    - Math.hypot(rows, columns) * cellM / 2;
            return gapM < NEAR_SHARE * piece.reachM() ? near.rings : coarse;
        }

        private List<double[]> fromCorners(List<Integer> cells) {
            double[] zM = new double[(rows + 1) * (columns + 1)];
            double[] rM = new double[zM.length];
            Arrays.setAll(zM, i -> (firstColumn + i % (columns + 1)) * cellM);
            Arrays.setAll(rM, i -> (firstRow + Math.floorDiv(i, columns + 1)) * cellM);
            double[][] corners = sums(zM, rM);
            return cells.stream().map(cell -> electricField(corners, cell)).toList();
        }

        private List<double[]> atPoints(double[] zM, double[] rM) {
            double[][] sums = sums(zM, rM);
            double[][] slopes = new double[zM.length][4];
            RingKernel kernel = RingKernel.ofSlope(zM, rM, k);
            for (int element = 0; element < coarse.nodes.mesh().surface(); element++) {
                SourceRings rings = ringsOf(element);
                for (int node = rings.nodes.first()[element]; node < rings.nodes.first()[element + 1]; node++) {
                    kernel.from(
                            new WallPoint(rings.nodes.zM()[node], rings.nodes.rM()[node]), 0, ring -> false);
                    for (int i = 0; i < zM.length; i++) {
                        rings.addSlopes(node, kernel, i, zM[i], rM[i], slopes[i]);
                    }
                }
            }
            return IntStream.range(0, zM.length)
                    .mapToObj(i -> coarse.electricField(
                            Arrays.stream(sums).mapToDouble(part -> part[i]).toArray(), slopes[i], rM[i]))
                    .toList();
        }

        // Each channel times its kernel, summed over the rings, at some points.
        private double[][] sums(double[] zM, double[] rM) {
            var kernel = new RingKernel(zM, rM, k);
            double[][] sums = new double[2 * Element.CHANNELS][zM.length];
            for (int element = 0; element < coarse.nodes.mesh().surface(); element++) {
                SourceRings rings = ringsOf(element);
                for (int node = rings.nodes.first()[element]; node < rings.nodes.first()[element + 1]; node++) {
                    kernel.from(
                            new WallPoint(rings.nodes.zM()[node], rings.nodes.rM()[node]), 0, ring -> false);
                    for (int c = 0; c < Element.CHANNELS; c++) {
                        int order = Element.azimuthalOrder(c);
                        RingKernel.add(sums[2 * c], rings.electric[2 * c][node], kernel.re[order], zM.length);
                        RingKernel.add(sums[2 * c], -rings.electric[2 * c + 1][node], kernel.im[order], zM.length);
                        RingKernel.add(sums[2 * c + 1], rings.electric[2 * c][node], kernel.im[order], zM.length);
                        RingKernel.add(sums[2 * c + 1], rings.electric[2 * c + 1][node], kernel.re[order], zM.length);
                    }
                }
            }
            return sums;
        }

        private double[] electricField(double[][] corners, int cell) {
            int below = cell + cell / columns;
            int above = below + columns + 1;
            double[] mean = new double[corners.length];
            for (int part = 0; part < mean.length; part++) {
                mean[part] = (corners[part][below]
                                + corners[part][below + 1]
                                + corners[part][above]
                                + corners[part][above + 1])
                        / 4;
            }
            double[] slopes = new double[4];
            for (int part = 0; part < 2; part++) {
                double[] charge = corners[6 + part];
                double rising = (charge[above + 1] - charge[below]) / (2 * cellM);
                double falling = (charge[below + 1] - charge[above]) / (2 * cellM);
                slopes[part] = rising - falling;
                slopes[2 + part] = rising + falling;
            }
            return coarse.electricField(mean, slopes, centre(cell).rM());
        }

        private void addMagnetic(double[] zM, double[] rM, List<double[]> fields) {
            RingKernel kernel = RingKernel.ofSlope(zM, rM, k);
            for (int element = 0; coarse.nodes.first()[element] < coarse.magnetic[0].length; element++) {
                SourceRings rings = ringsOf(element);
                for (int node = rings.nodes.first()[element]; node < rings.nodes.first()[element + 1]; node++) {
                    kernel.from(
                            new WallPoint(rings.nodes.zM()[node], rings.nodes.rM()[node]), 0, ring -> false);
                    for (int i = 0; i < zM.length; i++) {
                        rings.addMagnetic(node, kernel, i, zM[i], rM[i], fields.get(i));
                    }
                }
            }
        }
    }
}
