//! Files that appear whole or not at all.

use super::WriteError;
use std::fs::{self, File, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use tempfile::TempPath;

/// A finished file that waits beside its target. Dropped, it leaves no trace.
#[derive(Debug)]
pub struct Staged {
    path: PathBuf,
    /// The temporary file and the one that it replaces; `None` for a device or a pipe.
    rename: Option<(TempPath, PathBuf)>,
}

impl Staged {
    /// Writes the content under a temporary name.
    ///
    /// # Errors
    /// The file cannot be written.
    pub fn new(
        path: &Path,
        content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<Self, WriteError> {
        let rename = stage(path, content);
        let rename = rename.map_err(|cause| WriteError::File { file: path.to_owned(), cause })?;
        Ok(Self { path: path.to_owned(), rename })
    }

    /// Puts the file in its place.
    ///
    /// # Errors
    /// The file cannot be renamed.
    pub fn commit(self) -> Result<(), WriteError> {
        let Some((temporary, target)) = self.rename else { return Ok(()) };
        temporary.persist(target).map_err(|e| WriteError::File { file: self.path, cause: e.error })
    }
}

fn stage(
    path: &Path,
    content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<Option<(TempPath, PathBuf)>> {
    // Opening an existing file first respects its write protection, which a rename would not.
    let (target, permissions) = match OpenOptions::new().write(true).open(path) {
        Ok(mut device) if !device.metadata()?.is_file() => {
            return content(&mut device).map(|()| None);
        }
        Ok(file) => (fs::canonicalize(path)?, Some(file.metadata()?.permissions())),
        Err(error) if error.kind() == io::ErrorKind::NotFound => (std::path::absolute(path)?, None),
        Err(error) => return Err(error),
    };
    let folder = target.parent().unwrap_or(&target);
    let made =
        tempfile::Builder::new().prefix(".planum").make_in(folder, |at| File::create_new(at));
    let (mut file, temporary) = made?.into_parts();
    permissions.map_or(Ok(()), |permissions| file.set_permissions(permissions))?;
    content(&mut file)?;
    Ok(Some((temporary, target)))
}
