package org.layercut.solver;

/**
 * An audited run removed a feasible solution. The message names the cut, fixing or pruning that did
 * it.
 */
public final class AuditFailure extends RuntimeException {
  public AuditFailure(String message) {
    super(message);
  }
}
