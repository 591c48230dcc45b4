/**
 * Internal. The frames of local search and of state search. Nothing here knows a problem by name.
 */
@NullMarked
package org.layercut.heuristics.search;

import org.jspecify.annotations.NullMarked;
