package org.layercut.instances.pdtsp;

import org.layercut.instances.Api;

/**
 * One node must be visited before another, not necessarily directly. Nodes are numbered from 0, as
 * in {@link PdtspInstance#cost}.
 *
 * @param before the earlier node
 * @param after the later node
 */
@Api
public record Precedence(int before, int after) {}
