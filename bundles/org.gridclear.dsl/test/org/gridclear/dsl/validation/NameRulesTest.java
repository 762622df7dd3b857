package org.gridclear.dsl.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridclear.dsl.validation.Snippets.check;
import static org.gridclear.dsl.validation.Snippets.checkElements;
import static org.gridclear.dsl.validation.Snippets.compare;
import static org.gridclear.dsl.validation.Snippets.model;
import static org.gridclear.dsl.validation.Snippets.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridclear.dsl.MarketFiles;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.ScenarioSet;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.Reading;
import org.gridclear.model.source.SourceText;
import org.gridclear.model.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Names and references. */
class NameRulesTest {
    @Test
    void eachNameSpaceOfASystemIsApart() {
        checkElements("""
                line a from a to b { reactance 0.1 }
                load a at a { demand 1 MW }
                bus a                               // [duplicate-name] bus a has the same name as the bus on line 2
                link joint from a to b { limit 0 }  // [duplicate-name] link joint has the same name as the line on line 2
                load slack at a { outOfService }    // [duplicate-name] same name as the generator on line 3
                """);
    }

    @Test
    void declarationsOfOneKindShareANameSpace() {
        check("""
                parameter X = 1
                system X { bus a }
                parameter X = 2     // [duplicate-name] parameter X has the same name as the parameter on line 1
                system X { bus a }  // [duplicate-name] system X has the same name as the system on line 2
                """);
    }

    @Test
    void scenariosStagesOutcomesSettingsAndMarketsAreNamedOnce() {
        check("""
                parameter p = 1 MW
                system S { bus a  wind w at a { capacity p } }
                scenarios U for S {
                  x probability 0.5 { w 0 }
                  x probability 0.5 {  // [duplicate-name] same name as the scenario on line 4
                    w 0
                    w 0                // [duplicate-name] scenario x names wind farm w twice
                  }
                }
                market M {
                  stage s { }
                  stage s { }          // [duplicate-name] stage s of market M has the same name
                }
                study T {
                  clear S under U
                  with M, M            // [duplicate-name] study T names market M twice
                  set p = 2 MW
                  set p = 3 MW         // [duplicate-name] study T sets parameter p twice
                }
                """);
    }

    @Test
    void aNameIsNotEmpty() {
        checkElements("""
                bus ""                      // [empty-name] this bus has an empty name
                load " " at a { demand 0 }  // [empty-name] this load has an empty name
                """);
    }

    @Test
    void aDeclarationMayHideTheLibrarys() {
        check("""
                import "gridclear:designs"
                market Conventional { stage only { } }
                """);
    }

    @Test
    void aDuplicateInAnotherFileNamesThatFile(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("other.market"), "\n\nparameter p = 2");
        SourceText text = new SourceText("main.market", "import \"other.market\"\nparameter p = 1");
        assertThat(Validator.validate(MarketFiles.read(text, folder).root(), Map.of()))
                .singleElement()
                .asString()
                .contains(
                        "other.market:3:11: error: parameter p has the same name as the parameter on line 2 of main.market")
                .endsWith("[duplicate-name]");
    }

    @Test
    void namesThatTheReaderCannotResolveRaiseNothingMore() {
        Reading reading = read("""
                parameter p = 1 MW
                system S {
                  bus a  bus b
                  line l from a to nowhere { reactance 0.1  limit pp }
                  load d at elsewhere { demand 5 MW }
                  wind w at a { capacity 5 MW }
                }
                scenarios U for S { x probability 1 { ww 1 MW } }
                scenarios V for Nothing { x probability 1 { w 1 MW } }
                market M extends Unknown { }
                market N { stage s { inherits none } }
                market O { stage s { sees actual } }
                study A { clear Nothing with M, N, Unknown }
                study B { clear S under Nothing with O }
                study C { clear S under U with O  set p = 2 MW }
                study D { clear S under V with Unknown  set q = 1 }
                """);
        assertThat(reading.findings()).extracting(Finding::code).containsOnly("unknown-name");
        assertThat(Validator.validate(reading.root(), Map.of())).isEmpty();
    }

    @Test
    void aNullReferenceInAModelBuiltInMemoryIsReported() {
        ModelFile root = EcoreUtil.copy(model("system S { bus a  load d at a { demand 0 } }"));
        ((Load) ((PowerSystem) root.getDeclarations().get(0)).getElements().get(1)).setBus(null);
        assertThat(Validator.validate(root, Map.of()))
                .singleElement()
                .hasToString(
                        "model:1:1: error: load d refers to nothing as its 'bus'; name a declared bus [missing-reference]");
    }

    @Test
    void referencesStayWithinTheirSystem() {
        String text = """
                system R { bus far  load other at far { demand 0 } }
                system S {
                  bus a
                  load d at a { demand 0 }  // [foreign-reference] connected to bus far, which is not part of system S
                }
                scenarios U for S {
                  x probability 1 { d 0 }   // [foreign-reference] names load other, which is not part of system S
                }
                """;
        ModelFile root = model(text);
        List<Element> foreign = ((PowerSystem) root.getDeclarations().get(0)).getElements();
        ((Load) ((PowerSystem) root.getDeclarations().get(1)).getElements().get(1)).setBus((Bus) foreign.get(0));
        ((ScenarioSet) root.getDeclarations().get(2))
                .getScenarios()
                .get(0)
                .getOutcomes()
                .get(0)
                .setParticipant((Load) foreign.get(1));
        compare(text, Validator.validate(root, Map.of()));
    }
}
