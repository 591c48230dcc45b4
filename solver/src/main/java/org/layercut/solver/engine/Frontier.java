package org.layercut.solver.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.MemoryBudget;
import org.layercut.solver.Run;

/**
 * The open nodes, best bound first, shared by the workers. It reports the tree's bound to the run.
 */
final class Frontier {
  private static final long WAIT_MILLIS = 20;

  private final PriorityQueue<Node> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Node::bound).thenComparingInt(node -> -node.depth()));

  /** The bound of the node that each worker holds; infinite for an idle one. */
  private final double[] held;

  private final Run run;
  private final Deadline deadline;
  private double unsettled = Double.POSITIVE_INFINITY;
  private int busy;
  private long bytes;

  Frontier(int workers, Run run, Deadline deadline) {
    this.run = run;
    this.deadline = deadline;
    held = new double[workers];
    Arrays.fill(held, Double.POSITIVE_INFINITY);
  }

  /** Near the memory limit nodes give up their bases, and then cost next to nothing. */
  synchronized void add(Node node) {
    Node kept =
        bytes > MemoryBudget.bytes() / 8
            ? new Node(node.fixings(), null, node.bound(), node.depth(), node.branch())
            : node;
    bytes += size(kept);
    open.add(kept);
    notifyAll();
  }

  /**
   * The next node, waiting while others may still add some. Nothing once the tree is done or time
   * is up.
   */
  synchronized Optional<Node> take(int worker) {
    while (!deadline.expired() && (!open.isEmpty() || busy > 0)) {
      Node node = open.poll();
      if (node == null) {
        await();
        continue;
      }
      bytes -= size(node);
      if (node.bound() < run.cutoff()) {
        busy++;
        held[worker] = node.bound();
        return Optional.of(node);
      }
    }
    report();
    return Optional.empty();
  }

  /** The worker's node, which it goes on with, has this bound now. */
  synchronized void raise(int worker, double bound) {
    held[worker] = Math.max(held[worker], bound);
    report();
  }

  /** The worker's node is done, or what is left of it has been added. */
  synchronized void release(int worker) {
    busy--;
    held[worker] = Double.POSITIVE_INFINITY;
    report();
    notifyAll();
  }

  /** A node that could be neither solved nor split keeps the tree's bound down. */
  synchronized void leaveOpen(double bound) {
    unsettled = Math.min(unsettled, bound);
  }

  synchronized double bestOpenBound() {
    return open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound();
  }

  synchronized double bound() {
    return Math.min(Math.min(unsettled, bestOpenBound()), Arrays.stream(held).min().orElseThrow());
  }

  private void report() {
    run.raiseBound(bound());
  }

  @SuppressWarnings("WaitNotInLoop") // The caller loops.
  private void await() {
    try {
      wait(WAIT_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      deadline.cancel();
    }
  }

  /** Counts some bytes for the cuts that only this basis keeps alive. */
  private static long size(Node node) {
    Basis basis = node.basis();
    return basis == null ? 0 : 4L * basis.basic().length + 40L * basis.tight().length;
  }
}
