package org.massinertia.importer.threedxml;

/** A reference by its document and its id there, written "7" or "urn:3DXML:Wing.3dxml#7". */
record Link(String document, String id) {
  private static final String PREFIX = "urn:3DXML:";

  static Link parse(String text, String ownDocument) {
    int hash = text.lastIndexOf('#');
    return new Link(
        hash > 0 ? fileOf(text.substring(0, hash)) : ownDocument, text.substring(hash + 1));
  }

  static String fileOf(String urn) {
    return urn.regionMatches(true, 0, PREFIX, 0, PREFIX.length())
        ? urn.substring(PREFIX.length())
        : urn;
  }
}
