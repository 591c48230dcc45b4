/**
 * The formulations of the m-PDTSP, SOP and TSP, and their blocks. Equation numbers are those of
 * Gouveia and Ruthmair 2015 unless a class names another paper.
 */
@NullMarked
package org.layercut.model.pdtsp;

import org.jspecify.annotations.NullMarked;
