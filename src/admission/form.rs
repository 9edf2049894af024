//! A form upload, as `curl -F` and browsers send it: one file, and any other fields as parameters.

use std::convert::Infallible;

use axum::body::Bytes;
use futures_util::FutureExt;

use crate::input::Context;
use crate::problem::{Code, Problem};

/// More parts than there are parameters.
const MAX_PARTS: usize = 64;
/// As long as a query string can be.
const MAX_FIELD_BYTES: usize = 64 << 10;

pub(super) struct Form {
    pub(super) file: Bytes,
    pub(super) charset: Option<String>,
    /// The request's query, and then the form's other fields.
    pub(super) query: String,
    pub(super) long_part: Option<Bytes>,
}

struct Part {
    name: String,
    is_file: bool,
    charset: Option<String>,
    bytes: Bytes,
}

fn malformed(detail: &str) -> Problem {
    Problem::new(Code::MalformedBody, format!("{detail} Send one file, as `curl -F file=@estate.xlsx` does."))
}

pub(super) fn read(
    body: &[u8],
    boundary: &str,
    query: &str,
    long_name: Option<&str>,
    context: &Context,
) -> Result<Form, Problem> {
    // The parser holds the body, its buffer and the parts.
    let mut work = context.linear();
    work.reserve(3 * body.len())?;
    work.spend(body.len())?;
    // The whole body is at hand, so the parser never has to wait.
    let parts = parts(Bytes::copy_from_slice(body), boundary).now_or_never().and_then(Result::ok);
    let mut parts = parts.ok_or_else(|| malformed("The form's parts cannot be told apart."))?;
    let long_part = parts.iter().position(|part| Some(&*part.name) == long_name).map(|long| parts.remove(long).bytes);
    // A lone part is the table, even if it came with no file name.
    let is_lone = parts.len() == 1;
    let (mut files, fields): (Vec<_>, Vec<_>) = parts.into_iter().partition(|part| part.is_file || is_lone);
    let file = files.pop().ok_or_else(|| malformed("The form has no file."))?;
    if !files.is_empty() {
        return Err(malformed("The form has several files."));
    }
    if fields.len() >= MAX_PARTS || fields.iter().any(|field| field.bytes.len() > MAX_FIELD_BYTES) {
        return Err(malformed("The form has more beside its file than parameters could be."));
    }
    let pairs = fields.iter().map(|field| (&field.name, String::from_utf8_lossy(&field.bytes)));
    let query = form_urlencoded::Serializer::new(query.to_owned()).extend_pairs(pairs).finish();
    Ok(Form { file: file.bytes, charset: file.charset, query, long_part })
}

async fn parts(body: Bytes, boundary: &str) -> multer::Result<Vec<Part>> {
    let mut form = multer::Multipart::new(futures_util::stream::iter([Ok::<_, Infallible>(body)]), boundary);
    let mut parts = Vec::new();
    while let Some(field) = form.next_field().await?.filter(|_| parts.len() <= MAX_PARTS) {
        let charset = field.content_type().and_then(|media_type| media_type.get_param("charset"));
        parts.push(Part {
            name: field.name().unwrap_or_default().into(),
            is_file: field.file_name().is_some(),
            charset: charset.map(|label| label.to_string()),
            bytes: field.bytes().await?,
        });
    }
    Ok(parts)
}
