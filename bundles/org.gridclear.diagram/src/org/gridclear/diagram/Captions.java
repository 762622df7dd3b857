package org.gridclear.diagram;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.gridclear.model.market.Bus;
import org.gridclear.model.market.Connection;
import org.gridclear.model.market.Consumer;
import org.gridclear.model.market.DispatchResult;
import org.gridclear.model.market.Element;
import org.gridclear.model.market.Load;
import org.gridclear.model.market.Participant;
import org.gridclear.model.market.Store;
import org.gridclear.model.quantity.Decimals;

/** What is written beside each element: its name and, if there are results, its figures. */
record Captions(@Nullable Overlay overlay) {
    static final String NO_PRICE = "no price";

    static boolean isOut(Element element) {
        return element.isOutOfService()
                || (element instanceof Participant unit && unit.getBus().isOutOfService())
                || (element instanceof Connection link
                        && (link.getFrom().isOutOfService() || link.getTo().isOutOfService()));
    }

    Caption of(Element element) {
        Ink ink = isOut(element) ? Ink.OUT_OF_SERVICE : element instanceof Bus ? Ink.PLAIN : Ink.WIRE;
        Text name = new Text(element.getName(), element instanceof Bus ? 15 : Text.SMALL, ink);
        Overlay results = overlay;
        if (results == null || isOut(element)) {
            return Caption.of(List.of(name));
        }
        if (element instanceof Bus bus) {
            double price = results.price(bus);
            return Caption.withRoom(
                    name,
                    List.of(plain(Double.isNaN(price) ? NO_PRICE : Decimals.rounded(price, 2) + "/MWh")),
                    "8888.88/MWh",
                    1);
        }
        if (element instanceof Connection connection) {
            return Caption.withRoom(name, flow(results.flow(connection)), "88 % binds", 2);
        }
        return Caption.withRoom(
                name,
                output(results, (Participant) element),
                element instanceof Load ? "888.8 MW shed" : "8888.8 MW",
                element instanceof Load || element instanceof Store ? 2 : 1);
    }

    private static List<Text> flow(Overlay.@Nullable Flow flow) {
        if (flow == null) {
            return List.of(plain("no result"));
        }
        Ink ink = flow.congested() ? Ink.ALERT : Ink.PLAIN;
        List<Text> lines = new ArrayList<>(List.of(Text.small(megawatts(Math.abs(flow.power())), ink)));
        List<String> state = new ArrayList<>();
        if (!Double.isNaN(flow.loading())) {
            // 100 % is kept for those that are full.
            long percent = Math.round(100 * flow.loading());
            state.add((flow.congested() ? percent : Math.min(99, percent)) + " %");
        }
        if (flow.binds() && !flow.congested()) {
            state.add("binds");
        }
        if (!state.isEmpty()) {
            lines.add(Text.small(String.join(" ", state), flow.binds() ? Ink.ALERT : ink));
        }
        return lines;
    }

    private static List<Text> output(Overlay results, Participant participant) {
        DispatchResult result = results.dispatch(participant);
        if (result == null) {
            return List.of(plain("no result"));
        }
        double power = results.value(result.getPower());
        double on = results.value(result.getOn());
        if (on == 0 && !(Math.abs(power) > Overlay.NOISE)) {
            return List.of(plain("off"));
        }
        if (Double.isNaN(power)) {
            return List.of(plain(on > 0 ? "on" : "no result"));
        }
        if (participant instanceof Store && Math.abs(power) > Overlay.NOISE) {
            return List.of(plain(megawatts(Math.abs(power))), plain(power < 0 ? "charges" : "delivers"));
        }
        Text amount = plain(megawatts(participant instanceof Load || participant instanceof Consumer ? -power : power));
        double shed = participant instanceof Load ? results.value(result.getCurtailed()) : 0;
        return shed > Overlay.NOISE
                ? List.of(amount, Text.small(Decimals.rounded(shed, shed < 0.1 ? 5 : 1) + " MW shed", Ink.ALERT))
                : List.of(amount);
    }

    private static String megawatts(double power) {
        return Decimals.rounded(power, 1) + " MW";
    }

    private static Text plain(String content) {
        return Text.small(content, Ink.PLAIN);
    }
}
