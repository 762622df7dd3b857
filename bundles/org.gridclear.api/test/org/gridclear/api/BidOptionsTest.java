package org.gridclear.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gridclear.api.BidFigures.assertColumn;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridclear.model.market.BidPlan;
import org.gridclear.model.market.PlanPurpose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Terms of bids, commitment and risk, on cases worked by hand. */
class BidOptionsTest {
    @TempDir
    Path folder;

    private BidFigures bid(String unit, String prices, String terms) throws Exception {
        return BidFigures.of(
                folder,
                "system S { bus a  generator g at a { " + unit + " } }\nprices P { " + prices
                        + " }\nstudy T { gap 0  bid S into P { " + terms + " } }");
    }

    /** Blocks of 10 MW at 10, 20 and 30 meet equally likely prices of 15.7, 25.7, 28 and 35.7. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                              | -500:10 25.7:20 35.7:30 | 250.5
            steps 2                         | -500:20 35.7:30         | 239.75
            steps 1                         | -500:20                 | 225.5
            tick 5  minimumPrice 0          | 0:10 25:20 35:30        | 250.5
            tick 20  minimumPrice 0         | 0:10 20:20              | 236.25
            lot 15 MW                       | -500:15 28:30           | 233
            """)
    void curvesKeepToTheirTermsAndEarnWhatTheySell(String terms, String curve, double profit) throws Exception {
        String prices = Stream.of("15.7", "25.7", "28", "35.7")
                .map(price -> "scenario " + price + " { probability 0.25  dayAhead " + price + " }")
                .collect(Collectors.joining(" "));

        BidFigures run = bid("offer 10 MW at 10  offer 10 MW at 20  offer 10 MW at 30", prices, terms);

        assertThat(BidFigures.curves(run.bids())).containsExactly(curve);
        assertThat(run.metric("expectedProfit")).isCloseTo(profit, within(1e-6));
    }

    /** Selling d MW ahead earns 20 d if balancing is cheap and 4000 - 30 d if it is dear, so a weight above 0.2 hedges. */
    @Test
    void aWeightOnCvarBuysSafety() throws Exception {
        BidFigures run = bid(
                "offer 100 MW at 20",
                "scenario low { probability 0.5  dayAhead 30  balancing 10 }  scenario high { probability 0.5  dayAhead 30  balancing 60 }",
                "balancing upTo 100 MW  confidence 50 %  riskWeight 0.5  frontier 0, 0.19, 0.21, 1");

        List<BidPlan> frontier = run.plans(0, PlanPurpose.FRONTIER);
        assertThat(frontier.stream().mapToDouble(BidPlan::getProfit).toArray())
                .containsExactly(new double[] {2000, 2000, 1600, 1600}, within(1e-3));
        assertThat(frontier.stream().mapToDouble(BidPlan::getCvar).toArray())
                .containsExactly(new double[] {0, 0, 1600, 1600}, within(1e-3));
        assertThat(BidFigures.curves(run.bids())).containsExactly("-500:80");
        assertThat(run.metric("rp")).isCloseTo(2000, within(1e-6));
    }

    @Test
    void cvarAloneStillMakesTheMostOfGoodScenarios() throws Exception {
        BidFigures run = bid(
                "offer 100 MW at 20",
                "scenario low { probability 0.5  dayAhead 10 }  scenario high { probability 0.5  dayAhead 50 }",
                "confidence 50 %  riskWeight 1");

        assertColumn(run.bids().getProfits(), 0, 3000);
    }

    /** A MW at the end of each hour earns 0, -20, -20, 0, 20 and 10, and the initial output earns 1000. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            startup { cost 300 }                          | ''                 | 1400
            startup { cost 300 }                          | decides commitment | 3500
            startup { cost 3000 }                         | decides commitment | 1400
            startup { cost 300 }  minimumDown 5 h         | decides commitment | 1600
            startup { cost 300 }  stopLimit 60 MW         | decides commitment | 3400
            startup { cost 300 }  outage from 2 h to 4 h  | ''                 | 3400
            """)
    void unitsStopWhereThatPays(String unit, String terms, double profit) throws Exception {
        BidFigures run = bid(
                "minimum 50 MW  offer 100 MW at 20  noLoad 100  initialOutput 100 MW  " + unit,
                "scenario x { probability 1  dayAhead [40, 0, 0, 0, 40, 40] }",
                terms);

        assertThat(run.metric("expectedProfit")).isCloseTo(profit, within(1e-6));
    }

    /** The marginal cost of 10 + 0.2 q meets the price at 50 MW, which earns 250 an hour. */
    @Test
    void aQuadraticCostIsMetInQuarterHours() throws Exception {
        BidFigures run = bid(
                "capacity 100 MW  cost { quadratic 0.1  linear 10 }",
                "scenario x { probability 1  dayAhead 20 }",
                "}  step 15 min  for 30 min }  prices Unused { actual { dayAhead 1");

        assertColumn(run.bids().getDayAhead(), 50, 50);
        assertThat(run.metric("expectedProfit")).isCloseTo(125, within(1e-4));
    }

    /** The curves of two scenarios each follow the ramp, but a cheap hour and then a dear one sell 0 and 45 MW. */
    @Test
    void aDayThatCannotBeDeliveredIsLeftOutAndSaidToBe() throws Exception {
        BidFigures run = bid(
                "offer 100 MW at 20  rampUp 30 MW/h  initialOutput 0",
                "scenario low { probability 0.5  dayAhead [5, 5] }  scenario high { probability 0.5  dayAhead [50, 50] }  actual { dayAhead [5, 50] }",
                "backTest");

        assertThat(run.metric("undeliverableDays")).isEqualTo(1);
        assertThat(run.metric("stochasticBackTest")).isNaN();
        assertThat(run.run().getNotes())
                .anyMatch(note -> note.contains("cannot deliver what the stochastic bids sold"));
    }

