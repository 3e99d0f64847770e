/**
 * Helpers for camera tests, with any test framework: recorders for callbacks, assertions on
 * pictures, and a mock {@code Context}.
 */
@NullMarked
package dev.pinhole.testing;

import org.jspecify.annotations.NullMarked;
