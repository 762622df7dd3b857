package org.gridclear.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gridclear.generator.view.Situation;

/**
 * The scenarios that are still possible in one course of a run. In a tree that is realised, they are the leaves that
 * have been like its own so far. Otherwise they are all.
 */
record Descendants(Setup setup, List<Situation> scenarios, int course) {
    /** The place of the course's own scenario among them at a time. */
    int placeOfCourse(long time) {
        return tree().map(tree -> places(tree, time).indexOf(course)).orElse(course);
    }

    private Optional<MadeSet> tree() {
        return setup.made()
                .filter(made -> setup.outlook().realisesScenarios()
                        && scenarios == setup.outlook().listed())
                .filter(made ->
                        !setup.job().study().getScenarios().getBranchings().isEmpty());
    }

    private List<Integer> places(MadeSet tree, long time) {
        return IntStream.range(0, scenarios.size())
                .filter(other -> agree(tree, other, time))
                .boxed()
                .toList();
    }

    private boolean agree(MadeSet tree, int other, long time) {
        int length = tree.periods().periods();
        long past = (time - tree.periods().from()) / tree.periods().step();
        double[][] paths = tree.scenarios().paths();
        return IntStream.range(0, paths[course].length)
                .allMatch(k -> k % length >= past || paths[course][k] == paths[other][k]);
    }

    /** With their probabilities given what has happened by a time. */
    List<Situation> at(long time) {
        Optional<MadeSet> tree = tree();
        if (tree.isEmpty()) {
            return scenarios;
        }
        List<Situation> open =
                places(tree.get(), time).stream().map(scenarios::get).toList();
        double sum = open.stream().mapToDouble(Situation::probability).sum();
        return open.size() == scenarios.size()
                ? scenarios
                : open.stream()
                        .map(each -> new Situation(each.scenario(), each.probability() / sum, each.course()))
                        .toList();
    }
}
