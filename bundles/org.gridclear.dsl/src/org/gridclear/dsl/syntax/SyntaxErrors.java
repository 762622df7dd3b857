package org.gridclear.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.dsl.syntax.Prefix.Choice;
import org.gridclear.dsl.syntax.Prefix.Role;
import org.gridclear.model.source.Finding;

/**
 * Finds the syntax errors of a text that the parser has refused. After an error it goes on at the next line that
 * starts an item of the same block, and only if the braces of the text pair up, so that one slip gives one finding.
 */
final class SyntaxErrors {
    private static final int MOST_ERRORS = 20;

    private final Tokens tokens;
    private final List<Finding> findings = new ArrayList<>();
    private final Deque<Block> blocks = new ArrayDeque<>();
    private final List<Role> roles = new ArrayList<>();
    private final Successors successors = new Successors();
    private final int unclosedBraces;
    private Prefix prefix = Prefix.start();

    /** An open brace, or the file as a whole, with what may start its content. */
    private record Block(int brace, Prefix start) {}

    private SyntaxErrors(Tokens tokens) {
        this.tokens = tokens;
        unclosedBraces = IntStream.range(0, tokens.size()).map(this::nesting).sum();
        blocks.push(new Block(-1, prefix));
    }

    /** At least one finding; {@code refused} is the token at which the parser stopped. */
    static List<Finding> in(Tokens tokens, int refused) {
        SyntaxErrors errors = new SyntaxErrors(tokens);
        errors.search();
        if (errors.findings.isEmpty()) {
            String message = "found " + Wording.quoted(tokens.text(refused)) + ", which cannot stand here";
            return List.of(Finding.error(tokens.position(refused), message, "syntax-error"));
        }
        return errors.findings;
    }

    private void search() {
        boolean paired = unclosedBraces == 0;
        int index = advance(0);
        while (index < tokens.size() || !prefix.isComplete()) {
            Finding finding = explain(index);
            findings.add(finding);
            if (!paired || findings.size() == MOST_ERRORS || finding.code().startsWith("unclosed")) {
                return;
            }
            index = resumption(index);
            if (index >= tokens.size()) {
                return;
            }
            prefix = blocks.element().start();
            index = advance(index);
        }
    }

    /** Reads as far as the grammar allows, and gives the first token that it does not. */
    private int advance(int from) {
        while (roles.size() < from) {
            roles.add(Role.KEYWORD);
        }
        for (int index = from; index < tokens.size(); index++) {
            List<Choice> taken = prefix.accepting(tokens, index);
            if (taken.isEmpty()) {
                return index;
            }
            roles.add(taken.get(0).role());
            prefix = successors.after(taken);
            if (nesting(index) > 0) {
                blocks.push(new Block(index, prefix));
            } else if (nesting(index) < 0) {
                blocks.pop();
            }
        }
        return tokens.size();
    }

    private int resumption(int error) {
        int depth = 0;
        for (int index = error; index < tokens.size(); index++) {
            boolean candidate = nesting(index) < 0 || index > error && tokens.startsLine(index);
            if (depth == 0 && candidate && startsItem(blocks.element(), index)) {
                return index;
            }
            depth += nesting(index);
        }
        return tokens.size();
    }

    private boolean startsItem(Block block, int index) {
        return !block.start().accepting(tokens, index).isEmpty();
    }

    private Finding explain(int index) {
        Mismatch mismatch = new Mismatch(tokens, index, prefix, roles);
        Finding lexical = mismatch.unclosedToken();
        if (lexical != null) {
            return lexical;
        }
        if (blocks.size() > 1 && unclosedBraces > 0) {
            Finding brace = unclosedBrace(index);
            if (brace != null) {
                return brace;
            }
        }
        return mismatch.explain();
    }

    /** Blames the innermost open brace if the text ends, or goes on with what belongs outside it. */
    private @Nullable Finding unclosedBrace(int error) {
        Iterator<Block> outwards = blocks.iterator();
        int brace = outwards.next().brace();
        int first = firstOnLine(error);
        String before = "the end of the file";
        if (error < tokens.size()) {
            boolean outdented = first > brace && column(first) <= column(firstOnLine(brace));
            if (first != error && !outdented || !startsOuterItem(outwards, first)) {
                return null;
            }
            before = Wording.quoted(tokens.text(first)) + " in line " + tokens.line(first);
        }
        return Finding.error(
                tokens.position(brace), "this '{' is not closed; add '}' before " + before, "unclosed-brace");
    }

    private boolean startsOuterItem(Iterator<Block> outwards, int index) {
        while (outwards.hasNext()) {
            if (startsItem(outwards.next(), index)) {
                return true;
            }
        }
        return false;
    }

    private int firstOnLine(int index) {
        int first = index;
        while (!tokens.startsLine(first)) {
            first--;
        }
        return first;
    }

    private int column(int index) {
        return tokens.position(index).column();
    }

    private int nesting(int index) {
        String text = tokens.text(index);
        return text.equals("{") ? 1 : text.equals("}") ? -1 : 0;
    }
}
