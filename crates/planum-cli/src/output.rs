use anyhow::{Context, bail, ensure};
use planum_io::low_level::{FORMAT_VERSION, Staged, with_members};
use planum_io::{Figure, OutputFormat, Shapes, Triangulation, WriteError};
use serde_json::{Map, Value};
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};

/// The flags that say where a result goes, and in which format.
#[derive(clap::Args)]
pub(crate) struct Output {
    /// Write to this file, in the format of its extension
    #[arg(short, long, value_name = "FILE", help_heading = "Output")]
    output: Option<PathBuf>,
    /// The format [default: by the extension; without a file, a summary on a terminal, else json]
    #[arg(long, help_heading = "Output")]
    format: Option<Format>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Summary,
    Json,
    Geojson,
    Wkt,
    Obj,
    Node,
    Ele,
    Svg,
}

/// A triangulation, and what a command has to add to it.
pub(crate) struct MeshReport<'a> {
    mesh: &'a Triangulation,
    fields: Map<String, Value>,
    remark: String,
    overlay: Box<dyn FnOnce(&mut Figure) + 'a>,
}

impl<'a> MeshReport<'a> {
    pub(crate) fn new(mesh: &'a Triangulation) -> Self {
        Self { mesh, fields: Map::new(), remark: String::new(), overlay: Box::new(|_| {}) }
    }

    /// Adds a field to the JSON object.
    pub(crate) fn field(mut self, name: &str, value: impl Into<Value>) -> Self {
        self.fields.insert(name.to_owned(), value.into());
        self
    }

    /// Adds a line to the summary.
    pub(crate) fn remark(mut self, line: impl AsRef<str>) -> Self {
        self.remark = format!("{}\n{}", self.remark, line.as_ref());
        self
    }

    /// Draws more on top of the triangulation.
    pub(crate) fn overlay(self, draw: impl FnOnce(&mut Figure) + 'a) -> Self {
        Self { overlay: Box::new(draw), ..self }
    }
}

#[derive(serde::Serialize)]
struct Versioned<'a, T> {
    format_version: u32,
    #[serde(flatten)]
    result: &'a T,
}

impl Output {
    /// Writes a result: as JSON, as a summary on a terminal, or as the SVG that `svg` makes.
    pub(crate) fn report(
        &self,
        json: &impl serde::Serialize,
        summary: &str,
        svg: impl FnOnce() -> String,
    ) -> anyhow::Result<()> {
        self.report_shapes(json, summary, svg, || {
            bail!("this result is written as json or svg only")
        })
    }

