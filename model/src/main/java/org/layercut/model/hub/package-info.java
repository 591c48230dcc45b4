/**
 * Internal. The models of hub networks and facility location. Equation numbers are those of Tang
 * 2021.
 */
@NullMarked
package org.layercut.model.hub;

import org.jspecify.annotations.NullMarked;
