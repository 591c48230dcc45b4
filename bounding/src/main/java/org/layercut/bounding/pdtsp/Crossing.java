package org.layercut.bounding.pdtsp;

/**
 * One crossing of a {@link PricedCut}. The rest of a route has to make it if a trigger is
 * unvisited. It also has to if it goes on from the near side, a goal is unvisited, and every
 * unvisited excluded node waits for such a goal.
 */
record Crossing(long[] triggers, long[] near, long[] goals, long[] excluded, double price) {}
