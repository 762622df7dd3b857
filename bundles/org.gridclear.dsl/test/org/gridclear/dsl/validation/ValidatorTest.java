package org.gridclear.dsl.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridclear.dsl.MarketFiles;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.Reading;
import org.gridclear.model.validation.Rule;
import org.gridclear.model.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for the rules as a whole. */
class ValidatorTest {
    private static final Path ROOT = Path.of(System.getProperty("gridclear.root"));

    private static final String EVERY_FEATURE = """
            parameter size = 2 * (3 MW - -1 MW)
            system S {
              basePower 100 MVA
              bus a { reference }  bus b
              line l from a to b { reactance 0.1  limit size  minimumAngle -9 deg  maximumAngle 9 deg }
              transformer t from a to b { reactance 0.1  resistance 0  ratio 1  shift 0 }
              link k from a to b { minimum 0  maximum size  fixedLoss 0  loss 1 %  cost { linear 1 } }
              generator g at a { minimum 0  capacity size  offer size at 1  up 1 MW at 2  down 1 MW at 1 }
              generator h at a { offer size at 1  up 1 MW at 2 of offer  down 1 MW at 1 of offer }
              generator i at b { curve { 0 costs 0, size costs 5 EUR/h } }
              wind w at a { capacity size  forecast 50 %  price 0 }
              load d at b { demand size  lostLoad 9 }
            }
            scenarios U for S { x probability 0.5 { w 0  d 90 % }  y probability 0.5 { w 1 MW  d 0 } }
            market M { stage one { sees scenarios }  stage two { sees actual  inherits one } }
            market N extends M { stage two { prices anticipated } }
            study T { clear S under U with M, N  sweep size over 5 MW, 6 MW }
            """;

    @ParameterizedTest
    @EnumSource(Rule.class)
    void everyRuleIsDocumentedAndTested(Rule rule) throws IOException {
        assertThat(Files.readString(ROOT.resolve("docs/validation.md")))
                .contains("| `" + rule.code() + "` | " + rule.severity() + " |");
        StringBuilder tests = new StringBuilder();
        try (Stream<Path> files =
                Files.list(ROOT.resolve("bundles/org.gridclear.dsl/test/org/gridclear/dsl/validation"))) {
            for (Path file : files.toList()) {
                tests.append(Files.readString(file));
            }
        }
        assertThat(tests.indexOf("[" + rule.code() + "]"))
                .as("a test that expects %s", rule.code())
                .isNotNegative();
    }

    @ParameterizedTest
    @ValueSource(strings = {"two-bus", "rts24-wind"})
    void theExamplesHaveNoFindings(String example) throws BadInputException {
        Reading reading = MarketFiles.read(ROOT.resolve("examples/" + example + "/" + example + ".market"));
        assertThat(reading.findings()).isEmpty();
        assertThat(Validator.validate(reading.root(), Map.of())).isEmpty();
    }

    @Test
    void aFindingPointsAtTheValue() {
        ModelFile root = Snippets.model("system S {\n  bus a\n  load d at a { demand 80 }\n}");
        assertThat(Validator.validate(root, Map.of()))
                .singleElement()
                .hasToString(
                        "test.market:3:24: error: the demand of load d is a bare number; write a power, as in 50 MW [wrong-unit]");
    }

    @Test
    void noTextThatIsCutShortMakesItThrow() {
        Snippets.check(EVERY_FEATURE);
        for (int end = 0; end < EVERY_FEATURE.length(); end++) {
            ModelFile root = Snippets.read(EVERY_FEATURE.substring(0, end)).root();
            assertThat(Validator.validate(root, Map.of())).doesNotHaveDuplicates();
        }
    }

    @Test
    void whateverIsLeftOutAModelWithoutErrorsHasAllItsValues() {
        ModelFile whole = Snippets.model(EVERY_FEATURE);
        Random random = new Random(1);
        int accepted = 0;
        int trials = 3000;
        for (int trial = 0; trial < trials; trial++) {
            ModelFile root = EcoreUtil.copy(whole);
            List<EObject> objects = contents(root);
            for (int cut = 0; cut <= trial % 4; cut++) {
                EObject object = objects.get(random.nextInt(objects.size()));
                List<EStructuralFeature> features = object.eClass().getEAllStructuralFeatures();
                object.eUnset(features.get(random.nextInt(features.size())));
            }
            if (Validator.validate(root, Map.of()).stream().noneMatch(Finding::isError)) {
                accepted++;
                for (EObject object : contents(root)) {
                    if (object instanceof Expression expression) {
                        assertThat(Evaluator.ofDeclaredValues().value(expression))
                                .isFinite();
                    }
                }
            }
        }
        assertThat(accepted).isStrictlyBetween(0, trials);
    }

    private static List<EObject> contents(ModelFile root) {
        List<EObject> objects = new ArrayList<>();
        root.eAllContents().forEachRemaining(objects::add);
        return objects;
    }
}
