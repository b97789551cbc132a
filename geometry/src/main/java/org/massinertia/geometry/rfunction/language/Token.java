package org.massinertia.geometry.rfunction.language;

/** A word or a sign of a program. */
record Token(Kind kind, String text, Position at) {
  enum Kind {
    NUMBER,
    NAME,
    TEXT,
    SIGN,
    END
  }

  boolean is(String sign) {
    return kind == Kind.SIGN && text.equals(sign);
  }

  String describe() {
    return kind == Kind.END ? "the end of the program" : "\"" + Spelling.shortened(text) + "\"";
  }
}
