package org.gridclear.program.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridclear.program.Program;
import org.gridclear.program.ProgramBuilder;
import org.gridclear.program.Sum;
import org.gridclear.program.format.Programs.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** GLPK and CBC read the LP and MPS files and find the optima worked out on paper. */
class OutsideSolversTest {
    @TempDir
    Path folder;

    static Stream<Arguments> files() {
        return Programs.linear().stream()
                .flatMap(solved ->
                        Stream.of(Arguments.of(ProgramFormat.LP, solved), Arguments.of(ProgramFormat.MPS, solved)));
    }

    @ParameterizedTest
    @MethodSource("files")
    void glpkFindsTheOptimum(ProgramFormat format, Solved solved) throws Exception {
        String log = run(
                "glpsol",
                format == ProgramFormat.LP ? "--lp" : "--freemps",
                write(format, solved.program()),
                "-o",
                "solution");

        assertThat(log).doesNotContainIgnoringCase("warning").doesNotContainIgnoringCase("error");
        String solution = Files.readString(folder.resolve("solution"));
        assertThat(solution).containsPattern("Status: +(INTEGER )?OPTIMAL");
        assertThat(number(solution, "Objective: +cost = (\\S+)")).isCloseTo(solved.optimum(), within(1e-7));
    }

    @ParameterizedTest
    @MethodSource("files")
    void cbcFindsTheOptimum(ProgramFormat format, Solved solved) throws Exception {
        assertThat(cbc(format, solved.program())).isCloseTo(solved.optimum(), within(1e-7));
    }

    @Test
    void cbcSolvesQuadraticCostsFromMps() throws Exception {
        String log = run("cbc", write(ProgramFormat.MPS, Programs.quadratic().program()), "solve");

        // Only the log has the whole objective: CBC's solution file leaves out the quadratic part.
        assertThat(number(log, "Optimal objective (\\S+)"))
                .isCloseTo(Programs.quadratic().optimum(), within(1e-5));
    }

    @ParameterizedTest
    @EnumSource(names = {"LP", "MPS"})
    void anEmptyRowThatCannotHoldStaysInfeasible(ProgramFormat format) throws Exception {
        ProgramBuilder program = new ProgramBuilder();
        Programs.column(program, "G1", 0, 10, 1);
        program.add(new Sum().equalTo(5, Programs.row("island")));

        String log = run(
                "glpsol", format == ProgramFormat.LP ? "--lp" : "--freemps", write(format, program.build("island")));

        assertThat(log).containsPattern("NO (PRIMAL )?FEASIBLE SOLUTION");
    }

    private double cbc(ProgramFormat format, Program program) throws Exception {
        String log = run("cbc", write(format, program), "solve", "solution", "solution");
        // CBC's LP reader marks its complaints so, and then goes on with names of its own.
        assertThat(log).doesNotContain("###").doesNotContain("errors on input");
        return number(Files.readString(folder.resolve("solution")), "^Optimal - objective value (\\S+)");
    }

    private String write(ProgramFormat format, Program program) throws IOException {
        String name = format.fileName(program);
        Files.writeString(folder.resolve(name), Programs.text(format, program), StandardCharsets.US_ASCII);
        return name;
    }

    private String run(String... command) throws Exception {
        boolean installed = Arrays.stream(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(place -> Files.isExecutable(Path.of(place, command[0])));
        assumeTrue(installed, command[0] + " is not installed");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        process.getOutputStream().close();
        String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(log).isZero();
        return log;
    }

    private static double number(String text, String pattern) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        assertThat(matcher.find()).as(text).isTrue();
        return Double.parseDouble(matcher.group(1));
    }
}
