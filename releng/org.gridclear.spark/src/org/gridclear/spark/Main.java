package org.gridclear.spark;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The {@code gridclear} command with Spark beside it. Under spark-submit, {@code run} takes the master given there. */
public final class Main {
    private static final String LOGGING = "log4j2.configurationFile";

    /** As much as the launcher gives. */
    private static final long STACK_BYTES = 8 << 20;

    private Main() {}

    public static void main(String[] given) throws InterruptedException {
        List<String> arguments = withMaster(List.of(given), System.getProperty("spark.master", ""));
        if (!Settings.isSubmitted()
                && !arguments.contains("--debug")
                && System.getProperty(LOGGING) == null
                && Main.class.getResource("/log4j2.properties") == null) {
            System.setProperty(
                    LOGGING,
                    Objects.requireNonNull(Main.class.getResource("quiet.properties"))
                            .toString());
        }
        Thread command = new Thread(null, () -> run(arguments), "gridclear", STACK_BYTES);
        command.setContextClassLoader(Headless.LOADER);
        command.start();
        command.join();
        // The command ends the process itself, unless it could not even start.
        System.exit(5);
    }

    static List<String> withMaster(List<String> given, String master) {
        List<String> arguments = new ArrayList<>(given);
        int run = given.indexOf("run");
        boolean runs = run == 0 || run > 0 && given.get(0).startsWith("-");
        if (runs && !master.isEmpty() && given.stream().noneMatch(each -> each.matches("--spark(=.*)?"))) {
            arguments.add(run + 1, "--spark=" + master);
        }
        return arguments;
    }

    private static void run(List<String> arguments) {
        try {
            Headless.LOADER
                    .loadClass(Headless.COMMAND)
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) arguments.toArray(String[]::new));
        } catch (InvocationTargetException e) {
            throw new IllegalStateException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("this jar lacks the command", e);
        }
    }
}
