package org.gridclear.dsl.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.Literal;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.SeriesFile;
import org.gridclear.model.market.Study;
import org.gridclear.model.quantity.Evaluator;
import org.gridclear.model.source.Finding;
import org.gridclear.model.structure.Design;
import org.gridclear.model.structure.ParameterPoints;
import org.gridclear.model.structure.Timing;
import org.gridclear.model.structure.VisibleFiles;
import org.gridclear.model.time.Period;
import org.gridclear.model.time.Span;
import org.gridclear.model.time.TimeSeries;
import org.gridclear.model.validation.Validator;
import org.junit.jupiter.api.Test;

/** Models over time with parts left out or changed: validation never throws, and what it accepts has all its values. */
class HalfWrittenModelTest {
    private static final String EVERY_FEATURE = """
            parameter shape = [1, 2, 3, 2] each 30 min
            parameter low = 0.1
            parameter high = 0.9
            parameter fine = 30 min
            system S {
              lostLoad 900  spill 5  overload 50  co2Price 9 EUR/tonne
              zone x  zone y  bus a { zone x }  bus b { zone y }
              line l from a to b { reactance 0.1  limit 9 MW * shape  emergencyLimit 30 MW }
              line m from a to b { reactance 0.1 }
              transfer t from x to y { limit 5 MW  reverseLimit 4 MW }
              contingency c of l
              fuel gas { price 1 / shape  co2 50 kg/GJ }
              reserve r { in x  requirement 1 MW  response 10 min  ramping  shortfall 9 }
              constraint k { flow of l times 2  output of g  atLeast 0  atMost 90 MW }
              generator g at a {
                minimum 1 MW  capacity 9 MW  burns gas  heatRate 2 pu  up 1 MW at 2 of offer  provides r upTo 1 MW at 1
                startup { cost 1  heat 1 GJ }  startup { after 2 h  cost 9 }  minimumUp 1 h  rampUp 9 MW/h  startLimit 2 MW
                mustRun until 1 h  outage from "2020-03-01T01:00" to 9 h  initiallyOn 1 h  initialOutput 2 MW
              }
              wind w at a { capacity 5 MW  forecast shape * 1 MW  actual [10, 20] %  minimum 1 % }
              load d at b { demand series "load.csv" { in MW  shift -1 h }  actual 90 % }
              consumer p at b { bid 2 MW at 3  minimum 1 MW  down 1 MW at 1 }
              battery s at b { charge 1 MW  discharge 1 MW  capacity 4 MWh  minimum 1 MWh  initial 2 MWh  leakage 1 % }
            }
            scenarios U for S drawn { markov d { order 1  states 2  regimes 1 }  history until 0 h  draw 9  keep 2  seed 3 }
            market M {
              stage one { every 2 h  decides commitment, dispatch  buys reserves, rampUp quantile low at 2, rampDown quantile high at 2 }
              stage two { sees scenarios  adds commitment of slow }
              stage three { sees actual  every 1 h  step fine  lookAhead 1 h  decides dispatch, shedding }
            }
            study T {
              clear S under U with M  start "2020-03-01"  clock "+01:00"  for 2 h  step 1 h  gap 1 %  timeLimit 1 min
              tune low, high  sweep fine over 30 min, 15 min
            }
            """;

    private static final double[] ODD_NUMBERS = {0, -1, 0.001, 7, 1e5, 1e300};

    @Test
    void noTextThatIsCutShortMakesItThrow() {
        assertThat(Validator.validate(read(EVERY_FEATURE), Map.of())).isEmpty();
        for (int end = EVERY_FEATURE.indexOf(' '); end >= 0; end = EVERY_FEATURE.indexOf(' ', end + 2)) {
            assertThat(Validator.validate(read(EVERY_FEATURE.substring(0, end)), Map.of()))
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void aModelWithoutErrorsHasAllItsValuesInEveryPeriod() {
        ModelFile whole = read(EVERY_FEATURE);
        Random random = new Random(1);
        int accepted = 0;
        int trials = 3000;
        for (int trial = 0; trial < trials; trial++) {
            ModelFile root = EcoreUtil.copy(whole);
            List<EObject> objects = contents(root);
            for (int change = 0; change <= trial % 3; change++) {
                EObject object = objects.get(random.nextInt(objects.size()));
                List<EStructuralFeature> features = object.eClass().getEAllStructuralFeatures();
                if (object instanceof Literal literal && random.nextBoolean()) {
                    literal.setValue(ODD_NUMBERS[random.nextInt(ODD_NUMBERS.length)]);
                } else {
                    object.eUnset(features.get(random.nextInt(features.size())));
                }
            }
            if (Validator.validate(root, Map.of()).stream().noneMatch(Finding::isError)) {
                accepted++;
                VisibleFiles.from(root).all(Study.class).forEach(HalfWrittenModelTest::evaluate);
            }
        }
        assertThat(accepted).isStrictlyBetween(0, trials);
    }

    private static void evaluate(Study study) {
        for (Evaluator values : ParameterPoints.of(study, Map.of())) {
            Span span = Span.of(study, values);
            assertThat(span.minutes()).isPositive();
            for (Timing timing : Timing.of(Design.of(study.getMarkets().get(0)), span, values)) {
                assertThat(span.minutes() % timing.step()).isZero();
                for (long time = span.start(); time < span.end(); time += timing.step()) {
                    Evaluator during = values.during(span.calendar(), new Period(time, timing.step()));
                    for (EObject object : contents(study.getSystem())) {
                        if (object instanceof Expression expression) {
                            assertThat(during.value(expression)).isFinite();
                        }
                    }
                }
            }
        }
    }

    /** A file holds 2 MW from 30 hours before the start until 10 hours after it. */
    private static ModelFile read(String text) {
        ModelFile root = Snippets.read(text).root();
        double[] values = new double[40];
        Arrays.fill(values, 2);
        for (EObject object : contents(root)) {
            if (object instanceof SeriesFile file) {
                file.setData(
                        new TimeSeries(Instant.parse("2020-02-28T17:00:00Z").getEpochSecond() / 60, 60, values));
            }
        }
        return root;
    }

    private static List<EObject> contents(EObject root) {
        List<EObject> objects = new ArrayList<>();
        root.eAllContents().forEachRemaining(objects::add);
        return objects;
    }
}
