package org.layercut.solver.drone;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.instances.Route;
import org.layercut.instances.drone.DroneTour;
import org.layercut.instances.drone.Sortie;
import org.layercut.instances.drone.Times;
import org.layercut.solver.Job;
import org.layercut.solver.engine.CpSat;

/**
 * The scheduling model of 4.5 for CP-SAT. A circuit with optional nodes is the truck's sequence of
 * visits, and literals that choose where a flight starts and ends are the alternatives. Stop m is
 * the end depot.
 */
final class Schedule {
  private final Job<Times> job;
  private final Times times;
  private final int m;
  private final CpModel model;
  private final double scale;
  private final long horizon;
  private final BoolVar[] flown;
  private final BoolVar[][] drives;
  private final BoolVar[][] launches;
  private final BoolVar[][] landings;
  private final IntVar[] arrival;
  private final IntVar[] departure;

  Schedule(Job<Times> job) {
    this.job = job;
    times = job.data();
    m = times.size();
    model = CpSat.model(3.0 * m * m);
    double longest = Drones.horizon(job);
    scale = CpSat.scaleForVariables(times.whole(), 2 * longest + (times.whole() ? 1 : 0));
    horizon = (long) Math.ceil(scale * longest);
    flown = literals(m);
    drives = Stream.generate(() -> literals(m + 1)).limit(m).toArray(BoolVar[][]::new);
    launches = Stream.generate(() -> literals(m)).limit(m).toArray(BoolVar[][]::new);
    landings = Stream.generate(() -> literals(m + 1)).limit(m).toArray(BoolVar[][]::new);
    arrival = Stream.generate(this::time).limit(m + 1L).toArray(IntVar[]::new);
    departure = Stream.generate(this::time).limit(m + 1L).toArray(IntVar[]::new);
  }

  /** Says whether CP-SAT got to the end. */
  boolean solve() {
    addTruck();
    model.addNoOverlap(IntStream.range(1, m).mapToObj(this::addFlight).toList()); // line 31
    model.minimize(departure[m]); // line 2
    return CpSat.solve(
        model,
        scale,
        value -> job.run().tryOffer(tour(variable -> value.applyAsLong(variable) == 1)),
        job.run());
  }

  /** Lines 5 to 9, 19 and 30. */
  private void addTruck() {
    CircuitConstraint circuit = model.addCircuit();
    circuit.addArc(m, 0, model.trueLiteral());
    LinearExprBuilder driven = LinearExpr.newBuilder();
    for (int i = 0; i < m; i++) {
      job.run().deadline().check();
      for (int j = 1; j <= m; j++) {
        circuit.addArc(i, j, i == j ? flown[i] : drives[i][j]);
        if (i != j) {
          long time = down(times.truck()[i][j % m]);
          model
              .addGreaterOrEqual(arrival[j], LinearExpr.affine(departure[i], 1, time))
              .onlyEnforceIf(drives[i][j]);
          driven.addTerm(drives[i][j], time);
        }
      }
    }
    IntStream.rangeClosed(0, m).forEach(i -> model.addLessOrEqual(arrival[i], departure[i]));
    model.addGreaterOrEqual(departure[m], driven);
    if (!times.loops()) {
      model.addEquality(drives[0][m], 0);
    }
  }

  /** Lines 11 to 27 and 33 to 39. Both legs take the drone's time. */
  private IntervalVar addFlight(int d) {
    IntVar start = time();
    IntVar end = time();
    IntVar length =
        model.newIntVar(0, Math.min(horizon, (long) Math.ceil(scale * times.range())), "");
    LinearExprBuilder flight = LinearExpr.newBuilder();
    LinearExprBuilder launched = LinearExpr.newBuilder();
    LinearExprBuilder landed = LinearExpr.newBuilder();
    for (int j = 0; j < m; j++) {
      int k = j + 1;
      meet(launches[d][j], j, start);
      meet(landings[d][k], k, end);
      launched.add(launches[d][j]);
      landed.add(landings[d][k]);
      flight
          .addTerm(launches[d][j], down(times.drone()[j][d]))
          .addTerm(landings[d][k], down(times.drone()[d][k % m]));
      if (j > 0 && !times.loops()) {
        model.addImplication(launches[d][j], landings[d][j].not());
      }
    }
    // A loop at the depot lands at the start.
    meet(landings[d][0], 0, end);
    landed.add(landings[d][0]);
    flight.addTerm(landings[d][0], down(times.drone()[d][0]));
    model.addImplication(landings[d][0], times.loops() ? launches[d][0] : model.falseLiteral());
    model.addImplication(drives[0][m], landings[d][m].not());
    model.addEquality(launched, flown[d]);
    model.addEquality(landed, flown[d]);
    model.addGreaterOrEqual(length, flight);
    return model.newOptionalIntervalVar(start, length, end, flown[d], "");
  }

  /** If chosen, the truck is at the stop at that time. */
  private void meet(BoolVar chosen, int stop, IntVar time) {
    if (stop % m != 0) {
      model.addImplication(chosen, flown[stop].not());
    }
    model.addLessOrEqual(arrival[stop], time).onlyEnforceIf(chosen);
    model.addLessOrEqual(time, departure[stop]).onlyEnforceIf(chosen);
  }

  private DroneTour tour(Predicate<BoolVar> isTrue) {
    List<Integer> route = new ArrayList<>(List.of(1));
    for (int i = 0; i < m; ) {
      int from = i;
      i =
          IntStream.rangeClosed(1, m)
              .filter(j -> j != from && isTrue.test(drives[from][j]))
              .findFirst()
              .orElseThrow();
      route.add(i % m + 1);
    }
    return new DroneTour(
        new Route(route),
        IntStream.range(1, m)
            .filter(d -> isTrue.test(flown[d]))
            .mapToObj(
                d -> {
                  int from = chosen(launches[d], isTrue);
                  int to = chosen(landings[d], isTrue);
                  return new Sortie(from + 1, d + 1, to % m + 1, from == to);
                })
            .toList());
  }

  private static int chosen(BoolVar[] literals, Predicate<BoolVar> isTrue) {
    return IntStream.range(0, literals.length)
        .filter(k -> isTrue.test(literals[k]))
        .findFirst()
        .orElseThrow();
  }

  private BoolVar[] literals(int count) {
    return Stream.generate(() -> model.newBoolVar("")).limit(count).toArray(BoolVar[]::new);
  }

  private IntVar time() {
    return model.newIntVar(0, horizon, "");
  }

  private long down(double time) {
    return (long) Math.min(horizon + 1.0, Math.floor(scale * time));
  }
}
