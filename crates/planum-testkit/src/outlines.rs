//! Polygons as maps and fonts have them. Their rings neither touch nor cross.

use crate::Xy;
use crate::constraints::coast;
use crate::points::{circle, rng};
use rand::RngExt;
use std::f64::consts::TAU;

/// The outer ring, and then the holes.
pub type Rings = Vec<Vec<Xy>>;

/// A building of 4 to 20 right angles, turned at random, in map coordinates rounded to centimetres.
pub fn building(seed: u64) -> Rings {
    let mut rng = rng(seed);
    // The front and the back run from left to right, and each step in one adds two corners.
    let mut walls: [Vec<Xy>; 2] =
        [-1.0, 1.0].map(|side| vec![[0.0, side * rng.random_range(2.0..12.0)]]);
    let mut x = 0.0_f64;
    for _ in 0..rng.random_range(0..=8) {
        x += rng.random_range(1.0..6.0);
        let wall = &mut walls[rng.random_range(0..2)];
        let [_, y] = wall[wall.len() - 1];
        let step: f64 = rng.random_range(0.5..9.5);
        let depth = 2.0 + (y.abs() - 2.0 + step) % 10.0;
        wall.extend([[x, y], [x, depth.copysign(y)]]);
    }
    x += rng.random_range(3.0..9.0);
    for wall in &mut walls {
        wall.push([x, wall[wall.len() - 1][1]]);
    }
    let (sin, cos) = rng.random_range(0.0..TAU).sin_cos();
    let [east, north] = [5e5, 5.4e6].map(|origin| origin + rng.random_range(0.0..1e4));
    let on_map = |&[x, y]: &Xy| {
        [east + cos * x - sin * y, north + sin * x + cos * y].map(|v| (100.0 * v).round() / 100.0)
    };
    let [front, back] = &walls;
    let mut ring: Vec<Xy> = front.iter().chain(back.iter().rev()).map(on_map).collect();
    if rng.random() {
        ring.reverse();
    }
    vec![ring]
}

/// A smooth outline of 56 corners with bays, around a hole of 24.
pub fn glyph(seed: u64) -> Rings {
    let mut rng = rng(seed);
    let mut curve = |corners: usize, size: f64, waves: &[(f64, f64)]| {
        let phases: Vec<f64> = waves.iter().map(|_| rng.random_range(0.0..TAU)).collect();
        let turn = rng.random_range(0.0..TAU);
        let corner = |number: usize| {
            let angle = turn + TAU * number as f64 / corners as f64;
            let wave = |(&(count, height), phase): (&(f64, f64), &f64)| {
                height * (count * angle + phase).sin()
            };
            let radius = size * (1.0 + waves.iter().zip(&phases).map(wave).sum::<f64>());
            [0.8 * radius * angle.cos(), radius * angle.sin()]
        };
        (0..corners).map(corner).collect::<Vec<Xy>>()
    };
    let outer = curve(56, 500.0, &[(2.0, 0.12), (3.0, 0.18), (5.0, 0.15)]);
    let mut hole = curve(24, 220.0, &[(2.0, 0.1), (3.0, 0.05)]);
    hole.reverse();
    vec![outer, hole]
}

/// A ring with bays of every size, and smoother than [`coast`] from corner to corner.
pub fn fractal_coast(corners: usize, seed: u64) -> Rings {
    let mut rng = rng(seed);
    let mut waves = Vec::new();
    let mut count = 2.0_f64;
    while count < corners as f64 / 3.0 {
        waves.push((count.round(), 0.3 * count.powf(-0.85), rng.random_range(0.0..TAU)));
        count *= 1.4;
    }
    let corner = |number: usize| {
        let angle = TAU * number as f64 / corners as f64;
        let swell =
            waves.iter().map(|(count, height, phase)| height * (count * angle + phase).sin());
        let radius = swell.sum::<f64>().exp();
        [radius * angle.cos(), radius * angle.sin()]
    };
    vec![(0..corners).map(corner).collect()]
}

