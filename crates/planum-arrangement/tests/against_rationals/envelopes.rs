use crate::oracle::{self, Equation, gaps, spot, whole};
use planum_arrangement::*;
use planum_testkit::Xy;
use planum_testkit::exact::{BigRational, rational};
use planum_testkit::points::{shuffled, snapped, uniform};
use planum_testkit::strategies::config;
use proptest::prelude::*;

fn crossing_xs(equations: &[Equation]) -> Vec<BigRational> {
    let pairs = equations.iter().flat_map(|a| equations.iter().filter_map(|b| a.crossing(b)));
    pairs.map(|[x, _]| x).collect()
}

/// The least height times `sign`, and the first index that has it.
fn lowest(
    heights: impl Iterator<Item = Option<BigRational>>,
    sign: i64,
) -> Option<(BigRational, u32)> {
    heights.zip(0..).filter_map(|(height, index)| Some((height? * whole(sign), index))).min()
}

fn segment_height(ends: [Xy; 2], x: &BigRational, sign: i64) -> Option<BigRational> {
    let [[ax, ay], [bx, by]] = ends.map(|end| end.map(rational));
    let tip = if sign > 0 { ay.min(by) } else { ay.max(by) };
    ((&ax).min(&bx) <= x && x <= (&ax).max(&bx))
        .then(|| Equation::through(ends[0], ends[1]).height(x).unwrap_or(tip))
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn lines_give_the_labels_of_a_scan((mut lines, mut equations, points) in oracle::lines(14), upper: bool) {
        let envelope = |lines: &[Line]| if upper { LineEnvelope::upper(lines) } else { LineEnvelope::lower(lines) };
        if let Some(index) = lines.iter().position(|line| line.is_vertical()) {
            prop_assert_eq!(envelope(&lines).unwrap_err(), EnvelopeError::VerticalLine(index));
        }
        lines.retain(|line| !line.is_vertical());
        equations.retain(|line| matches!(line, Equation::Sloped(..)));
        let (envelope, sign) = (envelope(&lines)?, if upper { -1 } else { 1 });
        let best = |x: &BigRational| lowest(equations.iter().map(|line| line.height(x)), sign);

        let mut labels: Vec<u32> = gaps(crossing_xs(&equations)).iter().filter_map(best).map(|best| best.1).collect();
        labels.dedup();
        prop_assert_eq!(envelope.labels(), &labels);
        prop_assert!(davenport_schinzel_order(&labels)? <= 1);
        let corners = labels.windows(2).map(|pair| equations[pair[0] as usize].crossing(&equations[pair[1] as usize]));
        prop_assert!(envelope.vertices().map(|vertex| Some(spot(&vertex))).eq(corners));
        for [x, _] in points {
            let height = envelope.label_at(x).and_then(|label| equations[label as usize].height(&rational(x)));
            prop_assert_eq!(height.map(|y| y * whole(sign)), best(&rational(x)).map(|best| best.0));
        }
    }

    #[test]
    fn segments_give_the_labels_of_a_scan(points in oracle::points(22), upper: bool) {
        let segments: Vec<[Xy; 2]> = points.chunks_exact(2).map(|ends| [ends[0], ends[1]]).collect();
        let envelope = if upper { SegmentEnvelope::upper(&segments) } else { SegmentEnvelope::lower(&segments) }?;
        let sign = if upper { -1 } else { 1 };
        let height = |label: u32, x: &BigRational| segment_height(segments[label as usize], x, sign);
        let best = |x: &BigRational, vertical: bool| {
            let kind = |ends: &[Xy; 2]| segment_height(*ends, x, sign).filter(|_| (ends[0][0] == ends[1][0]) == vertical);
            lowest(segments.iter().map(kind), sign)
        };

        let equations: Vec<Equation> = segments.iter().map(|ends| Equation::through(ends[0], ends[1])).collect();
        let ends: Vec<BigRational> = points.iter().map(|end| rational(end[0])).collect();
        let open = gaps([crossing_xs(&equations), ends.clone()].concat());
        let mut scan: Vec<(&BigRational, u32)> = open.iter().filter_map(|x| Some((x, best(x, false)?.1))).collect();
        for (x, end) in ends.iter().zip(&points) {
            let (tip, rest) = (best(x, true), best(x, false));
            scan.extend(tip.iter().filter(|tip| rest.as_ref().is_none_or(|rest| tip.0 < rest.0)).map(|tip| (x, tip.1)));
            let found = envelope.label_at(end[0]).map(|label| height(label, x).unwrap() * whole(sign));
            prop_assert_eq!(found, tip.into_iter().chain(rest).min().map(|best| best.0));
        }
        scan.sort();
        let runs: Vec<&[(&BigRational, u32)]> = scan.chunk_by(|a, b| a.1 == b.1).collect();
        prop_assert_eq!(envelope.labels(), runs.iter().map(|run| run[0].1).collect::<Vec<_>>());
        prop_assert!(davenport_schinzel_order(envelope.labels())? <= 3);

        let mut reached = None;
        for (piece, run) in envelope.pieces().iter().zip(runs) {
            let [from, to] = piece.ends().each_ref().map(spot);
            prop_assert!(reached.replace(to[0].clone()).is_none_or(|x| x <= from[0]));
            prop_assert!(run.iter().all(|(x, _)| from[0] <= **x && **x <= to[0]));
            for [x, y] in [from, to] {
                prop_assert_eq!(height(piece.label(), &x), Some(y));
            }
        }
    }
}

#[test]
fn every_tangent_of_a_parabola_is_on_the_envelope() {
    let order = shuffled((0..5000).collect(), 1);
    let tangents =
        order.iter().map(|&i: &u32| Line::new(2.0 * f64::from(i), -f64::from(i * i)).unwrap());
    let envelope = LineEnvelope::upper(tangents).unwrap();
    assert!(envelope.labels().iter().map(|&label| order[label as usize]).eq(0..5000));
}

#[test]
fn the_envelope_of_many_lines_is_dual_to_a_hull() {
    for points in [snapped(5000, 70, 1), uniform(5000, 2)] {
        let hull = planum_predicates::convex_hull(&points).unwrap();
        let envelope =
            LineEnvelope::upper(points.iter().map(|p| Line::dual_of(p).unwrap())).unwrap();
        let rightward = hull
            .windows(2)
            .take_while(|pair| points[pair[0] as usize][0] < points[pair[1] as usize][0]);
        assert_eq!(envelope.labels(), &hull[..=rightward.count()]);
    }
}

#[test]
fn a_bad_segment_is_named() {
    let refused = SegmentEnvelope::lower([[[0.0, 0.0]; 2], [[0.0, f64::INFINITY]; 2]]);
    assert_eq!(refused.unwrap_err(), EnvelopeError::NotFinite { index: 1, value: f64::INFINITY });
}
