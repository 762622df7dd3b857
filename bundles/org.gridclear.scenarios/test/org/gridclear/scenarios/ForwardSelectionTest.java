package org.gridclear.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Reductions worked out elsewhere, and a comparison with the definition. */
class ForwardSelectionTest {
    /** The probability and the MW of two farms, in each of thirty scenarios of the strategic consumer's study. */
    private static final String WIND = """
            0.015 200 170  0.030 162 137.7  0.040 153 130.05  0.040 144 122.4  0.050 135 114.75
            0.050 126 107.1  0.030 108 91.8  0.030 90 76.5  0.030 81 68.85  0.015 54 45.9
            0.020 184 120  0.020 165.6 108  0.040 147.2 96  0.040 138 90  0.050 128.8 84
            0.050 119.6 78  0.035 110.4 72  0.030 92 60  0.025 55.2 36  0.020 46 30
            0.015 228 264  0.030 209 242  0.040 180.5 209  0.040 152 176  0.050 133 154
            0.050 114 132  0.030 95 110  0.030 76 88  0.030 57 66  0.025 38 44
            """;

    private static double[] equal(int size) {
        return DoubleStream.generate(() -> 1.0 / size).limit(size).toArray();
    }

    @Test
    void thirtyWindScenariosToFour() {
        double[] table = Arrays.stream(WIND.strip().split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        double[][] paths = IntStream.range(0, 30)
                .mapToObj(k -> Arrays.copyOfRange(table, 3 * k + 1, 3 * k + 3))
                .toArray(double[][]::new);
        double[] probabilities =
                IntStream.range(0, 30).mapToDouble(k -> table[3 * k]).toArray();
        Selection selection = ForwardSelection.select(paths, probabilities, 4, Distance.ABSOLUTE);
        assertThat(Arrays.stream(selection.kept()).map(k -> k + 1)).containsExactly(6, 9, 23, 3);
        assertThat(selection.probabilities()).containsExactly(new double[] {0.39, 0.27, 0.10, 0.24}, within(1e-12));
        assertThat(selection.distances()[3]).isCloseTo(30.3875, within(1e-9));
    }

    @Test
    void fourPriceScenariosOfThreeStages() {
        double[][] paths = {
            {15, 44, 39, 12, 4, 16, 21, 47, 31, -0.1, -0.1, -0.1},
            {15, 44, 39, 12, 4, 16, 8, 38, 40, -0.2, -0.2, -0.2},
            {15, 44, 39, 16, 6, 4, 21, 49, 34, -0.1, -0.1, -0.1},
            {24, 16, 37, 30, 6, 2, 32, 10, 29, -0.15, -0.15, -0.15}
        };
        double[] probabilities = {0.2, 0.3, 0.1, 0.4};
        int[] stages = {3, 3, 6};
        Selection three = ForwardSelection.select(paths, probabilities, 3, Distance.EUCLIDEAN, stages);
        assertThat(three.kept()).containsExactly(1, 3, 0);
        assertThat(three.distances()).containsExactly(new double[] {43.066586, 6.725101, 1.641180}, within(1e-6));
        assertThat(three.probabilities()).containsExactly(new double[] {0.3, 0.4, 0.3}, within(1e-12));
        assertThat(ForwardSelection.select(paths, probabilities, 2, Distance.EUCLIDEAN, stages)
                        .probabilities())
                .containsExactly(new double[] {0.6, 0.4}, within(1e-12));
    }

    @Test
    void agreesWithTryingEveryPathAtEveryPick() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 40; trial++) {
            Distance distance = Distance.values()[trial % 2];
            int length = 1 + trial % 7;
            // Few distinct values make ties and equal paths common.
            int levels = trial % 4 < 2 ? 3 : 1000;
            double[][] paths = Stream.generate(() ->
                            random.ints(length, 0, levels).asDoubleStream().toArray())
                    .limit(30)
                    .toArray(double[][]::new);
            double[] probabilities =
                    random.ints(30, 1, 4).mapToDouble(k -> k / 60.0).toArray();
            Selection selection = ForwardSelection.select(paths, probabilities, 12, distance);
            List<Integer> kept = new ArrayList<>();
            for (int pick = 0; pick < 12; pick++) {
                int best = -1;
                double least = Double.POSITIVE_INFINITY;
                for (int k = 0; k < paths.length; k++) {
                    List<Integer> tried =
                            Stream.concat(kept.stream(), Stream.of(k)).toList();
                    double expected = expectedDistance(paths, probabilities, tried, distance);
                    if (!kept.contains(k) && expected < least - 1e-9) {
                        best = k;
                        least = expected;
                    }
                }
                kept.add(best);
                assertThat(selection.distances()[pick]).isCloseTo(least, within(1e-9));
            }
            assertThat(Arrays.stream(selection.kept())).containsExactlyElementsOf(kept);
            assertThat(Arrays.stream(selection.probabilities()).sum())
                    .isCloseTo(Arrays.stream(probabilities).sum(), within(1e-12));
        }
    }

    private static double expectedDistance(
            double[][] paths, double[] probabilities, List<Integer> kept, Distance distance) {
        double power = distance == Distance.ABSOLUTE ? 1 : 2;
        double sum = 0;
        for (int k = 0; k < paths.length; k++) {
            double least = Double.POSITIVE_INFINITY;
            for (int other : kept) {
                double total = 0;
                for (int t = 0; t < paths[k].length; t++) {
                    total += Math.pow(Math.abs(paths[k][t] - paths[other][t]), power);
                }
                least = Math.min(least, Math.pow(total, 1 / power));
            }
            sum += probabilities[k] * least;
        }
        return sum;
    }

    @Test
    void aPathHalfwayGoesToTheLowerIndex() {
        Selection selection = ForwardSelection.select(
                new double[][] {{0}, {1}, {2}}, new double[] {0.3, 0.1, 0.6}, 2, Distance.ABSOLUTE);
        assertThat(selection.kept()).containsExactly(2, 0);
        assertThat(selection.probabilities()).containsExactly(0.6, 0.4);
    }

    @Test
    void equalPathsThatAreKeptKeepTheirOwnProbability() {
        Selection selection =
                ForwardSelection.select(new double[][] {{5}, {5}, {5}, {5}}, equal(4), 9, Distance.EUCLIDEAN);
        assertThat(selection.kept()).containsExactly(0, 1, 2, 3);
        assertThat(selection.probabilities()).containsOnly(0.25);
        assertThat(selection.distances()).containsOnly(0);
    }

    @Test
    void refusesWhatItCannotMeasure() {
        assertThatThrownBy(() -> ForwardSelection.select(new double[][] {{1}, {1, 2}}, equal(2), 1, Distance.ABSOLUTE))
                .hasMessageContaining("1 finite values");
        assertThatThrownBy(() -> ForwardSelection.select(new double[][] {{1}}, equal(2), 1, Distance.ABSOLUTE))
                .hasMessageContaining("probability");
        assertThatThrownBy(() -> ForwardSelection.select(new double[][] {{1}}, equal(1), 0, Distance.ABSOLUTE))
                .hasMessageContaining("a path to keep");
    }
}
