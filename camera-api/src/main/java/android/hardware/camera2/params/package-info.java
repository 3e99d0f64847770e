/** The values that camera2's keys and sessions are made of. */
@NullMarked
package android.hardware.camera2.params;

import org.jspecify.annotations.NullMarked;
