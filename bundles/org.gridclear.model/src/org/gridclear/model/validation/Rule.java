package org.gridclear.model.validation;

import java.util.Locale;
import org.gridclear.model.source.Severity;

/** The rules of the model. Scripts rely on their codes, so a constant is never renamed. */
public enum Rule {
    EMPTY_NAME,
    DUPLICATE_NAME,
    RESERVED_NAME,
    MISSING_ATTRIBUTE,
    MISSING_REFERENCE,
    FOREIGN_REFERENCE,

    WRONG_UNIT,
    MIXED_CURRENCIES,
    NOT_FINITE,
    TOO_LARGE,
    TOO_SMALL,
    TOO_DEEP,
    NEGATIVE_VALUE,
    NOT_POSITIVE,
    MINIMUM_ABOVE_MAXIMUM,
    CIRCULAR_PARAMETER,
    BAD_DATE,

    NO_BUSES,
    BRANCH_TO_ITSELF(Severity.WARNING),
    ZERO_SUSCEPTANCE,
    LINK_TO_ITSELF,
    MISSING_LINK_LIMIT,
    BOUND_BEYOND_LIMIT,
    LOSS_OUT_OF_RANGE,
    REVERSIBLE_LOSS(Severity.WARNING),
    SEVERAL_REFERENCES(Severity.WARNING),
    ISLAND(Severity.WARNING),
    LOAD_WITHOUT_SUPPLY(Severity.WARNING),
    CAPACITY_SHORT(Severity.WARNING),
    MINIMUM_ABOVE_DEMAND(Severity.WARNING),

    MISSING_COST,
    OFFERS_AND_CURVE,
    OFFERS_BELOW_ZERO,
    CAPACITY_ABOVE_OFFERS,
    OFFER_ORDER,
    CURVE_POINTS,
    NOT_CONVEX,
    RELATIVE_WITHOUT_OFFERS,
    RELATIVE_NOT_ALONE,
    UP_BELOW_DOWN,

    ABOVE_CAPACITY,
    MISSING_FORECAST,
    NO_SCENARIOS,
    PROBABILITY_SUM,
    OUTCOME_FOR_GENERATOR,
    MISSING_OUTCOME,

    NO_STAGES,
    CIRCULAR_MARKET,
    INHERITS_WRONG_STAGE,
    STAGE_ORDER,
    MISSING_ACTUAL_STAGE,
    NOTHING_ANTICIPATED,
    NO_DISPATCH,

    MISSING_SYSTEM,
    MISSING_MARKET,
    MISSING_SCENARIOS,
    SCENARIOS_FOR_OTHER_SYSTEM,
    SETTING_KIND,
    SETTING_USES_PARAMETER,
    TOO_MANY_POINTS,
    UNUSED_SETTING(Severity.WARNING);

    private final Severity severity;

    Rule() {
        this(Severity.ERROR);
    }

    Rule(Severity severity) {
        this.severity = severity;
    }

    /** The code of its findings, such as {@code wrong-unit}. */
    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Severity severity() {
        return severity;
    }
}
