/** Preview targets. There are no views; {@code dev.pinhole.api.Viewfinder} stands in for one. */
@NullMarked
package android.view;

import org.jspecify.annotations.NullMarked;
