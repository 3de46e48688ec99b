//! Triangulations that keep given segments.
