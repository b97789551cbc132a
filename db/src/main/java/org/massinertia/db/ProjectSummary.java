package org.massinertia.db;

/** The finished runs that share a passport name. */
public record ProjectSummary(String name, long runs, long latestRun) {}
