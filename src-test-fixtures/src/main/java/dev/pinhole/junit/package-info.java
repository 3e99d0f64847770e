/** JUnit 5 support. */
@NullMarked
package dev.pinhole.junit;

import org.jspecify.annotations.NullMarked;
