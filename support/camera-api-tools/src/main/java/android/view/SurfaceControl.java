package android.view;

/** A stand-in for the SDK's type. */
public class SurfaceControl {}
