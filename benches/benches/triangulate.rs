//! Criterion runs of each triangulation beside spade's bulk load and delaunator.

use criterion::{BenchmarkId, Criterion, Throughput};
use planum_benches::peers;
use planum_testkit::points::standard_sets;
use planum_triangulate::{delaunay, linf_delaunay, ri};

fn main() {
    let mut criterion = Criterion::default().sample_size(10).configure_from_args();
    for count in [1_000, 10_000, 100_000, 1_000_000] {
        for (name, set) in standard_sets(count) {
            let mut group = criterion.benchmark_group(name);
            group.throughput(Throughput::Elements(set.len() as u64));
            let id = |method: &str| BenchmarkId::new(method, count);
            group.bench_function(id("delaunay"), |timer| timer.iter(|| delaunay(&set)));
            group.bench_function(id("linf_delaunay"), |timer| timer.iter(|| linf_delaunay(&set)));
            group.bench_function(id("ri"), |timer| timer.iter(|| ri(&set)));
            group.bench_function(id("spade"), |timer| timer.iter(peers::spade(&set)));
            group.bench_function(id("delaunator"), |timer| timer.iter(peers::delaunator(&set)));
        }
    }
    criterion.final_summary();
}