/// A [`coast`] around `side` × `side` ragged islands of 20 corners.
pub fn lake(corners: usize, side: usize, seed: u64) -> Rings {
    let (shore, _) = coast(corners, seed);
    let clearance = shore.iter().map(|p| p[0].hypot(p[1])).fold(f64::INFINITY, f64::min);
    let cell = 1.3 * clearance / side as f64;
    let mut rng = rng(seed);
    let mut rings = vec![shore];
    for island in 0..side * side {
        let centre = [island % side, island / side]
            .map(|place| cell * (place as f64 + rng.random_range(0.35..0.65) - side as f64 / 2.0));
        let corner = |direction: Xy| {
            let radius = cell * rng.random_range(0.2..0.34);
            [0, 1].map(|axis| centre[axis] + radius * direction[axis])
        };
        rings.push(circle(20).into_iter().rev().map(corner).collect());
    }
    rings
}

/// A ring of 4 to 20 corners near a circle, convex or with shallow dents.
pub fn plot(seed: u64) -> Rings {
    let mut rng = rng(seed);
    let corners = circle(rng.random_range(4..=20));
    let corner = |direction: Xy| {
        let radius = rng.random_range(8.0..10.0);
        direction.map(|v| radius * v)
    };
    vec![corners.into_iter().map(corner).collect()]
}

/// Rings on a small lattice, rich in ties. Unlike the others here, about half are spoilt by a touch
/// or a crossing.
///
/// They grow corner by corner, each step kept only if no sides meet, and nest in either direction.
pub fn lattice_rings(seed: u64) -> Rings {
    let mut rng = rng(seed);
    let size = rng.random_range(3..16);
    let mut rings: Vec<Vec<[i32; 2]>> = Vec::new();
    let ring_limit = if rng.random() { 1 } else { 5 };
    if ring_limit > 1 && rng.random() {
        rings.push(vec![[0, 0], [size, 0], [size, size], [0, size]]);
    }
    for _ in 0..rng.random_range(5..250) {
        let mut changed = rings.clone();
        let centre = [0; 2].map(|_| rng.random_range(0..=size));
        if rings.is_empty() || (rings.len() < ring_limit && rng.random_ratio(1, 3)) {
            let near = |_| centre.map(|v| v + rng.random_range(-2..=2));
            changed.push((0..3).map(near).collect());
        } else {
            let ring = &mut changed[rng.random_range(0..rings.len())];
            let place = rng.random_range(0..ring.len());
            ring.insert(place, ring[place].map(|v| v + rng.random_range(-3..=3)));
        }
        if !any_sides_meet(&changed) {
            rings = changed;
        }
    }
    let ring_count = rings.len();
    for ring in &mut rings {
        let place = rng.random_range(0..ring.len());
        if rng.random_ratio(2, 2 + ring_count as u32) {
            ring[place] = ring[place].map(|v| v + rng.random_range(-2..=2));
        }
        match rng.random_range(0..8) {
            0 => ring.insert(place, ring[place]),
            1 => ring.push(ring[0]),
            2..5 => ring.reverse(),
            _ => {}
        }
    }
    rings.iter().map(|ring| ring.iter().map(|point| point.map(f64::from)).collect()).collect()
}

/// Whether two sides cross, or a corner lies on a side that it is not an end of.
fn any_sides_meet(rings: &[Vec<[i32; 2]>]) -> bool {
    type Corner = [i32; 2];
    let area = |a: &Corner, b: &Corner, c: &Corner| {
        (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
    };
    let sides = || rings.iter().flat_map(|ring| ring.iter().zip(ring.iter().cycle().skip(1)));
    sides().any(|(a, b)| {
        sides().any(|(c, d)| {
            let is_end = std::ptr::eq(c, a) || std::ptr::eq(c, b);
            let touches = !is_end && area(a, b, c) == 0 && (a.min(b)..=a.max(b)).contains(&c);
            touches || (area(a, b, c) * area(a, b, d) < 0 && area(c, d, a) * area(c, d, b) < 0)
        })
    })
}
