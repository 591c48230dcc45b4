/**
 * Internal. Exact search for sequences that visit each item once, by a Lagrangian bound over
 * ng-paths whose memory grows (Baldacci, Mingozzi and Roberti 2011; Tanaka, Fujikuma and Araki
 * 2009). Nothing here knows a problem by name.
 */
@NullMarked
package org.layercut.bounding.paths;

import org.jspecify.annotations.NullMarked;
