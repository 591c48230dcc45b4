/**
 * The m-PDTSP with its special cases SOP and TSP: instances, checker, generator and derived facts.
 */
@NullMarked
package org.layercut.instances.pdtsp;

import org.jspecify.annotations.NullMarked;
