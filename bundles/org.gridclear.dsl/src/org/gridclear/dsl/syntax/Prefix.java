package org.gridclear.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.gridclear.model.market.MarketPackage;

/**
 * The start of a well-formed text, known by the tokens that may come next. It follows the grammar itself, because the
 * generated parser cannot tell what it would have accepted.
 */
final class Prefix {
    private final List<Choice> choices = new ArrayList<>();
    private boolean complete;

    /** What a token is there for. */
    enum Role {
        KEYWORD,
        NAME,
        /** Any part of a quantity but a unit or an operator between two values. */
        VALUE,
        UNIT,
        OPERATOR
    }

    /**
     * A token that may come next.
     *
     * @param terminal a keyword, or the call of a terminal rule, of Name or of Word
     * @param opensItem whether it starts a declaration, an element or an attribute
     */
    record Choice(
            AbstractElement terminal,
            Role role,
            boolean opensItem,
            @Nullable Rest rest) {
        boolean accepts(Tokens tokens, int index) {
            if (terminal instanceof Keyword keyword) {
                return keyword.getValue().equals(tokens.text(index));
            }
            AbstractRule rule = ((RuleCall) terminal).getRule();
            boolean anyName = rule == Language.GRAMMAR.getNameRule();
            if (tokens.isNumber(index)) {
                return anyName || rule == Language.GRAMMAR.getNUMBERRule();
            }
            if (tokens.isString(index)) {
                return anyName || rule == Language.GRAMMAR.getSTRINGRule();
            }
            String text = tokens.text(index);
            return (anyName || rule == Language.GRAMMAR.getWordRule() && !text.equals("unlimited"))
                    && Lexemes.isWord(text);
        }
    }

    /** The grammar elements that remain, in order; {@code again} marks the next round of a loop. */
    record Rest(
            AbstractElement element,
            boolean again,
            Role role,
            @Nullable Rest next) {}

    private Prefix() {}

    /** The empty text. */
    static Prefix start() {
        Prefix prefix = new Prefix();
        prefix.expand(
                new Rest(Language.GRAMMAR.getModelFileRule().getAlternatives(), false, Role.KEYWORD, null), false);
        return prefix;
    }

    /** The text that ends with one of the choices. */
    static Prefix after(List<Choice> taken) {
        Prefix prefix = new Prefix();
        taken.forEach(choice -> prefix.expand(choice.rest(), false));
        return prefix;
    }

    List<Choice> choices() {
        return choices;
    }

    /** Whether the text may end here. */
    boolean isComplete() {
        return complete;
    }

    boolean expects(Role role) {
        return choices.stream().anyMatch(choice -> choice.role() == role);
    }

    /** The ways to read a token next. As in the parser, what can be a unit is one. */
    List<Choice> accepting(Tokens tokens, int index) {
        List<Choice> accepting = new ArrayList<>();
        for (Choice choice : choices) {
            if (choice.accepts(tokens, index)) {
                if (choice.role() != Role.UNIT) {
                    accepting.add(choice);
                } else if (!Units.isCurrency(tokens.text(index))
                        || tokens.text(index + 1).equals("/")) {
                    return List.of(choice);
                }
            }
        }
        return accepting;
    }

    private void expand(@Nullable Rest rest, boolean opensItem) {
        if (rest == null) {
            complete = true;
            return;
        }
        AbstractElement element = rest.element();
        boolean loop = GrammarUtil.isMultipleCardinality(element);
        enter(
                element,
                rest.role(),
                opensItem || loop && listsItems(element),
                loop ? new Rest(element, true, rest.role(), rest.next()) : rest.next());
        if (rest.again() || GrammarUtil.isOptionalCardinality(element)) {
            expand(rest.next(), opensItem);
        }
    }

    private void enter(AbstractElement element, Role role, boolean opensItem, @Nullable Rest next) {
        if (element instanceof Group group) {
            Rest rest = next;
            for (int i = group.getElements().size() - 1; i >= 0; i--) {
                rest = new Rest(group.getElements().get(i), false, role, rest);
            }
            expand(rest, opensItem);
        } else if (element instanceof Alternatives alternatives) {
            alternatives.getElements().forEach(choice -> expand(new Rest(choice, false, role, next), opensItem));
        } else if (element instanceof Assignment assignment) {
            enter(assignment.getTerminal(), role, opensItem, next);
        } else if (element instanceof CrossReference reference) {
            enter(reference.getTerminal(), role, opensItem, next);
        } else if (element instanceof EnumLiteralDeclaration literal) {
            enter(literal.getLiteral(), role, opensItem, next);
        } else if (element instanceof RuleCall call) {
            call(call, role, opensItem, next);
        } else if (element instanceof Keyword) {
            choices.add(new Choice(element, role, opensItem, next));
        } else {
            expand(next, opensItem);
        }
    }

    private void call(RuleCall call, Role role, boolean opensItem, @Nullable Rest next) {
        AbstractRule rule = call.getRule();
        if (rule instanceof TerminalRule
                || rule == Language.GRAMMAR.getNameRule()
                || rule == Language.GRAMMAR.getWordRule()) {
            choices.add(new Choice(call, role == Role.KEYWORD ? Role.NAME : role, opensItem, next));
            return;
        }
        Role inner = role;
        if (rule == Language.GRAMMAR.getExpressionRule()) {
            inner = Role.VALUE;
        } else if (rule == Language.GRAMMAR.getUnitRule()) {
            inner = Role.UNIT;
        } else if (rule.getType().getClassifier() == MarketPackage.Literals.OPERATOR) {
            inner = Role.OPERATOR;
        }
        expand(new Rest(rule.getAlternatives(), false, inner, next), opensItem);
    }

    /** The loops of lists and of arithmetic are groups, which start with their comma or operator. */
    private static boolean listsItems(AbstractElement loop) {
        return !(loop instanceof Group);
    }
}
