package org.gridclear.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.antlr.runtime.CommonToken;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.dsl.syntax.Prefix.Choice;
import org.gridclear.model.source.SourceText;

/** Follows the grammar through a text that may be half-written, and passes over each item that does not fit. */
public final class Scan {
    private final Tokens tokens;
    private final @Nullable Meaning[] meanings;
    private final char[] mended;
    private final Deque<Item> items = new ArrayDeque<>();
    private final boolean wellFormed;
    private final List<Meaning> expected;
    private Prefix prefix = Prefix.start();
    private int unclosed;
    private boolean lost;

    /** The latest item of an open block: its first token, and the text before that. */
    private record Item(int start, Prefix before) {}

    /** The text must have line feeds only. */
    public Scan(String text) {
        tokens = new Tokens(new SourceText("", text));
        // The parser settles whether a word is a keyword or a name, as far as it comes.
        wellFormed = new ModelBuilder(tokens).build().wellFormed();
        meanings = new @Nullable Meaning[tokens.size()];
        mended = text.toCharArray();
        tokens.comments().forEach(this::blank);
        unclosed = IntStream.range(0, tokens.size()).map(this::nesting).sum();
        items.push(new Item(0, prefix));
        int index = 0;
        while (index < tokens.size()) {
            index = take(index) ? index + 1 : recover(index);
        }
        expected = lost
                ? List.of()
                : prefix.choices().stream().map(Meaning::of).distinct().toList();
        dropUnfinishedItem(tokens.size());
    }

    public boolean isWellFormed() {
        return wellFormed;
    }

    /** What may follow the text. */
    public List<Meaning> expected() {
        return expected;
    }

    /** The text without what does not fit, and with its braces closed. Every token that is left keeps its offset. */
    public String mended() {
        return wellFormed ? tokens.source().text() : new String(mended) + "}".repeat(items.size() - 1);
    }

    /** Tokens and comments, in order. */
    public List<Lexeme> lexemes() {
        List<Lexeme> all = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            all.add(lexeme(tokens.code().get(i), meanings[i]));
        }
        tokens.comments().forEach(comment -> all.add(lexeme(comment, null)));
        all.sort(Comparator.comparingInt(Lexeme::start));
        return all;
    }

    private Lexeme lexeme(CommonToken token, @Nullable Meaning meaning) {
        int start = token.getStartIndex();
        int end = Math.min(token.getStopIndex() + 1, mended.length);
        String text = tokens.source().text();
        if (end > start + 1 && text.charAt(end - 1) == '\n') {
            end--;
        }
        return new Lexeme(start, end, text.substring(start, end), Tokens.isComment(token), meaning);
    }

    private boolean take(int index) {
        List<Choice> taken = prefix.accepting(tokens, index);
        if (taken.isEmpty() || hasBadEscape(index)) {
            return false;
        }
        meanings[index] = Meaning.of(taken.get(0));
        if (taken.get(0).opensItem() && nesting(index) == 0) {
            items.pop();
            items.push(new Item(index, prefix));
        }
        prefix = Prefix.after(taken);
        if (nesting(index) > 0) {
            items.push(new Item(index + 1, prefix));
        } else if (nesting(index) < 0) {
            items.pop();
        }
        return true;
    }

    private boolean hasBadEscape(int index) {
        return tokens.isString(index) && Lexemes.unquote(tokens.text(index)) == null;
    }

    /** Gives the token at which to go on. */
    private int recover(int error) {
        // An unfinished item takes the first word of the next line for the name or value that it lacks.
        int first = error;
        while (!tokens.startsLine(first) && nesting(first - 1) == 0) {
            first--;
        }
        Item item = items.element();
        int from = error;
        if (first < error
                && first > item.start()
                && tokens.startsLine(first)
                && isKeywordOfItem(item.before(), first)) {
            from = first;
            drop(first);
        } else {
            dropUnfinishedItem(error);
        }
        int depth = 0;
        for (int index = from; index < tokens.size(); index++) {
            if (depth == 0 && !hasBadEscape(index) && resumesAt(index)) {
                return index;
            }
            depth = Math.max(0, depth + nesting(index));
            meanings[index] = null;
            blank(tokens.code().get(index));
        }
        String rest = tokens.source()
                .text()
                .substring(tokens.code().get(tokens.size() - 1).getStopIndex());
        lost = depth > 0 || !rest.contains("\n");
        return tokens.size();
    }

    private boolean isKeywordOfItem(Prefix before, int index) {
        String word = tokens.text(index);
        return before.allows(word) || unclosed > 0 && closed(before).allows(word);
    }

    private boolean resumesAt(int index) {
        if (nesting(index) < 0) {
            return prefix.allows("}");
        }
        if (!tokens.startsLine(index)) {
            return false;
        }
        if (opensItem(prefix, index)) {
            return true;
        }
        if (unclosed > 0 && opensItem(closed(prefix), index)) {
            mended[tokens.code().get(index).getStartIndex() - 1] = '}';
            prefix = closed(prefix);
            items.pop();
            unclosed--;
            return true;
        }
        return false;
    }

    private boolean opensItem(Prefix before, int index) {
        List<Choice> taken = before.accepting(tokens, index);
        return !taken.isEmpty() && taken.get(0).opensItem() && nesting(index) == 0;
    }

    private static Prefix closed(Prefix open) {
        return Prefix.after(
                open.choices().stream().filter(choice -> choice.is("}")).toList());
    }

    private void dropUnfinishedItem(int end) {
        if (!prefix.isComplete() && !prefix.allows("}")) {
            drop(end);
        }
    }

    private void drop(int end) {
        Item item = items.pop();
        tokens.code().subList(item.start(), end).forEach(this::blank);
        prefix = item.before();
        items.push(new Item(end, prefix));
    }

    private void blank(CommonToken token) {
        for (int i = token.getStartIndex(); i <= token.getStopIndex() && i < mended.length; i++) {
            mended[i] = mended[i] == '\n' ? '\n' : ' ';
        }
    }

    private int nesting(int index) {
        String text = tokens.text(index);
        return text.equals("{") ? 1 : text.equals("}") ? -1 : 0;
    }
}
