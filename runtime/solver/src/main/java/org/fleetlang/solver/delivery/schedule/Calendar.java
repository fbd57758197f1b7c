package org.fleetlang.solver.delivery.schedule;

import java.util.Arrays;
import org.fleetlang.solver.delivery.instance.Instance;
import org.fleetlang.solver.delivery.instance.Site;
import org.jspecify.annotations.Nullable;

/** The plugs and the power that are booked at each site. A copy shares the lists of sessions until they change. */
public final class Calendar {
    private static final double EPSILON = 1e-6;

    /** For a driver that asks for no plugs. */
    static final Calendar EMPTY = new Calendar(new Site[0], new Session[0][]);

    private final Site[] sites;
    private final Session[][] booked;
    private Session[] own = Schedule.NO_SESSIONS;
    private boolean hindered;
    private int sharers = 1;

    /** A calendar that holds only the charges which are under way already. */
    public Calendar(Instance instance) {
        sites = instance.sites;
        booked = new Session[instance.contended() ? sites.length : 0][];
        Arrays.fill(booked, Schedule.NO_SESSIONS);
        for (Instance.Charging past : instance.underway) {
            if (sites[past.site()].contended) {
                book(new Session(past.site(), past.charger(), past.start(), past.end(), past.power()));
            }
        }
    }

    public Calendar(Calendar other) {
        this(other.sites, other.booked.clone());
    }

    private Calendar(Site[] sites, Session[][] booked) {
        this.sites = sites;
        this.booked = booked;
    }

    public void book(@Nullable Schedule schedule) {
        own = Schedule.NO_SESSIONS;
        if (schedule != null) {
            for (Session session : schedule.sessions) {
                book(session);
            }
        }
    }

    private void book(Session session) {
        Session[] before = booked[session.site];
        Session[] after = Arrays.copyOf(before, before.length + 1);
        after[before.length] = session;
        booked[session.site] = after;
    }

    public void cancel(@Nullable Schedule schedule) {
        if (schedule == null) {
            return;
        }
        for (Session session : schedule.sessions) {
            Session[] before = booked[session.site];
            Session[] after = Arrays.copyOf(before, before.length - 1);
            int at = Arrays.asList(before).indexOf(session);
            System.arraycopy(before, at + 1, after, at, after.length - at);
            booked[session.site] = after;
        }
    }

    /** From now on, answers as if the schedule that is being replaced were cancelled. */
    public Calendar replacing(@Nullable Schedule schedule) {
        own = schedule == null ? Schedule.NO_SESSIONS : schedule.sessions;
        hindered = false;
        return this;
    }

    /**
     * Keeps new charges to an equal part of their site's grid, as if so many trucks shared it. Left alone, the first
     * truck takes all the power it can. A copy starts at 1 again.
     */
    public void shareGridAmong(int trucks) {
        sharers = trucks;
    }

    int sharers() {
        return sharers;
    }

    /** Whether another truck's session has changed an answer since {@link #replacing}. */
    public boolean hindered() {
        return hindered;
    }

    public boolean admits(Schedule schedule) {
        for (Session wanted : schedule.sessions) {
            Site site = sites[wanted.site];
            if (retry(site, wanted.charger, wanted.start, wanted.end, wanted.power) > wanted.start) {
                return false;
            }
        }
        return true;
    }

    /** The first moment from {@code time} at which a session of this length fits. */
    double earliest(Site site, int charger, double time, double seconds, double power) {
        double start = time;
        while (true) {
            double next = retry(site, charger, start, start + seconds, power);
            if (next <= start) {
                return start;
            }
            start = next;
        }
    }

    /** How long a session that runs at {@code time} could go on. */
    double freeUntil(Site site, int charger, double time, double power) {
        double until = Double.POSITIVE_INFINITY;
        for (int i = 0; i < site.closed.length; i += 2) {
            if (site.closed[i + 1] > time + EPSILON) {
                until = Math.min(until, site.closed[i]);
            }
        }
        if (site.contended) {
            for (Session other : booked[site.index]) {
                double start = other.start;
                if (start >= time - EPSILON && start < until && busyUntil(site, charger, start, power) > start) {
                    until = start;
                }
            }
        }
        return until;
    }

    /** {@code start} if the session fits, else a later time before which it cannot start. */
    private double retry(Site site, int charger, double start, double end, double power) {
        for (int i = 0; i < site.closed.length; i += 2) {
            if (site.closed[i] < end - EPSILON && site.closed[i + 1] > start + EPSILON) {
                return site.closed[i + 1];
            }
        }
        if (!site.contended) {
            return start;
        }
        boolean capped = site.grid < Double.POSITIVE_INFINITY;
        for (Session other : booked[site.index]) {
            if (other.end > start + EPSILON && other.start < end - EPSILON && (capped || other.charger == charger)) {
                double instant = Math.max(start, other.start);
                double until = busyUntil(site, charger, instant, power);
                if (until > instant) {
                    hindered = true;
                    return until;
                }
            }
        }
        return start;
    }

    /** {@code instant} if there is room then, else when the first of the sessions in the way ends. */
    private double busyUntil(Site site, int charger, double instant, double power) {
        int plugs = 0;
        double drawn = power;
        double plugFreed = Double.POSITIVE_INFINITY;
        double powerFreed = Double.POSITIVE_INFINITY;
        for (Session other : booked[site.index]) {
            if (other.start <= instant + EPSILON && other.end > instant + EPSILON && !isOwn(other)) {
                drawn += other.power;
                powerFreed = Math.min(powerFreed, other.end);
                if (other.charger == charger) {
                    plugs++;
                    plugFreed = Math.min(plugFreed, other.end);
                }
            }
        }
        if (plugs >= site.plugs[charger]) {
            return plugFreed;
        }
        return drawn > site.grid * (1 + 1e-9) ? powerFreed : instant;
    }

    private boolean isOwn(Session session) {
        for (Session mine : own) {
            if (mine == session) {
                return true;
            }
        }
        return false;
    }
}
