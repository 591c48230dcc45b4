/**
 * Internal. Layered graphs, supports and cuts in them, for the separators of every routing problem.
 */
@NullMarked
package org.layercut.separation.graph;

import org.jspecify.annotations.NullMarked;
