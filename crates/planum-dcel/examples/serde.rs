//! A triangulation inside your own stored type. What comes back has been validated.
#![allow(clippy::print_stdout)]

use planum_dcel::Triangulation;

#[derive(serde::Serialize, serde::Deserialize)]
struct Terrain {
    mesh: Triangulation,
    heights: Vec<f32>,
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let points = [[0, 0], [4, 0], [4, 3], [0, 3]];
    let mesh = Triangulation::from_triangles(points, [[0, 1, 2], [0, 2, 3]])?;
    let json = serde_json::to_string(&Terrain { mesh, heights: vec![1.0, 2.0, 2.5, 1.5] })?;
    println!("{json}");
    println!("weight: {}", serde_json::from_str::<Terrain>(&json)?.mesh.weight());

    if let Err(error) = serde_json::from_str::<Terrain>(&json.replace("[0,2,3]", "[0,1,3]")) {
        println!("refused: {error}");
    }
    Ok(())
}
