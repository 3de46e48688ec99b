//! The segments that run along each edge, as linked lists in one arena.

use super::Mesh;
use planum_dcel::low_level::NONE;

#[derive(Clone, Copy, Debug)]
struct Link {
    owner: u32,
    rest: u32,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Owners {
    links: Vec<Link>,
    unused: Vec<u32>,
}

impl Owners {
    #[inline]
    fn push(&mut self, rest: u32, owner: u32) -> u32 {
        let Some(list) = self.unused.pop() else {
            self.links.push(Link { owner, rest });
            return self.links.len() as u32 - 1;
        };
        self.links[list as usize] = Link { owner, rest };
        list
    }
}

impl Mesh {
    #[inline]
    fn list(&self, half_edge: u32) -> u32 {
        self.lists.as_flattened().get(half_edge as usize).copied().unwrap_or(NONE)
    }

    #[inline]
    fn set_list(&mut self, half_edge: u32, list: u32) {
        for side in [half_edge, self.parts.opposite(half_edge)] {
            self.lists.as_flattened_mut()[side as usize] = list;
        }
    }

    #[inline]
    pub(super) fn move_list(&mut self, from: u32, to: u32) {
        let lists = self.lists.as_flattened_mut();
        if !lists.is_empty() {
            lists[to as usize] = std::mem::replace(&mut lists[from as usize], NONE);
        }
    }

    #[inline]
    pub(crate) fn is_constrained(&self, half_edge: u32) -> bool {
        self.list(half_edge) != NONE
    }

    /// Whether one more segment might use up the ids of the links.
    #[inline]
    pub(crate) fn is_full(&self) -> bool {
        self.owners.links.len() - self.owners.unused.len() > (u32::MAX / 2) as usize
    }

    /// The segments along an edge, the latest first.
    #[inline]
    pub(crate) fn owners(&self, half_edge: u32) -> impl Iterator<Item = u32> + Clone {
        let link = |list: u32| self.owners.links.get(list as usize);
        std::iter::successors(link(self.list(half_edge)), move |before| link(before.rest))
            .map(|link| link.owner)
    }

    #[inline]
    pub(crate) fn add_owner(&mut self, half_edge: u32, owner: u32) {
        let list = self.owners.push(self.list(half_edge), owner);
        self.set_list(half_edge, list);
    }

    /// Leaves an edge with no owner. It may then be illegal, until [`relax`](Self::relax).
    pub(crate) fn take_owners(&mut self, half_edge: u32) -> Vec<u32> {
        let (mut list, mut owners) = (self.list(half_edge), Vec::new());
        while let Some(link) = self.owners.links.get(list as usize) {
            owners.push(link.owner);
            self.owners.unused.push(std::mem::replace(&mut list, link.rest));
        }
        if !owners.is_empty() {
            self.set_list(half_edge, NONE);
        }
        owners
    }

    /// Restores the Delaunay property around an edge that lost its owners.
    pub(crate) fn relax(&mut self, half_edge: u32) {
        self.suspects.push(half_edge);
        self.legalise();
    }

    /// [`relax`](Self::relax) for several edges. Flips can be quadratic, so this gives up and
    /// returns `false` once a rebuild is the cheaper, which the caller must then do.
    #[must_use]
    pub(crate) fn try_relax(&mut self, half_edges: &[u32]) -> bool {
        self.suspects.extend(half_edges);
        self.legalise_within(2 * self.parts.triangles.len())
    }
}
