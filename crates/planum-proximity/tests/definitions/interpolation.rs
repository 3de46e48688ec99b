use crate::oracle::{cell, exact, nearer_part, twice_area};
use num_traits::{Signed, ToPrimitive};
use planum_proximity::*;
use planum_testkit::exact::{BigRational, distinct, rational};
use planum_testkit::strategies::{awkward_points, config, coordinate};
use planum_testkit::{Xy, points};
use proptest::collection::vec;
use proptest::prelude::*;

/// The shares of the query's cell that it takes from each site, by cutting polygons.
fn sibson(points: &[Xy], query: Xy) -> Vec<f64> {
    let sites = distinct(points);
    // Beyond any centre of three floats of like magnitude.
    let far =
        rational(points.iter().flatten().fold(0.0, |far, v| v.abs().max(far))) * rational(1e60);
    let frame =
        [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]].map(|p| exact(p).map(|v| v * &far));
    let own = points
        .iter()
        .fold(frame.to_vec(), |ring, &site| nearer_part(&ring, &exact(query), &exact(site)));
    let total = twice_area(&own);
    let share = |site: u32| twice_area(&cell(&own, points, &[site], &sites)) / &total;
    (0..points.len() as u32)
        .map(|site| if sites.contains(&site) { share(site).to_f64().unwrap() } else { 0.0 })
        .collect()
}

/// Samples, and queries among them, between them and at them.
fn scene(count: std::ops::Range<usize>) -> impl Strategy<Value = (Vec<Xy>, Vec<Xy>)> {
    awkward_points(count).prop_map(|all| {
        let middles = all.windows(2).map(|w| [0, 1].map(|i| w[0][i].midpoint(w[1][i])));
        (all[..all.len() * 2 / 3].to_vec(), all.iter().copied().chain(middles).collect())
    })
}

proptest! {
    #![proptest_config(config(100))]

    #[test]
    fn weights_reproduce_the_query((points, queries) in scene(0..24), values in vec(coordinate(), 16)) {
        let values = &values[..points.len()];
        let linear = LinearInterpolator::new(&points, values).unwrap();
        let natural = NaturalNeighbourInterpolator::new(&points, values).unwrap();
        let hull = Polygon::from_ring(convex_hull(&points).unwrap().iter().map(|&v| points[v as usize])).unwrap();
        for query in &queries {
            for (weights, value) in [(linear.weights(query), linear.at(query)), (natural.weights(query), natural.at(query))] {
                prop_assert_eq!(value.is_some_and(f64::is_finite), hull.locate(query) != Location::Outside);
                prop_assert!((weights.iter().map(|entry| entry.1).sum::<f64>() - f64::from(value.is_some())).abs() < 1e-12);
                for axis in 0..2 {
                    let offset = |site: usize| rational(points[site][axis]) - rational(query[axis]);
                    let drift: BigRational = weights.iter().map(|&(site, weight)| offset(site as usize) * rational(weight)).sum();
                    let reach = (0..points.len()).map(|site| offset(site).abs()).max().unwrap_or_default();
                    prop_assert!(drift.abs() <= reach * rational(1e-9));
                }
                if let Some(site) = points.iter().position(|point| point == query) {
                    prop_assert_eq!(value, Some(values[site]));
                }
            }
        }
    }

    #[test]
    fn natural_weights_are_stolen_areas((points, queries) in scene(6..12)) {
        let spread = points.iter().flatten().filter(|v| **v != 0.0).map(|v| v.abs().log2());
        let [low, high] = spread.fold([f64::MAX, f64::MIN], |[low, high], v| [low.min(v), high.max(v)]);
        let hull = Polygon::from_ring(convex_hull(&points).unwrap().iter().map(|&v| points[v as usize])).unwrap();
        let natural = NaturalNeighbourInterpolator::new(&points, &vec![0.0; points.len()]).unwrap();
        let inner = queries.iter().filter(|&query| hull.locate(query) == Location::Inside && !points.contains(query));
        for &query in inner.take(if high - low < 60.0 { 2 } else { 0 }) {
            let mut wanted = sibson(&points, query);
            natural.weights(query).iter().for_each(|&(site, weight)| wanted[site as usize] -= weight);
            prop_assert!(wanted.iter().all(|error| error.abs() < 1e-10), "{:?}", wanted);
        }
    }
}

