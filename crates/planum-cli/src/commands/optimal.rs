//! `planum triangulate --method mwt`.

use crate::limits::Limits;
use crate::output::Output;
use planum_dcel::Point;

pub(super) fn run(_: &[Point], _: &Limits, _: &Output) -> anyhow::Result<()> {
    anyhow::bail!("this build has no exact minimum-weight solver")
}
