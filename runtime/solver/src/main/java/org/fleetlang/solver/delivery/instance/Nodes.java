package org.fleetlang.solver.delivery.instance;

import java.util.Arrays;
import org.fleetlang.model.physics.Network;

/** Numbers the places that matter to the planner: homes, stops and stations, but no mere junctions. */
final class Nodes {
    final Network network;

    private final int[] nodeOfPlace;
    private final int[] placeOfNode;
    private int count;

    Nodes(Network network) {
        this.network = network;
        nodeOfPlace = new int[network.size()];
        placeOfNode = new int[network.size()];
        Arrays.fill(nodeOfPlace, -1);
    }

    /** The node of a place, which is given one if it has none. */
    int of(String name) {
        int place = network.index(name);
        if (nodeOfPlace[place] < 0) {
            placeOfNode[count] = place;
            nodeOfPlace[place] = count++;
        }
        return nodeOfPlace[place];
    }

    int place(int node) {
        return placeOfNode[node];
    }

    int[] places() {
        return Arrays.copyOf(placeOfNode, count);
    }
}
