/** Internal. Diagrams and state graphs for sequencing with position-dependent costs. */
@NullMarked
package org.layercut.bounding.timedependent;

import org.jspecify.annotations.NullMarked;
