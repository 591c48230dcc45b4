package org.layercut.solver.drone;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.SatParameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.instances.Route;
import org.layercut.instances.drone.DroneTour;
import org.layercut.instances.drone.Sortie;
import org.layercut.instances.drone.Times;
import org.layercut.instances.support.Tables;
import org.layercut.solver.Job;
import org.layercut.solver.Run;
import org.layercut.solver.engine.CpSat;

/**
 * The scheduling model of Tang 2021, Figure 4.2, for CP-SAT, which has no sequence variables. Each
 * of the two sequences (lines 30 and 31) is a circuit with optional nodes, whose arcs order the
 * visits in time, and literals are the alternatives. Stop m is the end depot.
 */
final class Schedule {
  /** Past this no proof is in reach, and presolve only delays the first solution. */
  private static final int LARGEST_FOR_PRESOLVE = 25;

  /** The share of a horizon that is tried if the bound lies under it. */
  private static final double GUESS = 0x1p-12;

  private final Job<Times> job;
  private final Times times;
  private final int m;
  private final CpModel model;
  private final double scale;
  private final long horizon;

  /** Whether dVisit is present. */
  private final Literal[] flown;

  /** Whether a stop is off the drone's circuit: the truck is there alone, or a loop serves it. */
  private final Literal[] passed;

  /** By tail and head: the truck's arcs, those on which it carries the drone, and the flights. */
  private final Literal[][] drives;

  private final Literal[][] rides;
  private final Literal[][] launches;
  private final Literal[][] landings;

  /** By stop and customer. */
  private final Literal[][] loops;

  /** The end of each visit. */
  private final IntVar[] end;

  /** The time that the loops of each visit take. */
  private final LinearExpr[] stay;

  /** Orders visits that may fall at one time; empty if none can. */
  private final IntVar[] rank;

  private Schedule(Job<Times> job, double longest) {
    this.job = job;
    times = job.data();
    m = times.size();
    model = CpSat.model(6.0 * m * m);
    scale = CpSat.scaleForVariables(times.whole(), longest + (times.whole() ? 1 : 0));
    horizon = (long) Math.ceil(scale * longest);
    flown = literals(i -> i % m != 0);
    passed = literals(i -> i % m != 0);
    drives = arcs((i, j) -> j > 0 && (j - i < m || times.loops()));
    rides = arcs((i, j) -> j > 0);
    launches = arcs((i, d) -> d % m != 0);
    landings = arcs((d, j) -> d > 0 && j > 0);
    loops = arcs((i, d) -> d % m != 0 && times.loops() && loopTime(i, d) <= times.range());
    end = variables(horizon);
    stay =
        IntStream.rangeClosed(0, m)
            .mapToObj(
                i ->
                    times.loops()
                        ? named(length(loops[i], i, this::loopTime)).build()
                        : LinearExpr.constant(0))
            .toArray(LinearExpr[]::new);
    boolean ties =
        IntStream.range(0, m * m)
            .anyMatch(k -> k / m != k % m && down(driveTime(k / m, k % m)) == 0);
    rank = ties ? variables(m) : new IntVar[0];
  }

  /** The method {@code cpsat}. */
  static void solve(Job<Times> job) {
    Run run = job.run();
    // A horizon near the optimum would make the first solution as hard to find as the best.
    double longest = Drones.plainHorizon(job);
    while (new Schedule(job, longest).search()) {
      // Only the rounding of times can have left a gap, and a shorter horizon rounds more finely.
      double guess = longest * GUESS;
      if (run.objective() >= longest / 2 && run.bound() < guess) {
        // So coarse a model may end on a tour that passes the range, which leaves no shorter
        // horizon.
        run.below(guess, () -> new Schedule(job, guess).search());
      }
      if (run.objective() >= longest / 2) {
        run.finishBy("auto", () -> DroneAuto.solve(job));
        return;
      }
      longest = run.objective();
    }
  }

  /** Says whether CP-SAT got to the end. */
  private boolean search() {
    job.run().usesModel("cpsat");
    addTruck();
    addDrone();
    IntStream.range(1, m).forEach(this::addFlight);
    addDroneTotal();
    addTruckTotal();
    addDirection();
    model.minimize(end[m]); // line 2
    // The truck alone, in the given order, is a first solution that takes no search.
    for (int i = 0; i < m; i++) {
      model.addHint(rides[i][i + 1], true);
    }
    return CpSat.solve(
        model,
        scale,
        tuning(),
        value ->
            job.run()
                .tryOffer(
                    tour(
                        literal ->
                            literal instanceof BoolVar chosen && value.applyAsLong(chosen) == 1)),
        job.run());
  }

