package org.gridclear.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridclear.dsl.Snippets.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The standard layout. */
class MarketFormatterTest {
    @Test
    void spaceIsMadeRegular() throws Exception {
        assertThat(format("""


                import"x"   parameter p=-( 1+2 )*3EUR / MWh- -1



                system S
                {

                bus a{reference}bus b{ }
                \tgenerator G at a{offer 1MW at 2 up 1 MW at 5% of offer curve{0 costs 0 ,1 MW costs 2}}
                    load L at a { demand 1 MW lostLoad 1
                + 2 }

                }
                study X { clear S under W with A,B
                sweep p over 1,

                2 }""")).isEqualTo("""
                        import "x"
                        parameter p = -(1 + 2) * 3 EUR/MWh - -1

                        system S {
                          bus a { reference }
                          bus b {}
                          generator G at a { offer 1 MW at 2  up 1 MW at 5 % of offer  curve { 0 costs 0, 1 MW costs 2 } }
                          load L at a {
                            demand 1 MW
                            lostLoad 1
                                + 2
                          }
                        }
                        study X {
                          clear S under W
                          with A, B
                          sweep p over 1,
                              2
                        }
                        """);
    }

    @Test
    void commentsStayWithWhatTheyDescribe() throws Exception {
        assertThat(format("""
                /* Two
                     lines */
                system S {   // head
                // before
                bus a     // behind
                     /* lead */ bus b {/* inside */reference}
                // last
                } // end
                // tail""")).isEqualTo("""
                        /* Two
                             lines */
                        system S { // head
                          // before
                          bus a // behind
                          /* lead */ bus b { /* inside */ reference }
                          // last
                        } // end
                        // tail
                        """);
    }

    @Test
    void aLineIsBrokenOnlyBeyond120Columns() throws Exception {
        String fits = "system " + "S".repeat(95) + " { bus a  bus b }";
        assertThat(format(fits.replace("S ", "SS "))).hasSize(121).hasLineCount(1);
        assertThat(format(fits.replace("S ", "SSS "))).endsWith("S {\n  bus a\n  bus b\n}\n");
    }

    @Test
    void whatMayBeADecimalCommaIsLeftForTheWarning() throws Exception {
        assertThat(format("study S { sweep p over 0,5,0.1,0.2 }")).isEqualTo("study S { sweep p over 0,5,0.1, 0.2 }\n");
    }

    @Test
    void seriesAndTheirOptionsAreSpaced() throws Exception {
        assertThat(format("""
                parameter a=[ 1,2,- 3.5 ]MW / min each 30min-[4]
                parameter b=series"x"{in EUR / MWh fill zero}*100MW/2
                parameter c=series"x"{in MW
                fill zero}*2""")).isEqualTo("""
                        parameter a = [1, 2, -3.5] MW/min each 30 min - [4]
                        parameter b = series "x" { in EUR/MWh  fill zero } * 100 MW / 2
                        parameter c = series "x" {
                          in MW
                          fill zero
                        } * 2
                        """);
    }

    @Test
    void aSeriesKeepsItsRowsAndItsDoubtfulCommas() throws Exception {
        assertThat(format("parameter a = [\n1,2,\n3,4]")).isEqualTo("parameter a = [\n    1, 2,\n    3, 4]\n");
        assertThat(format("parameter a = [1,5, 2,5]")).isEqualTo("parameter a = [1,5, 2,5]\n");
    }

    @Test
    void anEmptyTextStaysEmpty() throws Exception {
        assertThat(format(" \n")).isEmpty();
    }

    @Test
    void aSyntaxErrorIsRefused() {
        assertThatThrownBy(() -> format("system S { bus }"))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("m.market:1:16: error:");
    }

    @Test
    void anyLayoutKeepsItsMeaningAndCommentsAndSettlesAtOnce() throws Exception {
        String sample = Snippets.everything();
        List<String> gaps =
                List.of("\n", "\n\n\n", "\t ", " /* c */ ", " // c  \n", "\n// c\n\n", "\n/* c\n d */", "/* c */");
        Random random = new Random(4);
        for (int round = 0; round < 300; round++) {
            int rarity = 1 + round % 20;
            String usual = round % 2 == 0 ? "$0" : " ";
            String text = Pattern.compile("(?<!\"Bus|\"North)\\s++")
                    .matcher(sample)
                    .replaceAll(
                            gap -> random.nextInt(rarity) == 0 ? " " + gaps.get(random.nextInt(gaps.size())) : usual);
            String formatted = format(text);
            assertThat(formatted).isEqualToIgnoringWhitespace(text).doesNotContain("\n\n\n", " \n");
            assertThat(MarketPrinter.print(Snippets.model(formatted))).isEqualTo(sample);
            assertThat(format(formatted)).isEqualTo(formatted);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"examples", "bundles/org.gridclear.dsl/src"})
    void shippedFilesAreFormatted(String folder) throws Exception {
        try (Stream<Path> files = Files.walk(Snippets.ROOT.resolve(folder))) {
            List<Path> models =
                    files.filter(file -> file.toString().endsWith(".market")).toList();
            assertThat(models).isNotEmpty();
            for (Path model : models) {
                SourceText source = SourceText.read(model);
                assertThat(MarketFormatter.format(source)).as(source.name()).isEqualTo(source.text());
            }
        }
    }
}
