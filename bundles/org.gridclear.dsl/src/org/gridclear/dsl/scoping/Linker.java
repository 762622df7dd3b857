package org.gridclear.dsl.scoping;

import com.google.inject.Provider;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.gridclear.dsl.syntax.NameUse;
import org.gridclear.dsl.syntax.ParsedFile;
import org.gridclear.model.market.Declaration;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.source.Finding;

/** Sets every reference of a model whose imports have been followed. */
public final class Linker {
    private final IScopeProvider scopes = new MarketScopeProvider(new LastingCache());
    private final UnknownNames unknown;

    private Linker(UnknownNames unknown) {
        this.unknown = unknown;
    }

    /**
     * Links the files, which must be in resources, and reports the names that lead nowhere. Those become proxies.
     *
     * @param library the whole design library, asked for only to advise on an unknown name
     */
    public static List<Finding> link(List<ParsedFile> files, Supplier<ModelFile> library) {
        Linker linker = new Linker(new UnknownNames(files, library));
        // The scope of a participant or a stage depends on the system or base that its declaration names.
        linker.linkAll(files, true);
        linker.linkAll(files, false);
        return linker.unknown.findings();
    }

    private void linkAll(List<ParsedFile> files, boolean ofDeclarations) {
        for (ParsedFile file : files) {
            for (NameUse use : file.nameUses()) {
                if (use.owner() instanceof Declaration == ofDeclarations) {
                    set(use, target(use));
                }
            }
        }
    }

    private EObject target(NameUse use) {
        IEObjectDescription found =
                scopes.getScope(use.owner(), use.reference()).getSingleElement(QualifiedName.create(use.name()));
        if (found != null) {
            return found.getEObjectOrProxy();
        }
        unknown.report(use);
        EObject proxy = EcoreUtil.create(concrete(use.kind()));
        // The fragment names a second root, which no file has, so each later attempt to resolve it fails at once.
        URI nowhere = use.owner().eResource().getURI().appendFragment("/1");
        ((InternalEObject) proxy).eSetProxyURI(nowhere);
        return proxy;
    }

    private static EClass concrete(EClass kind) {
        if (!kind.isAbstract()) {
            return kind;
        }
        return kind == MarketPackage.Literals.PARTICIPANT ? MarketPackage.Literals.LOAD : MarketPackage.Literals.LINE;
    }

    @SuppressWarnings("unchecked")
    private static void set(NameUse use, EObject target) {
        if (use.reference().isMany()) {
            ((InternalEList<EObject>) use.owner().eGet(use.reference(), false)).addUnique(target);
        } else {
            use.owner().eSet(use.reference(), target);
        }
    }

    /** Xtext's own cache empties at each change of the model, and setting a reference is one. */
    @NonNullByDefault({})
    private static final class LastingCache implements IResourceScopeCache {
        private final Map<Object, Object> values = new HashMap<>();

        @Override
        @SuppressWarnings("unchecked")
        public <T> T get(Object key, Resource resource, Provider<T> provider) {
            return (T) values.computeIfAbsent(key, absent -> provider.get());
        }

        @Override
        public void clear(Resource resource) {
            values.clear();
        }
    }
}
