package org.fleetlang.solver.drayage.network;

import java.util.List;

/**
 * One truck's day, or what remains of it. Two duties of a group are equal if their moves are.
 *
 * @param cost all that the truck pays by itself: neither the lateness of loads nor revenue
 */
public record Duty(int group, List<Move> moves, double cost) {
    public int count(Kind kind, int ref) {
        int count = 0;
        for (Move move : moves) {
            count += move.kind() == kind && move.ref() == ref ? 1 : 0;
        }
        return count;
    }

    /** The hauls of which it drops a container, in order. */
    public List<Integer> drops() {
        return moves.stream()
                .filter(move -> move.kind() == Kind.DROP)
                .map(Move::ref)
                .toList();
    }

    // Written out, since the generated methods are slow to link and duties are hashed from the first moment.
    @Override
    public int hashCode() {
        int hash = group;
        for (Move move : moves) {
            hash = 31 * (31 * hash + move.ref()) + move.start();
        }
        return hash;
    }

    @Override
    public boolean equals(Object other) {
        if (!(other instanceof Duty duty) || duty.group != group || duty.moves.size() != moves.size()) {
            return false;
        }
        for (int i = 0; i < moves.size(); i++) {
            Move mine = moves.get(i);
            Move theirs = duty.moves.get(i);
            if (mine.kind() != theirs.kind()
                    || mine.ref() != theirs.ref()
                    || mine.start() != theirs.start()
                    || mine.capKw() != theirs.capKw()) {
                return false;
            }
        }
        return true;
    }
}
