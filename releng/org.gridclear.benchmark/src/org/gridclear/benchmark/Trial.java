package org.gridclear.benchmark;

import java.util.Optional;

/** A timed command, with its results if it is a run that found any. */
record Trial(Usage usage, Optional<Answer> answer) {
    Trial faster(Trial other) {
        return usage.seconds() <= other.usage.seconds() ? this : other;
    }

    /** Whether it would have taken longer without its time limit. */
    boolean wasCutShort() {
        return usage.foundNothing() || answer.filter(found -> !found.optimal()).isPresent();
    }
}
