package org.fleetlang.solver.drayage.columns;

import org.fleetlang.solver.drayage.network.Duty;
import org.fleetlang.solver.mip.Terms;

/** A duty in a master program, with what it takes of the {@link Slots}. */
record Column(Duty duty, int variable, Terms uses) {}
