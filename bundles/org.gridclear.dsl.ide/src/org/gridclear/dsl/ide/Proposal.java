package org.gridclear.dsl.ide;

/**
 * Something that may be written at the cursor.
 *
 * @param edit for a snippet, its text has fields of the form <code>${1:default}</code>
 */
public record Proposal(String label, Sort sort, String detail, String documentation, Edit edit) {
    /** What is proposed, in the order in which to list it. */
    public enum Sort {
        NAME,
        ENUM_WORD,
        UNIT,
        KEYWORD,
        SNIPPET,
        FILE
    }

    /** The text to insert, with each field of a snippet at its default. */
    public String plainText() {
        return sort == Sort.SNIPPET ? edit.text().replaceAll("\\$\\{\\d+:([^}]*)}", "$1") : edit.text();
    }
}
