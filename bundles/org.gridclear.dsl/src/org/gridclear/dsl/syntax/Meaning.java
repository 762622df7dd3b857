package org.gridclear.dsl.syntax;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.gridclear.dsl.syntax.Prefix.Choice;
import org.gridclear.dsl.syntax.Prefix.Role;

/**
 * What a token stands for at one place of the grammar.
 *
 * @param word the text that it must have, or empty if it may have any
 * @param subject the class, feature or literal of the metamodel that it states; for a reference, the class it names
 */
public record Meaning(Kind kind, String word, @Nullable ENamedElement subject, boolean inQuantity) {
    private static final Map<List<Object>, Meaning> KNOWN = new ConcurrentHashMap<>();

    /** The sorts of token. */
    public enum Kind {
        KEYWORD,
        ENUM_WORD,
        UNIT,
        OPERATOR,
        PUNCTUATION,
        NUMBER,
        /** A path, a date, or a label that names nothing in the model. */
        TEXT,
        DECLARATION,
        REFERENCE
    }

    static Meaning of(Choice choice) {
        return KNOWN.computeIfAbsent(List.of(choice.terminal(), choice.role()), key -> derive(choice));
    }

    private static Meaning derive(Choice choice) {
        AbstractElement terminal = choice.terminal();
        AbstractRule rule = GrammarUtil.containingRule(terminal);
        boolean quantity = choice.role() != Role.KEYWORD && choice.role() != Role.NAME
                || rule == Language.GRAMMAR.getFactorRule()
                || rule == Language.GRAMMAR.getFillRuleRule()
                || rule == Language.GRAMMAR.getRepeatRuleRule();
        if (terminal instanceof Keyword keyword) {
            String word = keyword.getValue();
            if (choice.role() == Role.UNIT) {
                return new Meaning(Kind.UNIT, word, null, true);
            }
            if (!Lexemes.isWord(word)) {
                return new Meaning("+-*/=".contains(word) ? Kind.OPERATOR : Kind.PUNCTUATION, word, null, quantity);
            }
            if (keyword.eContainer() instanceof EnumLiteralDeclaration literal) {
                boolean opens = rule == Language.GRAMMAR.getStoreKindRule();
                return new Meaning(opens ? Kind.KEYWORD : Kind.ENUM_WORD, word, literal.getEnumLiteral(), quantity);
            }
            return new Meaning(Kind.KEYWORD, word, statedBy(keyword), quantity);
        }
        if (terminal.eContainer() instanceof CrossReference reference) {
            return new Meaning(Kind.REFERENCE, "", reference.getType().getClassifier(), quantity);
        }
        if (((RuleCall) terminal).getRule() == Language.GRAMMAR.getNUMBERRule()) {
            return new Meaning(Kind.NUMBER, "", null, true);
        }
        String feature = GrammarUtil.containingAssignment(terminal).getFeature();
        EClass owner = owner(terminal);
        return feature.equals("name")
                ? new Meaning(Kind.DECLARATION, "", owner, false)
                : new Meaning(Kind.TEXT, "", owner.getEStructuralFeature(feature), quantity);
    }

    /** The feature that is assigned next, or the class if the keyword is the first of an object. */
    private static ENamedElement statedBy(Keyword keyword) {
        EClass owner = owner(keyword);
        Assignment assignment = GrammarUtil.containingAssignment(keyword);
        if (assignment == null && keyword.eContainer() instanceof Group group) {
            List<AbstractElement> parts = group.getElements();
            int at = parts.indexOf(keyword);
            EObject body = GrammarUtil.containingRule(keyword).getAlternatives();
            boolean opensRule = group == body || group.eContainer() == body && body instanceof Alternatives;
            if (at == 0 ? opensRule : parts.get(at - 1) instanceof Action) {
                return owner;
            }
            // A flag may have a second word, as "of offer" has.
            if (at > 0 && parts.get(at - 1) instanceof Assignment flag && GrammarUtil.isBooleanAssignment(flag)) {
                assignment = flag;
            }
            for (int i = at + 1; i < parts.size() && assignment == null; i++) {
                assignment = parts.get(i) instanceof Assignment next
                        ? next
                        : GrammarUtil.containedAssignments(parts.get(i)).stream()
                                .findFirst()
                                .orElse(null);
            }
        }
        EStructuralFeature feature = assignment == null ? null : owner.getEStructuralFeature(assignment.getFeature());
        return feature == null ? owner : feature;
    }

    private static EClass owner(AbstractElement element) {
        for (EObject outer = element; outer instanceof AbstractElement; outer = outer.eContainer()) {
            EObject first = outer;
            while (first instanceof Group group) {
                first = group.getElements().get(0);
            }
            if (first instanceof Action action) {
                return (EClass) action.getType().getClassifier();
            }
        }
        return (EClass) GrammarUtil.containingRule(element).getType().getClassifier();
    }
}
