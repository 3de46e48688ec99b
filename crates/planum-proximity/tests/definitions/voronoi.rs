use crate::oracle::{Exact, any_mesh, cell, exact, rounded, sorted, twice_area};
use crate::validity::{check_cells, is_outer_ring};
use num_traits::Signed;
use planum_predicates::circumcentre;
use planum_proximity::*;
use planum_testkit::exact::{distance2, distinct, integers};
use planum_testkit::strategies::{awkward_points, config, lattice_points};
use planum_testkit::{Xy, points};
use proptest::prelude::*;
use std::collections::HashSet;

/// Sites, and a region on other points of the same kind: it cuts through cells, meets vertices
/// and leaves sites outside.
fn scene(count: std::ops::Range<usize>) -> impl Strategy<Value = (Vec<Xy>, Region)> {
    let split = |(mut points, is_box): (Vec<Xy>, bool)| {
        let others = points.split_off(points.len() - 5);
        let region = match is_box {
            true => Region::rectangle(Rect::bounding(&others)?),
            false => {
                Region::polygon(convex_hull(&others).ok()?.iter().map(|&i| others[i as usize]))
            }
        };
        Some((points, region.ok()?))
    };
    (awkward_points(count.start + 5..count.end + 5), any::<bool>()).prop_filter_map("flat", split)
}

fn outline(region: &Region) -> Vec<Exact> {
    region.corners().iter().map(|&corner| exact(corner)).collect()
}

fn is_rotation<T: PartialEq>(ring: &[T], other: &[T]) -> bool {
    let matches = |shift: usize| ring[shift..].iter().chain(&ring[..shift]).eq(other);
    (0..=ring.len()).any(matches)
}

fn rounded_ring(exact: &[Exact]) -> Vec<Point> {
    let mut ring: Vec<Point> = exact.iter().map(rounded).collect();
    ring.dedup();
    if ring.len() > 1 && ring.first() == ring.last() {
        ring.pop();
    }
    ring
}

/// The cells are the exact ones rounded. Only if that leaves some ring invalid may they be redrawn,
/// and then each corner is within a few floats, at the size of the region, of its exact cell.
fn assert_round_to(
    cells: &ClippedCells,
    region: &Region,
    exact: impl Iterator<Item = (u32, Vec<Exact>)>,
) {
    check_cells(cells);
    let wanted: Vec<_> = exact.collect();
    let is_unspoilt =
        wanted.iter().all(|(_, ring)| ring.is_empty() || is_outer_ring(&rounded_ring(ring)));
    for (cell, ring) in wanted {
        let polygon = cells.polygon(cell);
        assert_eq!(polygon.is_empty(), cells.polygons(cell).is_empty());
        if is_unspoilt || ring.is_empty() {
            assert!(is_rotation(polygon, &rounded_ring(&ring)), "{polygon:?} is not {ring:?}");
        } else {
            assert!(polygon.iter().all(|&corner| is_near(corner, &ring, region)), "{polygon:?}");
        }
    }
}

/// Whether a box of four floats around a point reaches within each side of a convex ring.
fn is_near(point: Point, ring: &[Exact], region: &Region) -> bool {
    let reach = |coordinate: fn(&Point) -> f64| {
        let largest = region.corners().iter().map(|p| coordinate(p).abs()).fold(0.0, f64::max);
        let step = 4.0 * (largest - largest.next_down());
        [-step, step].map(|step| (coordinate(&point) + step).clamp(f64::MIN, f64::MAX))
    };
    let ([x0, x1], [y0, y1]) = (reach(|p| p.x), reach(|p| p.y));
    let around = Rect::new(x0, y0, x1, y1).corners().map(exact);
    ring.iter().zip(ring.iter().cycle().skip(1)).all(|(from, to)| {
        around.iter().any(|p| !twice_area(&[from.clone(), to.clone(), p.clone()]).is_negative())
    })
}

