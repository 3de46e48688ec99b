use crate::oracle::{self, Equation, Spot, fraction, spot, whole};
use planum_arrangement::*;
use planum_testkit::Xy;
use planum_testkit::exact::{BigRational, rational};
use planum_testkit::points::{lattice, snapped, uniform};
use planum_testkit::strategies::config;
use proptest::prelude::*;
use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};

type Signs = Vec<Ordering>;

fn signs(equations: &[Equation], at: &Spot) -> Signs {
    equations.iter().map(|line| line.side(at)).collect()
}

fn off_line(signs: &Signs, side: Ordering) -> Signs {
    signs.iter().map(|sign| sign.then(side)).collect()
}

/// Checks every link against the sign vectors of the cells, and returns those of the faces.
fn check_cells(arrangement: &Arrangement, equations: &[Equation]) -> Vec<Signs> {
    let first = |line: &Equation| equations.iter().position(|other| other == line).unwrap() as u32;
    let repeats = (0..).zip(equations).map(|(i, line)| [i, first(line)]).filter(|[a, b]| a != b);
    assert_eq!(arrangement.duplicates(), repeats.collect::<Vec<_>>());

    let pairs = equations.iter().flat_map(|a| equations.iter().filter_map(|b| a.crossing(b)));
    let corners: Vec<Spot> = arrangement.vertices().map(|vertex| spot(&vertex.point())).collect();
    let expected: BTreeSet<Spot> = pairs.collect();
    assert_eq!((corners.len(), &corners.iter().cloned().collect()), (expected.len(), &expected));
    for vertex in arrangement.vertices() {
        let through = equations.iter().filter(|line| line.side(&corners[vertex.index()]).is_eq());
        assert_eq!(vertex.lines().collect::<BTreeSet<_>>(), through.map(first).collect());
        assert!(vertex.outgoing().all(|spoke| spoke.origin() == Some(vertex)));
    }

    let (mut faces, mut edges) = (BTreeMap::new(), BTreeSet::new());
    for (index, line) in (0..).zip(equations) {
        let on_line: Vec<HalfEdge<'_>> = arrangement.edges_on(index).unwrap().collect();
        let samples = line.samples(equations);
        assert_eq!(on_line.len(), samples.len());
        for (edge, sample) in on_line.into_iter().zip(samples) {
            edges.insert(edge.id());
            assert!(edge.is_forward() && edge.line() == first(line));
            assert!(edge.origin().is_none_or(|vertex| corners[vertex.index()] < sample));
            assert!(edge.target().is_none_or(|vertex| corners[vertex.index()] > sample));
            let signs = signs(equations, &sample);
            for (half, side) in [(edge, Ordering::Greater), (edge.opposite(), Ordering::Less)] {
                let own = off_line(&signs, side);
                assert_eq!(*faces.entry(half.face().id()).or_insert_with(|| own.clone()), own);
                assert_eq!((half.next().previous(), half.next().origin()), (half, half.target()));
                assert!(half.face().half_edges().any(|side| side == half));
                assert_eq!(half.next().face(), half.face());
            }
        }
    }
    assert_eq!(edges.len(), arrangement.edges().len());
    assert_eq!(corners.len() + arrangement.faces().len(), edges.len() + 1, "Euler's formula");
    if equations.is_empty() {
        return vec![vec![]];
    }
    assert_eq!(faces.values().collect::<BTreeSet<_>>().len(), arrangement.faces().len());
    faces.into_values().collect()
}

fn twice_area(ring: &[Point]) -> f64 {
    ring.iter().zip(ring.iter().cycle().skip(1)).map(|(a, b)| a.x * b.y - a.y * b.x).sum()
}

proptest! {
    #![proptest_config(config(150))]

    #[test]
    fn cells_zones_and_locations_have_the_right_signs((lines, equations, points) in oracle::lines(14)) {
        let count = lines.len() - lines.len() / 4;
        let (arrangement, own) = (Arrangement::new(&lines[..count])?, &equations[..count]);
        let faces = check_cells(&arrangement, own);

        for (line, equation) in lines.iter().zip(&equations).skip(count.saturating_sub(1)) {
            let zone = arrangement.zone(*line);
            let sides = &[Ordering::Greater, Ordering::Less][..1 + usize::from(own.contains(equation))];
            let crossed = equation.samples(own).into_iter().map(|sample| signs(own, &sample));
            let expected: Vec<Signs> =
                crossed.flat_map(|signs| sides.iter().map(move |&side| off_line(&signs, side))).collect();
            prop_assert_eq!(zone.iter().map(|face| faces[face.index()].clone()).collect::<Vec<_>>(), expected);
        }

        let rounded = arrangement.vertices().take(5).map(|vertex| vertex.point().rounded());
        for query in rounded.chain(points.iter().map(ToPoint::to_point)).filter(|p| p.is_finite()) {
            let at = [query.x, query.y].map(rational);
            match arrangement.locate(query).unwrap() {
                Cell::Vertex(vertex) => prop_assert_eq!(spot(&vertex.point()), at),
                Cell::Edge(edge) => {
                    prop_assert!(own[edge.line() as usize].side(&at).is_eq());
                    prop_assert!(edge.origin().is_none_or(|vertex| spot(&vertex.point()) < at));
                    prop_assert!(edge.target().is_none_or(|vertex| spot(&vertex.point()) > at));
                }
                Cell::Face(face) => prop_assert_eq!(&faces[face.index()], &signs(own, &at)),
            }
        }
    }

    #[test]
    fn a_level_has_that_many_lines_below_it((lines, equations, _) in oracle::lines(11)) {
        let arrangement = Arrangement::new(&lines)?;
        let counted: Vec<&Equation> = (equations.iter().enumerate())
            .filter(|&(i, line)| !equations[..i].contains(line) && !lines[i].is_vertical())
            .map(|(_, line)| line)
            .collect();
        prop_assert!(arrangement.level(counted.len()).is_none());
        for k in 0..counted.len() {
            let mut reached = None;
            for edge in arrangement.level(k).unwrap() {
                prop_assert_eq!(edge.origin(), std::mem::replace(&mut reached, edge.target()));
                let ends = [edge.origin(), edge.target()].map(|end| end.map(|v| fraction(&v.point().x())));
                let x: BigRational = match ends {
                    [Some(a), Some(b)] => (a + b) / whole(2),
                    [a, b] => a.map(|a| a + whole(1)).or(b.map(|b| b - whole(1))).unwrap_or_default(),
                };
                let height = equations[edge.line() as usize].height(&x);
                prop_assert_eq!(counted.iter().filter(|line| line.height(&x) < height).count(), k);
            }
            prop_assert_eq!(reached, None);
        }
    }

    #[test]
    fn duality_keeps_sides((lines, equations, points) in oracle::lines(6)) {
        for (line, equation) in lines.iter().zip(&equations) {
            prop_assert_eq!(line.dual().is_none(), matches!(equation, Equation::Vertical(_)));
            for point in &points {
                let ([x, y], side) = (point.map(rational), line.side_of(point).unwrap());
                prop_assert_eq!(side, equation.side(&point.map(rational)));
                prop_assert_eq!(Line::dual_of(point)?.dual(), Some(point.to_point().into()));
                let dual_line = Equation::Sloped(x, -y);
                prop_assert!(line.dual().is_none_or(|dual| dual_line.side(&spot(&dual)) == side));
            }
        }
    }
}

