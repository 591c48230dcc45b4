package org.layercut.instances.steiner;

/** An undirected edge between two vertices, which are numbered from 0. */
public record Edge(int a, int b, double cost) {}
