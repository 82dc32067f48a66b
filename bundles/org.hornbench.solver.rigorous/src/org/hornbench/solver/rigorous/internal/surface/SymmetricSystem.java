package org.hornbench.solver.rigorous.internal.surface;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Parallel;
import org.hornbench.core.Progress;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.DenseAlgebra;
import org.hornbench.solver.rigorous.internal.Products;

/**
 * A complex symmetric matrix, kept as the tiles of its upper half and factored as Uᵀ D U with tiles for pivots. That is
 * half the memory and work of LU, and every thread can run BLAS on tiles of its own. Rows are exchanged only within a
 * tile. The leading part of a moment matrix describes a passive body, so it is never singular, and the power balance
 * would show any digits that were lost.
 */
final class SymmetricSystem {
    private final int[] starts;
    private final int[] tileOf;

    /** By column, and then by row. */
    private final ComplexMatrix[][] tiles;

    private final int leadingTiles;
    private final DenseAlgebra algebra = DenseAlgebra.fastest();

    /**
     * The solution of the leading part alone, and of the whole.
     *
     * @param leading has only the rows of that part
     */
    record Solutions(ComplexMatrix leading, ComplexMatrix whole) {}

    /** Makes a matrix of zeros, whose leading part has some size. */
    SymmetricSystem(int size, int leading, int threads) {
        // Small tiles waste less on the diagonal, and large ones less on copying.
        int most = Math.clamp(16 * Math.round(Math.sqrt(size) / 8), 64, 256);
        leadingTiles = Math.ceilDiv(leading, most);
        int others = Math.ceilDiv(size - leading, most);
        starts = IntStream.rangeClosed(0, leadingTiles + others)
                .map(i -> i <= leadingTiles
                        ? leading * i / leadingTiles
                        : leading + (size - leading) * (i - leadingTiles) / others)
                .toArray();
        tileOf = new int[size];
        List<Integer> columns = IntStream.range(0, starts.length - 1).boxed().toList();
        columns.forEach(j -> Arrays.fill(tileOf, starts[j], starts[j + 1], j));
        tiles = Parallel.map(
                        "",
                        columns,
                        threads,
                        Progress.NONE,
                        j -> IntStream.rangeClosed(0, j)
                                .mapToObj(i -> new ComplexMatrix(size(i), size(j)))
                                .toArray(ComplexMatrix[]::new))
                .toArray(ComplexMatrix[][]::new);
    }

    /** Returns the memory for so many unknowns. */
    static double bytes(double size) {
        return 8 * size * (size + 3 * 256);
    }

    private int size(int tile) {
        return starts[tile + 1] - starts[tile];
    }

    /** Adds to an entry, and so to its image across the diagonal. */
    void add(int one, int other, double re, double im) {
        int row = Math.min(one, other);
        int column = Math.max(one, other);
        int i = tileOf[row];
        int j = tileOf[column];
        tiles[j][i].add(row - starts[i], column - starts[j], re, im);
    }

    Complex diagonal(int index) {
        int tile = tileOf[index];
        return tiles[tile][tile].get(index - starts[tile], index - starts[tile]);
    }

    /** Solves for some columns, once. */
    Solutions solve(ComplexMatrix given, int threads, Progress progress) {
        ComplexMatrix[] right = new ComplexMatrix[tiles.length];
        Arrays.setAll(right, i -> rows(given, i));
        for (ComplexMatrix[] column : tiles) {
            mirror(column[column.length - 1]);
        }
        invert(0);
        for (int step = 0; step < tiles.length; step++) {
            eliminate(step, right, threads, progress.quiet());
            progress.report("", 1000 - (int) (1000 * Math.pow(1 - (double) starts[step + 1] / tileOf.length, 3)), 1000);
        }
        return new Solutions(substituted(right, leadingTiles, threads), substituted(right, tiles.length, threads));
    }

    private ComplexMatrix rows(ComplexMatrix whole, int tile) {
        var part = new ComplexMatrix(size(tile), whole.columns());
        for (int column = 0; column < whole.columns(); column++) {
            System.arraycopy(
                    whole.data(),
                    2 * (column * whole.rows() + starts[tile]),
                    part.data(),
                    2 * column * part.rows(),
                    2 * part.rows());
        }
        return part;
    }

    private static void mirror(ComplexMatrix tile) {
        for (int column = 0; column < tile.columns(); column++) {
            for (int row = 0; row < column; row++) {
                tile.add(column, row, tile.re(row, column), tile.im(row, column));
            }
        }
    }

    // The unknowns differ widely in scale, which would mislead the choice of pivots.
    private void invert(int step) {
        ComplexMatrix pivot = tiles[step][step];
        int size = pivot.rows();
        double[] scales = IntStream.range(0, size)
                .mapToDouble(i -> 1 / Math.sqrt(pivot.get(i, i).abs()))
                .toArray();
        var inverse = new ComplexMatrix(size, size);
        double[] data = pivot.data();
        for (int column = 0, at = 0; column < size; column++) {
            inverse.add(column, column, scales[column], 0);
            for (int row = 0; row < size; row++, at += 2) {
                data[at] *= scales[row];
                data[at + 1] *= scales[row];
            }
        }
        algebra.solve(pivot, inverse);
        tiles[step][step] = inverse;
    }

    // Leaves D⁻¹ on the diagonal, and a row of U beside it.
    private void eliminate(int step, ComplexMatrix[] right, int threads, Progress progress) {
        ComplexMatrix inverse = tiles[step][step];
        ComplexMatrix[] row = new ComplexMatrix[tiles.length];
        Arrays.setAll(row, j -> tiles[j][Math.min(j, step)]);
        ComplexMatrix solved = product(inverse, right[step]);
        right[step] = solved;
        // The next pivot comes first, and then the longest columns, so that the threads end together.
        List<Integer> columns = IntStream.range(step + 1, tiles.length)
                .map(j -> j == step + 1 ? j : tiles.length + step + 1 - j)
                .boxed()
                .toList();
        Parallel.map("", columns, threads, progress, j -> {
            tiles[j][step] = product(inverse, row[j]);
            for (int i = step + 1; i <= j; i++) {
                progress.checkCancelled();
                algebra.addTransposedProduct(-1, row[i], tiles[j][step], tiles[j][i]);
            }
            algebra.addTransposedProduct(-1, row[j], solved, right[j]);
            if (j == step + 1) {
                invert(j);
            }
            return true;
        });
    }

    private ComplexMatrix product(ComplexMatrix symmetric, ComplexMatrix other) {
        var product = new ComplexMatrix(other.rows(), other.columns());
        algebra.addTransposedProduct(1, symmetric, other, product);
        return product;
    }

    private ComplexMatrix substituted(ComplexMatrix[] right, int count, int threads) {
        var solution = new ComplexMatrix(starts[count], right[0].columns());
        Parallel.map("", IntStream.range(0, solution.columns()).boxed().toList(), threads, Progress.NONE, column -> {
            double[][] parts = new double[count][0];
            for (int i = count - 1; i >= 0; i--) {
                parts[i] = Products.column(right[i], column);
                for (int j = i + 1; j < count; j++) {
                    Rows.add(parts[i], -1, Products.times(tiles[j][i], parts[j]), parts[i].length);
                }
                System.arraycopy(
                        parts[i], 0, solution.data(), 2 * (column * solution.rows() + starts[i]), parts[i].length);
            }
            return true;
        });
        return solution;
    }
}