/// Every side has its reverse in another cell, bit for bit, unless it is on the box.
fn assert_watertight(cells: &ClippedCells, rect: Rect) {
    let bits = |point: &Point| [point.x.to_bits(), point.y.to_bits()];
    let sides = || cells.iter().flat_map(|(_, ring)| ring.iter().zip(ring.iter().cycle().skip(1)));
    let known: HashSet<_> = sides().map(|(a, b)| [bits(a), bits(b)]).collect();
    for (a, b) in sides() {
        let is_outer = [a, b].iter().all(|&&end| rect.locate(end) == Location::Boundary);
        assert!(is_outer || known.contains(&[bits(b), bits(a)]));
    }
    let area: f64 = cells.iter().map(|(cell, _)| cells.area(cell)).sum();
    assert!((area / (rect.width() * rect.height()) - 1.0).abs() < 1e-9);
}

proptest! {
    #![proptest_config(config(120))]

    #[test]
    fn clipped_cells_are_the_exact_cells_rounded((points, region) in scene(0..9)) {
        let (sites, ring) = (distinct(&points), outline(&region));
        let nearest = Voronoi::new(&points).unwrap().clip(&region);
        let farthest = Voronoi::farthest(&points).unwrap().clip(&region);
        prop_assert_eq!(nearest.iter().map(|entry| entry.0).collect::<Vec<_>>(), sites.clone());
        assert_round_to(&nearest, &region, sites.iter().map(|&site| (site, cell(&ring, &points, &[site], &sites))));
        assert_round_to(&farthest, &region, sites.iter().map(|&site| (site, cell(&ring, &points, &sites, &[site]))));
    }

    #[test]
    fn vertices_are_the_distinct_centres_correctly_rounded(points in awkward_points(0..40)) {
        let (mesh, farthest) = (delaunay(&points).unwrap(), farthest_delaunay(&points).unwrap());
        let duals = [(Voronoi::of(&mesh), mesh.triangles()), (Voronoi::farthest_of(&mesh), farthest.triangles())];
        for (diagram, triangles) in duals {
            let centre = |triangle: &[u32; 3]| {
                let [a, b, c] = triangle.map(|corner| mesh.points()[corner as usize]);
                circumcentre(a, b, c).unwrap()
            };
            let mut wanted = sorted(triangles.iter().map(centre));
            wanted.dedup();
            let found: Vec<ExactPoint> = (0..).map_while(|i| diagram.exact_vertex(i)).collect();
            prop_assert_eq!(found.iter().map(ExactPoint::rounded).collect::<Vec<_>>(), diagram.vertices());
            prop_assert_eq!(sorted(found), wanted);
        }
    }

    #[test]
    fn edges_and_cells_fit_together(points in lattice_points(0..25), seed in 0..99u64) {
        let nearest = Voronoi::of(&any_mesh(&points, seed));
        let dual = sorted(nearest.edges().map(|edge| sorted(edge.sites())));
        prop_assert_eq!(dual, sorted(delaunay_graph(&points).unwrap().edges().iter().map(|e| e.to_vec())));
        for (diagram, sign) in [(nearest, 1.0), (Voronoi::farthest(&points).unwrap(), -1.0)] {
            let vertex = |end: Option<u32>| end.map(|i| diagram.vertices()[i as usize]);
            for edge in diagram.edges() {
                let ([from, to], [x, y]) = (edge.ends().map(vertex), edge.direction());
                prop_assert!(from.is_some() || to.is_none());
                // A step along the edge and then to the left leads into the first site's cell.
                let (start, step) = (from.unwrap_or(edge.anchor()), from.zip(to).map_or(1.0, |(a, b)| a.distance(b) / 2.0));
                let probe = Point::new(start.x + step * x - 1e-6 * y, start.y + step * y + 1e-6 * x);
                let reach = |site: &u32| sign * probe.distance(diagram.points()[*site as usize]);
                let owner = distinct(&points).into_iter().min_by(|a, b| reach(a).total_cmp(&reach(b)));
                prop_assert_eq!(owner, Some(edge.sites()[0]));
            }
            let mut sides = 0;
            for cell in diagram.cells() {
                let edges: Vec<VoronoiEdge> = cell.edges().collect();
                let joints = edges.iter().zip(edges.iter().cycle().skip(1));
                prop_assert!(joints.clone().all(|(edge, next)| edge.ends()[1] == next.ends()[0]));
                prop_assert_eq!(cell.is_bounded(), edges.first().is_some_and(|edge| edge.is_bounded()));
                prop_assert!(cell.neighbours().all(|other| diagram.cell(other).unwrap().neighbours().any(|back| back == cell.site())));
                sides += edges.len();
            }
            prop_assert_eq!(sides, 2 * diagram.edges().count());
        }
    }

    #[test]
    fn cells_of_order_k_are_exact((points, region) in scene(1..7), pick in 0..9usize) {
        let sites = distinct(&points);
        let order = 1 + pick % sites.len();
        let diagram = OrderKVoronoi::new(&points, order).unwrap();
        let (clipped, ring) = (diagram.clip(&region), outline(&region));
        let mut wanted = Vec::new();
        for subset in (0..1u32 << sites.len()).filter(|subset| subset.count_ones() as usize == order) {
            let pick = |bit: u32| -> Vec<u32> {
                sites.iter().zip(0..).filter(|(_, i)| subset >> i & 1 == bit).map(|entry| *entry.0).collect()
            };
            let found = diagram.cells().find(|cell| cell.sites() == pick(1));
            let exact = cell(&ring, &points, &pick(1), &pick(0));
            prop_assert!(found.is_some() || exact.is_empty());
            wanted.extend(found.map(|cell| (cell.index(), exact)));
        }
        assert_round_to(&clipped, &region, wanted.into_iter());
    }

    #[test]
    fn cells_of_order_k_cover_the_plane(points in lattice_points(1..30), pick in 0..30usize) {
        let order = 1 + pick % distinct(&points).len();
        let diagram = OrderKVoronoi::new(&points, order).unwrap();
        let rect = Rect::new(-8192.0, -8192.0, 8192.0, 8192.0);
        let clipped = diagram.clip(&Region::rectangle(rect).unwrap());
        assert_watertight(&clipped, rect);
        for cell in diagram.cells() {
            let polygon = clipped.polygon(cell.index());
            let inner: Vec<Point> = polygon.iter().copied().filter(|&p| rect.locate(p) == Location::Inside).collect();
            prop_assert!(is_rotation(&cell.vertices().collect::<Vec<_>>(), &inner));
            prop_assert_eq!(cell.is_bounded(), inner.len() == polygon.len());
            prop_assert!(cell.neighbours().all(|other| other.neighbours().any(|back| back.index() == cell.index())));

            let probe: Xy = clipped.centroid(cell.index()).unwrap().into();
            let exact = integers(&[&points[..], &[probe]].concat());
            let mut nearest = distinct(&points);
            nearest.sort_by_key(|&site| distance2(&exact[site as usize], &exact[points.len()]));
            prop_assert_eq!(sorted(nearest[..order].iter().copied()), cell.sites());
        }
    }

    #[test]
    fn relaxation_stays_finite((points, region) in scene(0..12)) {
        let (moved, bounds) = (lloyd(&points, &region, 2).unwrap(), Rect::bounding(region.corners()).unwrap());
        prop_assert_eq!(&moved, &lloyd_of(&any_mesh(&points, 1), &region, 2));
        prop_assert!(moved.iter().zip(&points).all(|(&new, &old)| bounds.contains(new) || new == old.into()));
    }
}

