//! Files in and out, through the public calls.
#![allow(clippy::unwrap_used)]

mod cgshop;
