//! The order of insertion: random rounds of growing size, each along a space-filling curve.

use planum_predicates::internal::Site;

pub(super) fn arrange(sites: &mut [Site]) {
    let round = |site: &Site| {
        let hash = u64::from(site.index + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        (hash ^ hash >> 31).wrapping_mul(0xbf58_476d_1ce4_e5b9).leading_zeros() / 3
    };
    sites.sort_unstable_by_key(|site| std::cmp::Reverse(round(site)));
    sites.chunk_by_mut(|a, b| round(a) == round(b)).for_each(|run| halve(run, false, [false; 2]));
}

fn halve(sites: &mut [Site], by_y: bool, reversed: [bool; 2]) {
    fn split(sites: &mut [Site], by_y: bool, reversed: bool) -> (&mut [Site], &mut [Site]) {
        let (middle, sign) = (sites.len() / 2, if reversed { -1.0 } else { 1.0 });
        let key = |site: &Site| sign * if by_y { site.point.y } else { site.point.x };
        sites.select_nth_unstable_by(middle, |a, b| key(a).total_cmp(&key(b)));
        sites.split_at_mut(middle)
    }
    if sites.len() > 3 {
        let [along, across] = reversed;
        let (first, second) = split(sites, by_y, along);
        let ((a, b), (c, d)) = (split(first, !by_y, across), split(second, !by_y, !across));
        halve(a, !by_y, [across, along]);
        halve(b, by_y, reversed);
        halve(c, by_y, reversed);
        halve(d, !by_y, [!across, !along]);
    }
}
