package org.hornbench.solver.rigorous.internal.surface;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Progress;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.DenseAlgebra;
import org.hornbench.solver.rigorous.internal.Products;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymmetricSystemTest {
    @ParameterizedTest
    @CsvSource({"5, 5", "70, 1", "333, 190"})
    void theWholeAndItsLeadingPartAreSolvedAsByLu(int size, int leading) {
        var random = new Random(size);
        var system = new SymmetricSystem(size, leading, 2);
        var full = new ComplexMatrix(size, size);
        var right = new ComplexMatrix(size, 3);
        Arrays.setAll(right.data(), i -> random.nextGaussian());
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                double re = random.nextGaussian();
                double im = random.nextGaussian();
                system.add(row, column, re, im);
                full.add(row, column, re, im);
                full.add(column, row, row == column ? 0 : re, row == column ? 0 : im);
            }
        }

        SymmetricSystem.Solutions found = system.solve(right, 2, Progress.NONE);

        for (ComplexMatrix solution : List.of(found.leading(), found.whole())) {
            ComplexMatrix expected = Products.corner(right, solution.rows(), 3);
            DenseAlgebra.pureJava().solve(Products.corner(full, solution.rows(), solution.rows()), expected);
            assertArrayEquals(expected.data(), solution.data(), 1e-8);
        }
        assertEquals(
                List.of(leading, size),
                List.of(found.leading().rows(), found.whole().rows()));
    }

    @Test
    void bothLibrariesGiveTheComplexProductWithoutAConjugate() {
        var random = new Random(1);
        var a = new ComplexMatrix(7, 4);
        var b = new ComplexMatrix(7, 3);
        Arrays.setAll(a.data(), i -> random.nextGaussian());
        Arrays.setAll(b.data(), i -> random.nextGaussian());
        for (DenseAlgebra algebra : List.of(DenseAlgebra.fastest(), DenseAlgebra.pureJava())) {
            var sum = new ComplexMatrix(4, 3);
            sum.add(2, 1, 5, 6);
            algebra.addTransposedProduct(-2, a, b, sum);

            Complex expected = new Complex(5, 6)
                    .subtract(Products.dot(Products.column(a, 2), Products.column(b, 1))
                            .multiply(2));
            assertEquals(0, sum.get(2, 1).subtract(expected).abs(), 1e-12);
            assertThrows(IllegalArgumentException.class, () -> algebra.addTransposedProduct(1, a, b, a));
        }
    }
}
