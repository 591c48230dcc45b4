/** The exact search over visited sets and last nodes, and the completion bounds that guide it. */
@NullMarked
package org.layercut.bounding.pdtsp;

import org.jspecify.annotations.NullMarked;
