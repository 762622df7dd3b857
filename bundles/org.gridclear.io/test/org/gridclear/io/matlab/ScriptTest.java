package org.gridclear.io.matlab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import org.gridclear.model.quantity.Decimals;
import org.gridclear.model.source.BadInputException;
import org.gridclear.model.source.Position;
import org.gridclear.model.source.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are what Octave gives for the same statements. */
class ScriptTest {
    private static final Toolbox NO_TOOLBOX = new Toolbox() {
        @Override
        public List<Value> call(String name, List<Value> arguments, Position position) {
            return List.of();
        }

        @Override
        public Map<String, Value> run(String name) {
            return Map.of();
        }
    };

    /** The variable x after the statements, in which a backslash and n stand for a new line. */
    private static Value x(String statements) throws BadInputException {
        SourceText source = new SourceText("x.m", statements.replace("\\n", "\n"));
        return Script.run(source, NO_TOOLBOX).variables().member("x").value();
    }

    private static String shown(Value value) {
        assertThat(value).isInstanceOf(Matrix.class);
        Matrix matrix = (Matrix) value;
        StringJoiner rows = new StringJoiner("; ");
        for (int row = 0; row < matrix.rows(); row++) {
            StringJoiner entries = new StringJoiner(" ");
            for (int column = 0; column < matrix.columns(); column++) {
                entries.add(Decimals.plain(matrix.get(row, column)));
            }
            rows.add(entries.toString());
        }
        return rows.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        x = [1 -2 +3] => 1 -2 3
        x = [1 - 2, 1-2, 1- 2] => -1 -1 -1
        x = [1,2,;3 , 4;;] => 1 2; 3 4
        x = [1 2 % ] ; 9\\n\\n  # 7 7\\n3 4] => 1 2; 3 4
        x = [1 2 ... 9\\n3 ...\\n-4] => 1 2 3 -4
        x = [1\\n%{\\n2\\n  %{\\n3\\n  %}\\n4\\n%}\\n5] => 1; 5
        x = 1;\\n%{ a remark\\nx = 2; => 2
        x = [.5 5. 1e2 1.E-2 2d+1 -.25] => 0.5 5 100 0.01 20 -0.25
        x = [Inf -inf NaN -Inf] => Infinity -Infinity NaN -Infinity
        x = [12/sqrt(16) 2 * 3 -2^2 2^-1 2^3^2] => 3 6 -4 0.5 64
        a = 2; x = [a (3) a' -a (1 -a)] => 2 3 2 -2 -1
        x = 1./[2 4] + [1 2].^2 => 1.5 4.25
        x = 8 - 2 - 1 + 12 / 3 / 2 => 7
        x = [1 2; 3 4]' => 1 3; 2 4
        x = [1:3, 9:-2:5, 4:3] => 1 2 3 9 7 5
        x = 0:0.1:0.3 => 0 0.1 0.2 0.3
        x = [[1; 2] zeros(2, 1); [] ; ones(1, 2)] => 1 0; 2 0; 1 1
        x = 10 * sin(acos(0.8)) => 6
        c = {'a%b;' 'it''s]'; "q}", 2}; x = 1 => 1
        a = [1 2 3; 4 5 6]; x = [a(end) a(end, 1) a(1, end) a(3) a(end - 1, a(1, 2))] => 6 4 3 2 2
        a = [1 2 3; 4 5 6]; x = a(:, [3, 1]) => 3 1; 6 4
        a = [1; 2; 3]; x = a([3 1]) => 3; 1
        x = [1 2; 3 4]; y = x; y(1, 1) = 9; => 1 2; 3 4
        x = zeros(2, 2); x(1, 2) = 5; x(2) = 7 => 0 5; 7 0
        x = [1 2; 3 4]; x(:, 1) = [8 9] => 8 2; 9 4
        x = [1 2]; x(end + 1, :) = [3 4]; x(1, 3) = 5 => 1 2 5; 3 4 0
        x(1, :) = [1 2]; x(2, :) = [3 4] => 1 2; 3 4
        x = [1 2; 3 4; 5 6]; x([1 3], :) = []; x(:, 1) = [] => 4
        x = [1 5; 2 6; 3 7]; x(x(:, 1) >= 2 & x(:, 2) ~= 7, 2) = 0 => 1 5; 2 0; 3 7
        x = [Inf 5; 2 6]; k = find(isinf(x(:, 1))); x(k, 1) = x(k, 2) => 5 5; 2 6
        x = [1 5; 2 6]; k = find(isnan(x(:, 1))); x(k, 1) = x(k, 2) => 1 5; 2 6
        s.a.b = [1 2]; s.a.b(2) = 7; x = [s.a.b size(s.a.b, 2)] => 1 7 2
        x = 1; if 0, x = 2; elseif x == 1, x = 3; else, x = 4; end => 3
        x = 1; if 0\\n if 1, x = 2; else, x = 3; end\\n other_script\\n return\\n end\\n x = x + 10 => 11
        x = 1; if 1, return; end; x = 2 => 1
        clear all; clc; x = 1; disp('a;b'); => 1
        function x = f()\\nx = 1;\\nend\\nfunction x = g()\\nx = 2;\\nend => 1
        """)
    void evaluates(String statements, String expected) throws BadInputException {
        assertThat(shown(x(statements))).isEqualTo(expected);
    }

    @Test
    void numbersAreRoundedCorrectly() throws BadInputException {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            String digits = Long.toString(random.nextLong() >>> 1 + random.nextInt(60));
            int point = random.nextInt(digits.length() + 1);
            String number = digits.substring(0, point) + "." + digits.substring(point);
            assertThat(((Matrix) x("x = [" + number + "]")).get(0, 0))
                    .as(number)
                    .isEqualTo(Double.parseDouble(number));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        a = rand(1);\\nx = [1 2]; x(1, 1) = 2 * a => 1 => 'rand' is neither
        x = [1 2];\\nx = x(1, 3) => 2 => there is no column 3
        x = [1 2];\\nx(0, 1) = 1 => 2 => whole number from 1
        x = [1 2];\\nx(1, :) = [1 2 3] => 2 => does not fit
        x = [1 2; 3 4]; e = [];\\nx(1, :) = e => 2 => does not fit
        x = [1 2] + [1 2 3] => 1 => differ in size
        x = [1 2; 3 4] * [1 2; 3 4] => 1 => on whole matrices
        x = sqrt(-1) => 1 => complex
        x = (-8)^(1/3) => 1 => complex
        x = zeros(1e6, 1e6) => 1 => limit
        x = 1:Inf => 1 => limit
        [x, y] = size([1 2]) => 1 => 2 results
        x = [1 'a'] => 1 => not a number
        x = [\\n1\\n1 2\\n1 2] => 2 => length of this row is 1
        """)
    void whatCannotBeEvaluatedKeepsItsCause(String statements, int line, String cause) throws BadInputException {
        assertThat(x(statements)).isInstanceOfSatisfying(Value.Unknown.class, unknown -> {
            assertThat(unknown.position().line()).isEqualTo(line);
            assertThat(unknown.cause()).contains(cause);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        x = [1 2\\n3 => 2 => cut short
        x = [1 2\\ny = [3 4] => 2 => bracket of line 1 is still open
        x = [1.2.3] => 1 => a blank or a comma
        x = [1 2MW] => 1 => a blank or a comma
        x = [1,,2] => 1 => expected a number
        x = [\u22121] => 1 => U+2212
        x = 'a => 1 => no closing quote
        x = 1;\\n%{\\nx = 2 => 2 => never closed
        x = 1;\\nx += 1 => 2 => end of the statement
        x = 1;\\nfor i = 1:2, x = i; end => 2 => 'for' is not supported
        x = 1;\\nadjust_loads => 2 => 'adjust_loads' is not a command
        x = 1;\\nclear x => 2 => 'clear' is not a command
        x = 1;\\ny = evalc('x = 2') => 2 => 'evalc' is not supported
        x = 1;\\nif wanted, x = 2; end => 2 => 'wanted' is neither
        x = 1;\\nif 0\\nx = 2 => 2 => has no 'end'
        function x = f\\nx = 1;\\nend\\nx = 2 => 3 => closes no 'if'
        """)
    void refuses(String statements, int line, String cause) {
        assertThatThrownBy(() -> x(statements))
                .hasMessageStartingWith("x.m:" + line + ":")
                .hasMessageContaining(cause);
    }

    @Test
    void deepNestingIsAnErrorOfTheInput() {
        for (String text :
                List.of("x = " + "(".repeat(50_000), "x = " + "[".repeat(50_000), "x" + ".a".repeat(50_000))) {
            assertThatThrownBy(() -> x(text))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("nested");
        }
    }
}
