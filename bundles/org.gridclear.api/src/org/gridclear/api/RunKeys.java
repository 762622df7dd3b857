package org.gridclear.api;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridclear.engine.Job;
import org.gridclear.engine.bidding.BidJob;
import org.gridclear.model.market.Declaration;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.Study;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.structure.Design;
import org.gridclear.model.structure.StageRules;
import org.gridclear.model.structure.Timing;
import org.gridclear.model.time.Span;

/**
 * Gives two runs the same key only if they have the same results. A key covers all declarations that the run's study and
 * design refer to, directly or not, and the values of the parameters among those.
 */
final class RunKeys {
    private static final int DIGITS = 20;

    private final Map<Declaration, Content> contents = new IdentityHashMap<>();

    /** @param means all else that the results depend on: the program, the solver and the options */
    String of(Job job, String means) {
        Study study = job.study();
        List<String> parts = parts(List.of(study, job.market()), job.values());
        parts.add(means);

        // The study's other designs count in two ways: their series bound its time, and their stages that of a score's
        // paths.
        Span span = Span.of(study, job.values());
        parts.add(span.toString());
        if (study.getSamples() != null || study.getHeldBack() != null) {
            study.getMarkets().stream()
                    .map(Design::of)
                    .filter(design -> design.stages().stream().anyMatch(StageRules::isPerScenario))
                    .map(design -> Timing.of(design, span, job.values()).toString())
                    .distinct()
                    .sorted()
                    .forEach(parts::add);
        }
        return of(parts);
    }

    String of(BidJob job, String means) {
        List<String> parts = parts(List.of(job.study()), job.values());
        parts.add(means);
        return of(parts);
    }

    /** Does nearly all the work of a job's key. It only reads the model, so it can go on while the job is cleared. */
    void prepare(Job job) {
        reached(List.of(job.study(), job.market()));
    }

    static String of(List<String> parts) {
        return Digest.of(parts).substring(0, DIGITS);
    }

    /** In the order in which they are met. */
    private List<Declaration> reached(List<Declaration> roots) {
        List<Declaration> found = new ArrayList<>(roots);
        Set<Declaration> known = new HashSet<>(roots);
        for (int k = 0; k < found.size(); k++) {
            content(found.get(k)).uses().stream().filter(known::add).forEach(found::add);
        }
        return found;
    }

    private Content content(Declaration declaration) {
        return contents.computeIfAbsent(declaration, Content::of);
    }

    private List<String> parts(List<Declaration> roots, Evaluator values) {
        List<Declaration> found = reached(roots);
        Map<Declaration, Integer> numbers = new IdentityHashMap<>();
        found.forEach(each -> numbers.put(each, numbers.size()));
        List<String> parts = new ArrayList<>();
        for (Declaration each : found) {
            Content content = content(each);
            StringBuilder part = new StringBuilder(content.digest());
            content.uses().forEach(used -> part.append(' ').append(numbers.get(used)));
            if (each instanceof Parameter parameter) {
                part.append(' ').append(values.replaced().get(parameter));
            }
            parts.add(part.toString());
        }
        return parts;
    }
}
