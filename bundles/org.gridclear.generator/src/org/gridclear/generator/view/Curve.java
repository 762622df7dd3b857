package org.gridclear.generator.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * A convex hourly cost: the highest of some straight lines, plus {@code quadratic * power^2}.
 *
 * @param pieces at least one, of rising slope, which together cover all powers; only one if there is a quadratic term
 */
public record Curve(List<Piece> pieces, double quadratic) {
    static final Curve FREE = polynomial(0, 0, 0);

    /** The line {@code intercept + slope * power}, and the powers at which it is the highest. */
    public record Piece(double from, double to, double intercept, double slope) {
        private double at(double power) {
            return intercept + slope * power;
        }
    }

    static Curve polynomial(double quadratic, double linear, double constant) {
        return new Curve(List.of(line(constant, linear)), quadratic);
    }

    private static Piece line(double intercept, double slope) {
        return new Piece(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, intercept, slope);
    }

    static Curve through(double[] powers, double[] costs) {
        List<Piece> lines = new ArrayList<>();
        for (int k = 1; k < powers.length; k++) {
            double slope = (costs[k] - costs[k - 1]) / (powers[k] - powers[k - 1]);
            lines.add(line(costs[k - 1] - slope * powers[k - 1], slope));
        }
        return highestOf(lines);
    }

    /** Minus the worth of bids, over negative powers. */
    static Curve ofBids(List<Grid.Block> bids) {
        List<Piece> lines = new ArrayList<>();
        of(bids.stream().map(bid -> new Grid.Block(bid.size(), -bid.price())).toList())
                .pieces
                .forEach(piece -> lines.add(line(piece.intercept(), 0 - piece.slope())));
        return highestOf(lines);
    }

    /** The same with a price for all power, and a cost at any power. */
    Curve plus(double price, double constant) {
        return new Curve(
                pieces.stream()
                        .map(piece -> new Piece(
                                piece.from(), piece.to(), piece.intercept() + constant, piece.slope() + price))
                        .toList(),
                quadratic);
    }

    static Curve of(List<Grid.Block> offers) {
        List<Piece> lines = new ArrayList<>();
        double power = 0;
        double cost = 0;
        for (Grid.Block offer : offers) {
            lines.add(line(cost - offer.price() * power, offer.price()));
            power += offer.size();
            cost += offer.price() * offer.size();
        }
        return lines.isEmpty() ? FREE : highestOf(lines);
    }

    /** Rounded data can make slopes fall a little, so a line may be the highest nowhere. */
    private static Curve highestOf(List<Piece> lines) {
        lines.sort(Comparator.comparingDouble(Piece::slope));
        Deque<Piece> pieces = new ArrayDeque<>();
        for (Piece line : lines) {
            double from = Double.NEGATIVE_INFINITY;
            while (!pieces.isEmpty() && from == Double.NEGATIVE_INFINITY) {
                Piece last = pieces.removeLast();
                double rise = line.slope() - last.slope();
                double crossing = rise > 1e-12 * Math.abs(line.slope())
                        ? (last.intercept() - line.intercept()) / rise
                        : line.intercept() > last.intercept() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
                if (crossing > last.from()) {
                    pieces.add(new Piece(last.from(), crossing, last.intercept(), last.slope()));
                    from = crossing;
                }
            }
            if (from < Double.POSITIVE_INFINITY) {
                pieces.add(new Piece(from, Double.POSITIVE_INFINITY, line.intercept(), line.slope()));
            }
        }
        return new Curve(List.copyOf(pieces), 0);
    }

    public double at(double power) {
        double highest = Double.NEGATIVE_INFINITY;
        for (Piece piece : pieces) {
            highest = Math.max(highest, piece.at(power));
        }
        return highest + quadratic * power * power;
    }

    /** The pieces between two powers, cut to them. There is at least one. */
    public List<Piece> between(double minimum, double maximum) {
        List<Piece> cut = new ArrayList<>();
        for (Piece piece : pieces) {
            if (piece.to() > minimum && (cut.isEmpty() || piece.from() < maximum)) {
                cut.add(new Piece(
                        Math.max(minimum, piece.from()),
                        Math.min(maximum, piece.to()),
                        piece.intercept(),
                        piece.slope()));
            }
        }
        return cut;
    }

    /** The marginal cost at the maximum. Without a maximum, the quadratic term does not count. */
    public double steepestBetween(double minimum, double maximum) {
        List<Piece> cut = between(minimum, maximum);
        return cut.get(cut.size() - 1).slope() + (Double.isFinite(maximum) ? 2 * quadratic * maximum : 0);
    }
}