  private SatParameters tuning() {
    // The LP costs more than it prunes. With more threads, other workers still have one.
    SatParameters.Builder tuning = SatParameters.newBuilder().setLinearizationLevel(0);
    if (m > LARGEST_FOR_PRESOLVE) {
      tuning.setCpModelPresolve(false).setCpModelProbingLevel(0).setSymmetryLevel(0);
    }
    return tuning.build();
  }

  /** Lines 5 to 9, 19 and 30. */
  private void addTruck() {
    CircuitConstraint circuit = model.addCircuit();
    circuit.addArc(m, 0, model.trueLiteral());
    for (int i = 0; i < m; i++) {
      job.run().deadline().check();
      for (int j = 1; j <= m; j++) {
        circuit.addArc(i, j, i == j ? flown[i] : drives[i][j]);
        precede(i, j, driveTime(i, j), drives[i][j]);
      }
    }
    model.addEquality(end[0], stay[0]);
  }

  /** Lines 13 to 16, 25 to 28 and 31 to 39. Both legs of a flight take the drone's time. */
  private void addDrone() {
    CircuitConstraint circuit = model.addCircuit();
    circuit.addArc(m, 0, model.trueLiteral());
    for (int i = 0; i < m; i++) {
      job.run().deadline().check();
      for (int j = 1; j <= m; j++) {
        if (i == j) {
          circuit.addArc(i, i, passed[i]);
          continue;
        }
        BoolVar moves = model.newBoolVar("");
        circuit.addArc(i, j, moves);
        model.addExactlyOne(List.of(moves.not(), rides[i][j], launches[i][j], landings[i][j]));
        model.addImplication(rides[i][j], drives[i][j]);
        precede(i, j, flightTime(i, j), launches[i][j]);
        precede(i, j, flightTime(i, j), landings[i][j]);
        model.addImplication(launches[i][j], flown[i].not());
        model.addImplication(landings[i][j], flown[j].not());
        model.addImplication(loops[i][j], flown[i].not());
        model.addImplication(loops[i][j], passed[i].not());
      }
    }
    // If the truck stays at the depot, every flight is a loop.
    model.addImplication(drives[0][m], rides[0][m]);
  }

  /** Lines 11 and 20 to 23. */
  private void addFlight(int d) {
    LinearExpr launched = LinearExpr.sum(into(d, launches));
    model.addEquality(launched, LinearExpr.sum(landings[d]));
    model.addEquality(LinearExpr.newBuilder().add(launched).addSum(into(d, loops)), flown[d]);
    if (times.range() * scale < (double) horizon) {
      IntVar start = model.newIntVar(0, horizon, "");
      long range = (long) Math.ceil(scale * times.range());
      for (int i = 0; i < m; i++) {
        model.addLessOrEqual(start, end[i]).onlyEnforceIf(launches[i][d]);
        model
            .addLessOrEqual(
                end[i + 1], LinearExpr.newBuilder().add(start).add(stay[i + 1]).add(range))
            .onlyEnforceIf(landings[d][i + 1]);
      }
    }
  }

  /** The redundant row (B.15) for the drone. */
  private void addDroneTotal() {
    LinearExprBuilder total = LinearExpr.newBuilder().addSum(stay);
    for (int i = 0; i < m; i++) {
      total.add(
          named(
              LinearExpr.newBuilder()
                  .add(length(rides[i], i, this::driveTime))
                  .add(length(launches[i], i, this::flightTime))
                  .add(length(landings[i], i, this::flightTime))));
    }
    model.addGreaterOrEqual(end[m], total);
  }

  /**
   * The redundant row (B.15) for the truck, with its waiting. A wait follows from one flight alone,
   * so what CP-SAT learns from it holds wherever in the tour that flight is.
   */
  private void addTruckTotal() {
    IntVar[] flight = new IntVar[m + 1];
    Arrays.setAll(
        flight,
        d ->
            named(
                LinearExpr.newBuilder()
                    .add(length(into(d, launches), d, (to, from) -> flightTime(from, to)))
                    .add(length(landings[d], d, this::flightTime))));
    // How long the drone has yet to fly when the truck reaches a stop, and when it leaves.
    IntVar[] onArrival = variables(horizon);
    IntVar[] onLeaving = variables(horizon);
    IntVar[] wait = variables(horizon);
    LinearExprBuilder total = LinearExpr.newBuilder().addSum(stay).addSum(wait);
    for (int i = 0; i < m; i++) {
      job.run().deadline().check();
      total.add(named(length(drives[i], i, this::driveTime)));
      for (int j = 1; j <= m; j++) {
        model.addGreaterOrEqual(onLeaving[i], flight[j]).onlyEnforceIf(launches[i][j]);
        model
            .addGreaterOrEqual(
                onArrival[j], LinearExpr.affine(onLeaving[i], 1, -down(driveTime(i, j))))
            .onlyEnforceIf(drives[i][j]);
      }
      int k = i + 1;
      model.addGreaterOrEqual(onLeaving[k], onArrival[k]).onlyEnforceIf(passed[k]);
      model.addGreaterOrEqual(wait[k], onArrival[k]).onlyEnforceIf(passed[k].not());
    }
    model.addGreaterOrEqual(end[m], total);
  }

