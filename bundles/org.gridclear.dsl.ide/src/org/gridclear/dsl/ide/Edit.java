package org.gridclear.dsl.ide;

/** Replaces a part of a document. The text has the document's own line endings. */
public record Edit(Extent extent, String text) {}
