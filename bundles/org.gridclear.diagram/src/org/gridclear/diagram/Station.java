package org.gridclear.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Consumer;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.Store;

/**
 * A bus with its participants. They stand on the left part of the bar, plants above and all others below. Connections
 * end on the right part, and the caption follows the bar.
 */
record Station(Bus bus, Caption caption, List<Bay> above, List<Bay> below) {
    static final double BAR = 7;
    private static final double STUB = 15;
    private static final double GAP = 8;

    /** A participant with its caption. */
    record Bay(Participant participant, Caption caption) {
        double width() {
            return Math.max(2 * Symbols.RADIUS, caption.width()) + GAP;
        }

        double height() {
            return STUB + 2 * Symbols.RADIUS + 3 + caption.height();
        }
    }

    static Station of(Bus bus, List<Participant> participants, Captions captions) {
        List<Bay> above = new ArrayList<>();
        List<Bay> below = new ArrayList<>();
        for (Participant each : participants) {
            boolean draws = each instanceof Load || each instanceof Consumer || each instanceof Store;
            (draws ? below : above).add(new Bay(each, captions.of(each)));
        }
        return new Station(bus, captions.of(bus), above, below);
    }

    double baysWidth() {
        return Math.max(width(above), width(below));
    }

    double captionWidth() {
        return GAP + caption.width();
    }

    /** The bar lies at half of it. */
    double height() {
        double reach = Stream.concat(above.stream(), below.stream())
                .mapToDouble(Bay::height)
                .max()
                .orElse(0);
        return Math.max(2 * reach, caption.height() + GAP);
    }

    private static double width(List<Bay> bays) {
        return bays.stream().mapToDouble(Bay::width).sum();
    }

    /** The pen's origin is the left end of the bar's axis. */
    void draw(Pen pen, double length, Ink fill) {
        draw(pen, above, -1);
        draw(pen, below, 1);
        pen.rectangle(fill, 0, -BAR / 2, length, BAR);
        pen.at(length + GAP, -caption.height() / 2).write(caption, false);
    }

    private void draw(Pen bar, List<Bay> bays, int side) {
        double x = (baysWidth() - width(bays)) / 2;
        for (Bay bay : bays) {
            Participant participant = bay.participant();
            Pen pen = new Pen(
                    bar.shapes(),
                    participant,
                    bar.origin().plus(x + bay.width() / 2, 0),
                    Captions.isOut(participant) ? Ink.OUT_OF_SERVICE : Ink.PLAIN);
            pen.wire(List.of(new Point(0, 0), new Point(0, side * STUB)), Pen.STROKE, Captions.isOut(participant));
            Symbols.participant(pen.at(0, side * (STUB + Symbols.RADIUS)), participant);
            pen.at(0, side < 0 ? -bay.height() : bay.height() - bay.caption().height())
                    .write(bay.caption(), true);
            x += bay.width();
        }
    }
}
