package org.layercut.solver.hub;

import java.util.Optional;
import org.layercut.instances.hub.HubCosts;
import org.layercut.instances.hub.HubNetwork;
import org.layercut.instances.support.Deadline;
import org.layercut.model.Model;
import org.layercut.model.Program;
import org.layercut.model.backend.MipSolver;
import org.layercut.model.hub.Domains;
import org.layercut.model.hub.FlowModel;
import org.layercut.solver.Job;
import org.layercut.solver.engine.SubMip;

/** The flow model on some of the assignments, with all its rows, for a MIP solver. */
record Restriction(Job<HubCosts> job, FlowModel columns, Program program) {
  static Restriction to(Job<HubCosts> job, Domains domains) {
    job.run().usesModel("flow");
    return state(job, domains, FlowModel.Form.STATED);
  }

  /** HC-HND, Definition 2.4.1. */
  static Restriction hubChoice(Job<HubCosts> job) {
    job.run().usesModel("hub-choice");
    return state(job, Domains.all(job.data().size()), FlowModel.Form.HUB_CHOICE);
  }

  /** Reports and returns a solution, if one is found in time. */
  Optional<HubNetwork> solve(double gap, Deadline deadline) {
    return report(SubMip.solve(program, gap, job.run(), deadline));
  }

  /** As {@link #solve}, from a network that the domains allow. */
  Optional<HubNetwork> improve(HubNetwork start, double gap, Deadline deadline) {
    return report(SubMip.improve(program, columns.start(start, program), gap, job.run(), deadline));
  }

  private Optional<HubNetwork> report(MipSolver.Answer answer) {
    return answer.values().length == 0
        ? Optional.empty()
        : columns
            .network(answer.values())
            .filter(network -> Double.isFinite(Hubs.offer(job, network)));
  }

  private static Restriction state(Job<HubCosts> job, Domains domains, FlowModel.Form form) {
    try (Model model = new Model(job.deadline())) {
      FlowModel columns =
          FlowModel.addTo(model, job.data(), domains, form, job.run().asPublished());
      return new Restriction(job, columns, model.compile());
    }
  }
}
