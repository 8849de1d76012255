package org.fissura.core.results;

/** A result in words, such as the place that fails first. */
public record Text(String name, String label, String value) {}
