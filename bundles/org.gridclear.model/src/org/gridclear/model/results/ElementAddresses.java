package org.gridclear.model.results;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Declaration;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Named;
import org.gridclear.model.structure.Address;
import org.gridclear.model.structure.Contents;
import org.gridclear.model.structure.VisibleFiles;

/**
 * The URIs by which stored results name the parts of a model, as in {@code gridclear:model#Bus/TwoBus/north}. The
 * library has its own, {@code gridclear:library#Market/Nodal}, since a user's market may take the name of one there.
 */
final class ElementAddresses {
    private final Map<String, @Nullable EObject> elements = new HashMap<>();
    private final Map<EObject, String> addresses = new IdentityHashMap<>();

    ElementAddresses(ModelFile root) {
        for (ModelFile file : VisibleFiles.from(root).files()) {
            String origin = VisibleFiles.isLibrary(file) ? "gridclear:library#" : "gridclear:model#";
            for (Declaration declaration : file.getDeclarations()) {
                String path = "/" + Address.encoded(declaration.getName());
                if (add(origin, declaration, path)) {
                    for (EObject content : Contents.of(declaration)) {
                        if (content instanceof Named member) {
                            add(origin, member, path + "/" + Address.encoded(member.getName()));
                        }
                    }
                }
            }
        }
    }

    String of(EObject element) {
        String address = addresses.getOrDefault(element, "");
        if (address.isEmpty()) {
            String name = element instanceof Named named ? " " + named.getName() : "";
            throw new IllegalArgumentException(
                    "the results refer to " + element.eClass().getName() + name
                            + ", which is not in the model or shares its name with another");
        }
        return address;
    }

    @Nullable
    EObject find(String address) {
        return elements.get(address);
    }

    /** Of two elements with one address, the first has it. */
    private boolean add(String origin, Named element, String path) {
        String address = origin + element.eClass().getName() + path;
        if (elements.putIfAbsent(address, element) != null) {
            return false;
        }
        addresses.put(element, address);
        return true;
    }
}
