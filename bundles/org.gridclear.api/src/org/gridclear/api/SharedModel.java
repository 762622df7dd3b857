package org.gridclear.api;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.structure.VisibleFiles;

/** EMF makes lists and tables when they are first read, and without locks. Once they exist, reading changes nothing. */
final class SharedModel {
    private SharedModel() {}

    /** After this, threads may read the model and make results at the same time. */
    static void prepare(ModelFile root) {
        for (EClassifier classifier : MarketPackage.eINSTANCE.getEClassifiers()) {
            if (classifier instanceof EClass type) {
                prepare(type);
            }
        }
        VisibleFiles.from(root).files().forEach(SharedModel::read);
    }

    private static void prepare(EClass type) {
        type.getEStructuralFeature("name");
        type.getEAllAttributes();
        type.getEAllContainments();
        type.getEAllReferences();
        type.getEAllSuperTypes();
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
            type.getFeatureID(feature);
            feature.getDefaultValue();
        }
        if (!type.isAbstract()) {
            EObject blank = EcoreUtil.create(type);
            blank.eContents().size();
            blank.eCrossReferences().size();
        }
    }

    private static void read(EObject object) {
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (feature.isMany()) {
                object.eGet(feature);
            }
        }
        object.eContents().forEach(SharedModel::read);
    }
}
