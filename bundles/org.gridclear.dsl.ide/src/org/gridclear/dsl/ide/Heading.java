package org.gridclear.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.gridclear.dsl.syntax.Lexeme;
import org.gridclear.dsl.syntax.Meaning;
import org.gridclear.dsl.syntax.Wording;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.Named;

/**
 * An entry of a document's outline.
 *
 * @param kind what users call the object, such as "wind farm"
 * @param whole from its first word to its last
 */
public record Heading(String name, String kind, Extent nameExtent, Extent whole, List<Heading> children) {
    public static List<Heading> in(Workspace workspace, Document document) {
        Index index = new Index(workspace, document);
        return under(index.root(), index, document, document.text().length() + 1);
    }

    private static List<Heading> under(EObject parent, Index index, Document document, int limit) {
        List<Named> members = parent.eContents().stream()
                .filter(Named.class::isInstance)
                .map(Named.class::cast)
                .toList();
        List<Heading> headings = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            Named member = members.get(i);
            int next = i + 1 < members.size()
                    ? index.startOf(members.get(i + 1), null).start()
                    : limit;
            Extent name = index.nameOf(member).extent();
            Extent whole = new Extent(index.startOf(member, null).start(), end(document, name, next));
            headings.add(new Heading(
                    member.getName(),
                    Wording.kind(member.eClass()),
                    name,
                    whole,
                    under(member, index, document, whole.end())));
        }
        return headings;
    }

    /** An object ends with its own closing brace, and at the latest before what belongs to its container. */
    private static int end(Document document, Extent name, int limit) {
        List<Lexeme> lexemes = document.lexemes();
        int end = name.end();
        int depth = 0;
        for (int i = document.indexAt(name.start()) + 1;
                i < lexemes.size() && lexemes.get(i).start() < limit;
                i++) {
            Lexeme lexeme = lexemes.get(i);
            Meaning meaning = lexeme.meaning();
            if (meaning == null) {
                continue;
            }
            boolean closes = lexeme.text().equals("}");
            if (depth == 0
                    && (closes
                            || meaning.subject() instanceof EStructuralFeature feature
                                    && feature.getEContainingClass() == MarketPackage.Literals.POWER_SYSTEM)) {
                break;
            }
            end = lexeme.end();
            depth += lexeme.text().equals("{") ? 1 : closes ? -1 : 0;
            if (closes && depth == 0 && !lexeme.inQuantity()) {
                break;
            }
        }
        return end;
    }
}
