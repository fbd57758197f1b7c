package org.fleetlang.solver.delivery.search;

import java.util.ArrayList;
import java.util.List;

/** The best few solutions of different cost. Once they are polished, the second best may turn out the cheapest. */
final class Elite {
    private final List<Solution> members = new ArrayList<>();
    private final int capacity;

    Elite(Solution first, int capacity) {
        this.capacity = capacity;
        members.add(first);
    }

    Solution best() {
        return members.get(0);
    }

    List<Solution> members() {
        return members;
    }

    void offer(Solution solution) {
        int at = members.size();
        while (at > 0 && solution.isBetterThan(members.get(at - 1))) {
            at--;
        }
        if (at < capacity && (at == 0 || members.get(at - 1).isBetterThan(solution))) {
            members.add(at, solution);
            if (members.size() > capacity) {
                members.remove(capacity);
            }
        }
    }
}
