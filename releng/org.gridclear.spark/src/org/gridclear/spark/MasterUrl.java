package org.gridclear.spark;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridclear.api.cluster.ClusterException;

/** The URL of a master, as the user gave it. */
record MasterUrl(String text) {
    private static final String STANDALONE = "spark://";
    private static final Pattern ADDRESS = Pattern.compile("(\\[.+]|[^:/]+):(\\d{1,5})");
    private static final int MILLISECONDS = 10_000;

    boolean isLocal() {
        return text.matches("local(\\[.*])?");
    }

    /** Then the driver need not listen to any other. */
    boolean isOnThisMachine() {
        return isLocal() || text.matches("spark://(127\\.0\\.0\\.1|localhost):\\d+");
    }

    /** Spark would knock for a minute at a standalone master that is not there, and then not say why it gave up. */
    void requireListening() {
        if (!text.startsWith(STANDALONE)) {
            return;
        }
        List<String> causes = new ArrayList<>();
        for (String address : text.substring(STANDALONE.length()).split(",", -1)) {
            Matcher parts = ADDRESS.matcher(address);
            if (!parts.matches() || Integer.parseInt(parts.group(2)) > 0xFFFF) {
                throw new ClusterException(text + " is not the URL of a Spark master; write one as spark://host:7077");
            }
            try (Socket socket = new Socket()) {
                socket.connect(new InetSocketAddress(parts.group(1), Integer.parseInt(parts.group(2))), MILLISECONDS);
                return;
            } catch (UnknownHostException e) {
                causes.add("there is no host " + parts.group(1));
            } catch (IOException e) {
                causes.add(String.valueOf(e.getMessage()));
            }
        }
        throw new ClusterException("cannot reach the Spark master at " + text + ": " + String.join("; ", causes));
    }
}
