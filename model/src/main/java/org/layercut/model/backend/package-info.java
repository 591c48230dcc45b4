/**
 * Internal. The LP and MIP solvers behind one interface each, with every workaround for OR-Tools.
 */
@NullMarked
package org.layercut.model.backend;

import org.jspecify.annotations.NullMarked;
