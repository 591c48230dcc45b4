/**
 * Layered graphs and cuts in them. {@link org.layercut.separation.graph.Layering} builds a graph,
 * {@link org.layercut.separation.graph.RootCuts} keeps its solutions connected, and {@link
 * org.layercut.separation.graph.MinCut} separates other families. Types without {@code @Api} are
 * internal.
 */
@NullMarked
package org.layercut.separation.graph;

import org.jspecify.annotations.NullMarked;
