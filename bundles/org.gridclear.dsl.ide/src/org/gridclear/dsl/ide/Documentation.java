package org.gridclear.dsl.ide;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.MarketPackage;

/** The metamodel's documentation. Generated code leaves it out, so it is read from the model bundle's Ecore file. */
final class Documentation {
    private static final EPackage METAMODEL = load();

    private Documentation() {}

    /** Empty if there is none. */
    static String of(@Nullable ENamedElement element) {
        if (element instanceof EEnumLiteral literal) {
            EEnum type = (EEnum) METAMODEL.getEClassifier(literal.getEEnum().getName());
            String own = text(type.getEEnumLiteral(literal.getName()));
            return own.isEmpty() ? text(type) : own;
        }
        if (element instanceof EStructuralFeature feature) {
            EClass owner = (EClass)
                    METAMODEL.getEClassifier(feature.getEContainingClass().getName());
            return owner.getEStructuralFeatures().stream()
                    .filter(each -> each.getName().equals(feature.getName()))
                    .map(Documentation::text)
                    .collect(Collectors.joining());
        }
        return element == null ? "" : text(METAMODEL.getEClassifier(element.getName()));
    }

    private static String text(ENamedElement element) {
        return Objects.requireNonNullElse(EcoreUtil.getDocumentation(element), "");
    }

    private static EPackage load() {
        try (InputStream in = MarketPackage.class.getResourceAsStream("/model/market.ecore")) {
            if (in == null) {
                throw new IllegalStateException("the metamodel is missing from this installation");
            }
            Resource resource = new XMIResourceImpl(org.eclipse.emf.common.util.URI.createURI("market.ecore"));
            resource.load(in, null);
            return (EPackage) resource.getContents().get(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
