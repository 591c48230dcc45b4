/** Models built through MPSolver from blocks, and their export. */
@NullMarked
package org.layercut.model;

import org.jspecify.annotations.NullMarked;
