package org.gridclear.audit;

import java.util.Locale;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.DcLink;
import org.gridclear.model.market.Element;

/** A place in a run, and perhaps an element there, whose figures are compared with what they should be. */
record Subject(
        Objections objections, String place, @Nullable Element element) {

    /** A figure as the run reports it. Each comparison objects that "name is value, but ground other". */
    record Claim(Subject subject, String name, Measure measure, double value) {
        void is(String ground, double expected) {
            is(ground, expected, measure.tolerance(expected));
        }

        void is(String ground, Sum expected) {
            is(ground, expected.value(), measure.tolerance(expected.scale()));
        }

        void is(String ground, double expected, double tolerance) {
            if (!(Math.abs(value - expected) <= tolerance)) {
                contradict(ground, expected);
            }
        }

        void isAtMost(String ground, double bound) {
            isAtMost(ground, bound, measure.tolerance(bound));
        }

        void isAtMost(String ground, double bound, double tolerance) {
            if (!(value <= bound + tolerance)) {
                contradict(ground, bound);
            }
        }

        void isAtLeast(String ground, double bound) {
            isAtLeast(ground, bound, measure.tolerance(bound));
        }

        void isAtLeast(String ground, double bound, double tolerance) {
            if (!(value >= bound - tolerance)) {
                contradict(ground, bound);
            }
        }

        private void contradict(String ground, double other) {
            subject.object(() -> name + " is " + measure.text(value) + ", but " + ground + " " + measure.text(other));
        }
    }

    Claim claim(String name, Measure measure, double value) {
        return new Claim(this, name, measure, value);
    }

    void object(Supplier<String> reason) {
        objections.add(() -> this + ": " + reason.get());
    }

    @Override
    public String toString() {
        Element named = element;
        if (named == null) {
            return place;
        }
        String kind =
                named instanceof DcLink ? "link" : named.eClass().getName().toLowerCase(Locale.ROOT);
        return place + ", " + kind + " " + named.getName();
    }
}
