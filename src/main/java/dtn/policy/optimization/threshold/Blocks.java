package dtn.policy.optimization.threshold;

import com.carrotsearch.hppc.IntArrayList;
import dtn.policy.evaluation.twohop.CurvePoint;
import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.ContactRates;
import dtn.policy.network.RelayClass;
import dtn.policy.network.Technology;
import dtn.policy.optimization.branchbound.Room;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sorts the classes that can help into blocks by shared signaling, and within those into sets of identical classes. */
final class Blocks {
    private Blocks() {}

    /** All that makes two classes of a block interchangeable. */
    private record Kind(int nodes, ContactRates rates, double timeoutSeconds, double copyJoules, double slotJoules) {}

    /** The blocks of the classes whose entry in {@code ends}, the curve at the largest threshold, is above 0. */
    static List<Block> of(DeliveryModel model, CurvePoint[] ends, Room room) {
        List<Block> blocks = new ArrayList<>();
        IntArrayList alone = new IntArrayList();
        IntArrayList helpful = new IntArrayList();
        for (int radio = 0; radio < model.radios().count(); radio++) {
            helpful.elementsCount = 0;
            for (int c : model.radios().classesOn(radio)) {
                if (ends[c].minusLogMiss() > 0) {
                    helpful.add(c);
                }
            }
            double joulesPerSlot = model.radios().technology(radio).signalingJoulesPerSlot();
            if (helpful.size() > 1 && joulesPerSlot > 0) {
                blocks.add(block(model, ends, helpful, joulesPerSlot, room));
            } else {
                alone.add(helpful.buffer, 0, helpful.size());
            }
        }
        if (!alone.isEmpty()) {
            blocks.add(block(model, ends, alone, 0, room));
        }
        return blocks;
    }

    private static Block block(
            DeliveryModel model, CurvePoint[] ends, IntArrayList classes, double sharedJoulesPerSlot, Room room) {
        List<RelayClass> all = model.network().classes();
        Map<Kind, IntArrayList> kinds = new LinkedHashMap<>(2 * classes.size());
        for (int i = 0; i < classes.size(); i++) {
            int c = classes.get(i);
            Technology radio = all.get(c).technology();
            Kind kind = new Kind(
                    all.get(c).nodes(),
                    model.rates(c),
                    Math.min(all.get(c).timeoutSeconds(), model.network().deadlineSeconds()),
                    model.copyJoules(c),
                    radio.signalingJoulesPerSlot());
            kinds.computeIfAbsent(kind, unused -> new IntArrayList()).add(c);
        }
        List<Envelope> envelopes = new ArrayList<>(kinds.size());
        for (IntArrayList members : kinds.values()) {
            int c = members.get(0);
            envelopes.add(new Envelope(model, members.toArray(), ends[c], sharedJoulesPerSlot == 0, room));
        }
        return new Block(model, envelopes, sharedJoulesPerSlot);
    }
}
