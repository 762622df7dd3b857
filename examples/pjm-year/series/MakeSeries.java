import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Random;

/** Prints synthetic hourly load and wind, each as a share of its greatest: {@code java MakeSeries.java}. */
public final class MakeSeries {
    private static final long SEED = 2017;
    private static final LocalDateTime START = LocalDateTime.of(2012, 10, 1, 0, 0);
    private static final int HOURS = (92 + 365) * 24;

    private MakeSeries() {}

    public static void main(String[] arguments) {
        Random random = new Random(SEED);
        double[] load = new double[HOURS];
        double[] forecast = new double[HOURS];
        double[] actual = new double[HOURS];
        double weather = 0;
        double wind = 0;
        double error = 0;
        double peak = 0;
        for (int hour = 0; hour < HOURS; hour++) {
            weather = persist(weather, 0.99, random);
            wind = persist(wind, 0.97, random);
            error = persist(error, 0.85, random);
            load[hour] = usualLoad(START.plusHours(hour)) * (1 + 0.05 * weather);
            forecast[hour] = powerCurve(wind);
            actual[hour] = powerCurve(wind + 0.3 * error);
            peak = Math.max(peak, load[hour]);
        }
        System.out.print("time,load,windForecast,windActual\n");
        for (int hour = 0; hour < HOURS; hour++) {
            System.out.printf(
                    Locale.ROOT,
                    "%s,%.4f,%.3f,%.3f\n",
                    START.plusHours(hour),
                    load[hour] / peak,
                    forecast[hour],
                    actual[hour]);
        }
    }

    /** The next value of a process with a mean of 0 and a standard deviation of 1. */
    private static double persist(double value, double memory, Random random) {
        return memory * value + Math.sqrt(1 - memory * memory) * random.nextGaussian();
    }

    /** High in winter and summer, in the daytime and on weekdays. */
    private static double usualLoad(LocalDateTime time) {
        double season = 1 + 0.12 * StrictMath.cos(4 * Math.PI * (time.getDayOfYear() - 20) / 365);
        double day = 1
                - 0.14 * StrictMath.cos(2 * Math.PI * (time.getHour() - 3) / 24)
                - 0.05 * StrictMath.cos(4 * Math.PI * (time.getHour() - 2) / 24);
        return season * day * (time.getDayOfWeek().getValue() > 5 ? 0.93 : 1);
    }

    private static double powerCurve(double wind) {
        return 0.95 / (1 + StrictMath.exp(1.4 - 1.7 * wind));
    }
}
