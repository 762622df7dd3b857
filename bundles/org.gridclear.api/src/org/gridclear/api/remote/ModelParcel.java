package org.gridclear.api.remote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Parameter;
import org.gridclear.model.quantity.Amount;
import org.gridclear.model.quantity.Dimension;
import org.gridclear.model.structure.VisibleFiles;

/**
 * All that runs need of a model that has been read: its objects with those of its imports, the data of its series, and
 * where each was written. The objects travel in place of the files, so a copy needs no file, reader or code page.
 *
 * @param fixed the values that were given to parameters from outside
 */
public record ModelParcel(ModelFile root, Map<Parameter, Amount> fixed, Numbering numbering) {
    public static ModelParcel of(ModelFile root, Map<Parameter, Amount> fixed) {
        return new ModelParcel(
                root, fixed, new Numbering(VisibleFiles.from(root).files()));
    }

    public byte[] pack() {
        Packer out = new Packer();
        List<ModelFile> files = VisibleFiles.from(root).files();
        out.trees(files, Map.of());
        files.forEach(file -> out.word(
                VisibleFiles.isLibrary(file) ? file.eResource().getURI().toString() : ""));
        SentPlaces.write(numbering.objects(), out);
        out.number(fixed.size());
        fixed.forEach((parameter, amount) -> {
            out.number(numbering.of(parameter));
            out.real(amount.value());
            Dimension kind = amount.dimension();
            List.of(kind.power(), kind.time(), kind.money(), kind.angle(), kind.mass(), amount.bare() ? 1 : 0)
                    .forEach(out::number);
        });
        return out.bytes();
    }

    public static ModelParcel unpack(byte[] bytes) {
        Unpacker in = new Unpacker(bytes);
        List<EObject> files = new ArrayList<>(in.trees(List.of()));
        for (EObject file : files) {
            String library = in.word();
            if (!library.isEmpty()) {
                new ResourceImpl(URI.createURI(library)).getContents().add(file);
            }
        }
        Numbering numbering = new Numbering(files);
        SentPlaces places = new SentPlaces(numbering, in);
        files.forEach(file -> file.eAdapters().add(places));
        Map<Parameter, Amount> fixed = new LinkedHashMap<>();
        for (int count = in.number(); count > 0; count--) {
            fixed.put(
                    (Parameter) numbering.objects().get(in.number()),
                    new Amount(
                            in.real(),
                            new Dimension(in.number(), in.number(), in.number(), in.number(), in.number()),
                            in.number() == 1));
        }
        return new ModelParcel((ModelFile) files.get(0), fixed, numbering);
    }
}
