package org.gridclear.model.validation;

import java.time.DateTimeException;
import java.time.ZoneOffset;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Expression;
import org.gridclear.model.market.SeriesFile;
import org.gridclear.model.market.SeriesLiteral;
import org.gridclear.model.market.Spell;
import org.gridclear.model.time.Calendar;

/** The rules for series, dates and spells by themselves. */
final class TimeRules {
    private static final long FIRST_TIME = Calendar.parse("0001-01-01", ZoneOffset.UTC);
    private static final long LAST_TIME = Calendar.parse("9999-12-31", ZoneOffset.UTC);

    private TimeRules() {}

    /** Reports a text that is not a date. */
    static boolean isDate(
            @Nullable String text, EObject place, @Nullable EStructuralFeature feature, Findings findings) {
        if (text != null && canRead(text)) {
            return true;
        }
        findings.add(
                Rule.BAD_DATE,
                place,
                feature,
                "\"" + (text == null ? "" : text) + "\" in " + Phrases.of(place)
                        + " is not a date; write one as \"2020-03-01\" or \"2020-03-01T06:00\"");
        return false;
    }

    private static boolean canRead(String text) {
        try {
            long time = Calendar.parse(text, ZoneOffset.UTC);
            return time >= FIRST_TIME && time <= LAST_TIME;
        } catch (DateTimeException e) {
            return false;
        }
    }

    /** Whether a series has numbers that can be used. A reader has reported a file that it could not read. */
    static boolean hasValues(Expression series, Findings findings) {
        boolean empty = series instanceof SeriesFile file
                ? file.getData() == null
                : ((SeriesLiteral) series).getValues().isEmpty();
        if (empty && References.wasRead(series)) {
            findings.countFault();
        } else if (empty) {
            findings.add(Rule.MISSING_ATTRIBUTE, series, Phrases.series(series) + " has no values; give it some");
        } else if (series instanceof SeriesFile file
                && file.isSetPeak()
                && file.getData().greatest() <= 0) {
            findings.add(
                    Rule.NO_PEAK,
                    series,
                    Phrases.series(series) + " cannot be scaled to a peak, because its greatest value is "
                            + Phrases.number(file.getData().greatest()) + "; remove peak, or read another column");
            return false;
        }
        return !empty;
    }

    /** Whether the step or shift of a series is valid at a parameter point. */
    static boolean isPlaced(Expression series, Values values) {
        return !Double.isNaN(
                series instanceof SeriesFile file
                        ? values.of(file.getShift(), 0)
                        : values.positive(((SeriesLiteral) series).getStep(), 1));
    }

    /** Returns whether the spell is known to end after it starts. */
    static boolean check(Spell spell, Values values) {
        double from = from(spell, values);
        double to = to(spell, values);
        if (to <= from) {
            values.report(
                    Rule.SPELL_ORDER,
                    spell,
                    Phrases.of(spell)
                            + (to < from
                                    ? " ends " + Phrases.time(Math.round(60 * (from - to))) + " before it starts"
                                    : " ends as it starts")
                            + "; make its end later than its start");
        }
        return from < to;
    }

    /** In hours from the start that the study states. */
    static double from(Spell spell, Values values) {
        return values.of(spell.getFrom(), Double.NEGATIVE_INFINITY);
    }

    static double to(Spell spell, Values values) {
        return values.of(spell.getTo(), Double.POSITIVE_INFINITY);
    }
}
