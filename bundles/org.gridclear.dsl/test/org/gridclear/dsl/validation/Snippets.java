package org.gridclear.dsl.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridclear.dsl.MarketFiles;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.quantity.Amount;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.Reading;
import org.gridclear.model.source.SourceText;
import org.gridclear.model.structure.VisibleFiles;
import org.gridclear.model.validation.Validator;

/**
 * Validates a text that states what it expects: a line that ends in {@code // [code] words} must have a finding of that
 * code whose message holds those words, and there must be no other finding.
 */
final class Snippets {
    private static final Pattern EXPECTATION = Pattern.compile("// \\[([a-z-]+)] (.+)");

    private Snippets() {}

    static Reading read(String text) {
        return MarketFiles.read(new SourceText("test.market", text), Path.of("."));
    }

    static ModelFile model(String text) {
        Reading reading = read(text);
        assertThat(reading.findings()).isEmpty();
        return reading.root();
    }

    static void check(String text) {
        check(text, Map.of());
    }

    static void check(String text, Map<String, Amount> set) {
        ModelFile root = model(text);
        Map<Parameter, Amount> fixed = new LinkedHashMap<>();
        for (Parameter parameter : VisibleFiles.from(root).all(Parameter.class)) {
            if (set.containsKey(parameter.getName())) {
                fixed.put(parameter, set.get(parameter.getName()));
            }
        }
        assertThat(fixed).hasSameSizeAs(set);
        compare(text, Validator.validate(root, fixed));
    }

    /** Checks elements at the joined buses a and b, which have all the supply and demand that they may need. */
    static void checkElements(String elements) {
        check("""
                system S {
                  bus a  bus b  line joint from a to b { reactance 0.1 }
                  generator slack at a { minimum -unlimited  capacity unlimited  cost { linear 10 } }
                """ + elements + "}");
    }

    static void compare(String text, List<Finding> findings) {
        List<String> places = new ArrayList<>();
        List<String> words = new ArrayList<>();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Matcher expectation = EXPECTATION.matcher(lines.get(i));
            if (expectation.find()) {
                places.add(i + 1 + " " + expectation.group(1));
                words.add(expectation.group(2));
            }
        }
        assertThat(findings)
                .as("%s", findings)
                .extracting(finding -> finding.position().line() + " " + finding.code())
                .containsExactlyElementsOf(places);
        for (int i = 0; i < words.size(); i++) {
            assertThat(findings.get(i).message()).contains(words.get(i)).contains("; ");
        }
    }
}
