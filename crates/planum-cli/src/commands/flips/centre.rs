//! The commands for the problem of CG:SHOP 2026: solving an instance, and checking a solution.

use super::{Budget, refusal};
use crate::output::Output;
use crate::report::Report;
use anyhow::{Context, ensure};
use planum_flips::{ParallelPath, Step, Triangulation};
use planum_io::{CgshopInstance, CgshopSolution};
use std::path::Path;

pub(super) fn solve(
    file: &Path,
    seed: u64,
    budget: &Budget,
    output: &Output,
) -> anyhow::Result<()> {
    // Both would otherwise be found out only after a long search.
    output.check(&[file])?;
    super::check_format(output)?;
    let instance = planum_io::read_cgshop(file)?;
    let inputs = instance.triangulations();
    let centre = budget
        .run(|options| planum_flips::central_triangulation_with(inputs, &options.seed(seed)))
        .map_err(|error| refusal(file, error))?;
    let removed = |round: &[Step]| round.iter().filter_map(|step| step.removed()).collect();
    let flips = centre.paths().iter().map(|path| path.rounds().map(removed).collect()).collect();
    let low = centre.lower_bound();
    let solution = CgshopSolution::new(instance.name(), flips).with_lower_bound(low as u64);
    let verdict = if centre.is_optimal() {
        "that is optimal".into()
    } else {
        format!("no centre has fewer than {low}")
    };
    let report = Report::default().members(|object| object.solution(&solution));
    output.deliver(describe(report, centre.paths(), centre.triangulation()).line(verdict))
}

pub(super) fn check(instance: &Path, solution: &Path, output: &Output) -> anyhow::Result<()> {
    output.check(&[instance, solution])?;
    let instance = planum_io::read_cgshop(instance)?;
    let (paths, centre) = replay(&instance, &planum_io::read_cgshop_solution(solution)?)
        .with_context(|| solution.display().to_string())?;
    let report = Report::default()
        .field("objective", paths.iter().map(ParallelPath::len).sum::<usize>())
        .field("rounds", paths.iter().map(ParallelPath::len).collect::<Vec<_>>())
        .field("centre", centre.edges().collect::<Vec<_>>());
    output.deliver(describe(report, &paths, &centre).line("the solution is valid"))
}

/// The paths of a valid solution, and the triangulation in which they meet.
fn replay(
    instance: &CgshopInstance,
    solution: &CgshopSolution,
) -> anyhow::Result<(Vec<ParallelPath>, Triangulation)> {
    let [own, wanted] = [solution.name(), instance.name()];
    let is_named = !own.is_empty() && !wanted.is_empty();
    ensure!(!is_named || own == wanted, "this solves the instance {own:?}, not {wanted:?}");
    let inputs = instance.triangulations();
    let [given, needed] = [solution.flips().len(), inputs.len()];
    ensure!(given == needed, "there are {given} paths for {needed} triangulations");
    let mut paths = Vec::new();
    let mut centre = None;
    for (index, (input, rounds)) in inputs.iter().zip(solution.flips()).enumerate() {
        let path =
            ParallelPath::from_rounds(input, rounds).with_context(|| format!("path {index}"))?;
        match &centre {
            None => centre = Some(path.replay(input)?),
            Some(centre) => path
                .check(input, centre)
                .with_context(|| format!("path {index} does not end where path 0 does"))?,
        }
        paths.push(path);
    }
    let total: usize = paths.iter().map(ParallelPath::len).sum();
    if let Some(bound) = solution.lower_bound() {
        ensure!(bound <= total as u64, "its lower bound {bound} is above its own {total} rounds");
    }
    Ok((paths, centre.context("the instance has no triangulations")?))
}

/// Adds the rounds to the summary, and a picture of the centre.
fn describe<'a>(
    report: Report<'a>,
    paths: &[ParallelPath],
    centre: &'a Triangulation,
) -> Report<'a> {
    let total: usize = paths.iter().map(ParallelPath::len).sum();
    let summary =
        format!("{} triangulations reach the centre in {total} rounds in all", paths.len());
    report.line(&summary).draw(move |figure| {
        figure.triangulation(centre).caption(&summary);
    })
}
