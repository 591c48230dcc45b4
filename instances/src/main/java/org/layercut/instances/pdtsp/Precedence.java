package org.layercut.instances.pdtsp;

import org.layercut.instances.Api;

/**
 * One node must be visited, not necessarily directly, before another. Nodes are numbered from 0.
 */
@Api
public record Precedence(int before, int after) {}
