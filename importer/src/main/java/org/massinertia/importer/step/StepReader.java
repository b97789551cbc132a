package org.massinertia.importer.step;

import java.io.IOException;
import org.massinertia.importer.reading.ModelFile;
import org.massinertia.importer.reading.ModelReader;
import org.massinertia.importer.reading.Reading;
import org.massinertia.importer.step.exchange.ExchangeFile;
import org.massinertia.importer.step.exchange.Packing;
import org.massinertia.importer.step.product.ProductStructure;
import org.massinertia.model.graph.GraphNode;

/** Reads STEP files (ISO 10303-21) of AP203, AP214 and AP242. */
public final class StepReader implements ModelReader {
  @Override
  public boolean recognises(String fileName, byte[] head) {
    return Packing.holdsStep(fileName, head);
  }

  @Override
  public GraphNode read(ModelFile model, Reading reading) throws IOException {
    ExchangeFile file = ExchangeFile.read(model.path(), model.name());
    file.checkReferences(reading::report);
    return ProductStructure.read(file, model, reading);
  }
}
