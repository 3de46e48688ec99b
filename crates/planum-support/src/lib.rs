//! Planar supports and hitting sets for points and axis-parallel rectangles.
