package org.massinertia.model.tree;

import java.util.List;
import org.massinertia.model.finding.Finding;

/**
 * What comes out of the ontology: no loop, no cross-reference, no empty node.
 *
 * @param root its children are the aggregates, unless the project is a bare file
 * @param loads in the order of the centering plan's loads
 */
public record ProductTree(
    Definition root, List<Occurrence> loads, NodeCounts counts, List<Finding> findings) {}
