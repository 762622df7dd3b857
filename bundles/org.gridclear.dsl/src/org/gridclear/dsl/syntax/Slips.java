package org.gridclear.dsl.syntax;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.Severity;

/** Words the findings for text that follows the grammar but can hardly be what was meant. */
final class Slips {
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
