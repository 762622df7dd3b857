package org.gridclear.dsl.syntax;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.Severity;

/** Words the findings for text that follows the grammar but can hardly be what was meant. */
final class Slips {
    static final int DATE_TOKENS = 5;

    private Slips() {}

    /** For a feature that is given again, with a value that starts at the token. */
    static Finding repeated(Tokens tokens, int value, EStructuralFeature feature) {
        int keyword = value;
        String message;
        if (feature.getEType() == MarketPackage.Literals.COST_CURVE) {
            message = "a cost is given twice; keep one 'cost' or one 'curve'";
        } else if (feature == MarketPackage.Literals.STAGE__FLEET) {
            keyword--;
            message = "the units to commit are given twice; keep one 'of', or use two stages";
        } else {
            if (feature == MarketPackage.Literals.STAGE__RENEWABLES) {
                keyword -= 2;
            } else if (feature.getEType().getInstanceClass() != boolean.class) {
                keyword--;
            }
            message = "'" + tokens.text(keyword) + "' is given twice; remove one of them";
        }
        return Finding.error(tokens.position(keyword), message, "duplicate-attribute");
    }

    /** Whether the fleet at the token, which comes after an 'of', belongs to a commitment. */
    static boolean followsCommitment(Tokens tokens, int fleet) {
        return tokens.text(fleet - 2).equals("commitment");
    }

    static Finding strayFleet(Tokens tokens, int fleet) {
        String words = "of " + tokens.text(fleet);
        return Finding.error(
                tokens.position(fleet - 1),
                "'" + words + "' cannot follow '" + tokens.text(fleet - 2)
                        + "', which is decided for all units; write 'commitment " + words + "', or leave it out",
                "misplaced-fleet");
    }

    /** Whether a token is a comma with a digit hard against each side. */
    static boolean isInNumber(Tokens tokens, int comma) {
        return tokens.isNumber(comma - 1)
                && tokens.isNumber(comma + 1)
                && tokens.touches(comma)
                && tokens.touches(comma + 1)
                && tokens.text(comma).equals(",");
    }

    /** Whether a comma in a list could also be a decimal comma or a separator of thousands. */
    static boolean splitsNumber(Tokens tokens, int comma) {
        return isInNumber(tokens, comma) && !tokens.text(comma - 1).contains(".");
    }

    /**
     * The first comma that may belong to a number in the series that opens at the token, or -1. [1,2,3] is plain
     * enough, but [1,5, 2,5] and [1,000] are not.
     */
    static int doubtfulComma(Tokens tokens, int open) {
        int tight = -1;
        boolean spaced = false;
        for (int i = open + 1;
                tokens.isNumber(i)
                        || tokens.text(i).equals(",")
                        || tokens.text(i).equals("-");
                i++) {
            if (splitsNumber(tokens, i)) {
                if (tokens.text(i + 1).matches("0\\d.*")) {
                    return i;
                }
                tight = tight < 0 ? i : tight;
            } else if (tokens.text(i).equals(",") && !tokens.touches(i + 1) && !tokens.startsLine(i + 1)) {
                spaced = true;
            }
        }
        return spaced ? tight : -1;
    }

    /** Whether a date such as 2020-03-01 starts at the token. Without quotes it is two subtractions. */
    static boolean startsDate(Tokens tokens, int year) {
        if (!tokens.text(year + 1).equals("-")) {
            return false;
        }
        StringBuilder text = new StringBuilder(tokens.text(year));
        for (int i = year + 1; i < year + DATE_TOKENS && tokens.touches(i); i++) {
            text.append(tokens.text(i));
        }
        return text.toString().matches("[12]\\d{3}-(0[1-9]|1[0-2])-[0-3]\\d");
    }

    static Finding unquotedDate(Tokens tokens, int year) {
        return Finding.error(
                tokens.position(year),
                "a date needs double quotes, as in \"2020-03-01\" or \"2020-03-01T06:00\"",
                "unquoted-date");
    }

    static Finding ambiguousComma(Tokens tokens, int comma) {
        String left = tokens.text(comma - 1);
        String right = tokens.text(comma + 1);
        return new Finding(
                tokens.position(comma),
                Severity.WARNING,
                "'" + left + "," + right + "' is read as the two values " + left + " and " + right
                        + "; put a space after the comma if that is meant, or write one number without a comma",
                "ambiguous-comma");
    }
}
