package org.gridclear.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.antlr.runtime.CommonToken;
import org.eclipse.xtext.GrammarUtil;
import org.gridclear.dsl.syntax.Prefix.Choice;
import org.gridclear.dsl.syntax.Prefix.Role;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.SourceText;

/** Writes the tokens and comments of a well-formed text again, and chooses only the space between them. */
public final class Layout {
    public static final int WIDTH = 120;
    public static final String INDENT = "  ";
    /** What stands between two items of a block on one line. */
    public static final String ITEM_GAP = "  ";
    /** How many indents further in an item goes on after a line break. */
    public static final int CONTINUATION = 2;

    private final List<Piece> pieces;
    private final StringBuilder out = new StringBuilder();
    private int lineStart;
    private int depth;
    private int nextToken;

    /** What a piece means for line breaks in a block of several lines. */
    private enum Kind {
        COMMENT,
        /** Starts a line. */
        ITEM,
        /** Starts a line if it did before. */
        CLAUSE,
        /** Goes on with an item. */
        PART,
        /** Goes on with a series after a comma, on a new line if it would not fit. */
        NUMBER
    }

    /**
     * A token or a comment.
     *
     * @param gap what stands before it when it does not start a line
     * @param breaks how many line breaks stood before it
     */
    private record Piece(String text, Kind kind, String gap, int breaks) {
        boolean is(String sign) {
            return text.equals(sign);
        }
    }

    private Layout(List<Piece> pieces) {
        this.pieces = pieces;
    }

    /** The formatted text. Throws if the text has a syntax error. */
    public static String of(SourceText source) throws BadInputException {
        Tokens tokens = new Tokens(source);
        ParsedFile parsed = new ModelBuilder(tokens).build();
        if (!parsed.wellFormed()) {
            throw new BadInputException(parsed.findings());
        }
        return new Layout(pieces(tokens)).write();
    }

    private static List<Piece> pieces(Tokens tokens) {
        List<CommonToken> all = new ArrayList<>(tokens.code());
        all.addAll(tokens.comments());
        all.sort(Comparator.comparingInt(CommonToken::getStartIndex));
        List<Piece> pieces = new ArrayList<>();
        Prefix prefix = Prefix.start();
        Role roleBefore = Role.KEYWORD;
        boolean afterComment = false;
        // The first word of the latest item, in each open block.
        Deque<String> items = new ArrayDeque<>(List.of(""));
        boolean commasInDoubt = true;
        int line = 1;
        for (CommonToken token : all) {
            int breaks = token.getLine() - line;
            String text = token.getText();
            if (Tokens.isComment(token)) {
                text = text.stripTrailing();
                pieces.add(new Piece(text, Kind.COMMENT, " ", breaks));
            } else {
                int index = token.getTokenIndex();
                List<Choice> taken = prefix.accepting(tokens, index);
                Choice choice = taken.get(0);
                Kind kind = kind(tokens, index, choice, items.element());
                if (text.equals("[") || text.equals("]")) {
                    commasInDoubt = text.equals("]") || Slips.doubtfulComma(tokens, index) >= 0;
                }
                // A space or a line break would settle what may be a decimal comma, and silence the warning.
                kind = commasInDoubt && kind == Kind.NUMBER ? Kind.PART : kind;
                if (commasInDoubt && Slips.splitsNumber(tokens, index - 1) && kind != Kind.ITEM) {
                    pieces.add(new Piece(text, kind, "", breaks));
                } else {
                    String gap = afterComment ? " " : gap(tokens, index, kind, roleBefore, choice.role());
                    pieces.add(new Piece(text, kind, gap, breaks));
                }
                follow(items, text, choice);
                prefix = Prefix.after(taken);
                roleBefore = choice.role();
            }
            afterComment = Tokens.isComment(token);
            line = token.getLine() + (int) text.chars().filter(c -> c == '\n').count();
        }
        return pieces;
    }

    private static void follow(Deque<String> items, String text, Choice choice) {
        if (text.equals("{")) {
            boolean points = GrammarUtil.containingRule(choice.terminal()) == Language.GRAMMAR.getPiecewiseCostRule();
            items.push(points ? "curve" : "");
        } else if (text.equals("}")) {
            items.pop();
        } else if (choice.opensItem()) {
            items.pop();
            items.push(choice.role() == Role.KEYWORD ? text : "");
        }
    }

