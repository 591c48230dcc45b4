/**
 * Internal. The methods for hub networks and facility location. Section numbers are those of Tang
 * 2021.
 */
@NullMarked
package org.layercut.solver.hub;

import org.jspecify.annotations.NullMarked;
