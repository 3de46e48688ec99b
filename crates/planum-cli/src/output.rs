use planum_io::{Figure, Triangulation};
use serde_json::{Map, Value, json};
use std::io::{IsTerminal, Write};
use std::path::PathBuf;

/// The flags that say where a result goes, and in which format.
#[derive(clap::Args)]
pub(crate) struct Output {
    /// Write to this file, in the format of its extension
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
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

impl Output {
    /// Writes a result: as JSON, as a summary on a terminal, or as the SVG that `svg` makes.
    pub(crate) fn report(
        &self,
        json: &impl serde::Serialize,
        summary: &str,
        svg: impl FnOnce() -> String,
    ) -> anyhow::Result<()> {
        match &self.output {
            Some(path) if path.extension().is_some_and(|end| end == "svg") => {
                std::fs::write(path, svg())?
            }
            Some(path) => std::fs::write(path, serde_json::to_vec(json)?)?,
            None if std::io::stdout().is_terminal() => writeln!(std::io::stdout(), "{summary}")?,
            None => writeln!(std::io::stdout(), "{}", serde_json::to_string(json)?)?,
        }
        Ok(())
    }

    /// Writes a triangulation, in any format.
    pub(crate) fn mesh(&self, report: MeshReport<'_>) -> anyhow::Result<()> {
        let MeshReport { mesh, mut fields, remark, overlay } = report;
        let points: Vec<[f64; 2]> = mesh.points().iter().map(|&point| point.into()).collect();
        let summary =
            format!("{} points, {} triangles{remark}", points.len(), mesh.triangles().len());
        fields.insert("points".into(), json!(points));
        fields.insert("triangles".into(), json!(mesh.triangles()));
        fields.insert("edges".into(), json!(mesh.edges().collect::<Vec<_>>()));
        fields.insert("weight".into(), json!(mesh.weight()));
        self.report(&fields, &summary, || {
            let mut figure = Figure::new();
            overlay(figure.triangulation(mesh));
            figure.to_svg()
        })
    }
}