#[test]
fn a_plane_is_reproduced_with_its_gradient() {
    let (sites, plane) = (points::clusters(3000, 1), |[x, y]: Xy| 3.0 * x - 2.0 * y + 1.0);
    let values: Vec<f64> = sites.iter().map(|&site| plane(site)).collect();
    let linear = LinearInterpolator::new(&sites, &values).unwrap();
    let natural = NaturalNeighbourInterpolator::of(&delaunay(&sites).unwrap(), &values).unwrap();
    let raster: Vec<Xy> = points::lattice(60, 60).iter().map(|p| p.map(|v| v / 60.0)).collect();
    let found = linear.at_each(&raster).zip(natural.at_each(&raster));
    for (&query, (flat, smooth)) in raster.iter().zip(found) {
        assert_eq!([flat.is_some(), smooth.is_some()], [linear.at(query).is_some(); 2]);
        assert!(flat.iter().chain(&smooth).all(|value| (value - plane(query)).abs() < 1e-9));
        assert!(
            linear.gradient(query).is_none_or(|[x, y]| (x - 3.0).abs() + (y + 2.0).abs() < 1e-6)
        );
    }
    assert!(linear.at([0.5, 0.5]).is_some());
}

#[test]
fn weights_between_dense_tracks_keep_their_digits() {
    let (sine, cosine) = 0.5f64.sin_cos();
    let place = |[x, y]: Xy| [x * cosine - y * sine + 5e5, x * sine + y * cosine + 5.4e6];
    let tracks = points::lattice(6, 2).into_iter().map(|[x, y]| [x * 0.01, y * 900.0]);
    let sites: Vec<Xy> = tracks.map(place).collect();
    let linear = LinearInterpolator::new(&sites, &[0.0; 12]).unwrap();
    let natural = NaturalNeighbourInterpolator::new(&sites, &[0.0; 12]).unwrap();
    for query in [[0.013, 300.0], [0.041, 0.5], [0.025, 899.0]].map(place) {
        let mut wanted = sibson(&sites, query);
        for (site, weight) in natural.weights(query) {
            wanted[site as usize] -= weight;
        }
        assert!(wanted.iter().all(|error| error.abs() < 1e-10), "{wanted:?}");

        let weights = linear.weights(query);
        let corners: Vec<_> = weights.iter().map(|w| exact(sites[w.0 as usize])).collect();
        for (index, &(_, weight)) in weights.iter().enumerate() {
            let mut part = corners.clone();
            part[index] = exact(query);
            let share = twice_area(&part) / twice_area(&corners);
            assert!((share.to_f64().unwrap() - weight).abs() < 1e-13);
        }
    }
}

#[test]
fn a_given_mesh_keeps_its_edges_and_holes() {
    let points = [[0, 0], [4, -1], [8, 0], [4, 1], [4, 9]];
    let mesh = Triangulation::from_triangles(points, [[0, 1, 2], [0, 2, 3]]).unwrap();
    let linear = LinearInterpolator::of(&mesh, &[0.0, 5.0, 0.0, 5.0, 7.0]).unwrap();
    assert_eq!(
        [[4, 0], [4, 4], [4, 9]].map(|query| linear.at(query)),
        [Some(0.0), None, Some(7.0)]
    );
    assert_eq!(linear.gradient([4, 9]), None);
    let refused = LinearInterpolator::of(&mesh, &[0.0]).unwrap_err();
    assert_eq!(refused, ValueError::Count { values: 1, points: 5 }.into());
}
