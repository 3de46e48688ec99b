pub(crate) fn run(_part: &str) -> anyhow::Result<()> {
    Ok(())
}
