package org.gridclear.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridclear.dsl.Snippets.all;
import static org.gridclear.dsl.Snippets.findings;
import static org.gridclear.dsl.Snippets.first;
import static org.gridclear.dsl.Snippets.model;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridclear.model.market.Arithmetic;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Contingency;
import org.gridclear.model.market.ErrorChain;
import org.gridclear.model.market.Fuel;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Line;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Market;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Offer;
import org.gridclear.model.market.Outcome;
import org.gridclear.model.market.PowerSystem;
import org.gridclear.model.market.Reserve;
import org.gridclear.model.market.Stage;
import org.gridclear.model.market.Study;
import org.gridclear.model.market.Term;
import org.gridclear.model.market.Transfer;
import org.gridclear.model.market.Zone;
import org.gridclear.model.source.Locator;
import org.gridclear.model.source.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What names stand for. */
class LinkingTest {
    @Test
    void busesConnectionsAndParticipantsHaveTheirOwnNames() {
        ModelFile file = model("""
                scenarios W for B { s probability 1 { 1 5 MW } }
                system A { bus 1  load 1 at 1 }
                system B { line 1 from 1 to "1"  load 1 at 1  bus 1 }
                """);
        PowerSystem b = all(file, PowerSystem.class).get(1);
        assertThat(first(b, Line.class).getFrom()).isSameAs(first(b, Bus.class));
        assertThat(first(b, Line.class).getTo()).isSameAs(first(b, Bus.class));
        assertThat(first(file, Outcome.class).getParticipant()).isSameAs(first(b, Load.class));
    }

    @Test
    void aUsersDeclarationHidesTheLibrarysButNotFromTheLibrary() {
        ModelFile file = model("""
                import "gridclear:designs"
                market Conventional {}
                study S { with Conventional, Stochastic, Conventional }
                """);
        List<Market> markets = first(file, Study.class).getMarkets();
        assertThat(markets).hasSize(3);
        assertThat(markets.get(0)).isSameAs(first(file, Market.class));
        assertThat(markets.get(1).getBase().getStages()).hasSize(2);
    }

    @Test
    void aStageSeesAllStagesOfItsMarketAndOfItsBases() {
        ModelFile file = model("""
                market C extends B { stage c { inherits a }  stage d { inherits e }  stage e { inherits b }  stage b {} }
                market B extends A { stage b {} }
                market A extends C { stage a {} }
                """);
        List<Stage> stages = all(file, Stage.class);
        assertThat(stages.subList(0, 3))
                .extracting(Stage::getInherits)
                .containsExactly(stages.get(5), stages.get(2), stages.get(3));
    }

