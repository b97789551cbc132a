package org.massinertia.reports;

import java.io.ByteArrayInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.massinertia.model.space.Vec3;
import org.w3c.dom.Document;

/** A written XML file, to be asked by XPath. */
public record XmlFile(Document document) {
  public static XmlFile of(byte[] bytes) throws Exception {
    return new XmlFile(
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(bytes)));
  }

  public String text(String path) throws XPathExpressionException {
    return XPathFactory.newDefaultInstance().newXPath().evaluate(path, document);
  }

  public double number(String path) throws XPathExpressionException {
    return Double.parseDouble(text(path));
  }

  public Vec3 point(String path) throws XPathExpressionException {
    return new Vec3(number(path + "/x"), number(path + "/y"), number(path + "/z"));
  }
}
