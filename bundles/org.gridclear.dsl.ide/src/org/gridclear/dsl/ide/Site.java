package org.gridclear.dsl.ide;

/** A part of a document. */
public record Site(Document document, Extent extent) {}
