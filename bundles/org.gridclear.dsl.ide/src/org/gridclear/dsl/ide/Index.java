package org.gridclear.dsl.ide;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.dsl.EditedFiles;
import org.gridclear.dsl.syntax.NameUse;
import org.gridclear.dsl.syntax.ParsedFile;
import org.gridclear.model.market.Market;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Named;
import org.gridclear.model.market.Stage;
import org.gridclear.model.source.Locator;
import org.gridclear.model.source.Position;
import org.gridclear.model.source.Reading;
import org.gridclear.model.source.SourceText;
import org.gridclear.model.structure.Design;

/** The model of a document and its imports, less what is half-written, with the place of every name. */
final class Index {
    private final Map<String, Document> documents = new HashMap<>();
    private final Map<String, Document> mended = new HashMap<>();
    private final List<Occurrence> occurrences = new ArrayList<>();
    private final Reading reading;

    /** A name where it is declared or used. The target is null if it leads nowhere. */
    record Occurrence(Site site, @Nullable Named target, boolean declares) {}

    Index(Workspace workspace, Document root) {
        EditedFiles edited = workspace.read(root, source -> {
            Document document = source.name().equals(root.name()) ? root : workspace.documentOf(source);
            documents.put(source.name(), document);
            mended.put(source.name(), new Document(source.name(), document.mended(), "\n"));
            return new SourceText(source.name(), document.mended());
        });
        reading = edited.reading();
        edited.files().forEach(this::add);
    }

    private void add(ParsedFile file) {
        file.root().eAllContents().forEachRemaining(object -> {
            if (object instanceof Named named) {
                occurrences.add(new Occurrence(nameOf(named), named, true));
            }
        });
        Map<List<Object>, Integer> counts = new HashMap<>();
        for (NameUse use : file.nameUses()) {
            Object value = use.owner().eGet(use.reference(), false);
            if (value instanceof List<?> list) {
                value = list.get(counts.merge(List.of(use.owner(), use.reference()), 1, Integer::sum) - 1);
            }
            Named target = value instanceof Named named && !named.eIsProxy() ? named : null;
            occurrences.add(new Occurrence(token(use.position()), target, false));
        }
    }

    Reading reading() {
        return reading;
    }

    ModelFile root() {
        return reading.root();
    }

    Collection<Document> documents() {
        return documents.values();
    }

    Document documentOf(EObject object) {
        return documents.get(Locator.positionOf(object, null).file());
    }

    /** In an order that does not depend on the names. */
    List<Occurrence> occurrences() {
        return occurrences;
    }

    /** The name at an offset of the root. */
    @Nullable
    Occurrence at(int offset) {
        Document root = documentOf(root());
        Occurrence found = null;
        for (Occurrence occurrence : occurrences) {
            Site site = occurrence.site();
            if (site.document() == root && site.extent().touches(new Extent(offset, offset))) {
                found = occurrence;
            }
        }
        return found;
    }

    Site nameOf(Named named) {
        return token(Locator.positionOf(named, MarketPackage.Literals.NAMED__NAME));
    }

    /** The first token of an object, or of one of its features. */
    Extent startOf(EObject object, @Nullable EStructuralFeature feature) {
        return token(Locator.positionOf(object, feature)).extent();
    }

    /** A stage that restates one of a base market is that stage, and must keep its name. */
    static Named original(Named named) {
        if (named instanceof Stage && named.eContainer() instanceof Market market) {
            for (Market ancestor : Design.lineage(market)) {
                for (Stage stage : ancestor.getStages()) {
                    if (stage.getName().equals(named.getName())) {
                        return stage;
                    }
                }
            }
        }
        return named;
    }

    private Site token(Position position) {
        Document document = documents.get(position.file());
        int index = document.indexAt(mended.get(position.file()).offset(position));
        return new Site(document, Extent.of(document.lexemes().get(index)));
    }
}
