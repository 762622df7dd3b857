package org.gridclear.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs groups of cases, one at a time, and prints a table for each. Exits with 1 if a case fails. */
public final class Benchmark {
    private static final List<Group> GROUPS = List.of(
            new Group("networks", Group.PLAIN, Clearings::networks),
            new Group("pglib", Group.PLAIN, Clearings::pglib),
            new Group("commitment", Group.PLAIN, Clearings::commitment),
            new Group("stochastic", Group.PLAIN, Clearings::stochastic),
            new Group("designs", Group.PLAIN, Simulations::designs),
            new Group("rolling", Group.PLAIN, Simulations::rolling),
            new Group("year", Group.PLAIN, Simulations::year),
            new Group("cores", "One thread", Simulations::cores),
            new Group("spark", "Local", Simulations::spark),
            new Group("leaders", Group.PLAIN, Strategies::leaders),
            new Group("bids", Group.PLAIN, Strategies::bids),
            new Group("files", "", Chores::files),
            new Group("grids", "", Chores::grids),
            new Group("scenarios", "", Chores::scenarios),
            new Group("explanations", "", Chores::explanations));

    private Benchmark() {}

    /** The arguments are the checkout, the folder of public data, and the names of groups if not all are wanted. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> known = GROUPS.stream().map(Group::name).toList();
        List<String> wanted = arguments.length == 2 ? known : List.of(arguments).subList(2, arguments.length);
        if (!known.containsAll(wanted)) {
            System.err.println("Usage: releng/benchmark [GROUP...]\nThe groups are " + String.join(", ", known) + ".");
            System.exit(2);
        }
        System.out.printf(
                "%d processors, %s on %s, Java %s%n",
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                System.getProperty("java.version"));
        boolean passed = true;
        for (String name : wanted) {
            Path scratch = Files.createTempDirectory("gridclear-benchmark");
            try (Bench bench = new Bench(Path.of(arguments[0]), Path.of(arguments[1]), scratch)) {
                passed &= run(GROUPS.get(known.indexOf(name)), bench);
            } catch (Failure e) {
                System.out.println("FAILED: " + name + ": " + e.getMessage());
                passed = false;
            }
        }
        System.exit(passed ? 0 : 1);
    }

    private static boolean run(Group group, Bench bench) throws IOException, InterruptedException, Failure {
        System.out.println("\n## " + group.name() + "\n");
        List<Case> cases = group.cases().in(bench);
        List<Race> races = new ArrayList<>();
        for (Case each : cases) {
            System.err.println("Timing " + each.name());
            try {
                races.add(Race.of(each, bench.launcher(), bench.scratch()));
            } catch (Failure e) {
                System.out.println("FAILED: " + each.name() + ": " + e.getMessage());
            }
        }
        if (!races.isEmpty()) {
            System.out.print(new Table(group.rival(), races));
        }
        return races.size() == cases.size();
    }
}
