/** Android's log. */
@NullMarked
package android.util;

import org.jspecify.annotations.NullMarked;
