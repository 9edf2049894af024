//! Prepares what the program embeds.

fn main() {
    // Cargo would not otherwise notice a new file in these.
    println!("cargo::rerun-if-changed=src/language");
    println!("cargo::rerun-if-changed=src/web/assets");
    #[cfg(feature = "service")]
    trim_swagger().expect("Swagger UI's archive can be copied");
}

/// Its archive has its sources too, and the docs page needs two files of it.
#[cfg(feature = "service")]
fn trim_swagger() -> Result<(), Box<dyn std::error::Error>> {
    let mut whole = zip::ZipArchive::new(std::io::Cursor::new(utoipa_swagger_ui_vendored::SWAGGER_UI_VENDORED))?;
    let mut trimmed = zip::ZipWriter::new(std::fs::File::create(std::env::var("OUT_DIR")? + "/swagger.zip")?);
    for index in 0..whole.len() {
        let file = whole.by_index_raw(index)?;
        let name = file.name()?.into_owned();
        if name.ends_with("/dist/swagger-ui-bundle.js") || name.ends_with("/dist/swagger-ui.css") {
            trimmed.raw_copy_file(file)?;
        }
    }
    Ok(trimmed.finish().map(drop)?)
}
