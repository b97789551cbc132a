package org.massinertia.importer.rfunction;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.massinertia.geometry.rfunction.RFunctionBody;
import org.massinertia.geometry.rfunction.language.Program;
import org.massinertia.geometry.rfunction.language.ProgramText;
import org.massinertia.geometry.rfunction.library.StandardLibrary;
import org.massinertia.importer.reading.ModelFile;
import org.massinertia.importer.reading.ModelReader;
import org.massinertia.importer.reading.Reading;
import org.massinertia.importer.text.TextFile;
import org.massinertia.model.body.Body;
import org.massinertia.model.finding.Source;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.model.passport.Unit;
import org.massinertia.model.tree.Solid;
import org.massinertia.model.tree.Specification;

/** Reads a program as one part. Its includes are found like any other reference between files. */
public final class RFunctionReader implements ModelReader {
  private static final Pattern ASSIGNS_RESULT =
      Pattern.compile("(?m)(^|;)[ \\t]*+res\\s*+=[^;]*+;");

  @Override
  public boolean recognises(String fileName, byte[] head) {
    return fileName.endsWith(".rf")
        || (fileName.endsWith(".txt") && ASSIGNS_RESULT.matcher(TextFile.head(head)).find());
  }

  @Override
  public GraphNode read(ModelFile file, Reading reading) {
    Body body = body(text(file, reading), file.parameters(), file.units().length(), file.name());
    return reading
        .graph()
        .define(
            file.stem(),
            Specification.builder().solids(List.of(Solid.of(body))).build(),
            file.at(0));
  }

  /**
   * The body of a program that stands in another file.
   *
   * @param linesAbove how many lines of that file come before the program's first
   */
  public static Body inline(
      String program,
      ModelFile host,
      int linesAbove,
      Unit length,
      Map<String, Double> parameters,
      Reading reading) {
    Source start = host.at(linesAbove + 1);
    ProgramText text =
        new ProgramText(
            start.describe() + ": body",
            program,
            (reference, line) ->
                text(reading.resolve(host, reference, host.at(linesAbove + line)), reading));
    return body(text, parameters, length, start.describe());
  }

  /** A program with all the values that it assigns. */
  public static Program program(ModelFile file, Reading reading) {
    return Program.compile(
        text(file, reading), file.parameters(), StandardLibrary.in(file.units().length()));
  }

  private static Body body(
      ProgramText text, Map<String, Double> parameters, Unit length, String where) {
    return new RFunctionBody(
        Program.compile(text, parameters, StandardLibrary.in(length)).body(), length.si(), where);
  }

  private static ProgramText text(ModelFile file, Reading reading) {
    try {
      return new ProgramText(
          file.name(),
          TextFile.read(file.path(), file.name()),
          (reference, line) -> text(reading.resolve(file, reference, file.at(line)), reading));
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }
}
