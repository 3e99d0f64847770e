package dev.pinhole.robolectric;

/** The category of the tests that run only in the profile {@code slow}. JUnit 4 has no tags. */
public interface Slow {}
