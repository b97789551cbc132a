package org.massinertia.model.tree;

/** What the ontology did to the graph: the nodes read are those dropped and those kept. */
public record NodeCounts(long read, long dropped, long kept, long crossReferences, long empty) {}
