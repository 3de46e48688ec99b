//! Voronoi diagrams, proximity graphs, alpha shapes and interpolation.
