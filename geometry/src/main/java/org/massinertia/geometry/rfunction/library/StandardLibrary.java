package org.massinertia.geometry.rfunction.library;

import org.massinertia.geometry.rfunction.language.Library;

/** The library that programs are run with. */
public final class StandardLibrary {
  public static final Library LIBRARY = Library.CORE;

  private StandardLibrary() {}
}
