use crate::Point;
use crate::sort::Site;

/// The closed walk along a lower chain of sites in x-order and back along an upper one.
///
/// `keep(is_lower, [a, b, c])` tells whether `b` stays between `a` and `c`.
pub fn outline(sites: &[Site], keep: impl Fn(bool, [Point; 3]) -> bool) -> Vec<u32> {
    if let [only] = sites {
        return vec![only.index];
    }
    let usual = sites.len().min(32);
    let (mut walk, mut chain) = (Vec::with_capacity(usual), Vec::<Site>::with_capacity(usual));
    for is_lower in [true, false] {
        for step in 0..sites.len() {
            let site = sites[if is_lower { step } else { sites.len() - 1 - step }];
            while let [.., a, b] = chain[..]
                && !keep(is_lower, [a.point, b.point, site.point])
            {
                chain.pop();
            }
            chain.push(site);
        }
        chain.pop();
        walk.extend(chain.drain(..).map(|site| site.index));
    }
    walk
}
