package org.gridclear.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridclear.dsl.Snippets.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gridclear.model.source.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What users are told about text that is not well formed. */
class SyntaxErrorsTest {
    /** In these tables ^ marks the place of the finding, and ~ a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ^ofer 1 MW at 2 | syntax-error | found 'ofer' where 'minimum', 'capacity', 'offer', 'cost', 'curve', 'up',
            capacity 5 ^Minimum 0 | syntax-error | did you mean 'minimum'?
            capacity 5 ^inertia 5 MW | syntax-error | found 'inertia'
            offer 1 MW ^2 | syntax-error | found '2' where 'at' should stand
            offer 1 MW at up ^5 MW at 3 | syntax-error | 'up' was read as a parameter
            capacity ^= 5 MW | syntax-error | found '=' where a value should stand; leave it out
            capacity 5 MW^, minimum 0 | syntax-error | leave it out
            capacity ^.5 MW | syntax-error | a decimal point needs a digit on each side
            capacity 1 ^000 MW | syntax-error | write a number without spaces
            capacity (5 + 3) ^MW | syntax-error | a unit must stand directly after a number
            capacity (5 MW ^minimum 0 | syntax-error | where ')' should stand
            capacity ^\u22125 MW | syntax-error | U+2212 (minus sign)
            capacity ^1,5 MW | decimal-comma | write 1.5
            capacity ^1,500 MW | decimal-comma | write 1.500, or 1500 if it marks thousands
            capacity ^1.234,5 MW | decimal-comma | use a point for decimals
            curve { 0 MW costs ^0,5, 9 MW costs 90 } | decimal-comma | write 0.5
            capacity 5 ^mw | unknown-unit | case matters, so did you mean 'MW'?
            capacity 5 ^TW | unknown-unit | 'TW' is not a unit; use kW, MVA, MW, GW
            offer 1 MW at 3 ^EUR/MW | unknown-unit | did you mean 'EUR/MWh'?
            offer 1 MW at 3 ^CHF/MWh | unknown-unit | 'CHF/MWh' is not a unit
            capacity ^1e999 MW | number-out-of-range | above the largest number
            capacity ^1e-999 MW | number-out-of-range | too small
            capacity 1 MW minimum 0 ^capacity 2 MW | duplicate-attribute | 'capacity' is given twice
            outOfService ^outOfService | duplicate-attribute | 'outOfService' is given twice
            cost { linear 1 ^linear 2 } | duplicate-attribute | 'linear' is given twice
            rampUp 5 ^MW/hour | unknown-unit | did you mean 'MW/h'?
            rampUp -5 ^MW/s | unknown-unit | after MW/ only h or min can stand
            minimumUp 30 ^minutes | unknown-unit | did you mean 'min'?
            minimumUp 1 ^week | unknown-unit | give a time in min, h or days
            co2 1 ^t/MWh | unknown-unit | did you mean 'tonne/MWh'?
            co2 1 ^tons | unknown-unit | 'tonne' for 1000 kg, or 'ton' for 2000 lb
            heatRate 9000 ^Btu/kWh | unknown-unit | divide the number by 1000
            offer 1 MW at 3 ^EUR/GWh | unknown-unit | after EUR/ only MWh, kWh
            capacity [1, 2] ^mw | unknown-unit | did you mean 'MW'?
            capacity [1 ^MW, 2 MW] | syntax-error | write the unit once, after the ']'
            capacity [1 ^2] | syntax-error | found '2' where ',' or ']' should stand; put a comma between
            capacity [1, 2,^] | syntax-error | leave out the last comma
            capacity [^] | syntax-error | at least one number
            capacity [1, 2~^minimum 0 | syntax-error | end the series with ']'
            capacity [1, ^x] | syntax-error | plain numbers only
            capacity [1, ^-1e999] | number-out-of-range | above the largest number
            capacity [1, 2] MW ^every 30 min | syntax-error | write 'each'
            capacity [1, 2] each 30 min ^MW | syntax-error | directly after the ']'
            capacity [1, 2] MW each ^h | syntax-error | a time such as 30 min
            capacity [1, 2] MW each 30 ^minimum 0 | syntax-error | where a unit should stand
            capacity series ^x.csv | syntax-error | the path of a series needs double quotes
            capacity series "x" ^MW | syntax-error | as { in MW }
            capacity series "x" { ^colum a } | syntax-error | did you mean 'column'?
            capacity series "x" { column Total ^load } | syntax-error | a name with spaces needs double quotes
            capacity series "x" { in ^mw } | unknown-unit | did you mean 'MW'?
            capacity series "x" { in ^MW/s } | unknown-unit | 'MW/s' is not a unit
            capacity series "x" { peak 5 ^MW } | syntax-error | 'peak' takes a bare number
            capacity series "x" { peak ^1,5 } | decimal-comma | write 1.5
            capacity series "x" { clock ^UTC } | syntax-error | a time zone in double quotes
            capacity series "x" { in MW ^in kW } | duplicate-attribute | 'in' is given twice
            startup ^500 | syntax-error | write startup { cost 500 }
            startup { cost ^{ linear 1 } } | syntax-error | a start costs one amount
            startup { cost 1 ^cost 2 } | duplicate-attribute | 'cost' is given twice
            cost ^5 | syntax-error | write cost { linear 30 }
            ^startCost 5 | syntax-error | or another keyword should stand; did you mean 'startup'?
            outage from ^2020-01-01 | unquoted-date | a date needs double quotes
            outage until ^2020-01-01T06:00 | unquoted-date | a date needs double quotes
            outage from 1 h ^until 2 h | syntax-error | write 'from A to B'
            mustRun ^fast | syntax-error | write 'mustRun always'
            fast ^true | syntax-error | 'fast' stands alone
            provides r at 3 ^upTo 5 MW | syntax-error | in that order
            cost {} ^curve {} | duplicate-attribute | keep one 'cost' or one 'curve'
            """)
    void aSlipInAnAttribute(String attributes, String code, String message) {
        aSlip("system S {~  bus a~  generator G at a { " + attributes + " }~  bus b~}", code, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ^sytem S {~  bus a~} | syntax-error | did you mean 'system'?
            system S { line x ^frm a~ to b { limit 1 MW } } | syntax-error | found 'frm' where 'from' should stand
            system S { load L at ^{} } | syntax-error | where the name of a bus should stand
            system S { bus north^-east } | syntax-error | needs double quotes
            system S { bus North ^East } | syntax-error | a name with spaces needs double quotes
            system S { bus ^\u5317\u4EAC } | syntax-error | a name with this letter needs double quotes
            system S {~bus~bus ^c } | syntax-error | 'bus' was read as a name
            system S {} ^} | syntax-error | there is no '{' for it to close
            system S {} ^import "x" | syntax-error | imports must come before
            import ^x.market | syntax-error | a path in double quotes
            parameter p =^ | syntax-error | found the end of the file where a value should stand
            parameter ^unlimited = 3 | syntax-error | other than 'unlimited'
            market M { stage a { sees ^actul } } | syntax-error | 'expected', 'scenarios' or 'actual' should stand
            system S ^{~  bus a~ | unclosed-brace | before the end of the file
            system S ^{~  bus a~study X {} | unclosed-brace | before 'study' in line 3
            system S {~  load L at a ^{ demand 1~  bus a~} | unclosed-brace | before 'bus' in line 3
            scenarios W for S {~  a probability 1 ^{ w 0~  b probability 0 {}~} | unclosed-brace | before 'b' in line 3
            system S { bus ^"north }~study X {} | unclosed-string | is not closed
            system S { ^/* bus a }~ | unclosed-comment | add */
            system S {} ^/* study X {} | unclosed-comment | add */
            system S {~  ^"bus a~} | unclosed-string | is not closed
            import ^"data\\system.market" | bad-escape | / between the folders
            system S { dcModel matpower ^dcModel matpower } | duplicate-attribute | 'dcModel' is given twice
            system S {} study X { clear S ^clear S } | duplicate-attribute | 'clear' is given twice
            market M { stage a { decides dispatch ^of fast } } | misplaced-fleet | write 'commitment of fast'
            market M { stage a { decides commitment, shedding ^of fast } } | misplaced-fleet | cannot follow 'shedding'
            market M { stage a { decides commitment of fast adds commitment ^of slow } } | duplicate-attribute | one 'of'
            market M { stage a { decides commitment ^dispatch } } | syntax-error | put a comma before it
            market M { stage a { buys reserves, ^reserves } } | duplicate-attribute | 'reserves' is given twice
            study X { start ^2020-01-01 } | unquoted-date | a date needs double quotes
            study X { start ^today } | syntax-error | where a date in double quotes should stand
            study X { tune a ^} | syntax-error | 'tune' takes two parameters
            parameter a = 1 study X { tune a, a ^tune a, a } | duplicate-attribute | 'tune' is given twice
            system S { constraint c { output ^G } } | syntax-error | put 'of' before the name
            system S { constraint c { output of G ^<= 1 MW } } | syntax-error | 'atMost VALUE'
            system S { constraint c { output of G ^+ output of H } } | syntax-error | without a sign between them
            system S { consumer c at a { ^offer 1 MW at 3 } } | syntax-error | did you mean 'bid'?
            scenarios W for S { markov ^w } | syntax-error | write 'drawn' before
            market M { stage a { renewables upTo forecast ^renewables upTo capacity } } | duplicate-attribute | 'renewables'
            """)
    void aSlip(String marked, String code, String message) {
        String text = marked.replace('~', '\n');
        String before = text.substring(0, text.indexOf('^'));
        int line = before.split("\n", -1).length;
        int column = before.length() - before.lastIndexOf('\n');
        assertThat(findings(text.replace("^", "")))
                .singleElement()
                .asString()
                .startsWith("m.market:" + line + ":" + column + ": error: ")
                .contains(message)
                .endsWith("[" + code + "]");
    }

    @Test
    void separateSlipsGiveOneFindingEach() {
        assertThat(Snippets.read("""
                        system S {
                          genrator G at a {
                            offer 1 MW at 2
                          }
                          generator H at a {
                            offer 1,5 MW at 2
                            capacity 2 mw
                          }
                        }
                        study X { cleer S }
                        """).findings())
                .extracting(finding -> finding.position().line())
                .containsExactly(2, 6, 7, 10);
    }

    @Test
    void aTextMayEndAfterAnyWord() throws Exception {
        String sample = Snippets.everything();
        for (int end = sample.indexOf(' '); end > 0; end = sample.indexOf(' ', end + 1)) {
            String text = sample.substring(0, end).replace("import", "//");
            boolean open = text.chars().filter(c -> c == '{').count()
                    > text.chars().filter(c -> c == '}').count();
            if (open && sample.charAt(end - 1) != ' ') {
                assertThat(findings(text)).as(text).singleElement().asString().contains("[unclosed-");
            }
        }
    }

    @Test
    void deepNestingIsRefused() {
        for (String value : List.of(
                "(".repeat(100_000) + "1" + ")".repeat(100_000),
                "-".repeat(100_000) + "1",
                "1" + "+1".repeat(100_000))) {
            assertThat(findings("parameter p = " + value))
                    .singleElement()
                    .asString()
                    .endsWith("[nested-too-deeply]");
        }
        assertThat(findings("parameter a = = \nparameter p = " + "(".repeat(100_000)))
                .hasSize(2);
        assertThat(findings("system S " + "{".repeat(100_000))).hasSize(1);
        assertThat(findings("parameter p = " + "(".repeat(40) + "1" + "+1".repeat(400) + ")".repeat(40)))
                .isEmpty();
    }

    /** The parser and the walk of the grammar that words its errors must agree on every text. */
    @Test
    void everyDamagedTextIsExplainedOrFormatted() throws Exception {
        List<String> pieces = List.of(Snippets.everything().split("(?<=\\s)"));
        List<String> strays = List.of(
                "{ ",
                "} ",
                "\"",
                "/*",
                "( ",
                ") ",
                ",",
                "EUR ",
                "[",
                "] ",
                "series ",
                "each ",
                "/ ",
                "- ",
                "1",
                "\\",
                "\uD83D\uDE00",
                "");
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 1500; round++) {
            List<String> damaged =
                    new ArrayList<>(round % 5 == 0 ? pieces.subList(0, 1 + random.nextInt(pieces.size())) : pieces);
            List<String> supply = random.nextBoolean() ? pieces : strays;
            damaged.set(random.nextInt(damaged.size()), supply.get(random.nextInt(supply.size())));
            String text = String.join("", damaged);
            assertThat(findings(text)).as(text).noneMatch(finding -> finding.contains("cannot stand here"));
            try {
                assertThat(Snippets.format(text)).isEqualToIgnoringWhitespace(text);
            } catch (BadInputException e) {
                assertThat(e.findings())
                        .isNotEmpty()
                        .isEqualTo(Snippets.read(text).findings());
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 1499);
    }
}
