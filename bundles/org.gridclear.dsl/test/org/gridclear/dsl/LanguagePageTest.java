package org.gridclear.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridclear.model.source.Finding;
import org.gridclear.model.validation.Validator;
import org.junit.jupiter.api.Test;

/** The language reference agrees with the reader. */
class LanguagePageTest {
    private static String page() throws IOException {
        StringBuilder pages = new StringBuilder();
        for (String name : List.of("language", "systems", "participants")) {
            pages.append(Files.readString(Snippets.ROOT.resolve("docs/" + name + ".md")));
        }
        return pages.toString();
    }

    @Test
    void itsExamplesAreValidAndFormatted() throws Exception {
        List<String> examples = Pattern.compile("(?s)```market\n(.*?)```")
                .matcher(page())
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(examples).isNotEmpty();
        for (String example : examples) {
            assertThat(Validator.validate(Snippets.model(example), Map.of()))
                    .as(example)
                    .noneMatch(Finding::isError);
            assertThat(Snippets.format(example)).isEqualTo(example);
        }
    }

    @Test
    void itMentionsEveryKeyword() throws Exception {
        Set<String> mentioned = Pattern.compile("`[^`\n]+`")
                .matcher(page())
                .results()
                .flatMap(match -> Stream.of(match.group().split("\\W+")))
                .collect(Collectors.toSet());
        assertThat(mentioned).containsAll(WordsAndNumbersTest.keywords());
    }
}
