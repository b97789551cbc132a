package org.massinertia.importer.reading;

import org.massinertia.model.finding.Source;
import org.massinertia.model.passport.Passport;

/** The import of one project, as the reader of the project file sees it. */
public interface ProjectReading extends Reading {
  /** Sets the conventions, before any other file is read. */
  void adopt(Passport passport);

  /** Lets models refer to files in a folder, given relative to the project file. */
  void allow(ModelFile project, String folder, Source where);

  /** As {@link #resolve}, for a file that the user names and that may therefore lie anywhere. */
  ModelFile named(ModelFile project, String reference, Source where);
}
