package org.layercut.instances.pdtsp;

/**
 * One node must be visited, not necessarily directly, before another. Nodes are numbered from 0.
 */
public record Precedence(int before, int after) {}