#[test]
fn hard_sets_are_watertight() {
    let moved = |set: Vec<Xy>, step: f64, shift: f64| {
        set.iter().map(|p| p.map(|v| v * step + shift)).collect()
    };
    let sets: [Vec<Xy>; 6] = [
        points::clusters(5000, 1),
        moved(points::lattice(40, 40), 0.1, 0.0),
        moved(points::snapped(900, 60, 1), 1e-3, 6.2e6),
        (0..300).map(f64::from).map(|i| [0.1 * i, 0.3 * i]).collect(),
        [points::circle(700), vec![[0.0, 0.0]]].concat(),
        points::nested(2000, 60, 1),
    ];
    for set in sets {
        let (diagram, Rect { min, max }) =
            (Voronoi::new(&set).unwrap(), Rect::bounding(&set).unwrap());
        let half = Rect::new(min.x.midpoint(max.x), min.y, max.x, min.y.midpoint(max.y));
        for rect in [half, Rect::new(min.x - 1.0, min.y - 1.0, max.x + 1.0, max.y + 1.0)] {
            assert_watertight(&diagram.clip(&Region::rectangle(rect).unwrap()), rect);
        }
    }
}

#[test]
fn many_centres_round_correctly() {
    let centred = points::uniform(6000, 4).iter().map(|p| p.map(|v| v - 0.5)).collect();
    for set in [centred, points::circle(2000), points::nested(2000, 500, 2)] {
        let diagram = Voronoi::new(set).unwrap();
        for (&vertex, index) in diagram.vertices().iter().zip(0..) {
            assert_eq!(vertex, diagram.exact_vertex(index).unwrap().rounded());
        }
    }
}

