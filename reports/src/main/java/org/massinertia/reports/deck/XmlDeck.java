package org.massinertia.reports.deck;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.massinertia.model.space.Vec3;
import org.massinertia.reports.table.Digits;
import org.massinertia.reports.table.PrintedTable;

/** An indented XML document in UTF-8. Attributes are given as name, value, name, value. */
public final class XmlDeck {
  /** Writes what an element or the document holds. */
  @FunctionalInterface
  public interface Content {
    void write(XmlDeck xml) throws XMLStreamException;
  }

  private static final int DIGITS = 15;
  private final XMLStreamWriter writer;
  private int depth;

  private XmlDeck(XMLStreamWriter writer) {
    this.writer = writer;
  }

  public static void write(OutputStream out, Content content) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    try {
      XMLStreamWriter writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      writer.writeStartDocument("UTF-8", "1.0");
      content.write(new XmlDeck(writer));
      writer.flush();
    } catch (XMLStreamException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
    text.write('\n');
    text.flush();
  }

  public void element(String name, Content content, String... attributes)
      throws XMLStreamException {
    start(name, attributes);
    depth++;
    content.write(this);
    depth--;
    newLine();
    writer.writeEndElement();
  }

  public void text(String name, String value, String... attributes) throws XMLStreamException {
    start(name, attributes);
    writer.writeCharacters(PrintedTable.oneLine(value));
    writer.writeEndElement();
  }

  public void number(String name, double value, String... attributes) throws XMLStreamException {
    text(name, Digits.significant(value, DIGITS), attributes);
  }

  public void coordinates(Vec3 point) throws XMLStreamException {
    number("x", point.x());
    number("y", point.y());
    number("z", point.z());
  }

  /** Two hyphens in a row would end it, so they are set apart. */
  public void comment(String text) throws XMLStreamException {
    newLine();
    writer.writeComment(" " + PrintedTable.oneLine(text).replaceAll("-(?=-)", "- ") + " ");
  }

  private void start(String name, String... attributes) throws XMLStreamException {
    newLine();
    writer.writeStartElement(name);
    for (int k = 0; k < attributes.length; k += 2) {
      writer.writeAttribute(attributes[k], attributes[k + 1]);
    }
  }

  private void newLine() throws XMLStreamException {
    writer.writeCharacters("\n" + "  ".repeat(depth));
  }
}
