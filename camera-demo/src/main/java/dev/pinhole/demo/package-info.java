/** A small camera app and its command line, written against Pinhole's public API alone. */
@NullMarked
package dev.pinhole.demo;

import org.jspecify.annotations.NullMarked;
