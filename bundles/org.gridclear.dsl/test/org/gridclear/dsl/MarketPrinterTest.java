package org.gridclear.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridclear.dsl.Snippets.first;
import static org.gridclear.dsl.Snippets.model;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridclear.model.market.Arithmetic;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Contingency;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Fleet;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Literal;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.MarketFactory;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.Measured;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Negation;
import org.gridclear.model.market.Operator;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.market.RampDemand;
import org.gridclear.model.market.ReserveOffer;
import org.gridclear.model.market.Scenario;
import org.gridclear.model.market.ScenarioSet;
import org.gridclear.model.market.SeriesFile;
import org.gridclear.model.market.SeriesLiteral;
import org.gridclear.model.market.Stage;
import org.gridclear.model.market.Study;
import org.gridclear.model.market.Term;
import org.gridclear.model.market.Zone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Printed models read back as they were. */
class MarketPrinterTest {
    private static final MarketFactory FACTORY = MarketFactory.eINSTANCE;

    @Test
    void aModelWithEveryFeatureReadsBackEqual() throws Exception {
        ModelFile original = model(Snippets.everything());
        String printed = MarketPrinter.print(original);
        assertThat(printed).isEqualTo(Snippets.everything()).isEqualTo(Snippets.format(printed));
        assertThat(EcoreUtil.equals(model(printed), original)).isTrue();
    }

