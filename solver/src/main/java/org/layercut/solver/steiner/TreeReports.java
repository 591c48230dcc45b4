package org.layercut.solver.steiner;

import org.layercut.bounding.steiner.AscentSearch;
import org.layercut.instances.steiner.Reduction;
import org.layercut.instances.steiner.TreeProblem;
import org.layercut.solver.Job;

/** Passes the trees and bounds of a search on the reduced problem on to the run. */
record TreeReports(Job<Reduction> job) implements AscentSearch.Observer {
  @Override
  public double cutoff() {
    return job.run().cutoff();
  }

  @Override
  public void found(TreeProblem.Tree tree) {
    if (tree.cost() < job.run().objective() && !job.run().boundOnly()) {
      job.run().offer(job.data().solution(tree));
    }
  }

  @Override
  public void bound(double value) {
    job.run().raiseBound(value);
  }

  @Override
  public void counted() {
    job.run().statistics().count("nodes", 1);
  }
}
