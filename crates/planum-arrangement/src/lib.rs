//! Exact line arrangements, duality and envelopes.
