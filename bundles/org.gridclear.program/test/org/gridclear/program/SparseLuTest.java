package org.gridclear.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The factors are checked against the products of the matrix with known vectors. */
class SparseLuTest {
    private static SparseLu factor(double[][] matrix) {
        List<SparseLu.Entries> rows = new ArrayList<>();
        for (double[] row : matrix) {
            SparseLu.Entries entries = new SparseLu.Entries();
            IntStream.range(0, row.length).filter(j -> row[j] != 0).forEach(j -> entries.add(j, row[j]));
            rows.add(entries);
        }
        return SparseLu.of(rows);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 60, 300})
    void solvesBothWays(int size) {
        Random random = new Random(size);
        double[][] matrix = new double[size][size];
        double[] known = random.doubles(size).toArray();
        for (int i = 0; i < size; i++) {
            matrix[i][random.nextInt(size)] = random.nextGaussian();
            matrix[i][random.nextInt(size)] = random.nextGaussian();
            matrix[i][(i + 1) % size] = 8;
        }
        double[] right = new double[size];
        double[] left = new double[size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                right[i] += matrix[i][j] * known[j];
                left[j] += known[i] * matrix[i][j];
            }
        }
        SparseLu factors = factor(matrix);
        assertThat(factors.solve(right)).containsExactly(known, within(1e-9));
        assertThat(factors.solveTransposed(left)).containsExactly(known, within(1e-9));

        // A column of the matrix is the product with a unit vector, and so is a row from the other side.
        SparseLu.Sweep sweep = factors.new Sweep();
        for (int k = 0; k < size; k++) {
            SparseLu.Entries column = new SparseLu.Entries();
            SparseLu.Entries row = new SparseLu.Entries();
            for (int other = 0; other < size; other++) {
                if (matrix[other][k] != 0) {
                    column.add(other, matrix[other][k]);
                }
                if (matrix[k][other] != 0) {
                    row.add(other, matrix[k][other]);
                }
            }
            assertUnit(sweep.solve(column), k);
            assertUnit(sweep.solveTransposed(row), k);
        }
    }

    private static void assertUnit(SparseLu.Entries vector, int place) {
        assertThat(vector.indices()).contains(place);
        double error = 0;
        for (int k = 0; k < vector.size(); k++) {
            error += Math.abs(vector.value(k) - (vector.index(k) == place ? 1 : 0));
        }
        assertThat(error).isLessThan(1e-9);
    }

    @Test
    void aSingularMatrixHasNoFactors() {
        assertThat(factor(new double[][] {{1, 2}, {2, 4}})).isNull();
        assertThat(factor(new double[][] {{1, 0}, {2, 0}})).isNull();
    }
}
