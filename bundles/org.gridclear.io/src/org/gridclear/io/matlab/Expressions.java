package org.gridclear.io.matlab;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Position;

/** Evaluates expressions as it reads them. That has no effect on anything, so it also serves to pass over them. */
final class Expressions {
    static final int DEEPEST = 100;
    private static final List<Operator> OPERATORS = List.of(Operator.values());

    /** A computation over operands that are all known. */
    private interface Operation {
        Value result() throws NotEvaluable;
    }

    private final Cursor cursor;
    private final Map<String, Struct.Member> variables;
    private final Toolbox toolbox;
    /** Between square brackets or braces, where a blank can part two entries. */
    private boolean inBrackets;
    /** What {@code end} stands for in the subscript being read. */
    private @Nullable Value end;

    private int depth;

    Expressions(Cursor cursor, Map<String, Struct.Member> variables, Toolbox toolbox) {
        this.cursor = cursor;
        this.variables = variables;
        this.toolbox = toolbox;
    }

    Value expression() throws BadInputException {
        return binary(1);
    }

    private Value binary(int precedence) throws BadInputException {
        Value left = unary(true);
        while (true) {
            Position position = cursor.position();
            Operator operator = operator(precedence, Operator.TIMES.precedence);
            if (operator == null) {
                return left;
            }
            Value right = binary(operator.precedence + 1);
            left = operator == Operator.RANGE ? range(left, right, position) : apply(operator, left, right, position);
        }
    }

    private Value range(Value first, Value second, Position position) throws BadInputException {
        int level = Operator.RANGE.precedence;
        boolean stepped = operator(level, level) != null;
        Value step = stepped ? second : Matrix.of(1);
        Value last = stepped ? binary(level + 1) : second;
        return attempt(
                position,
                List.of(first, step, last),
                () -> Operator.range(Matrix.from(first), Matrix.from(step), Matrix.from(last)));
    }

    /** Takes the next operator if its precedence lies between the two given. */
    private @Nullable Operator operator(int lowest, int highest) throws BadInputException {
        Cursor.Mark mark = cursor.mark();
        boolean spaced = cursor.skipBlanks();
        for (Operator operator : OPERATORS) {
            if (cursor.take(operator.symbol)) {
                boolean startsEntry =
                        inBrackets && spaced && operator.precedence == Operator.PLUS.precedence && !cursor.skipBlanks();
                if (!startsEntry && operator.precedence >= lowest && operator.precedence <= highest) {
                    return operator;
                }
                break;
            }
        }
        cursor.reset(mark);
        return null;
    }

    /** A sign binds less than a power, except in an exponent. */
    private Value unary(boolean withPowers) throws BadInputException {
        cursor.skipBlanks();
        Position position = cursor.position();
        if (++depth > DEEPEST) {
            throw Cursor.syntaxError(position, "this expression is nested too deeply");
        }
        Value value;
        if (cursor.take('-')) {
            value = apply(Operator.TIMES, Matrix.of(-1), unary(withPowers), position);
        } else if (cursor.take('+')) {
            value = apply(Operator.TIMES, Matrix.of(1), unary(withPowers), position);
        } else if (cursor.take('~') || cursor.take('!')) {
            value = apply(Operator.EQUAL, Matrix.of(0), unary(withPowers), position);
        } else {
            value = withPowers ? powers(primary(), position) : primary();
        }
        depth--;
        return value;
    }

    private Value powers(Value base, Position position) throws BadInputException {
        Value value = base;
        while (true) {
            Value operand = value;
            if (cursor.take('\'') || cursor.take(".'")) {
                value = attempt(
                        position, List.of(operand), () -> Matrix.from(operand).transposed());
                continue;
            }
            Operator operator = operator(Operator.POWER.precedence, Operator.POWER.precedence);
            if (operator == null) {
                return value;
            }
            value = apply(operator, operand, unary(false), position);
        }
    }

    private Value primary() throws BadInputException {
        Position position = cursor.position();
        char c = cursor.peek();
        if (cursor.atNumber()) {
            return Matrix.of(cursor.number());
        }
        if (Cursor.isLetter(c)) {
            return selections(named(cursor.name(), position), position);
        }
        if (c == '\'' || c == '"') {
            return new Value.Text(cursor.quoted());
        }
        if (cursor.take('[')) {
            return brackets(']', position);
        }
        if (cursor.take('{')) {
            return brackets('}', position) instanceof Matrix cells && cells.isEmpty() ? cells : new Value.Cells();
        }
        if (cursor.take('@')) {
            if (cursor.take('(')) {
                arguments(Matrix.EMPTY, ')');
            }
            expression();
            return NotEvaluable.unsupported("a function handle").at(position);
        }
        if (!cursor.take('(')) {
            throw cursor.expected("a number");
        }
        boolean outer = inBrackets;
        inBrackets = false;
        Value value = expression();
        inBrackets = outer;
        if (!takes(')')) {
            throw cursor.expected("')'");
        }
        return value;
    }

    private Value named(String name, Position position) throws BadInputException {
        Value last = end;
        if (last != null && name.equals("end")) {
            return last;
        }
        return variables.containsKey(name)
                ? variables.get(name).value()
                : results(name, position).get(0);
    }

