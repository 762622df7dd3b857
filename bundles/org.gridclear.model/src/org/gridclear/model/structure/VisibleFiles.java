package org.gridclear.model.structure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gridclear.model.market.Declaration;
import org.gridclear.model.market.Import;
import org.gridclear.model.market.ModelFile;

/** A file and all that it imports, directly or not: each once, nearest first. */
public record VisibleFiles(List<ModelFile> files) {
    public static VisibleFiles from(ModelFile root) {
        List<ModelFile> files = new ArrayList<>(List.of(root));
        Set<ModelFile> seen = new HashSet<>(files);
        for (int i = 0; i < files.size(); i++) {
            for (Import anImport : files.get(i).getImports()) {
                ModelFile file = anImport.getFile();
                if (file != null && seen.add(file)) {
                    files.add(file);
                }
            }
        }
        return new VisibleFiles(List.copyOf(files));
    }

    /** Whether a file belongs to the bundled design library. A user's own declaration hides one of the library's. */
    public static boolean isLibrary(ModelFile file) {
        return file.eResource() != null
                && file.eResource().getURI() != null
                && "gridclear".equals(file.eResource().getURI().scheme());
    }

    /** The declarations of one kind, the user's before the library's. Of two with one name, the first counts. */
    public <T extends Declaration> List<T> all(Class<T> kind) {
        List<T> own = new ArrayList<>();
        List<T> library = new ArrayList<>();
        for (ModelFile file : files) {
            for (Declaration declaration : file.getDeclarations()) {
                if (kind.isInstance(declaration)) {
                    (isLibrary(file) ? library : own).add(kind.cast(declaration));
                }
            }
        }
        own.addAll(library);
        return own;
    }
}
