package org.gridclear.io.matlab;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Position;

/** Runs the statements of a script, or of a file's first function: assignments, {@code if} and {@code return}. */
final class Statements {
    private static final Set<String> CONTROL =
            Set.of("for", "parfor", "while", "do", "switch", "try", "global", "persistent");
    private static final Set<String> DISPLAY =
            Set.of("disp", "display", "fprintf", "printf", "warning", "clc", "format");

    /** An open {@code if}: whether the statements around it run, and whether one of its branches has. */
    private record Choice(Position position, boolean reached, boolean taken) {}

    /** The right side of an assignment. {@code x(1, :) = []} deletes, where any other empty value does not. */
    private record Assigned(Value value, boolean deletes) {}

    private final Cursor cursor;
    private final Toolbox toolbox;
    private final Map<String, Struct.Member> variables = new LinkedHashMap<>();
    private final Expressions expressions;
    private final Deque<Choice> choices = new ArrayDeque<>();
    private final List<String> outputs = new ArrayList<>();
    private String function = "";
    private boolean running = true;

    Statements(Cursor cursor, Toolbox toolbox) {
        this.cursor = cursor;
        this.toolbox = toolbox;
        this.expressions = new Expressions(cursor, variables, toolbox);
    }

    Script run() throws BadInputException {
        boolean more = true;
        while (more && toNextStatement()) {
            more = statement();
        }
        if (!choices.isEmpty()) {
            throw Cursor.syntaxError(choices.getFirst().position(), "this 'if' has no 'end'");
        }
        return new Script(function, List.copyOf(outputs), new Struct(variables));
    }

    private boolean toNextStatement() throws BadInputException {
        do {
            cursor.skipBlanks();
        } while (cursor.take('\n') || cursor.take(';') || cursor.take(','));
        return !cursor.atEnd();
    }

    /** Tells whether to go on. */
    private boolean statement() throws BadInputException {
        Position position = cursor.position();
        if (cursor.take('[')) {
            multipleAssignment(position);
            return true;
        }
        String name = cursor.name();
        switch (name) {
            case "" -> throw cursor.expected("a statement such as 'name = value'");
            case "function" -> {
                if (!function.isEmpty() || !variables.isEmpty()) {
                    return false;
                }
                header();
            }
            case "if" -> {
                choices.push(new Choice(position, running, false));
                branch(name, position);
            }
            case "elseif", "else" -> branch(name, position);
            case "end", "endif", "endfunction" -> {
                if (choices.isEmpty()) {
                    endOfFunction(position);
                    return false;
                }
                running = choices.pop().reached();
            }
            case "return" -> {
                if (running) {
                    choices.clear();
                    return false;
                }
            }
            default -> simpleStatement(name, position);
        }
        return true;
    }

    private void header() throws BadInputException {
        cursor.skipBlanks();
        outputs.addAll(cursor.take('[') ? names() : List.of(cursor.name()));
        cursor.skipBlanks();
        if (!cursor.take('=')) {
            throw cursor.expected("'=' after what the function returns");
        }
        cursor.skipBlanks();
        // MATLAB goes by the name of the file, so other tools write names here that it would not allow.
        function = cursor.word();
        if (function.isEmpty()) {
            throw cursor.expected("the name of the function");
        }
        cursor.skipBlanks();
        if (cursor.take('(')) {
            expressions.arguments(null, ')');
        }
    }

    private void endOfFunction(Position position) throws BadInputException {
        if (function.isEmpty() || toNextStatement() && !cursor.name().equals("function")) {
            throw Cursor.syntaxError(
                    position, "this 'end' closes no 'if', and is not the end of the function; remove it");
        }
    }

    private void branch(String keyword, Position position) throws BadInputException {
        if (choices.isEmpty()) {
            throw Cursor.syntaxError(position, "this '" + keyword + "' has no 'if'");
        }
        Choice choice = choices.pop();
        Value condition = keyword.equals("else") ? Matrix.of(true) : expressions.expression();
        running = choice.reached() && !choice.taken() && holds(condition, position);
        choices.push(new Choice(choice.position(), choice.reached(), choice.taken() || running));
    }

    private static boolean holds(Value condition, Position position) throws BadInputException {
        if (condition instanceof Value.Unknown unknown) {
            throw unknown.neededAs("the condition of line " + position.line());
        }
        try {
            return Matrix.from(condition).holds();
        } catch (NotEvaluable e) {
            throw e.at(position).neededAs("this condition");
        }
    }

    /** The names up to the closing square bracket. */
    private List<String> names() throws BadInputException {
        List<String> names = new ArrayList<>();
        for (cursor.skipBlanks(); !cursor.take(']'); cursor.skipBlanks()) {
            String name = cursor.take('~') ? "~" : cursor.name();
            if (name.isEmpty()) {
                throw cursor.expected("the name of a variable or ']'");
            }
            names.add(name);
            cursor.skipBlanks();
            cursor.take(',');
        }
        return names;
    }

