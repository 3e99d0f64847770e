/** The record of every call that passed between the layers of an emulated phone. */
@NullMarked
package dev.pinhole.trace;

import org.jspecify.annotations.NullMarked;
