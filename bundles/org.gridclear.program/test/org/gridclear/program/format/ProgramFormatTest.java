package org.gridclear.program.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridclear.program.format.Programs.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.gridclear.program.Family;
import org.gridclear.program.Label;
import org.gridclear.program.Program;
import org.gridclear.program.ProgramBuilder;
import org.gridclear.program.Sum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the written forms of a program say. */
class ProgramFormatTest {
    @Test
    void lpReadsLikeTheModel() throws IOException {
        assertThat(text(ProgramFormat.LP, Programs.quadratic().program())).endsWith("""
                Minimize
                 cost: 10 output(x) + 12 output(y) + 5 constant + [ 0.2 output(x) ^ 2 + 0.1 output(y) ^ 2 ] / 2
                Subject To
                 balance(north): output(x) + output(y) = 100
                Bounds
                 0 <= output(x) <= 100
                 0 <= output(y) <= 100
                 constant = 1
                End
                """);
    }

    @Test
    void mpsSplitsOnlyTheRangeThatNoWidthStatesExactly() throws IOException {
        ProgramBuilder program = new ProgramBuilder();
        int x = Programs.column(program, "x", 0, 1, 1);
        program.add(Sum.of(x).between(-3, 4, Programs.row("plain")));
        program.add(Sum.of(x).between(-1e9, 0.1, Programs.row("fromAbove")));
        program.add(Sum.of(x).between(-1, Math.nextUp(1.0), Programs.row("split")));

        assertThat(text(ProgramFormat.MPS, program.build("ranges")))
                .contains(" G balance(plain)\n", " RANGE balance(plain) 7\n")
                .contains(" L balance(fromAbove)\n", " RHS balance(fromAbove) 0.1\n")
                .contains(" RHS balance(split).min -1\n", " RHS balance(split).max 1.0000000000000002\n");
    }

    @ParameterizedTest
    @EnumSource
    void numbersKeepEveryDigit(ProgramFormat format) throws IOException {
        ProgramBuilder program = new ProgramBuilder();
        int x = Programs.column(program, "x", 0, 1.0 / 3, 0.1 + 0.2);
        program.add(new Sum().plus(100 / 0.13, x).atMost(1.2345678901234566e-7, Programs.row("x")));

        assertThat(text(format, program.build("digits")))
                .contains("0.3333333333333333", "0.30000000000000004", "769.2307692307692", "1.2345678901234566e-7");
    }

    @ParameterizedTest
    @CsvSource({
        "3720.0, 3720",
        "-0.0, 0",
        "0.002, 0.002",
        "2e23, 2e23",
        "1e23, 1e23",
        "-1.5e-9, -1.5e-9",
        "2.82879384806159e17, 2.82879384806159e17"
    })
    void numeralsAreTheShortest(double value, String numeral) {
        assertThat(Numerals.exact(value)).isEqualTo(numeral);
    }

    @Test
    void numeralsReadBackExactly() {
        new SplittableRandom(1)
                .longs(20_000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value ->
                        assertThat(Double.parseDouble(Numerals.exact(value))).isEqualTo(value));
    }

    @Test
    void aSafeNameKeepsItsSpellingAndTheOthersAreExplained() throws IOException {
        assertThat(text(ProgramFormat.LP, Programs.awkwardNames().program()))
                .contains(" output(a_b).min: output(a_b) >= 2\n", " output(a_b~2).min: output(a_b~2) >= 1\n")
                .contains("\\ a_b~2 stands for a b\n", "\\ Sao_Paulo stands for S<u00e3>o Paulo\n", "output(101)");
    }

    @ParameterizedTest
    @CsvSource({
        "LP, Compare-Conventional-balancing-high.lp",
        "MPS, Compare-Conventional-balancing-high.mps",
        "JAVA, CompareConventionalBalancingHighProgram.java",
        "HTML, Compare-Conventional-balancing-high.html"
    })
    void filesAreNamedAfterTheProgram(ProgramFormat format, String name) {
        assertThat(format.fileName(named("Compare Conventional balancing high")))
                .isEqualTo(name);
    }

    @ParameterizedTest
    @EnumSource
    void fileNamesAreSafeAndStayApart(ProgramFormat format) {
        String tall = "x".repeat(300);
        List<String> files = Stream.of(
                        "été",
                        "ete",
                        "北京",
                        "上海",
                        "???",
                        "../up",
                        "NUL",
                        "com1",
                        "9 buses",
                        "class",
                        "String",
                        tall + "1",
                        tall + "2")
                .map(name -> format.fileName(named(name)).toLowerCase(Locale.ROOT))
                .toList();

        assertThat(files)
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("(?!(nul|com1)\\.)\\w[\\w-]{0,120}\\.[a-z]+"));
        if (format == ProgramFormat.JAVA) {
            assertThat(files)
                    .doesNotContain("string.java")
                    .allMatch(name -> SourceVersion.isName(name.replace(".java", "")));
        }
    }

    @Test
    void javaStatesTheProgramWithTheModelsNames() throws IOException {
        assertThat(text(ProgramFormat.JAVA, Programs.quadratic().program()))
                .contains("public final class QuadraticProgram {", "CONSTANT_COST = 5;")
                .containsIgnoringWhitespaces("""
                        // output: What a unit produces, in MW.
                        column("output(x)", 0, 100).cost(10).quadratic(0.1);
                        column("output(y)", 0, 100).cost(12).quadratic(0.05);
                        // balance: Supply meets demand, in MW.
                        row("balance(north)", 100, 100).priced().plus(1, "output(x)").plus(1, "output(y)");
                        """);
    }

    @Test
    void javaSpreadsALongRowOverClassesAndLosesNoTerm() throws IOException {
        String source = text(ProgramFormat.JAVA, Programs.wide().program());

        assertThat(source.lines()
                        .filter(line -> line.contains(".plus(1, \"output(G"))
                        .distinct())
                .hasSize(3000);
        assertThat(source.split("static final class Part"))
                .hasSizeGreaterThan(3)
                .allMatch(part -> part.lines().count() < 2500);
    }

    @Test
    void thePageShowsEquationsUnderTheirMeaning() throws IOException {
        String words = text(ProgramFormat.HTML, Programs.quadratic().program())
                .replace("</th>", ": ")
                .replaceAll("<[^>]*>", "")
                .replace("&#x3D;", "=");

        assertThat(words)
                .containsSubsequence(
                        "10 output(x) + 0.1 output(x)² + 12 output(y) + 0.05 output(y)² + 5",
                        "Supply meets demand, in MW.",
                        "balance(north): output(x) + output(y) = 100",
                        "What a unit produces, in MW.",
                        "0 ≤ output(x) ≤ 100");
    }

    @Test
    void thePageEscapesNames() throws IOException {
        ProgramBuilder program = new ProgramBuilder();
        program.add(Sum.of(Programs.column(program, "<i>São & Co", 0, 1, 1))
                .atMost(1, Label.of(new Family("<i>", "<i>"), "<i>")));

        assertThat(text(ProgramFormat.HTML, program.build("<i>")))
                .contains("&lt;i&gt;São &amp; Co")
                .doesNotContain("<i>");
    }

    @ParameterizedTest
    @EnumSource
    void aFailedWriteIsAnIoException(ProgramFormat format) throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();

        assertThatThrownBy(() -> format.write(Programs.meritOrder().program(), closed))
                .isInstanceOf(IOException.class);
    }

    private static Program named(String name) {
        return new Program(name, List.of(), List.of(), 0);
    }
}
