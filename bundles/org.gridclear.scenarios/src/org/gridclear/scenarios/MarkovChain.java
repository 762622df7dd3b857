package org.gridclear.scenarios;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A Markov chain of forecast errors. A regime is a bin of the forecast for the period that is entered. Each has its
 * own states, which are bins of its errors, and its own counts of transitions. A fitted chain does not change, so
 * threads may share it.
 */
public final class MarkovChain {
    /** A run of states in the history, and the periods that followed it. */
    private static final class Run {
        /** The runs that end in this one and begin a period earlier, by their first state. */
        private final Map<Integer, Run> longer = new HashMap<>(2);

        private int[] followers = new int[1];
        private int count;

        void addFollower(int period) {
            if (count == followers.length) {
                followers = Arrays.copyOf(followers, 2 * count);
            }
            followers[count++] = period;
        }
    }

    private final double[] errors;
    private final int[] states;
    private final Bins forecastBins;

    /** The empty run of each regime, which all its periods follow. */
    private final List<Run> regimes;

    private MarkovChain(double[] errors, double[] forecasts, int order, int stateCount, Bins forecastBins) {
        this.errors = errors.clone();
        this.forecastBins = forecastBins;
        int[] regimeOf = Arrays.stream(forecasts).mapToInt(forecastBins::of).toArray();
        List<Bins> errorBins = IntStream.range(0, forecastBins.size())
                .mapToObj(regime -> new Bins(
                        IntStream.range(0, errors.length)
                                .filter(t -> regimeOf[t] == regime)
                                .mapToDouble(t -> errors[t])
                                .toArray(),
                        stateCount))
                .toList();
        states = IntStream.range(0, errors.length)
                .map(t -> errorBins.get(regimeOf[t]).of(errors[t]))
                .toArray();
        regimes = Stream.generate(Run::new).limit(forecastBins.size()).toList();
        for (int t = 0; t < states.length; t++) {
            Run run = regimes.get(regimeOf[t]);
            run.addFollower(t);
            for (int lag = 1; lag <= Math.min(order, t); lag++) {
                run = run.longer.computeIfAbsent(states[t - lag], state -> new Run());
                run.addFollower(t);
            }
        }
    }

    /**
     * Fits a chain to successive periods. Ties may leave fewer states or regimes than are asked for.
     *
     * @param forecasts the forecast of the period of each error
     * @param order how many earlier states a transition depends on; at 0, periods are independent
     * @throws IllegalArgumentException if the history is empty, uneven or not finite, or a count is too small
     */
    public static MarkovChain fit(double[] errors, double[] forecasts, int order, int states, int regimes) {
        if (errors.length == 0 || errors.length != forecasts.length) {
            throw new IllegalArgumentException("a chain needs at least one error, and a forecast for each");
        }
        if (order < 0 || states < 1 || regimes < 1) {
            throw new IllegalArgumentException("a chain needs an order of at least 0, a state and a regime");
        }
        requireFinite(errors);
        requireFinite(forecasts);
        return new MarkovChain(errors, forecasts, order, states, new Bins(forecasts, regimes));
    }

    /**
     * Draws an error for each of these successive forecasts. Each state follows the longest run of earlier states that
     * the regime has seen, so the first comes from the regime's own distribution. Each error is one that the history
     * had on making that transition.
     */
    public double[] draw(double[] forecasts, RandomGenerator random) {
        requireFinite(forecasts);
        int[] drawn = new int[forecasts.length];
        double[] path = new double[forecasts.length];
        for (int t = 0; t < path.length; t++) {
            Run run = regimes.get(forecastBins.of(forecasts[t]));
            for (int before = t - 1; before >= 0 && run.longer.containsKey(drawn[before]); before--) {
                run = run.longer.get(drawn[before]);
            }
            // One draw gives the state by its count, and an error within it.
            int period = run.followers[random.nextInt(run.count)];
            drawn[t] = states[period];
            path[t] = errors[period];
        }
        return path;
    }

    private static void requireFinite(double[] values) {
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("errors and forecasts must be finite");
        }
    }
}
