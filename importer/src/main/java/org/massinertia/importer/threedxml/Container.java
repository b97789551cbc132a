package org.massinertia.importer.threedxml;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.body.Body;
import org.massinertia.model.finding.Source;

/** Where the files of one 3DXML model lie: in a zip archive, or side by side in a folder. */
interface Container {
  /** The name of one of the files, for messages. */
  String describe(String name);

  InputStream open(String name, Source namedAt) throws IOException;

  /** The body in a file of geometry; null if it has no faces, as a part of lines and points has. */
  @Nullable Body body(String name, Source namedAt) throws IOException;
}
