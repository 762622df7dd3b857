package org.gridclear.report;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Literal;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.SeriesFile;
import org.gridclear.model.market.SeriesLiteral;
import org.gridclear.model.quantity.Unit;
import org.gridclear.model.structure.Contents;
import org.gridclear.model.structure.VisibleFiles;

/** Finds the currency that a model states its money in. */
final class Currency {
    private Currency() {}

    /** Its ISO code; empty if the model's prices are bare numbers. */
    static String of(ModelFile root) {
        for (ModelFile file : VisibleFiles.from(root).files()) {
            String code = firstIn(file);
            if (code != null) {
                return code;
            }
        }
        return "";
    }

    private static @Nullable String firstIn(EObject part) {
        String symbol = symbol(part);
        Unit unit = symbol == null ? null : Unit.of(symbol);
        String code = unit == null ? null : unit.currency();
        List<EObject> contents = Contents.of(part);
        for (int k = 0; code == null && k < contents.size(); k++) {
            code = firstIn(contents.get(k));
        }
        return code;
    }

    private static @Nullable String symbol(EObject part) {
        if (part instanceof Literal literal) {
            return literal.getUnit();
        }
        if (part instanceof SeriesLiteral inline) {
            return inline.getUnit();
        }
        return part instanceof SeriesFile file ? file.getUnit() : null;
    }
}