    private void multipleAssignment(Position position) throws BadInputException {
        List<String> names = names();
        cursor.skipBlanks();
        if (!cursor.take('=')) {
            throw cursor.expected("'='");
        }
        cursor.skipBlanks();
        String called = cursor.name();
        if (called.isEmpty()) {
            throw cursor.expected("the name of a function");
        }
        List<Value> results = expressions.results(called, position);
        endOfStatement();
        // The first result of a function such as size depends on how many are asked for.
        Value lack = results.get(0) instanceof Value.Unknown unknown
                ? unknown
                : NotEvaluable.unsupported("taking " + names.size() + " results of '" + called + "'")
                        .at(position);
        for (int i = 0; i < names.size(); i++) {
            set(names.get(i), names.size() <= results.size() ? results.get(i) : lack, position);
        }
    }

    private void simpleStatement(String name, Position position) throws BadInputException {
        if (CONTROL.contains(name)) {
            throw NotEvaluable.unsupported("'" + name + "'").at(position).neededAs("this statement");
        }
        Cursor.Mark afterName = cursor.mark();
        boolean known = variables.containsKey(name);
        Value changed = assignment(known ? variables.get(name).value() : Matrix.EMPTY, position, 0);
        if (changed != null) {
            set(name, changed, position);
        } else if (!known) {
            cursor.reset(afterName);
            command(name, position);
        }
        endOfStatement();
    }

    /** Reads the fields and subscripts after a name, then the right side. Null if this is not an assignment. */
    private @Nullable Value assignment(Value old, Position position, int depth) throws BadInputException {
        if (depth > Expressions.DEEPEST) {
            throw Cursor.syntaxError(position, "this name is nested too deeply");
        }
        cursor.skipBlanks();
        if (expressions.atField()) {
            cursor.advance();
            String name = cursor.name();
            Struct struct = old instanceof Struct known ? known : new Struct(Map.of());
            Struct.Member member = struct.member(name);
            Value changed = assignment(member == null ? Matrix.EMPTY : member.value(), position, depth + 1);
            if (changed == null) {
                return null;
            }
            return old instanceof Value.Unknown ? old : struct.with(name, new Struct.Member(changed, position));
        }
        char open = cursor.peek();
        if (open != '(' && open != '{') {
            Assigned assigned = rightSide();
            return assigned == null ? null : assigned.value();
        }
        cursor.advance();
        List<Value> subscripts = expressions.arguments(old, open == '(' ? ')' : '}');
        cursor.skipBlanks();
        if (open == '{' || cursor.peek() != '=') {
            return assignment(Matrix.EMPTY, position, depth + 1) == null
                    ? null
                    : NotEvaluable.unsupported("assigning to a cell or an array of structs")
                            .at(position);
        }
        Assigned assigned = rightSide();
        return assigned == null ? null : withPart(old, subscripts, assigned, position);
    }

    private @Nullable Assigned rightSide() throws BadInputException {
        if (cursor.peek(1) == '=' || !cursor.take('=')) {
            return null;
        }
        cursor.skipBlanks();
        boolean bracket = cursor.peek() == '[';
        Value value = expressions.expression();
        return new Assigned(value, bracket && value == Matrix.EMPTY);
    }

    private static Value withPart(Value old, List<Value> subscripts, Assigned assigned, Position position) {
        List<Value> operands = new ArrayList<>(subscripts);
        operands.add(0, old);
        operands.add(assigned.value());
        for (Value operand : operands) {
            if (operand instanceof Value.Unknown) {
                return operand;
            }
        }
        try {
            Subscripts part = new Subscripts(Matrix.from(old), subscripts);
            return assigned.deletes() ? part.deleted() : part.replaced(Matrix.from(assigned.value()), position);
        } catch (NotEvaluable e) {
            return e.at(position);
        }
    }

    /** A statement that starts with a name which is not a variable, and assigns nothing. */
    private void command(String name, Position position) throws BadInputException {
        Map<String, Value> defined = toolbox.run(name);
        boolean harmless =
                DISPLAY.contains(name) || variables.isEmpty() && (name.equals("clear") || name.equals("close"));
        if (running && defined.isEmpty() && !harmless) {
            throw Value.Unknown.at(
                            position,
                            "it assigns nothing, and '" + name + "' is not a command that is supported; "
                                    + "if it is a remark, put % before it; otherwise " + NotEvaluable.ADVICE)
                    .neededAs("this statement");
        }
        defined.forEach((variable, value) -> set(variable, value, position));
        cursor.skipBlanks();
        if (cursor.take('(')) {
            expressions.arguments(null, ')');
        } else if (defined.isEmpty()) {
            while (!cursor.word().isEmpty()) {
                cursor.skipBlanks();
            }
        }
    }

    private void set(String name, Value value, Position position) {
        if (running && !name.equals("~")) {
            variables.put(name, new Struct.Member(value, position));
        }
    }

    private void endOfStatement() throws BadInputException {
        cursor.skipBlanks();
        if (!cursor.atEnd() && "\n;,".indexOf(cursor.peek()) < 0) {
            throw cursor.expected("the end of the statement");
        }
    }
}
