/**
 * Sequencing with position-dependent costs: the TD-TSP, TD-TSPTW and TD-SOP (Kinable, Cire and van
 * Hoeve 2017).
 */
@NullMarked
package org.layercut.instances.timedependent;

import org.jspecify.annotations.NullMarked;
