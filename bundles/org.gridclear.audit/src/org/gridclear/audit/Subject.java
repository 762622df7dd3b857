package org.gridclear.audit;

import java.util.Locale;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.DcLink;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Profiled;
import org.gridclear.model.market.Store;
import org.gridclear.model.market.UserConstraint;

/**
 * A place in a run, and perhaps an element there, whose figures are compared with what they should be. The place
 * is put into words only if there is an objection.
 */
record Subject(
        Objections objections, Object place, @Nullable Element element) {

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

    /** A named part of a slice, such as a product. */
    record Within(Slice slice, String name) {
        @Override
        public String toString() {
            return slice + ", " + name;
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
        return named == null ? place.toString() : place + ", " + name(named);
    }

    /** An element as the model's text declares it. */
    static String name(Element element) {
        String kind = element.eClass().getName().toLowerCase(Locale.ROOT);
        if (element instanceof DcLink) {
            kind = "link";
        } else if (element instanceof Profiled) {
            kind = "plant";
        } else if (element instanceof UserConstraint) {
            kind = "constraint";
        } else if (element instanceof Store store) {
            kind = store.getKind().getLiteral();
        }
        return kind + " " + element.getName();
    }
}