    /** Fails when the metamodel grows, until the sample uses the addition, which the test above then has printed. */
    @Test
    void theSampleUsesAllThatAFileCanHold() throws Exception {
        Set<Object> used = new HashSet<>();
        for (EObject object : Snippets.contents(model(Snippets.everything()))) {
            used.add(object.eClass());
            for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
                Object value = object.eGet(feature);
                if (object.eIsSet(feature) || value instanceof Enumerator && !feature.isUnsettable()) {
                    used.add(feature);
                    used.addAll(value instanceof List<?> values ? values : List.of(value));
                }
            }
        }
        Set<Object> wanted = new HashSet<>();
        collect(MarketPackage.Literals.MODEL_FILE, wanted);
        assertThat(wanted)
                .contains(MarketPackage.Literals.COST_POINT__POWER, MarketPackage.Literals.SOLAR, Operator.TIMES);
        wanted.removeAll(used);
        // Whoever loads a model sets these two.
        wanted.remove(MarketPackage.Literals.SERIES_FILE__DATA);
        wanted.remove(MarketPackage.Literals.STUDY__FROM);
        assertThat(wanted).isEmpty();
    }

    private static void collect(EClass base, Set<Object> wanted) {
        for (Object classifier : MarketPackage.eINSTANCE.getEClassifiers()) {
            if (classifier instanceof EClass type
                    && !type.isAbstract()
                    && base.isSuperTypeOf(type)
                    && wanted.add(type)) {
                for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
                    wanted.add(feature);
                    if (feature.getEType() instanceof EEnum choices) {
                        choices.getELiterals().forEach(literal -> wanted.add(literal.getInstance()));
                    }
                }
                type.getEAllContainments().forEach(part -> collect(part.getEReferenceType(), wanted));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "100, 100",
        "0.1, 0.1",
        "-5, -5",
        "-0.0, 0",
        "0.00001, 0.00001",
        "1.25e-7, 1.25e-7",
        "2e23, 2e23",
        "12345678.5, 12345678.5",
        "0.30000000000000004, 0.30000000000000004",
        "1e15, 1e15"
    })
    void numbersAreShortest(double value, String text) {
        assertThat(MarketPrinter.print(file(literal(value)))).isEqualTo("parameter p = " + text + "\n");
    }

    @Test
    void numbersKeepEveryBit() {
        Random random = new Random(2);
        for (int i = 0; i < 2000; i++) {
            double value =
                    i % 2 == 0 ? random.nextDouble() * 1000 : Double.longBitsToDouble(random.nextLong(1, 0x7FFL << 52));
            assertThat(first(model(MarketPrinter.print(file(literal(value)))), Literal.class)
                            .getValue())
                    .isEqualTo(value);
        }
    }

    @Test
    void anyTreeOfArithmeticKeepsItsShape() throws Exception {
        Random random = new Random(3);
        for (int i = 0; i < 300; i++) {
            ModelFile file = file(tree(random, 5));
            String printed = MarketPrinter.print(file);
            assertThat(EcoreUtil.equals(model(printed), file)).as(printed).isTrue();
            assertThat(Snippets.format(printed)).isEqualTo(printed);
        }
    }

    private static Expression tree(Random random, int depth) {
        int kind = depth == 0 ? 0 : random.nextInt(5);
        if (kind == 0) {
            Literal literal = literal(random.nextInt(9));
            literal.setUnit(random.nextBoolean() ? null : "EUR/h");
            return literal;
        }
        if (kind == 1) {
            Negation negation = FACTORY.createNegation();
            negation.setOperand(tree(random, depth - 1));
            return negation;
        }
        Arithmetic arithmetic = FACTORY.createArithmetic();
        arithmetic.setLeft(tree(random, depth - 1));
        arithmetic.setOperator(Operator.get(random.nextInt(4)));
        arithmetic.setRight(tree(random, depth - 1));
        return arithmetic;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "007",
                "1e3",
                "1e",
                "1.",
                "-1",
                "1a",
                "a b",
                " ",
                "a\"\\\n\t\0",
                "//",
                "\u5317\u4EAC",
                "\u00D7",
                "bus"
            })
    void anyNameReadsBack(String name) {
        ModelFile file = model("system S { bus a  load L at a }");
        first(file, Bus.class).setName(name);
        assertThat(first(model(MarketPrinter.print(file)), Load.class).getBus().getName())
                .isEqualTo(name);
    }

    @Test
    void linesBreakWhereTheFormatterBreaksThem() throws Exception {
        ModelFile file = model("system S { bus a  generator G at a { capacity 1 MW  cost { linear 1 } } }");
        for (int length = 1; length < 130; length++) {
            first(file, Generator.class).setName("G".repeat(length));
            String printed = MarketPrinter.print(file);
            assertThat(Snippets.format(printed)).isEqualTo(printed);
            assertThat(printed.lines().count()).isEqualTo(length <= 66 ? 5 : 8);
        }
    }

    @Test
    void whatTheLanguageCannotSayIsRefused() {
        ModelFile spaced = file(literal(1));
        first(spaced, Parameter.class).setName("two words");
        ModelFile loose = model("system S { bus a  load L at a }");
        first(loose, Load.class).setBus(null);
        for (ModelFile file : List.of(file(literal(Double.NaN)), file(null), spaced, loose)) {
            assertThatThrownBy(() -> MarketPrinter.print(file)).isInstanceOf(IllegalArgumentException.class);
        }
    }

    @Test
    void featuresThatHaveNoWordsAreRefused() throws Exception {
        List<Consumer<ModelFile>> changes = List.of(
                file -> first(file, SeriesLiteral.class).getValues().clear(),
                file -> first(file, SeriesLiteral.class).getValues().add(Double.NaN),
                file -> first(file, SeriesLiteral.class).setStep(literal(1)),
                file -> first(file, SeriesFile.class).setPeak(-1),
                file -> first(file, SeriesFile.class).setDates("d m y"),
                file -> first(file, SeriesFile.class).setUnit("TW"),
                file -> first(file, Zone.class).setOutOfService(true),
                file -> first(file, Contingency.class).getBranches().clear(),
                file -> first(file, Term.class).setQuantity(Measured.OUTPUT),
                file -> first(file, Load.class).getProvides().add(first(file, ReserveOffer.class)),
                file -> first(file, ScenarioSet.class).getScenarios().add(first(file, Scenario.class)),
                file -> first(file, Stage.class).setFleet(Fleet.FAST),
                file -> first(file, Stage.class).setSecure(false),
                file -> first(file, RampDemand.class).setSize(literal(0)),
                file -> first(file, Study.class).getTuned().remove(0));
        for (Consumer<ModelFile> change : changes) {
            ModelFile file = model(Snippets.everything());
            change.accept(file);
            assertThatThrownBy(() -> MarketPrinter.print(file))
                    .as("change " + changes.indexOf(change))
                    .isInstanceOf(IllegalArgumentException.class);
        }
    }

    @Test
    void aYearOfValuesIsWrappedAndKeepsEveryBit() throws Exception {
        ModelFile file = model("system S { bus a  load L at a { demand [0] MW each 60 min } }");
        new Random(5)
                .doubles(8760, -10, 1000)
                .forEach(first(file, SeriesLiteral.class).getValues()::add);
        String printed = MarketPrinter.print(file);
        assertThat(printed.lines()).allMatch(line -> line.length() <= 120).hasSizeLessThan(8760 / 4);
        assertThat(first(model(printed), SeriesLiteral.class).getValues())
                .isEqualTo(first(file, SeriesLiteral.class).getValues());
        assertThat(Snippets.format(printed)).isEqualTo(printed);
        assertThat(Snippets.format(printed.replace(",\n", ", "))).isEqualTo(printed);
    }

    @Test
    void seriesBreakWhereTheFormatterBreaksThem() throws Exception {
        for (int length = 1; length < 130; length++) {
            ModelFile file = model("""
                    parameter ? = [1, -2, 3] MW each 1 h * series "a" { column b  shift series "c" { in h } } + [4, 5]
                    system S { bus a  generator G at a { curve { [1, 2] MW costs ?, 3 MW costs [4, 5] * ? } } }
                    """.replace("?", "p".repeat(length)));
            String printed = MarketPrinter.print(file);
            assertThat(Snippets.format(printed)).isEqualTo(printed);
            assertThat(EcoreUtil.equals(model(printed), file)).as(printed).isTrue();
        }
    }

    /** Each of these would read as something else without its brackets or quotes. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "s probability 1 { w 100 MW / (h) }",
                "s probability 1 { w 100 EUR / (MW2h) }",
                "s probability 1 { w (series)  \"x y\" 3 MW }",
                "s probability 1 { w [1, 2] MW  \"each\" 3 MW }",
                "s probability 1 { w [1, 2]  \"EUR\" 3 MW }",
                "s probability (series \"p.csv\") { w 3 MW }"
            })
    void whatWouldBeMisreadIsSetApart(String scenario) {
        assertThat(MarketPrinter.print(model("""
                        parameter h = 1  parameter MW2h = 1  parameter series = 1
                        system S { bus a  wind w at a  wind each at a  wind EUR at a  wind "x y" at a }
                        scenarios W for S {
                        """ + scenario + "}"))).contains(scenario);
    }

    private static Literal literal(double value) {
        Literal literal = FACTORY.createLiteral();
        literal.setValue(value);
        return literal;
    }

    private static ModelFile file(Expression value) {
        Parameter parameter = FACTORY.createParameter();
        parameter.setName("p");
        parameter.setValue(value);
        ModelFile file = FACTORY.createModelFile();
        file.getDeclarations().add(parameter);
        return file;
    }
}
