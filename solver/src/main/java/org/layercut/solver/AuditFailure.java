package org.layercut.solver;

import org.layercut.instances.Api;

/**
 * An audited run removed a feasible solution. The message names the cut, fixing or pruning that did
 * it.
 */
@Api
public final class AuditFailure extends RuntimeException {
  public AuditFailure(String message) {
    super(message);
  }
}
