//! Solves −Δu = f with linear finite elements on ever finer meshes, and prints the error.
//!
//! The region is a square with a square hole. The solution u = sin πx sin πy is known, and gives the
//! values on the boundary. Its error should fall in proportion to the area of the triangles.
#![allow(clippy::print_stdout)]

use planum_mesh::{MeshOptions, Point, Polygon, QualityMesh, quality_mesh_with};
use std::error::Error;
use std::f64::consts::PI;

fn solution(at: Point) -> f64 {
    (PI * at.x).sin() * (PI * at.y).sin()
}

/// The finite element equations, with the stiffness matrix as one block for each triangle.
struct System<'a> {
    mesh: &'a QualityMesh,
    blocks: Vec<[[f64; 3]; 3]>,
    /// A third of the area around each point.
    masses: Vec<f64>,
    is_given: Vec<bool>,
}

impl<'a> System<'a> {
    fn of(mesh: &'a QualityMesh) -> Self {
        let mut masses = vec![0.0; mesh.points().len()];
        let mut blocks = Vec::new();
        for face in mesh.faces() {
            let [a, b, c] = face.points();
            let facing = [[b, c], [c, a], [a, b]].map(|[from, to]| [to.x - from.x, to.y - from.y]);
            let area = (facing[0][0] * facing[1][1] - facing[0][1] * facing[1][0]) / 2.0;
            blocks.push(facing.map(|s| facing.map(|t| dot(&s, &t) / (4.0 * area))));
            for corner in face.vertices() {
                masses[corner.index()] += area / 3.0;
            }
        }
        let mut is_given = vec![false; masses.len()];
        for edge in mesh.boundary_edges() {
            is_given[edge.ends[0] as usize] = true;
        }
        Self { mesh, blocks, masses, is_given }
    }

    /// The stiffness matrix times `values`, with 0 in the rows of the boundary.
    fn times(&self, values: &[f64]) -> Vec<f64> {
        let mut product = vec![0.0; values.len()];
        for (corners, block) in self.mesh.triangles().iter().zip(&self.blocks) {
            let local = corners.map(|corner| values[corner as usize]);
            for (&corner, row) in corners.iter().zip(block) {
                if !self.is_given[corner as usize] {
                    product[corner as usize] += dot(row, &local);
                }
            }
        }
        product
    }

    /// The method of conjugate gradients.
    fn solve(&self) -> Vec<f64> {
        let mut values = vec![0.0; self.masses.len()];
        let mut residual = values.clone();
        for (index, &point) in self.mesh.points().iter().enumerate() {
            if self.is_given[index] {
                values[index] = solution(point);
            } else {
                residual[index] = 2.0 * PI * PI * solution(point) * self.masses[index];
            }
        }
        add(&mut residual, -1.0, &self.times(&values));
        let mut direction = residual.clone();
        let mut square = dot(&residual, &residual);
        while square > 1e-20 {
            let image = self.times(&direction);
            let step = square / dot(&direction, &image);
            add(&mut values, step, &direction);
            add(&mut residual, -step, &image);
            let next_square = dot(&residual, &residual);
            let mut next_direction = residual.clone();
            add(&mut next_direction, next_square / square, &direction);
            direction = next_direction;
            square = next_square;
        }
        values
    }

    /// The L² norm of the error, by the values at the points.
    fn error(&self) -> f64 {
        let at_points = self.solve().into_iter().zip(self.mesh.points());
        let squares: Vec<f64> = at_points.map(|(u, &at)| (u - solution(at)).powi(2)).collect();
        dot(&squares, &self.masses).sqrt()
    }
}

fn dot(first: &[f64], second: &[f64]) -> f64 {
    first.iter().zip(second).map(|(s, t)| s * t).sum()
}

fn add(target: &mut [f64], factor: f64, terms: &[f64]) {
    for (value, term) in target.iter_mut().zip(terms) {
        *value += factor * term;
    }
}

/// The number of triangles and the error, for areas that shrink to a quarter at each step.
fn errors() -> Result<Vec<(usize, f64)>, Box<dyn Error>> {
    let square = |low: f64, high: f64| [[low, low], [high, low], [high, high], [low, high]];
    let plate = Polygon::new([square(0.0, 1.0), square(0.2, 0.4)])?;
    let mut errors = Vec::new();
    for area in [4e-3, 1e-3, 2.5e-4, 6.25e-5] {
        let options = MeshOptions::new().min_angle(30.0).max_area(area).smoothing(2);
        let mesh = quality_mesh_with(&plate, &options)?;
        errors.push((mesh.triangles().len(), System::of(&mesh).error()));
    }
    Ok(errors)
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("triangles     error");
    for (triangles, error) in errors()? {
        println!("{triangles:9}  {error:.2e}");
    }
    Ok(())
}

#[test]
fn the_error_falls_with_the_area() -> Result<(), Box<dyn Error>> {
    for pair in errors()?.windows(2) {
        assert!(pair[1].1 < pair[0].1 / 2.5, "{pair:?}");
    }
    Ok(())
}
