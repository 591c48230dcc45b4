/**
 * Hub network design and its relatives: hub location, the hub Steiner tree and facility location
 * (Tang 2021, chapter 2).
 */
@NullMarked
package org.layercut.instances.hub;

import org.jspecify.annotations.NullMarked;
