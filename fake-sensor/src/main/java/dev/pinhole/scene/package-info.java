/** What the emulated cameras look at. */
@NullMarked
package dev.pinhole.scene;

import org.jspecify.annotations.NullMarked;
