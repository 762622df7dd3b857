package org.gridclear.api.remote;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;

/**
 * The objects of a model by number, which is how results that travel name them. A model and its copy in another process
 * have the same numbers. Safe for use by several threads.
 */
public final class Numbering {
    private final List<EObject> objects;
    private final Map<EObject, Integer> numbers = new IdentityHashMap<>();

    Numbering(List<? extends EObject> files) {
        objects = inOrder(files);
        objects.forEach(object -> numbers.put(object, numbers.size()));
    }

    /** Each object before its contents. */
    static List<EObject> inOrder(List<? extends EObject> roots) {
        List<EObject> objects = new ArrayList<>();
        roots.forEach(root -> add(root, objects));
        return objects;
    }

    private static void add(EObject object, List<EObject> objects) {
        objects.add(object);
        object.eContents().forEach(child -> add(child, objects));
    }

    List<EObject> objects() {
        return objects;
    }

    int of(EObject object) {
        return numbers.getOrDefault(object, Packer.END);
    }

    public byte[] pack(List<? extends EObject> results) {
        Packer packer = new Packer();
        packer.trees(results, numbers);
        return packer.bytes();
    }

    /** The results refer to this model. */
    public <T extends EObject> List<T> unpack(byte[] bytes, Class<T> kind) {
        List<T> results = new ArrayList<>();
        new Unpacker(bytes).trees(objects).forEach(each -> results.add(kind.cast(each)));
        return results;
    }
}
