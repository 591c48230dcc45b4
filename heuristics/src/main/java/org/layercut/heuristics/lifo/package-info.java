/**
 * Internal. Local search for the TSPPDL. In a path, a couple is a pickup with its delivery, and a
 * block is a couple with all that lies between: a node and a subtree of the route's tree (Carrabs,
 * Cordeau and Laporte 2007).
 */
@NullMarked
package org.layercut.heuristics.lifo;

import org.jspecify.annotations.NullMarked;