    /// [`report`](Self::report) for a result that has shapes, which the other formats need.
    pub(crate) fn report_shapes<'a>(
        &self,
        json: &impl serde::Serialize,
        summary: &str,
        svg: impl FnOnce() -> String,
        shapes: impl FnOnce() -> anyhow::Result<Shapes<'a>>,
    ) -> anyhow::Result<()> {
        self.deliver(
            || summary.to_owned(),
            |format| match format {
                OutputFormat::Svg => self.write(|out| out.write_all(svg().as_bytes())),
                OutputFormat::Json => self.write(|out| {
                    let versioned = Versioned { format_version: FORMAT_VERSION, result: json };
                    let mut out = BufWriter::with_capacity(1 << 16, out);
                    serde_json::to_writer(&mut out, &versioned)?;
                    writeln!(out).and_then(|()| out.flush())
                }),
                _ => self.write_shapes(&shapes()?, format),
            },
        )
    }

    /// Writes a triangulation, in any format.
    pub(crate) fn mesh(&self, report: MeshReport<'_>) -> anyhow::Result<()> {
        let MeshReport { mesh, fields, remark, overlay } = report;
        self.deliver(
            || crate::summary::of_mesh(mesh) + &remark,
            |format| match format {
                OutputFormat::Svg => {
                    let mut figure = Figure::new();
                    overlay(figure.triangulation(mesh));
                    self.write(|out| out.write_all(figure.to_svg().as_bytes()))
                }
                _ => self.write_shapes(&with_members(Shapes::of(mesh), &fields), format),
            },
        )
    }

    /// Refuses, before any work is done, a file that cannot be written or is one of the inputs.
    pub(crate) fn check(&self, inputs: &[&PathBuf]) -> anyhow::Result<()> {
        let (format, Some(file)) = (self.format()?, self.file()) else { return Ok(()) };
        let folder = file.parent().filter(|folder| !folder.as_os_str().is_empty());
        ensure!(folder.is_none_or(Path::is_dir), "{}: its folder does not exist", file.display());
        ensure!(!file.is_dir(), "{}: this is a folder", file.display());
        let node = (format == Some(OutputFormat::Ele)).then(|| file.with_extension("node"));
        for written in [Some(file), node.as_deref()].into_iter().flatten() {
            let existing = written.canonicalize().ok().filter(|path| path.is_file());
            let is_input =
                |path| inputs.iter().any(|input| input.canonicalize().is_ok_and(|i| i == path));
            ensure!(
                !existing.is_some_and(is_input),
                "{}: this would overwrite the input",
                written.display()
            );
        }
        Ok(())
    }

    fn file(&self) -> Option<&Path> {
        self.output.as_deref().filter(|path| !["-", "/dev/stdout"].map(Path::new).contains(path))
    }

    /// The format, or `None` for the summary.
    fn format(&self) -> Result<Option<OutputFormat>, WriteError> {
        Ok(Some(match (self.format, &self.output) {
            (None, Some(path)) => OutputFormat::of_path(path)?,
            (None, None) if io::stdout().is_terminal() => return Ok(None),
            (Some(Format::Summary), _) => return Ok(None),
            (None | Some(Format::Json), _) => OutputFormat::Json,
            (Some(Format::Geojson), _) => OutputFormat::GeoJson,
            (Some(Format::Wkt), _) => OutputFormat::Wkt,
            (Some(Format::Obj), _) => OutputFormat::Obj,
            (Some(Format::Node), _) => OutputFormat::Node,
            (Some(Format::Ele), _) => OutputFormat::Ele,
            (Some(Format::Svg), _) => OutputFormat::Svg,
        }))
    }

    /// Writes the result in its format, and tells a person at a terminal what became of it.
    fn deliver(
        &self,
        summary: impl FnOnce() -> String,
        write: impl FnOnce(OutputFormat) -> anyhow::Result<()>,
    ) -> anyhow::Result<()> {
        let format = self.format()?;
        format.map(write).transpose()?;
        let hint = "\nAdd -o picture.svg to see it, or -o result.json to keep it.";
        let closing = match (format, self.file()) {
            (None, _) if self.format.is_some() => {
                return self.write(|out| writeln!(out, "{}", summary()));
            }
            (None, _) => hint.to_owned(),
            (_, Some(file)) if io::stdout().is_terminal() => format!("\nWrote {}", file.display()),
            _ => return Ok(()),
        };
        to_standard_output(|out| writeln!(out, "{}\n{closing}", summary().trim_end()))
    }

    fn write(&self, content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> anyhow::Result<()> {
        match self.file() {
            Some(file) => Ok(Staged::new(file, content)?.commit()?),
            None => to_standard_output(content),
        }
    }

    fn write_shapes(&self, shapes: &Shapes<'_>, format: OutputFormat) -> anyhow::Result<()> {
        let Some(file) = self.file() else {
            return to_standard_output(|out| match shapes.write_to(out, format) {
                Err(WriteError::Io(error)) => Err(error),
                other => other.map_err(io::Error::other),
            });
        };
        Ok(shapes.write_as(file, format)?)
    }
}

/// A reader that has seen enough, such as `head`, closes the pipe; that is no failure.
fn to_standard_output(
    content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> anyhow::Result<()> {
    let mut out = io::stdout().lock();
    match content(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => result.context("standard output"),
    }
}
