//! Points and their duplicates, as every structure holds them.

use crate::StructureError;

/// The first point at the position of `vertex`, given the sorted `[later, first]` pairs.
pub(crate) fn representative(duplicates: &[[u32; 2]], vertex: u32) -> u32 {
    duplicates.binary_search_by_key(&vertex, |pair| pair[0]).map_or(vertex, |at| duplicates[at][1])
}

/// Checks that each index names the first point at its position.
pub(crate) fn check_vertices(
    point_count: usize,
    duplicates: &[[u32; 2]],
    vertices: &[u32],
) -> Result<(), StructureError> {
    for &vertex in vertices {
        if vertex as usize >= point_count {
            return Err(StructureError::UnknownVertex(vertex));
        }
        let first = representative(duplicates, vertex);
        if first != vertex {
            return Err(StructureError::DuplicateVertex { later: vertex, first });
        }
    }
    Ok(())
}

/// The ids of the points that stand for their position, ascending.
pub(crate) fn distinct(
    point_count: usize,
    duplicates: &[[u32; 2]],
) -> impl Iterator<Item = u32> + Clone {
    let mut later = duplicates.iter().peekable();
    (0..point_count as u32).filter(move |&vertex| later.next_if(|pair| pair[0] == vertex).is_none())
}
