package org.rmsched.api;

/**
 * A model cannot be read, or a method cannot take it. The message is for people, and has every
 * error with its place.
 */
public final class ModelException extends Exception {
  private static final long serialVersionUID = 1;

  ModelException(Exception cause) {
    super(String.valueOf(cause.getMessage()).strip(), cause);
  }
}
