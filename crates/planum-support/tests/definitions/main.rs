//! Every call against its definition, read literally.
#![allow(clippy::unwrap_used)]

mod hitting;
mod layers;
mod oracle;
mod sets;
mod short;
mod supports;
mod verifier;
