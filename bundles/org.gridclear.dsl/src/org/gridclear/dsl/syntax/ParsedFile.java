package org.gridclear.dsl.syntax;

import java.util.List;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.source.Finding;
import org.gridclear.model.source.SourceText;

/**
 * One file, before its imports are followed and its names linked.
 *
 * @param root carries a locator; empty if the text is not well formed
 * @param wellFormed whether the text has no syntax error
 */
public record ParsedFile(
        SourceText source, ModelFile root, boolean wellFormed, List<NameUse> nameUses, List<Finding> findings) {

    public static ParsedFile of(SourceText source) {
        return new ModelBuilder(new Tokens(source)).build();
    }
}
