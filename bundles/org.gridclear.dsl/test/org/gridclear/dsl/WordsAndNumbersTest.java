package org.gridclear.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridclear.dsl.Snippets.all;
import static org.gridclear.dsl.Snippets.findings;
import static org.gridclear.dsl.Snippets.first;
import static org.gridclear.dsl.Snippets.model;

import java.util.Arrays;
import java.util.List;
import org.gridclear.dsl.parser.antlr.internal.InternalMarketParser;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Literal;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Named;
import org.gridclear.model.market.Outcome;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.quantity.Evaluator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Names, keywords used as names, numbers and units. */
class WordsAndNumbersTest {
    private static final String PLANTS =
            "system S { bus a  wind w at a  wind h at a  wind MW at a  wind EUR at a } scenarios W for S { s probability 1 ";

    /** Taken from the parser's own table, so that a new keyword is tested without being listed here. */
    static List<String> keywords() {
        List<String> keywords = Arrays.stream(InternalMarketParser.tokenNames)
                .filter(token -> token.matches("'\\w+'"))
                .map(token -> token.replace("'", ""))
                .toList();
        assertThat(keywords).contains("bus", "matpower", "MW", "unlimited");
        return keywords;
    }

    @Test
    void everyKeywordIsAValidName() {
        for (String keyword : keywords()) {
            String text = """
                    system ? { bus ?  line ? from ? to ?  wind ? at ? }
                    scenarios ? for ? { ? probability 1 { ? 1 MW  ? 2 MW } }
                    market ? extends ? { stage ? { inherits ? } }
                    study ? { clear ? under ? with ?, ? }
                    system ? {
                      zone ?  bus ? { zone ? }  line ? from ? to ?  transfer ? from ? to ?  contingency ? of ?, ?
                      fuel ?  reserve ? { in ?, ? }  constraint ? { flow of ?  co2 of ? }
                      generator ? at ? { burns ?  technology ?  provides ? }  battery ? at ?  consumer ? at ?
                    }
                    scenarios ? for ? drawn { markov ?  markov ? }
                    """;
            if (!keyword.equals("unlimited")) {
                text += "parameter ? = ? * ?  study ? { set ? = ?  sweep ? over ?, ? }"
                        + "system ? { generator ? at ? { offer ? at ?  up ? at ? of offer  down ? at ? }  bus ? }"
                        + "system ? { bus ?  generator ? at ? { outage from ? to ?  mustRun until ?  outage from ? } }"
                        + "study ? { tune ?, ?  for ?  step ? }";
            }
            assertThat(all(model(text.replace("?", keyword)), Named.class))
                    .extracting(Named::getName)
                    .containsOnly(keyword);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 | 1
            007 | 007
            1e3 | 1e3
            1.50 | 1.50
            1e999 | 1e999
            "Bus A" | Bus A
            "St. Mary" | St. Mary
            Zürich | Zürich
            "a\\"b\\\\c\\u0041" | a"b\\cA
            """)
    void namesSurviveAsWritten(String written, String name) {
        ModelFile file = model("system S { bus " + written + "  load L at " + written + " }");
        assertThat(first(file, Load.class).getBus().getName()).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({
        "10MW, 10, MW",
        "35EUR/MWh, 35, EUR/MWh",
        "35 $ /* per */ / MWh, 35, $/MWh",
        "1.5E+3 kW, 1500, kW",
        "2e-3, 0.002,",
        "0e-999, 0,",
        "500 EUR, 500, EUR",
        "2 MW / min, 2, MW/min",
        "117 lb/MMBtu, 117, lb/MMBtu",
        "5%, 5, %"
    })
    void numbersCarryTheirUnits(String written, double value, String unit) {
        Literal literal = first(model("parameter p = " + written), Literal.class);
        assertThat(literal.getValue()).isEqualTo(value);
        assertThat(literal.getUnit()).isEqualTo(unit);
    }

    @ParameterizedTest
    @CsvSource({
        "2 + 3 * 4, 14",
        "10 - 4 - 3, 3",
        "24 / 4 / 2, 3",
        "-(1 + 2) * -2, 6",
        "10 EUR/MWh / 4, 2.5",
        "100 MW / 2, 50",
        "500 EUR / 4, 125",
        "2000 - 10 - 10, 1980"
    })
    void arithmeticFollowsTheUsualRules(String written, double value) {
        Parameter parameter = first(model("parameter p = " + written), Parameter.class);
        assertThat(Evaluator.ofDeclaredValues().value(parameter.getValue())).isEqualTo(value);
    }

    @Test
    void aKeywordAfterABareNumberStartsTheNextAttribute() {
        Generator generator = first(
                model(
                        "system S { bus a generator G at a { offer 10 MW at 5 up 2 MW at 6 minimum 0 offer 1 MW at 7 } }"),
                Generator.class);
        assertThat(generator.getOffers()).hasSize(2);
        assertThat(generator.getUp()).hasSize(1);
        assertThat(((Literal) generator.getUp().get(0).getPrice()).getUnit()).isNull();
    }

    @Test
    void aParticipantNamedAsAUnitNeedsQuotesOnlyAfterABareNumber() {
        assertThat(all(model(PLANTS + "{ h 1 MW  MW 0 MW  EUR 0  \"h\" 3 MW } }"), Outcome.class))
                .extracting(outcome -> outcome.getParticipant().getName())
                .containsExactly("h", "MW", "EUR", "h");
        assertThat(findings(PLANTS + "{ w 0  h 5 MW } }"))
                .singleElement()
                .asString()
                .contains("write \"h\" in quotes");
        assertThat(findings(PLANTS + "{ w 0  EUR 0 } }"))
                .singleElement()
                .asString()
                .contains("write \"EUR\" in quotes");
        assertThat(findings(PLANTS + "{ w 0  MW 5 } }"))
                .singleElement()
                .asString()
                .contains("write \"MW\" in quotes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{ w 5 mw } }", "{ w 5 mw  h 6 mw } }"})
    void aMisspeltUnitInAScenarioIsNotTakenForAParticipant(String outcomes) {
        assertThat(findings(PLANTS + outcomes)).singleElement().asString().endsWith("mean 'MW'? [unknown-unit]");
    }

    @Test
    void whatMayBeADecimalCommaInAListGetsAWarning() {
        assertThat(findings("parameter p = 1 study S { sweep p over 0,5 }"))
                .singleElement()
                .asString()
                .startsWith("m.market:1:41: warning: '0,5' is read as the two values 0 and 5");
        assertThat(findings("parameter p = 1 study S { sweep p over 0, 0.1,0.2 }"))
                .isEmpty();
    }
}
