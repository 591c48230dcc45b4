/**
 * Internal. Decision diagrams of sequences with position-dependent costs, and the search on them.
 */
@NullMarked
package org.layercut.bounding.diagram;

import org.jspecify.annotations.NullMarked;