    @Test
    void zonesFuelsAndReservesHaveTheirOwnNames() {
        ModelFile file = model("""
                scenarios W for B drawn { markov x }
                system A { bus x  zone x  fuel x  reserve x  load x at x }
                system B {
                  constraint x { flow of x  output of x }  contingency x of x  transfer x from x to x
                  generator x at x { burns x  provides x }  reserve x { in x }  fuel x
                  line x from x to x  bus x { zone x }  zone x
                }
                """);
        PowerSystem b = all(file, PowerSystem.class).get(1);
        Generator generator = first(b, Generator.class);
        assertThat(first(file, ErrorChain.class).getParticipant()).isSameAs(generator);
        assertThat(all(b, Term.class).get(0).getConnection()).isSameAs(first(b, Line.class));
        assertThat(all(b, Term.class).get(1).getParticipant()).isSameAs(generator);
        assertThat(first(b, Contingency.class).getBranches()).containsExactly(first(b, Line.class));
        assertThat(generator.getFuel()).isSameAs(first(b, Fuel.class));
        assertThat(generator.getProvides().get(0).getReserve()).isSameAs(first(b, Reserve.class));
        assertThat(List.of(
                        first(b, Bus.class).getZone(),
                        first(b, Transfer.class).getTo(),
                        first(b, Reserve.class).getZones().get(0)))
                .containsOnly(first(b, Zone.class));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            contingency c of k | no branch named 'k' in system 'S'; that is the name of a link
            constraint c { flow of x } | no connection named 'x' in system 'S'
            constraint c { level of x } | no participant named 'x' in system 'S'
            reserve r { in a } | no zone named 'a' in system 'S'; that is the name of a bus
            fuel coal  generator G at a { burns cole } | no fuel named 'cole' in system 'S'; declare it there
            reserve spin  battery B at a { provides Spin } | no reserve named 'Spin' in system 'S'; did you mean 'spin'?
            """)
    void anUnknownElementIsCalledByItsKind(String element, String message) {
        assertThat(findings("system S { bus a  link k from a to a  " + element + " }"))
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void ofTwoWithOneNameTheFirstCounts() {
        ModelFile file = model("system S { bus a  bus a  load L at a }");
        assertThat(first(file, Load.class).getBus()).isSameAs(first(file, Bus.class));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            system S { bus north  load L at nroth } | 33 | no bus named 'nroth' in system 'S'; did you mean 'north'?
            system S { bus 007  bus 8  load L at 7 } | 38 | did you mean '007'?
            system S { bus 11  load L at 12 } | 30 | no bus named '12' in system 'S'; declare it there
            system S { load L at L } | 22 | that is the name of a load
            parameter a = inf | 15 | did you mean 'unlimited'?
            parameter a = 5 MW * h | 22 | a unit must stand directly after a number
            study S { with Stochastic } | 16 | it is in the design library, so add import "gridclear:designs"
            study S { with nodal } | 16 | 'Nodal' is in the design library
            market Modal {} study S { with Modl } | 32 | did you mean 'Modal'?
            study S { under W } | 17 | no scenario set named 'W'; declare it, or import the file that does
            scenarios W for S { s probability 1 { w 1 MW } } | 17 | no system named 'S'
            market M extends Lost { stage a { inherits b } } | 18 | no market named 'Lost'
            market M { stage a { inherits b } } | 31 | no stage named 'b' in market 'M'
            system S {} scenarios W for S { s probability 1 { w 0 } } | 51 | no participant named 'w' in system 'S'
            """)
    void anUnknownNameGivesOneFinding(String text, int column, String message) {
        assertThat(findings(text))
                .singleElement()
                .asString()
                .startsWith("m.market:1:" + column + ": error: ")
                .contains(message)
                .endsWith("[unknown-name]");
    }

    @Test
    void anUnknownNameIsLeftAsAProxy() {
        Study study = first(Snippets.read("study S { clear X with Y }").root(), Study.class);
        assertThat(study.getSystem().eIsProxy()).isTrue();
        assertThat(study.getMarkets().get(0).eIsProxy()).isTrue();
    }

    @Test
    void aLargeNetworkIsLinked() {
        StringBuilder text = new StringBuilder("system S {\n");
        for (int i = 0; i < 9000; i++) {
            text.append("bus " + i + " line " + i + " from " + i + " to " + (i + 1) + " { reactance 1 + 1 }\n");
        }
        ModelFile file = model(text + "bus 9000 }");
        assertThat(all(file, Line.class))
                .hasSize(9000)
                .allMatch(line -> Integer.parseInt(line.getTo().getName()) == Integer.parseInt(line.getName()) + 1);
    }

    @Test
    void objectsAndFeaturesKnowTheirPlaces() {
        ModelFile file = model("""
                // A comment
                system S {
                  bus a { reference }
                  /* x */ generator G at a {
                    offer 1 MW at 2 * (3 + 4)
                    offer 2 MW at 20
                  }
                }
                """);
        Generator generator = first(file, Generator.class);
        assertThat(place(file, null)).isEqualTo("1:1");
        assertThat(place(first(file, Bus.class), MarketPackage.Literals.BUS__REFERENCE))
                .isEqualTo("3:11");
        assertThat(place(generator, null)).isEqualTo("4:11");
        assertThat(place(generator, MarketPackage.Literals.NAMED__NAME)).isEqualTo("4:21");
        assertThat(place(generator, MarketPackage.Literals.PARTICIPANT__BUS)).isEqualTo("4:26");
        assertThat(place(generator, MarketPackage.Literals.GENERATOR__CAPACITY)).isEqualTo("4:11");
        assertThat(place(generator, MarketPackage.Literals.GENERATOR__OFFERS)).isEqualTo("5:5");
        assertThat(place(generator.getOffers().get(1), MarketPackage.Literals.OFFER__PRICE))
                .isEqualTo("6:19");
        assertThat(all(file, Arithmetic.class).stream().map(sum -> place(sum, null)))
                .containsExactly("5:19", "5:24");

        Offer added = MarketFactory.eINSTANCE.createOffer();
        generator.getOffers().add(added);
        assertThat(place(added, null)).isEqualTo("4:11");
    }

    private static String place(EObject object, EStructuralFeature feature) {
        Position position = Locator.positionOf(object, feature);
        return position.line() + ":" + position.column();
    }
}
