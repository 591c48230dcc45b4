/**
 * Internal. The cut families of Cordeau et al. 2010, whose equation numbers these are, and ours on
 * the tree of a route.
 */
@NullMarked
package org.layercut.separation.lifo;

import org.jspecify.annotations.NullMarked;