    private static Kind kind(Tokens tokens, int index, Choice choice, String item) {
        if (choice.opensItem()) {
            return item.equals("clear") && tokens.text(index).equals("under") ? Kind.CLAUSE : Kind.ITEM;
        }
        String before = tokens.text(index - 1);
        if (choice.role() == Role.NUMBER) {
            return before.equals(",") ? Kind.NUMBER : Kind.PART;
        }
        boolean startsPoint = item.equals("curve") && (before.equals("{") || before.equals(","));
        return startsPoint || tokens.text(index).equals("}") ? Kind.ITEM : Kind.PART;
    }

    private static String gap(Tokens tokens, int index, Kind kind, Role roleBefore, Role role) {
        String before = tokens.text(index - 1);
        String text = tokens.text(index);
        boolean tight = text.equals(",")
                || text.equals(")")
                || text.equals("]")
                || before.equals("(")
                || before.equals("[")
                || before.equals("{") && text.equals("}")
                || before.equals("-") && roleBefore != Role.OPERATOR
                || role == Role.UNIT && roleBefore == Role.UNIT;
        if (tight) {
            return "";
        }
        return kind != Kind.ITEM || text.equals("}") || before.equals("{") || before.equals(",") ? " " : ITEM_GAP;
    }

    private String write() {
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            if (piece.is("}")) {
                depth--;
            }
            if (i > 0) {
                separate(i);
            }
            append(piece.text());
            if (piece.is("{")) {
                int close = endOfOneLine(i);
                if (close < 0) {
                    depth++;
                }
                while (i < close) {
                    i++;
                    append(pieces.get(i).gap() + pieces.get(i).text());
                }
            }
        }
        return pieces.isEmpty() ? "" : out.append('\n').toString();
    }

    /** The closing brace of a block that stood on one line and still fits on one, or -1. */
    private int endOfOneLine(int open) {
        int column = out.length() - lineStart;
        int nested = 0;
        for (int i = open + 1; ; i++) {
            Piece piece = pieces.get(i);
            column += piece.gap().length() + piece.text().length();
            if (piece.breaks() > 0 || column > WIDTH || piece.text().contains("\n")) {
                return -1;
            }
            nested += piece.is("{") ? 1 : piece.is("}") ? -1 : 0;
            if (nested < 0) {
                return i;
            }
        }
    }

    private void separate(int i) {
        Piece piece = pieces.get(i);
        Piece before = pieces.get(i - 1);
        if (!startsLine(i)) {
            append(piece.gap());
            return;
        }
        boolean continues = continuesItem(i);
        append(piece.breaks() > 1 && !continues && !before.is("{") && !piece.is("}") ? "\n\n" : "\n");
        append(INDENT.repeat(depth + (continues ? CONTINUATION : 0)));
    }

    private boolean startsLine(int i) {
        Piece piece = pieces.get(i);
        Piece before = pieces.get(i - 1);
        if (piece.breaks() > 0) {
            return before.kind() == Kind.COMMENT || !piece.is("{") && !piece.is(",");
        }
        if (piece.kind() == Kind.NUMBER) {
            return before.is(",") && !fitsUpToNextBreak(i);
        }
        boolean ledByComment = before.kind() == Kind.COMMENT && (before.breaks() > 0 || i == 1) && !piece.is("}");
        return piece.kind() == Kind.ITEM && !ledByComment;
    }

    private boolean fitsUpToNextBreak(int first) {
        int column = out.length() - lineStart;
        int i = first;
        do {
            column += pieces.get(i).gap().length() + pieces.get(i).text().length();
            i++;
        } while (i < pieces.size() && pieces.get(i).kind() == Kind.PART && !startsLine(i));
        return column <= WIDTH;
    }

    /** A comment is indented as the token that it stands before. */
    private boolean continuesItem(int i) {
        if (nextToken < i) {
            nextToken = i;
            while (nextToken < pieces.size() && pieces.get(nextToken).kind() == Kind.COMMENT) {
                nextToken++;
            }
        }
        return nextToken < pieces.size()
                && (pieces.get(nextToken).kind() == Kind.PART
                        || pieces.get(nextToken).kind() == Kind.NUMBER)
                && !pieces.get(nextToken).is("{");
    }

    private void append(String text) {
        int lastBreak = text.lastIndexOf('\n');
        if (lastBreak >= 0) {
            lineStart = out.length() + lastBreak + 1;
        }
        out.append(text);
    }
}