  /** With symmetric times a tour and its reverse are equally good, so only one is kept. */
  private void addDirection() {
    if (IntStream.range(0, m * m)
        .allMatch(
            k ->
                driveTime(k / m, k % m) == driveTime(k % m, k / m)
                    && flightTime(k / m, k % m) == flightTime(k % m, k / m))) {
      for (int first = 1; first < m; first++) {
        for (int last = 1; last < first; last++) {
          model.addImplication(drives[0][first], drives[last][m].not());
        }
      }
    }
  }

  /** If chosen, visit j starts at least this long after visit i has ended. */
  private void precede(int i, int j, double time, Literal chosen) {
    if (i != j) {
      model
          .addGreaterOrEqual(
              end[j], LinearExpr.newBuilder().add(end[i]).add(down(time)).add(stay[j]))
          .onlyEnforceIf(chosen);
      if (rank.length > 0) {
        model.addGreaterThan(rank[j], rank[i]).onlyEnforceIf(chosen);
      }
    }
  }

  private DroneTour tour(Predicate<Literal> isTrue) {
    List<Integer> route = new ArrayList<>(List.of(1));
    for (int i = 0; i < m; ) {
      i = chosen(drives[i], isTrue);
      route.add(i % m + 1);
    }
    List<Sortie> sorties = new ArrayList<>();
    for (int i = 0; i < m; i++) {
      for (int d = 1; d < m; d++) {
        if (isTrue.test(loops[i][d])) {
          sorties.add(new Sortie(i + 1, d + 1, i + 1, true));
        } else if (isTrue.test(launches[i][d])) {
          sorties.add(new Sortie(i + 1, d + 1, chosen(landings[d], isTrue) % m + 1, false));
        }
      }
    }
    return new DroneTour(new Route(route), sorties);
  }

  private static int chosen(Literal[] literals, Predicate<Literal> isTrue) {
    return IntStream.range(0, literals.length)
        .filter(k -> isTrue.test(literals[k]))
        .findFirst()
        .orElseThrow();
  }

  private static Literal[] into(int head, Literal[][] arcs) {
    return Arrays.stream(arcs).map(row -> row[head]).toArray(Literal[]::new);
  }

  /** The time of the chosen arcs among those at stop i. */
  private LinearExpr length(Literal[] arcs, int i, Tables.Entry time) {
    return LinearExpr.weightedSum(
        arcs, IntStream.rangeClosed(0, m).mapToLong(j -> down(time.at(i, j))).toArray());
  }

  /** A variable for a sum over alternatives has the least of them as its bound. */
  private IntVar named(LinearArgument sum) {
    IntVar value = model.newIntVar(0, horizon, "");
    model.addEquality(value, sum);
    return value;
  }

  private Literal[][] arcs(BiPredicate<Integer, Integer> exists) {
    return IntStream.rangeClosed(0, m)
        .mapToObj(i -> literals(j -> i < m && i != j && exists.test(i, j)))
        .toArray(Literal[][]::new);
  }

  private Literal[] literals(IntPredicate exists) {
    job.run().deadline().check();
    return IntStream.rangeClosed(0, m)
        .mapToObj(j -> exists.test(j) ? model.newBoolVar("") : model.falseLiteral())
        .toArray(Literal[]::new);
  }

  private IntVar[] variables(long largest) {
    return Stream.generate(() -> model.newIntVar(0, largest, ""))
        .limit(m + 1L)
        .toArray(IntVar[]::new);
  }

  private double driveTime(int i, int j) {
    return times.truck()[i % m][j % m];
  }

  private double flightTime(int i, int j) {
    return times.drone()[i % m][j % m];
  }

  private double loopTime(int i, int d) {
    return flightTime(i, d) + flightTime(d, i);
  }

  private long down(double time) {
    return (long) Math.min(horizon + 1.0, Math.floor(scale * time));
  }
}
