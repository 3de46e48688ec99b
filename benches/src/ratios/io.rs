//! Reading and writing 10⁶ points, beside the time that `delaunay` takes for them.

use planum_benches::{heading, ratio, row, seconds, time};
use planum_io::{OutputFormat, Shapes, parse_points, read_points};
use planum_testkit::{Xy, points};
use planum_triangulate::delaunay;
use std::hint::black_box;
use std::io::Write;

/// A stream that takes everything, and unlike `io::sink` makes the compiler produce it.
struct Drain;

impl Write for Drain {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        Ok(black_box(bytes).len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

type Table = fn(&[Xy], f64) -> anyhow::Result<()>;

pub(crate) fn run(part: &str) -> anyhow::Result<()> {
    let set = points::uniform(1_000_000, 1);
    let triangulating = seconds(3, || delaunay(&set));
    let tables: [(&str, Table); 3] = [("read", read), ("write", write), ("files", files)];
    let mut chosen = tables.iter().filter(|table| table.0.contains(part));
    chosen.try_for_each(|table| table.1(&set, triangulating))
}

fn table(title: &str, triangulating: f64) {
    let title = format!("{title}; `delaunay` takes {}", time(triangulating));
    heading(&title, &["Format", "Time", "Against `delaunay`"]);
}

fn timed<T>(name: &str, triangulating: f64, call: impl FnMut() -> T) {
    let taken = seconds(3, call);
    row(&[name.into(), time(taken), ratio(taken, triangulating)]);
}

fn rows(set: &[Xy], line: impl Fn(usize, Xy) -> String) -> String {
    set.iter().enumerate().map(|(index, &point)| line(index, point)).collect()
}

fn read(set: &[Xy], triangulating: f64) -> anyhow::Result<()> {
    table("Parsing 10⁶ points of 17 digits", triangulating);
    let measure = |name: &str, text: String| {
        anyhow::ensure!(parse_points(&text)?.len() == set.len(), "{name} lost points");
        timed(name, triangulating, || parse_points(&text));
        Ok(())
    };
    let written = |format| -> anyhow::Result<String> {
        let mut bytes = Vec::new();
        Shapes::points(set)?.write_to(&mut bytes, format)?;
        Ok(String::from_utf8(bytes)?)
    };
    let plain = rows(set, |_, [x, y]| format!("{x} {y}\n"));
    measure("semicolons and decimal commas", plain.replace(' ', ";").replace('.', ","))?;
    measure("plain rows", plain)?;
    let named = rows(set, |index, [x, y]| format!("\"site {index}\",{y},{x}\r\n"));
    measure("CSV with quoted names", format!("name,y,x\r\n{named}"))?;
    let numbered = rows(set, |index, [x, y]| format!("{index} {x} {y}\n"));
    measure("TSPLIB", format!("NODE_COORD_SECTION\n{numbered}"))?;
    measure("`.node`", written(OutputFormat::Node)?)?;
    measure("JSON", written(OutputFormat::Json)?)?;
    measure("WKT", written(OutputFormat::Wkt)?)?;
    measure("GeoJSON features", written(OutputFormat::GeoJson)?)
}

fn write(set: &[Xy], triangulating: f64) -> anyhow::Result<()> {
    table("Formatting 10⁶ points, or their 2 × 10⁶ triangles", triangulating);
    let (only_points, mesh) = (Shapes::points(set)?, delaunay(set)?);
    timed("JSON: points", triangulating, || only_points.write_to(Drain, OutputFormat::Json));
    for (name, formats) in [
        ("JSON: points, triangles, edges and weight", &[OutputFormat::Json][..]),
        ("OBJ", &[OutputFormat::Obj]),
        ("`.node` with `.ele`", &[OutputFormat::Node, OutputFormat::Ele]),
        ("SVG", &[OutputFormat::Svg]),
        ("WKT", &[OutputFormat::Wkt]),
        ("GeoJSON", &[OutputFormat::GeoJson]),
    ] {
        let write = |&format| Shapes::of(&mesh).write_to(Drain, format);
        timed(name, triangulating, || formats.iter().try_for_each(write));
    }
    Ok(())
}

fn files(set: &[Xy], triangulating: f64) -> anyhow::Result<()> {
    table("10⁶ points through the file system", triangulating);
    let folder = std::env::temp_dir().join(format!("planum-ratios-{}", std::process::id()));
    std::fs::create_dir(&folder)?;
    let (input, output, mesh) = (folder.join("in.csv"), folder.join("out.json"), delaunay(set)?);
    std::fs::write(&input, rows(set, |_, [x, y]| format!("{x},{y}\n")))?;
    Shapes::of(&mesh).write(&output)?;
    timed("reading CSV", triangulating, || read_points(&input));
    timed("writing the triangulation as JSON", triangulating, || Shapes::of(&mesh).write(&output));
    Ok(std::fs::remove_dir_all(folder)?)
}