    /** Calls the function whose name has just been read. There is at least one result. */
    List<Value> results(String name, Position position) throws BadInputException {
        if (name.startsWith("eval") || name.equals("assignin")) {
            throw NotEvaluable.unsupported("'" + name + "'").at(position).neededAs("this statement");
        }
        List<Value> arguments = takes('(') ? arguments(null, ')') : List.of();
        List<Value> results = toolbox.call(name, arguments, position);
        if (!results.isEmpty()) {
            return results;
        }
        return List.of(attempt(position, arguments, () -> {
            Value result = Builtins.call(name, arguments);
            if (result == null) {
                throw new NotEvaluable(
                        "'" + name + "' is neither a variable nor a function that is supported in this form; "
                                + NotEvaluable.ADVICE);
            }
            return result;
        }));
    }

    private Value selections(Value whole, Position position) throws BadInputException {
        Value value = whole;
        while (true) {
            Value base = value;
            if (atField()) {
                cursor.advance();
                String name = cursor.name();
                value = attempt(position, List.of(base), () -> field(base, name));
            } else if (takes('(')) {
                List<Value> subscripts = arguments(base, ')');
                List<Value> operands = new ArrayList<>(subscripts);
                operands.add(0, base);
                value = attempt(position, operands, () -> new Subscripts(Matrix.from(base), subscripts).read());
            } else if (cursor.take('{')) {
                arguments(base, '}');
                value = NotEvaluable.unsupported("reading a cell").at(position);
            } else {
                return value;
            }
        }
    }

    boolean atField() {
        return cursor.peek() == '.' && Cursor.isLetter(cursor.peek(1));
    }

    private static Value field(Value value, String name) throws NotEvaluable {
        Struct.Member member = value instanceof Struct struct ? struct.member(name) : null;
        if (member == null) {
            throw new NotEvaluable("the field '" + name + "' has not been set");
        }
        return member.value();
    }

    /** Takes a parenthesis. Between brackets, an opening one after a blank starts the next entry. */
    private boolean takes(char parenthesis) throws BadInputException {
        if (!inBrackets || parenthesis == ')') {
            cursor.skipBlanks();
        }
        return cursor.take(parenthesis);
    }

    /** Reads up to the closing bracket the subscripts of a value or, without one, the arguments of a function. */
    List<Value> arguments(@Nullable Value indexed, char close) throws BadInputException {
        List<Value> arguments = new ArrayList<>();
        cursor.skipBlanks();
        if (cursor.take(close)) {
            return arguments;
        }
        boolean outer = inBrackets;
        Value outerEnd = end;
        inBrackets = false;
        do {
            if (indexed != null) {
                end = indexed instanceof Matrix matrix ? Matrix.of(lastIndex(matrix, arguments.size())) : indexed;
            }
            cursor.skipBlanks();
            arguments.add(cursor.take(':') ? Subscripts.ALL : expression());
            cursor.skipBlanks();
        } while (cursor.take(','));
        inBrackets = outer;
        end = outerEnd;
        if (!cursor.take(close)) {
            throw cursor.expected("',' or '" + close + "'");
        }
        return arguments;
    }

    private int lastIndex(Matrix matrix, int subscript) throws BadInputException {
        if (subscript > 0) {
            return matrix.columns();
        }
        return cursor.commaBeforeClose() ? matrix.rows() : matrix.count();
    }

    private Value brackets(char close, Position start) throws BadInputException {
        boolean outer = inBrackets;
        inBrackets = true;
        Concatenation matrix = new Concatenation();
        do {
            cursor.skipBlanks();
            Position rowStart = cursor.position();
            row(matrix, close, start);
            matrix.endRow(rowStart);
        } while (cursor.take(';') || cursor.take('\n'));
        if (!cursor.take(close)) {
            throw Cursor.syntaxError(
                    cursor.position(),
                    "the file ends before the '" + close + "' that closes the bracket of line " + start.line()
                            + "; it may have been cut short");
        }
        inBrackets = outer;
        return matrix.result(start);
    }

    private void row(Concatenation matrix, char close, Position start) throws BadInputException {
        while (!endsRow(close)) {
            double number = cursor.plainEntry();
            if (Double.isNaN(number)) {
                entry(matrix, close, start);
            } else {
                matrix.add(number);
            }
            if (cursor.take(',')) {
                cursor.skipBlanks();
            }
        }
    }

    private void entry(Concatenation matrix, char close, Position start) throws BadInputException {
        Position position = cursor.position();
        Value value = expression();
        if (value instanceof Matrix scalar && scalar.isScalar() && !scalar.isLogical()) {
            matrix.add(scalar.at(0));
        } else {
            matrix.add(value, position);
        }
        boolean spaced = cursor.skipBlanks();
        if (cursor.peek() == '=') {
            throw Cursor.syntaxError(
                    position,
                    "the bracket of line " + start.line() + " is still open here; close it with '" + close + "'");
        }
        if (!spaced && cursor.peek() != ',' && !endsRow(close)) {
            throw cursor.expected("a blank or a comma after this entry");
        }
    }

    private boolean endsRow(char close) {
        char c = cursor.peek();
        return c == ';' || c == '\n' || c == close || cursor.atEnd();
    }

    private static Value apply(Operator operator, Value left, Value right, Position position) {
        return attempt(position, List.of(left, right), () -> operator.apply(Matrix.from(left), Matrix.from(right)));
    }

    private static Value attempt(Position position, List<Value> operands, Operation operation) {
        for (Value operand : operands) {
            if (operand instanceof Value.Unknown) {
                return operand;
            }
        }
        try {
            return operation.result();
        } catch (NotEvaluable e) {
            return e.at(position);
        }
    }
}
