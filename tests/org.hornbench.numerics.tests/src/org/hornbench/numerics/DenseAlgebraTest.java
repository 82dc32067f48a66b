package org.hornbench.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DenseAlgebraTest {
    static Stream<DenseAlgebra> both() {
        return Stream.of(DenseAlgebra.fastest(), DenseAlgebra.pureJava());
    }

    private static RealMatrix random(int rows, int columns, Random random) {
        var matrix = new RealMatrix(rows, columns);
        Arrays.setAll(matrix.data(), i -> random.nextGaussian());
        return matrix;
    }

    @Test
    void openBlasLoadsInsideTheBundle() {
        assertEquals("OpenBLAS", DenseAlgebra.fastest().name());
    }

    @ParameterizedTest
    @MethodSource("both")
    void productEqualsThePlainSum(DenseAlgebra algebra) {
        var random = new Random(1);
        RealMatrix a = random(7, 3, random);
        RealMatrix b = random(7, 5, random);
        RealMatrix before = random(3, 5, random);
        RealMatrix c = random(9, 9, random).clear(3, 5); // in storage that is too long
        IntStream.range(0, 15).forEach(i -> c.add(i % 3, i / 3, before.data()[i]));
        algebra.addTransposedProduct(-2, a, b, c);
        for (int i = 0; i < 15; i++) {
            int row = i % 3;
            int column = i / 3;
            double sum = IntStream.range(0, 7)
                    .mapToDouble(k -> a.get(k, row) * b.get(k, column))
                    .sum();
            assertEquals(before.get(row, column) - 2 * sum, c.get(row, column), 1e-12);
        }
    }

    @ParameterizedTest
    @MethodSource("both")
    void realSolutionSatisfiesItsSystem(DenseAlgebra algebra) {
        var random = new Random(2);
        RealMatrix a = random(9, 9, random);
        RealMatrix b = random(9, 2, random);
        RealMatrix x = b.copy();
        algebra.solve(a.copy(), x);
        assertArrayEquals(
                Arrays.copyOfRange(b.data(), 9, 18),
                IntStream.range(0, 9)
                        .mapToDouble(row -> IntStream.range(0, 9)
                                .mapToDouble(i -> a.get(row, i) * x.get(i, 1))
                                .sum())
                        .toArray(),
                1e-11);
    }

    // Small matrices reach OpenBLAS by another way than large ones.
    @ParameterizedTest
    @ValueSource(ints = {1, 180, 181})
    void theLibrariesAgreeOnBothSidesOfTheScratchsSize(int size) {
        var random = new Random(size);
        RealMatrix a = random(size, size, random);
        RealMatrix b = random(size, size, random);
        List<double[]> results = both().map(algebra -> {
                    RealMatrix x = b.copy();
                    algebra.addTransposedProduct(0.5, a, b, x);
                    algebra.solve(a.copy(), x);
                    return x.data();
                })
                .toList();
        assertArrayEquals(results.getLast(), results.getFirst(), 1e-7);
    }

    @ParameterizedTest
    @MethodSource("both")
    void complexSolveRecoversAKnownSolution(DenseAlgebra algebra) {
        var random = new Random(3);
        var a = new ComplexMatrix(6, 6);
        var x = new ComplexMatrix(6, 2);
        var b = new ComplexMatrix(6, 2);
        Arrays.setAll(a.data(), i -> random.nextGaussian());
        Arrays.setAll(x.data(), i -> random.nextGaussian());
        for (int i = 0; i < 72; i++) {
            int row = i % 6;
            int k = i / 6 % 6;
            int column = i / 36;
            b.add(
                    row,
                    column,
                    a.re(row, k) * x.re(k, column) - a.im(row, k) * x.im(k, column),
                    a.re(row, k) * x.im(k, column) + a.im(row, k) * x.re(k, column));
        }
        algebra.solve(a, b);
        assertArrayEquals(x.data(), b.data(), 1e-11);
    }

    @ParameterizedTest
    @MethodSource("both")
    void refusesSingularAndMisfitMatrices(DenseAlgebra algebra) {
        assertThrows(ArithmeticException.class, () -> algebra.solve(new RealMatrix(2, 2), random(2, 1, new Random(4))));
        assertThrows(IllegalArgumentException.class, () -> algebra.solve(new RealMatrix(2, 2), new RealMatrix(3, 1)));
    }
}
