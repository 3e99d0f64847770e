/** JUnit 4 support, for tests that do not run under Robolectric. */
@NullMarked
package dev.pinhole.junit4;

import org.jspecify.annotations.NullMarked;
