package org.massinertia.benchmarks.ontology;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.RDFDataMgr;
import org.massinertia.importer.ImportOptions;
import org.massinertia.importer.Importer;
import org.massinertia.model.graph.GraphNode;
import org.massinertia.model.graph.ProjectGraph;
import org.massinertia.model.tree.NodeCounts;
import org.massinertia.ontology.Analysis;
import org.massinertia.ontology.facts.Vocabulary;

/**
 * Times reading, classifying, checking and simplifying a tree export, beside Jena loading only its
 * asserted triples from N-Triples. Each figure is the median of fresh JVMs with 1 GiB, from the
 * start of main to the result. Arguments: nodes (100000) and repetitions (3).
 */
public final class TreeAnalysis {
  private TreeAnalysis() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length == 2 && arguments[0].startsWith("--")) {
      measure(arguments[0], Path.of(arguments[1]));
      return;
    }
    int nodes = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100_000;
    int repetitions = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 3;
    Path export = Files.createTempFile("tree", ".xml");
    Path triples = Files.createTempFile("tree", ".nt");
    try {
      SyntheticExport.write(export, nodes);
      writeTriples(Importer.read(export, ImportOptions.NONE).graph(), triples);
      double jena = median("--jena", triples, repetitions);
      double small = median("--mip", export, repetitions);
      SyntheticExport.write(export, 10 * nodes);
      double large = median("--mip", export, repetitions);
      System.out.printf(
          Locale.ROOT,
          "MIP / Jena: %.2f (at most 3). Ten times the nodes: %.2f times as long (at most 12).%n",
          small / jena,
          large / small);
    } finally {
      Files.delete(export);
      Files.delete(triples);
    }
  }

  private static void measure(String what, Path file) {
    long start = System.nanoTime();
    String size;
    if (what.equals("--jena")) {
      Graph graph = RDFDataMgr.loadGraph(file.toString());
      size = "Jena loads " + graph.size() + " triples";
    } else {
      NodeCounts counts = Analysis.of(Importer.read(file, ImportOptions.NONE)).tree().counts();
      size = "MIP analyses " + counts.read() + " nodes and keeps " + counts.kept();
    }
    double processor =
        ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
    System.out.println((System.nanoTime() - start) / 1e9 + ";" + processor + ";" + size);
  }

  private static double median(String what, Path file, int repetitions)
      throws IOException, InterruptedException {
    List<String[]> runs = new ArrayList<>();
    for (int i = 0; i < repetitions; i++) {
      Process child =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-Xmx1g",
                  "-cp",
                  System.getProperty("java.class.path"),
                  TreeAnalysis.class.getName(),
                  what,
                  file.toString())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      String line =
          new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
      if (child.waitFor() != 0) {
        throw new IllegalStateException(what + " failed");
      }
      runs.add(line.split(";", -1));
    }
    runs.sort(Comparator.comparingDouble(run -> Double.parseDouble(run[0])));
    String[] median = runs.get(runs.size() / 2);
    System.out.printf(
        Locale.ROOT,
        "%s: %.2f s (%s s of processor time)%n",
        median[2],
        Double.parseDouble(median[0]),
        median[1]);
    return Double.parseDouble(median[0]);
  }

  // Nothing inferred, and no position or tensor: the least that Jena would have to hold.
  private static void writeTriples(ProjectGraph graph, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      for (GraphNode node : graph.nodes()) {
        String subject = "<" + Vocabulary.NODE + node.id() + "> <";
        out.write(
            subject
                + "http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <"
                + Vocabulary.MIP
                + node.type()
                + "> .\n");
        out.write(
            subject + Vocabulary.MIP + "name> \"" + node.name().replace("\\", "\\\\") + "\" .\n");
        for (Map.Entry<String, String> value : node.values().entrySet()) {
          out.write(
              subject
                  + Vocabulary.ATTRIBUTE
                  + value.getKey()
                  + "> \""
                  + value.getValue()
                  + "\" .\n");
        }
        for (GraphNode.Link link : node.links()) {
          out.write(
              subject
                  + Vocabulary.MIP
                  + link.role()
                  + "> <"
                  + Vocabulary.NODE
                  + link.target().id()
                  + "> .\n");
        }
      }
    }
  }
}
