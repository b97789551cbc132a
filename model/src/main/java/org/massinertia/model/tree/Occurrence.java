package org.massinertia.model.tree;

/** One placing of a definition, under the name of the instance. */
public record Occurrence(String name, Definition definition, Placing placing) {}