#[test]
fn a_polygon_of_many_corners_is_filled() {
    let sites: Vec<Xy> =
        points::uniform(20_000, 1).iter().map(|p| p.map(|v| 2.4 * v - 1.2)).collect();
    let cells = Voronoi::new(sites).unwrap().clip(&Region::polygon(points::circle(100)).unwrap());
    let area: f64 = cells.iter().map(|(cell, _)| cells.area(cell)).sum();
    assert!((area - 50.0 * (std::f64::consts::TAU / 100.0).sin()).abs() < 1e-11);
}

#[test]
fn relaxation_evens_out_the_areas() {
    let region = Region::rectangle([0.0, 0.0, 1.0, 1.0]).unwrap();
    let cells =
        Voronoi::new(lloyd(points::uniform(100, 1), &region, 60).unwrap()).unwrap().clip(&region);
    assert!((0..100).all(|site| (0.006..0.014).contains(&cells.area(site))));
}

#[test]
fn relaxation_does_not_depend_on_the_input_order() {
    let (sites, region) = (points::uniform(300, 2), Region::polygon(points::circle(7)).unwrap());
    let mut backwards = lloyd(sites.iter().rev(), &region, 3).unwrap();
    backwards.reverse();
    assert_eq!(lloyd(&sites, &region, 3).unwrap(), backwards);
}

#[test]
fn bad_regions_and_orders_are_named() {
    for rect in [[0.0, 0.0, 0.0, 1.0], [1.0, 0.0, 0.0, 1.0], [0.0, 0.0, f64::INFINITY, 1.0]] {
        assert_eq!(Region::rectangle(rect), Err(ProximityError::BadRectangle(rect.into())));
    }
    assert_eq!(Region::polygon([[0, 0], [1, 1], [2, 2]]), Err(ProximityError::FlatPolygon));
    let bow = Region::polygon([[0, 0], [1, 0], [0, 1], [1, 1]]);
    assert_eq!(bow, Err(ProximityError::NotConvex(2)));
    let twice = Region::polygon([[0, 0], [1, 0], [0, 1]].repeat(2));
    assert_eq!(twice, Err(ProximityError::NotConvex(4)));
    for order in [0, 3] {
        let refused = OrderKVoronoi::new([[0, 0], [1, 0], [0, 0]], order).unwrap_err();
        assert_eq!(refused, ProximityError::BadOrder { order, sites: 2 });
    }
}

/// No other site is nearer to a corner than the cell's own, and the cells fill a box.
#[test]
fn cells_of_order_k_beside_hubs_have_the_nearest_sites() {
    let profile = (0..70).map(|i| [f64::from(i), (f64::from(i) / 9.0).sin()]);
    let outliers = [[30.0, -300.0], [33.0, -900.0], [35.0, 200.0]];
    let wheel = [points::circle(70), vec![[0.01, 0.02], [-0.03, 0.0]]].concat();
    for set in [points::shuffled(profile.chain(outliers).collect(), 1), wheel] {
        let rect = Rect::new(-2e3, -2e3, 2e3, 2e3);
        for order in [1, 2, 3, 5] {
            let diagram = OrderKVoronoi::new(&set, order).unwrap();
            let cells = diagram.clip(&Region::rectangle(rect).unwrap());
            crate::validity::assert_fills(&cells, rect);
            for cell in diagram.cells() {
                for corner in cells.polygon(cell.index()) {
                    let distance = |site: u32| corner.distance(set[site as usize].into());
                    let reach = cell.sites().iter().map(|&site| distance(site)).fold(0.0, f64::max);
                    let mut others = (0..set.len() as u32).filter(|s| !cell.sites().contains(s));
                    assert!(others.all(|site| distance(site) > reach - 1e-9));
                }
            }
        }
    }
}
