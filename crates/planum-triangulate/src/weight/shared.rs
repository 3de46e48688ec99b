//! What the exact solver shares with the approximations.
