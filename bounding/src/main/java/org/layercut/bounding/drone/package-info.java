/**
 * Internal. Dynamic programs and diagrams for the TSP-D. Section numbers are those of Tang 2021.
 */
@NullMarked
package org.layercut.bounding.drone;

import org.jspecify.annotations.NullMarked;
