package org.massinertia.benchmarks.ontology;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a tree export as the macro would: assemblies of 50 parts, each placed twice. */
final class SyntheticExport {
  private static final int PARTS_PER_ASSEMBLY = 50;
  private static final int NODES_PER_PART = 16;
  private static final String POSITION = "0 1 0 -1 0 0 0 0 1 ";

  private SyntheticExport() {}

  static void write(Path file, int nodes) throws IOException {
    int assemblies = Math.max(1, nodes / (PARTS_PER_ASSEMBLY * NODES_PER_PART + 6));
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(
          "<CatiaTree format='1' main='main'><Application name='CNEXT'><Collection id='documents' name='Documents'>\n");
      out.write(
          "<Document name='Main.CATProduct'><Product id='main' name='Main'><Collection name='Products'>\n");
      for (int a = 0; a < assemblies; a++) {
        out.write(
            "<Instance name='A"
                + a
                + ".1' reference='a"
                + a
                + "' position='"
                + POSITION
                + a
                + " 0 0'/>\n");
      }
      out.write("</Collection></Product></Document>\n");
      for (int a = 0; a < assemblies; a++) {
        writeAssembly(out, a);
      }
      out.write("</Collection></Application></CatiaTree>\n");
    }
  }

  private static void writeAssembly(Writer out, int number) throws IOException {
    out.write(
        "<Document name='A"
            + number
            + ".CATProduct'><Link name='Parent' to='documents'/><Product id='a"
            + number
            + "' name='A"
            + number
            + "'><Collection name='Constraints'/><Collection name='Products'>\n");
    int first = number * PARTS_PER_ASSEMBLY;
    for (int i = 0; i < 2 * PARTS_PER_ASSEMBLY; i++) {
      int part = first + i / 2;
      out.write(
          "<Instance name='P"
              + part
              + "."
              + (i % 2 + 1)
              + "' reference='p"
              + part
              + "' position='"
              + POSITION
              + i
              + ".25 12.5 -7'/>\n");
    }
    out.write("</Collection></Product></Document>\n");
    for (int part = first; part < first + PARTS_PER_ASSEMBLY; part++) {
      out.write(
"""
<Document id='d#' name='P#.CATPart'><Link name='Parent' to='documents'/>
<Product id='p#' name='P#' partNumber='N-#'><Link name='Parent' to='d#'/><Collection name='Products'/>
<Inertia mass='2.78' volume='1000000' cg='50.5 50 50' matrix='4633.33 0 0 0 4633.33 0 0 0 4633.33'/></Product>
<Part name='P#'><Material name='Aluminium' density='2780'/><Collection name='Bodies'><Body name='PartBody'/></Collection>
<Collection name='Parameters'><Parameter name='P#\\Thickness' value='2mm'/><Parameter name='P#\\Note'/></Collection><Collection name='Relations'/></Part></Document>
"""
              .replace("#", Integer.toString(part)));
    }
  }
}
