package org.gridclear.dsl.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Map;
import java.util.stream.Stream;
import org.gridclear.model.market.Generator;
import org.gridclear.model.market.Renewable;
import org.gridclear.model.market.Spell;
import org.gridclear.model.market.Study;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.structure.Design;
import org.gridclear.model.structure.ParameterPoints;
import org.gridclear.model.structure.Timing;
import org.gridclear.model.structure.VisibleFiles;
import org.gridclear.model.time.Calendar;
import org.gridclear.model.time.Period;
import org.gridclear.model.time.Span;
import org.gridclear.model.time.TimeSeries;
import org.junit.jupiter.api.Test;

/** The times that the rules are checked at. */
class SpanTest {
    private static long utc(String time) {
        return Instant.parse(time + ":00Z").getEpochSecond() / 60;
    }

    @Test
    void aTimeIsOnTheClockUnlessItHasAnOffset() {
        ZoneId madrid = Calendar.clock("Europe/Madrid");
        assertThat(Calendar.parse("2020-07-01", madrid)).isEqualTo(utc("2020-06-30T22:00"));
        assertThat(Calendar.parse("2020-01-01 06:00", madrid)).isEqualTo(utc("2020-01-01T05:00"));
        assertThat(Calendar.parse("2020-01-01T06:00-05:00", madrid)).isEqualTo(utc("2020-01-01T11:00"));
        assertThatThrownBy(() -> Calendar.parse("2020-01-01T06:00:30", madrid)).isInstanceOf(DateTimeException.class);
    }

    @Test
    void aMeanIsWeightedByTime() {
        TimeSeries series = new TimeSeries(100, 60, new double[] {10, 40});
        assertThat(series.mean(new Period(140, 30))).isEqualTo(20);
        assertThat(series.mean(new Period(99, 30))).isNaN();
        assertThat(series.mean(new Period(200, 21))).isNaN();
    }

    @Test
    void aRunLastsForTheWholeStepsOfItsSeriesAndASpellCoversThePeriodsItTouches() {
        Study study = study("""
                system S { bus a  generator g at a { offer [1, 1, 1, 1, 1, 1, 1] MW each 30 min at 1  outage from 70 min to 2 h } }
                market M { stage a { every 1 h }  stage b { step 15 min  lookAhead 30 min } }
                study T { clear S with M }
                """);
        Evaluator values = Evaluator.ofDeclaredValues();
        Span span = Span.of(study, values);
        Spell outage = ((Generator) study.getSystem().getElements().get(1))
                .getOutages()
                .get(0);
        assertThat(span.minutes()).isEqualTo(180);
        assertThat(Stream.of(59, 60, 119, 120).map(time -> span.covers(outage, time, values)))
                .containsExactly(false, true, true, false);
        assertThat(Timing.of(Design.of(study.getMarkets().get(0)), span, values))
                .containsExactly(new Timing(60, 60, 0, 10), new Timing(60, 15, 30, 10));
    }

    @Test
    void aNumberInThePlaceOfASeriesOfSharesIsAShareBeyondThatSeries() {
        Study study = study("""
                parameter share = [50] %
                system S { bus a  wind w at a { capacity 10 MW  forecast share } }
                study T { clear S  set share = 0.4 }
                """);
        Evaluator later = ParameterPoints.of(study, Map.of()).get(0).during(Calendar.UNDATED, new Period(120, 60));
        assertThat(later.power(((Renewable) study.getSystem().getElements().get(1)).getForecast(), 10))
                .isEqualTo(4);
    }

    private static Study study(String text) {
        return VisibleFiles.from(Snippets.model(text)).all(Study.class).get(0);
    }
}
