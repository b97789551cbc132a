package org.massinertia.importer.reading;

import java.io.IOException;
import org.massinertia.model.graph.GraphNode;

/** Reads one format of model, tree or table into the project graph. */
public interface ModelReader {
  /** Whether a file is of this format, by its name in lower case and its first few kilobytes. */
  boolean recognises(String fileName, byte[] head);

  /**
   * Adds the file's nodes to the graph and returns their root.
   *
   * @throws org.massinertia.model.finding.Refusal with all the faults that one pass can find
   */
  GraphNode read(ModelFile file, Reading reading) throws IOException;
}
