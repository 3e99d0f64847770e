/** camera2. The classes that Android keeps in {@code impl} are here too, and are not public. */
@NullMarked
package android.hardware.camera2;

import org.jspecify.annotations.NullMarked;
