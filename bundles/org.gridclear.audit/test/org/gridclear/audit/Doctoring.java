package org.gridclear.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.DynamicTest;

/** Tests that change a correct answer, or its model, and expect a certain verdict. */
record Doctoring(Supplier<Answer> honest) {

    /** After the change, and with the money settled again, nothing is objected to. */
    DynamicTest passes(String name, Consumer<Answer> change) {
        return DynamicTest.dynamicTest(name, () -> {
            Answer answer = honest.get();
            change.accept(answer);
            assertThat(answer.settle().objections()).isEmpty();
        });
    }

    /** After the change, and with the money settled again, one of the objections ends in the text. */
    DynamicTest rejectsSettled(String objection, Consumer<Answer> change) {
        return rejects(objection, change.andThen(Answer::settle));
    }

    /** After the change, one of the objections ends in the text. */
    DynamicTest rejects(String objection, Consumer<Answer> change) {
        return DynamicTest.dynamicTest(objection, () -> {
            Answer answer = honest.get();
            assertThat(answer.objections()).isEmpty();
            change.accept(answer);
            assertThat(answer.objections()).anyMatch(line -> line.endsWith(objection), objection);
        });
    }
}
