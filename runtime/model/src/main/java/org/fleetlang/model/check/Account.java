package org.fleetlang.model.check;

import org.fleetlang.model.CostTerm;
import org.fleetlang.model.Fleet;
import org.fleetlang.model.Rates;
import org.fleetlang.model.plan.Cost;
import org.jspecify.annotations.Nullable;

/** One vehicle's part of the ledger. */
final class Account {
    private static final double HOUR = 3600;

    private final Ledger ledger;
    private final String vehicle;
    private final Fleet fleet;
    private final Rates rates;
    private final double[] terms = new double[CostTerm.values().length];

    Account(Ledger ledger, String vehicle, Fleet fleet, Rates rates) {
        this.ledger = ledger;
        this.vehicle = vehicle;
        this.fleet = fleet;
        this.rates = rates;
    }

    String vehicle() {
        return vehicle;
    }

    Fleet fleet() {
        return fleet;
    }

    Rates rates() {
        return rates;
    }

    void broken(Rule rule, double time, String message) {
        ledger.broken(rule, vehicle, time, message);
    }

    void pay(CostTerm term, double amount) {
        Ledger.add(terms, term, amount);
        ledger.pay(term, amount);
    }

    void payTime(CostTerm term, double perHour, double seconds) {
        pay(term, perHour * seconds / HOUR);
    }

    /** Prices being late or early by so many seconds, if any, and tells whether that is allowed. */
    boolean payMiss(CostTerm term, @Nullable Double perHour, @Nullable String job, double time, double seconds) {
        if (perHour != null && seconds > 0) {
            payTime(term, perHour, seconds);
            ledger.delayed(new Delay(job, vehicle, time, term == CostTerm.EARLINESS ? -seconds : seconds));
        }
        return perHour != null || seconds <= Tolerance.SECONDS;
    }

    Cost cost() {
        return ledger.weigh(terms);
    }
}
