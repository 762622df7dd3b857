package org.gridclear.api;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Declaration;
import org.gridclear.model.market.MarketPackage;
import org.gridclear.model.market.ModelFile;
import org.gridclear.model.market.Named;
import org.gridclear.model.structure.VisibleFiles;
import org.gridclear.model.time.TimeSeries;

/**
 * What a declaration says, whatever its layout, comments and file. It follows the metamodel, so a new feature counts
 * without a change here. A series counts by its values as they were read.
 *
 * @param uses the other declarations that it refers to, in the order by which the digest numbers them
 */
record Content(String digest, List<Declaration> uses) {
    /** These say which runs a study has, and nothing of what any of them gives. */
    private static final List<EStructuralFeature> CHOICES = List.of(
            MarketPackage.Literals.STUDY__MARKETS,
            MarketPackage.Literals.STUDY__SETTINGS,
            MarketPackage.Literals.STUDY__ON_REQUEST);

    static Content of(Declaration declaration) {
        Spelling spelling = new Spelling(declaration);
        spelling.text.append(declaration.eContainer() instanceof ModelFile file && VisibleFiles.isLibrary(file));
        spelling.object(declaration);
        return new Content(Digest.of(spelling.text.toString()), List.copyOf(spelling.uses));
    }

    /** Spells out a declaration so that no other has the same text. */
    private static final class Spelling {
        private static final int MOST_HELD = 1 << 20;

        private final Declaration own;
        private final StringBuilder text = new StringBuilder();
        private final List<Declaration> uses = new ArrayList<>();

        Spelling(Declaration own) {
            this.own = own;
        }

        void object(EObject object) {
            text.append('(').append(object.eClass().getClassifierID());
            List<EStructuralFeature> features = object.eClass().getEAllStructuralFeatures();
            for (int f = 0; f < features.size(); f++) {
                EStructuralFeature feature = features.get(f);
                if (object.eIsSet(feature) && !(object == own && CHOICES.contains(feature))) {
                    text.append(' ').append(f).append('=');
                    if (object.eGet(feature) instanceof List<?> values) {
                        values.forEach(value -> value(feature, value));
                    } else {
                        value(feature, object.eGet(feature));
                    }
                }
            }
            text.append(')');
            if (text.length() > MOST_HELD) {
                text.replace(0, text.length(), Digest.of(text.toString()));
            }
        }

        private void value(EStructuralFeature feature, @Nullable Object value) {
            if (feature instanceof EReference reference && value instanceof EObject other) {
                if (reference.isContainment()) {
                    object(other);
                } else {
                    reference(other);
                }
            } else if (value instanceof Double number) {
                number(number);
            } else if (value instanceof TimeSeries series) {
                text.append(series.start()).append('+').append(series.step()).append(',');
                for (int k = 0; k < series.size(); k++) {
                    number(series.get(k));
                }
            } else {
                word(String.valueOf(value));
            }
        }

        private void reference(EObject target) {
            EObject holder = target;
            while (holder != null && !(holder instanceof Declaration)) {
                holder = holder.eContainer();
            }
            if (!(holder instanceof Declaration declaration)) {
                throw new IllegalStateException(own.getName() + " refers to something that is not declared");
            }
            if (declaration != own && !uses.contains(declaration)) {
                uses.add(declaration);
            }
            text.append('@').append(uses.indexOf(declaration)).append('/');
            text.append(target.eClass().getClassifierID()).append('/');
            word(
                    target instanceof Named named
                            ? named.getName()
                            : EcoreUtil.getRelativeURIFragmentPath(declaration, target));
        }

        private void number(double number) {
            text.append(Long.toHexString(Double.doubleToLongBits(number))).append(',');
        }

        private void word(String word) {
            text.append(word.length()).append(':').append(word);
        }
    }
}
