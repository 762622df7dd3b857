package org.gridclear.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridclear.dsl.Snippets.all;
import static org.gridclear.dsl.Snippets.findings;
import static org.gridclear.dsl.Snippets.first;
import static org.gridclear.dsl.Snippets.model;

import java.util.List;
import org.gridclear.model.market.Arithmetic;
import org.gridclear.model.market.FillRule;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Literal;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Moment;
import org.gridclear.model.market.Negation;
import org.gridclear.model.market.Outcome;
import org.gridclear.model.market.ParameterUse;
import org.gridclear.model.market.PolynomialCost;
import org.gridclear.model.market.RepeatRule;
import org.gridclear.model.market.SeriesFile;
import org.gridclear.model.market.SeriesLiteral;
import org.gridclear.model.market.Spell;
import org.gridclear.model.quantity.Unit;
import org.gridclear.model.source.Locator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Series, moments and spells, and the places where their words could be read in two ways. */
class SeriesAndSpellsTest {
    private static final String PLANTS = """
            parameter series = 1
            system S { bus a  wind w at a  wind each at a  wind "x y" at a }
            scenarios W for S {
            """;

    @Test
    void anInlineSeriesHasSignedNumbersAUnitAndAStep() {
        SeriesLiteral series =
                first(model("parameter p = [1, 1, -2.5, - /* c */ 3e2, -0] MW each 30 min"), SeriesLiteral.class);
        assertThat(series.getValues()).containsExactly(1.0, 1.0, -2.5, -300.0, 0.0);
        assertThat(series.getUnit()).isEqualTo("MW");
        assertThat((Literal) series.getStep())
                .extracting(Literal::getValue, Literal::getUnit)
                .containsExactly(30.0, "min");
    }

    @Test
    void arithmeticAfterAStepAppliesToTheSeries() {
        Arithmetic product = first(model("parameter p = [1, 2] each 30 min * 2 MW"), Arithmetic.class);
        assertThat(product.getLeft()).isInstanceOf(SeriesLiteral.class);
    }

    @Test
    void aSeriesFileKeepsItsOptionsAsText() {
        SeriesFile series = first(model("""
                parameter p = series "a b/c.csv" {
                  column 007  in $ / MWh  clock "+01:00"  dates mdy  fill zero  repeated mean  shift -1 h  peak 2.5
                }"""), SeriesFile.class);
        assertThat(List.of(
                        series.getLocation(),
                        series.getColumn(),
                        series.getUnit(),
                        series.getClock(),
                        series.getDates()))
                .containsExactly("a b/c.csv", "007", "$/MWh", "+01:00", "mdy");
        assertThat(series.getFill()).isEqualTo(FillRule.ZERO);
        assertThat(series.getRepeated()).isEqualTo(RepeatRule.MEAN);
        assertThat(series.getShift()).isInstanceOf(Negation.class);
        assertThat(series.getPeak()).isEqualTo(2.5);
        assertThat(series.getData()).isNull();
        assertThat(Locator.positionOf(series, MarketPackage.Literals.SERIES_FILE__COLUMN))
                .hasToString("m.market:2:10");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            s probability 1 { w 5 "x y" 3 MW } | Literal | x y
            s probability 1 { w "2020-01-01" "x y" 3 MW } | Moment | x y
            s probability 1 { w series "a.csv" "x y" 3 MW } | SeriesFile | x y
            s probability series { w (series) "x y" 3 MW } | ParameterUse | x y
            s probability 1 { w series  each 3 MW } | ParameterUse | each
            s probability 1 { w [1, 2] MW  "each" 3 MW } | SeriesLiteral | each
            s probability 1 { w [1, 2] MW  each [3] MW } | SeriesLiteral | each
            s probability (series "p") { w 5 MW  "x y" 3 MW } | Literal | x y
            s probability series "p" {} { w 5 MW  "x y" 3 MW } | Literal | x y
            """)
    void anOutcomeEndsWhereTheNextParticipantStarts(String scenario, String firstValue, String second)
            throws Exception {
        String text = PLANTS + scenario + "}";
        List<Outcome> outcomes = all(model(text), Outcome.class);
        assertThat(outcomes)
                .extracting(outcome -> outcome.getParticipant().getName())
                .containsExactly("w", second);
        assertThat(outcomes.get(0).getValue().eClass().getName()).isEqualTo(firstValue);
        assertThat(Snippets.format(text)).isEqualToIgnoringWhitespace(text);
    }

    @Test
    void aBraceAfterAPathBelongsToTheSeries() {
        assertThat(findings(PLANTS + "s probability series \"p\" { w 3 MW } }"))
                .first()
                .asString()
                .contains("put the probability in round brackets");
    }

    @Test
    void aSpellHasAStartAnEndBothOrNeither() {
        List<Spell> spells = all(model("""
                parameter always = 1 h  parameter until = 2 h
                system S { bus a  generator G at a {
                  outage always  outage until until  outage from always  outage from "2020-03-01" to until
                } }"""), Spell.class);
        assertThat(spells).extracting(spell -> spell.getFrom() != null).containsExactly(false, false, true, true);
        assertThat(spells).extracting(spell -> spell.getTo() != null).containsExactly(false, true, false, true);
        assertThat(((ParameterUse) spells.get(2).getFrom()).getParameter().getName())
                .isEqualTo("always");
        assertThat(((Moment) spells.get(3).getFrom()).getText()).isEqualTo("2020-03-01");
    }

    @Test
    void theCostOfAStartIsNotThatOfTheGenerator() {
        ModelFile file = model("system S { bus a  generator G at a { startup { cost 5 }  cost { linear 7 } } }");
        Generator generator = first(file, Generator.class);
        assertThat(((Literal) generator.getStartups().get(0).getCost()).getValue())
                .isEqualTo(5);
        assertThat(((Literal) ((PolynomialCost) generator.getCost()).getLinear()).getValue())
                .isEqualTo(7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[1,5, 2,5]", "[1,000,2,000]", "[3, -1,250.5]"})
    void whatMayBeADecimalCommaInASeriesGetsOneWarning(String series) {
        assertThat(findings("parameter p = " + series))
                .singleElement()
                .asString()
                .endsWith("[ambiguous-comma]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[1,5,2,0]", "[1,5,\n  2,5]", "[1.5,2, 3]"})
    void commasThatAreAllAlikeGetNone(String series) {
        assertThat(findings("parameter p = " + series)).isEmpty();
    }

    @Test
    void theGrammarAndTheModelKnowTheSameQuotients() {
        List<String> words = WordsAndNumbersTest.keywords().stream()
                .filter(word -> Unit.of(word) != null || word.equals("MW2h"))
                .toList();
        assertThat(words).contains("MW", "EUR", "ton");
        for (String above : words) {
            for (String below : words) {
                String symbol = above + "/" + below;
                assertThat(findings("parameter p = 1 " + symbol).isEmpty())
                        .as(symbol)
                        .isEqualTo(Unit.of(symbol) != null);
            }
        }
    }
}
