package org.gridclear.dsl.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.gridclear.dsl.services.MarketGrammarAccess;
import org.gridclear.model.market.MarketPackage;

/** Loads the grammar once, without an injector and without registering the language with EMF. */
final class Language extends GrammarProvider {
    static final MarketGrammarAccess GRAMMAR = new MarketGrammarAccess(new Language());

    private static final String COMPILED = "/org/gridclear/dsl/Market.xtextbin";

    private Language() {
        super(null, null);
    }

    @Override
    public Grammar getGrammar(@Nullable Object requestor) {
        ResourceSet resources = new ResourceSetImpl();
        resources.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
        resources.getPackageRegistry().put(MarketPackage.eNS_URI, MarketPackage.eINSTANCE);
        Resource resource =
                new BinaryGrammarResourceFactoryImpl().createResource(URI.createURI("classpath:" + COMPILED));
        resources.getResources().add(resource);
        try (InputStream in = Language.class.getResourceAsStream(COMPILED)) {
            resource.load(in, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Resolved now, the grammar never changes again, so threads can share it.
        EcoreUtil.resolveAll(resource);
        return (Grammar) resource.getContents().get(0);
    }
}
