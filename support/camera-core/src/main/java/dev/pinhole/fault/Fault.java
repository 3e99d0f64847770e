package dev.pinhole.fault;

/** A fault that has been set. It strikes once, at the next chance, unless it is told otherwise. */
public interface Fault {
  /** Lets so many chances pass first. */
  Fault after(int chances);

  Fault times(int count);

  Fault always();

  void cancel();

  /** How often it has struck. */
  int count();
}
