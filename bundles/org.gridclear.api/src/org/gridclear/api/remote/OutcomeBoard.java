package org.gridclear.api.remote;

import java.util.Map;
import java.util.TreeMap;
import org.gridclear.api.remote.Question.Answer;
import org.gridclear.api.remote.Question.Verdict;
import org.gridclear.engine.SharingJournal.Share;

/**
 * Shares out the batches of outcomes of one run between its maker and its assistants. The maker goes through all in
 * order, and makes any that is not on the board. So it needs no assistant, and loses nothing with one.
 */
public final class OutcomeBoard {
    /** Assistants that are this far ahead get no more batches. */
    private static final long MOST_BYTES = 64 << 20;

    /** The trials are empty until they are delivered. */
    private record Claim(Share share, byte[] trials) {}

    private final TreeMap<Long, Claim> claims = new TreeMap<>();
    private long reached = -1;
    private long bytes;
    private int assistants;
    private int collected;

    public void setAssistants(int count) {
        assistants = count;
    }

    /** How many outcomes the maker did not have to try. */
    public int collected() {
        return collected;
    }

    public Answer collect(Share share) {
        reached = share.number();
        Map<Long, Claim> past = claims.headMap(reached);
        past.values().forEach(claim -> bytes -= claim.trials().length);
        past.clear();
        if (!isClaimed(share)) {
            return Answer.of(false);
        }
        byte[] trials = claims.get(reached).trials();
        if (trials.length == 0) {
            return Answer.of(assistants > 0 ? Verdict.WAIT : Verdict.NO);
        }
        collected += share.count();
        return Answer.with(trials);
    }

    /** Some batches are left to the maker, which would otherwise only wait. */
    public boolean claim(Share share) {
        long number = share.number();
        if (number <= reached || number % (assistants + 1) == 0 || bytes > MOST_BYTES || claims.containsKey(number)) {
            return false;
        }
        claims.put(number, new Claim(share, new byte[0]));
        return true;
    }

    public void deliver(Share share, byte[] trials) {
        if (isClaimed(share)) {
            claims.put(share.number(), new Claim(share, trials));
            bytes += trials.length;
        }
    }

    /** Not if the assistant came to other decisions than the maker, as it may under a time limit. */
    private boolean isClaimed(Share share) {
        return claims.containsKey(share.number())
                && claims.get(share.number()).share().equals(share);
    }
}