    @Test
    void aUnitThatCannotReachItsRangeIsNamed() throws Exception {
        Path file = Inputs.snippet(folder, """
                system S { bus a  generator slow at a { offer 100 MW at 20  rampDown 10 MW/h  initialOutput 100 MW  outage from 2 h } }
                prices P { scenario x { probability 1  dayAhead [1, 2, 3] } }
                study T { bid S into P }
                """);

        assertThat(Figures.runs(file, new ReadOptions(), new RunOptions())
                        .get(0)
                        .getMessage())
                .contains("generator slow", "cannot keep");
    }

    /** Each run passes the audit, which reads the written curves at each scenario's prices. */
    @Test
    void theDiveFindsWhatThePlainSearchDoesOnAnyTerms() throws Exception {
        Random random = new Random(8);
        List<String> terms = List.of(
                "steps 1",
                "steps 2  tick 2.5",
                "lot 7 MW  steps 2",
                "curves linear  tick 4",
                "decides commitment  riskWeight 0.4  steps 2");
        for (String each : terms) {
            String text = Pattern.compile("(dayAhead|agc|balancing) \\[.*?]")
                    .matcher(BidFigures.tiny(each + "  minimumPrice 0  maximumPrice 60  backTest"))
                    .replaceAll(series -> series.group(1) + " "
                            + random.ints(3, 0, 600)
                                    .mapToObj(tenths -> tenths / 10.0)
                                    .toList());

            assertThat(BidFigures.of(folder, text).metric("rp"))
                    .as(text)
                    .isCloseTo(
                            BidFigures.of(folder, text, new RunOptions().plain(true))
                                    .metric("rp"),
                            within(1e-3));
        }
    }

    /** The values are those of the paper's own formulation, unit by unit, written and solved apart from Gridclear. */
    @Test
    void halfHoursScaleRampsAndMoney() throws Exception {
        // At exactly 45.9, selling 184 or 195 MW in s5 earns the same, and the two curves differ in the back-test.
        BidFigures run = BidFigures.of(folder, """
                system S { bus a
                generator g0 at a { minimum 47 MW offer 146 MW at 19 noLoad 148
                  rampUp 62 MW/h rampDown 75 MW/h agc 20 MW initialOutput 127 MW }
                generator g1 at a { minimum 48 MW offer 79 MW at 30 noLoad 183
                  rampUp 48 MW/h rampDown 85 MW/h initialOutput 60 MW }
                }
                prices P {
                scenario s0 { probability 0.03125 dayAhead [32.6, 47.8, 33.1, 29.3] each 30 min agc [7.7, 11.8, 7.7, 26.7] each 30 min
                  balancing [38.4, 51.9, 22.6, 35.5] each 30 min slope [-0.2, -0.03, -0.11, -0.26] each 30 min }
                scenario s1 { probability 0.21875 dayAhead [32.6, 47.8, 33.1, 29.3] each 30 min agc [7.7, 11.8, 7.7, 26.7] each 30 min
                  balancing [40.4, 42.3, 35.4, 39.4] each 30 min slope [-0.14, -0.24, -0.27, -0.15] each 30 min }
                scenario s2 { probability 0.21875 dayAhead [32.6, 47.8, 33.1, 29.3] each 30 min agc [29.5, 22.7, 6.8, 18.7] each 30 min
                  balancing [21.5, 47.7, 27.3, 33.4] each 30 min slope [-0.26, -0.22, -0.29, -0.11] each 30 min }
                scenario s3 { probability 0.1875 dayAhead [30.9, 47.6, 24.7, 34.3] each 30 min agc [27.3, 29.9, 20.8, 29.9] each 30 min
                  balancing [40.6, 52.0, 35.0, 42.9] each 30 min slope [-0.21, -0.23, -0.24, -0.07] each 30 min }
                scenario s4 { probability 0.0625 dayAhead [30.9, 47.6, 24.7, 34.3] each 30 min agc [27.7, 29.2, 29.1, 5.3] each 30 min
                  balancing [34.1, 59.3, 19.1, 25.3] each 30 min slope [-0.17, -0.29, -0.22, -0.17] each 30 min }
                scenario s5 { probability 0.28125 dayAhead [22.6, 45.9001, 8.4, 26.0] each 30 min agc [1.0, 15.0, 21.8, 21.2] each 30 min
                  balancing [11.7, 48.6, -2.5, 31.2] each 30 min slope [-0.12, -0.19, -0.3, -0.1] each 30 min }
                actual { dayAhead [20.8, 5.3, 8.9, 10.5] each 30 min agc [27.4, 1.6, 10.1, 20.8] each 30 min
                  balancing [19.9, 36.2, 18.4, 12.9] each 30 min slope [-0.1, -0.1, -0.1, -0.1] each 30 min } }
                study T { gap 0 step 30 min bid S into P { balancing upTo 40 MW blocks 4 backTest } }
                """);

        Map.of(
                        "rp",
                        4148.65,
                        "ev",
                        4073.56,
                        "eev",
                        4106.48,
                        "ws",
                        4237.07,
                        "classicProfit",
                        4076.62,
                        "stochasticBackTest",
                        -4291.64,
                        "foresightBackTest",
                        -2451.04)
                .forEach((name, value) -> assertThat(run.metric(name)).as(name).isCloseTo(value, within(0.01)));
    }
}
