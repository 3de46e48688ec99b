//! Flip paths, flip distance, flip graphs and counting of triangulations.