#[test]
fn general_position_gives_the_most_cells_and_small_zones() {
    let lines: Vec<Line> = uniform(220, 1).iter().map(|p| Line::dual_of(p).unwrap()).collect();
    let (own, n) = (&lines[..200], 200);
    let arrangement = Arrangement::new(own).unwrap();
    assert_eq!(arrangement.vertices().len(), n * (n - 1) / 2);
    assert_eq!(arrangement.edges().len(), n * n);
    assert_eq!(arrangement.faces().len(), n * (n + 1) / 2 + 1);
    assert_eq!(arrangement.faces().filter(|face| !face.is_bounded()).count(), 2 * n);
    for line in &lines[n..] {
        let zone = arrangement.zone(*line);
        assert_eq!(zone.len(), n + 1);
        assert!(zone.iter().map(|face| face.half_edges().count()).sum::<usize>() <= 6 * n);
    }
}

/// Enough lines that several are inserted at once, with vertices of every degree.
#[test]
fn many_lines_through_lattice_points() {
    for side in [3, 5, 9] {
        let ends = snapped(90, side, 1);
        let pairs = ends.chunks_exact(2).filter(|pair| pair[0] != pair[1]);
        let both = |pair: &[Xy]| {
            (Line::through(pair[0], pair[1]).unwrap(), Equation::through(pair[0], pair[1]))
        };
        let (lines, equations): (Vec<Line>, Vec<Equation>) = pairs.map(both).unzip();
        check_cells(&Arrangement::new(lines).unwrap(), &equations);
    }
}

#[test]
fn clipped_faces_tile_the_rectangle() {
    let duals = lattice(5, 5).into_iter().map(|[a, b]| Line::new(a - 2.0, b - 2.0));
    let lines = duals.chain([0.0, 2.0].map(Line::vertical)).map(Result::unwrap);
    let arrangement = Arrangement::new(lines).unwrap();
    let mut total = 0.0;
    for face in arrangement.faces() {
        let ring = face.clipped([-1.0, -2.0, 2.0, 1.5]);
        if !ring.is_empty() {
            let centre = [0, 1].map(|axis| {
                ring.iter().map(|&p| <[f64; 2]>::from(p)[axis]).sum::<f64>() / ring.len() as f64
            });
            assert_eq!(arrangement.locate(centre), Some(Cell::Face(face)));
            total += twice_area(&ring) / 2.0;
        }
        assert!(face.clipped([0.0, 0.0, 0.0, 1.0]).is_empty());
    }
    assert!((total - 10.5).abs() < 1e-9);
}

#[test]
fn size_is_judged_by_the_pairs_that_cross() {
    let parallels = (0..20_000).map(|i| Line::new(1.0, i.into()).unwrap());
    assert_eq!(Arrangement::new(parallels).unwrap().faces().len(), 20_001);
    let crossing = || (0..100_000).map(|i| Line::new(i.into(), 0.5).unwrap());
    for options in [ArrangementOptions::new(), ArrangementOptions::new().memory_limit(u64::MAX)] {
        let refused = Arrangement::new_with(crossing(), &options);
        assert!(matches!(refused, Err(ArrangementError::TooLarge { lines: 100_000, .. })));
    }
}

#[test]
fn bad_numbers_are_refused() {
    assert_eq!(Line::new(f64::INFINITY, 0.0), Err(LineError::NotFinite(f64::INFINITY)));
    assert_eq!(
        Line::through([0.0, 1.0], [-0.0, 1.0]),
        Err(LineError::SamePoint(Point::new(0.0, 1.0)))
    );
    assert!(Line::vertical(f64::NAN).is_err() && Line::dual_of([0.0, f64::NAN]).is_err());
    assert_eq!(Arrangement::default().locate([f64::NAN, 0.0]), None);
}
