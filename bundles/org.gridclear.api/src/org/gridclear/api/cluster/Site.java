package org.gridclear.api.cluster;

import java.util.function.UnaryOperator;

/** Does the tasks of one order in a process of a cluster, several at once. */
public interface Site {
    /** The class that does so. Its constructor takes the order. */
    String IMPLEMENTATION = "org.gridclear.api.RemoteSite";

    /**
     * A fault that any other attempt would have too is part of the answer. So this throws only if another is needed.
     *
     * @param desk takes a question to the process that gave the order, and waits for the answer
     */
    byte[] work(byte[] task, UnaryOperator<byte[]> desk, int threads);
}
