//! The routes of an item's photo.

use axum::extract::{Request, State};
use axum::http::{HeaderValue, StatusCode, header};
use axum::response::{IntoResponse, Response};
use percent_encoding::percent_decode_str;
use serde::de::{Deserializer, IgnoredAny};

use super::desk::{Desk, Written};
use super::parameters::{Id, ItemId, Token};
use super::request::Json;
use crate::agreement::spreadsheet::File;
use crate::api::prelude::*;
use crate::input::Source;
use crate::input::json::{FromJson, Read};
use crate::problem::response::internal;

/// By a photo's first bytes, whatever its sender says. None of these types can run in a browser, as SVG could.
fn media_type(bytes: &[u8]) -> Option<&'static str> {
    match bytes {
        [0xFF, 0xD8, 0xFF, ..] => Some("image/jpeg"),
        [0x89, b'P', b'N', b'G', b'\r', b'\n', 0x1A, b'\n', ..] => Some("image/png"),
        [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => Some("image/webp"),
        _ => None,
    }
}

struct Picture(Vec<u8>);

/// No JSON is one.
impl FromJson for Picture {
    fn read<'de, D: Deserializer<'de>>(_: D, _: &Place, _: &mut Reader) -> Read<Self, D::Error> {
        Ok(None)
    }
}

impl FromBody for Picture {
    fn from_body(source: &Source, _: &str, context: &Context) -> Result<Self, Problem> {
        if media_type(source.bytes).is_none() {
            let detail =
                "This is no JPEG, PNG or WebP. Send the file's own bytes, as `curl --data-binary @photo.jpg` does.";
            return Err(Problem::new(Code::UnsupportedMediaType, detail));
        }
        // This copy, and the sealed one.
        context.linear().reserve(2 * source.bytes.len())?;
        Ok(Self(source.bytes.into()))
    }
}

fn item_of(request: &Request) -> String {
    percent_decode_str(request.uri().path().split('/').nth(4).unwrap_or_default()).decode_utf8_lossy().into()
}

/// Set an item's photo
///
/// For the organiser, before the close: a JPEG, PNG or WebP of up to 500 KiB. It is stored as it is, so remove any metadata
/// first: a phone's photo may say where it was taken.
#[utoipa::path(
    put, path = "/groups/{id}/items/{item}/photo", tag = "groups", params(Id, ItemId, Token),
    request_body(content = File, content_type = "application/octet-stream"),
    responses((status = 204, description = "It is stored.")),
)]
pub(super) async fn put_photo(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    let item = item_of(&request);
    let (response, done) = desk
        .serve_and_note(request, move |visit, Picture(bytes)| Ok((visit.set_photo(&item, Some(&bytes))?, ())))
        .await?;
    Ok(done.map_or(response, |()| StatusCode::NO_CONTENT.into_response()))
}

/// Get an item's photo
///
/// Any of the group's tokens will do.
#[utoipa::path(
    get, path = "/groups/{id}/items/{item}/photo", tag = "groups", params(Id, ItemId, Token),
    responses((status = 200, description = "The photo.", content((File = "image/jpeg"), (File = "image/png"), (File = "image/webp")))),
)]
pub(super) async fn get_photo(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    let item = item_of(&request);
    let served = desk.serve_and_note(request, move |visit, Json(IgnoredAny)| {
        let bytes = visit.photo(&item)?;
        let media_type = media_type(&bytes).ok_or_else(internal)?;
        Ok((Written(bytes), media_type))
    });
    let (mut response, media_type) = served.await?;
    if let Some(media_type) = media_type {
        response.headers_mut().insert(header::CONTENT_TYPE, HeaderValue::from_static(media_type));
    }
    Ok(response)
}

/// Erase an item's photo
///
/// For the organiser.
#[utoipa::path(
    delete, path = "/groups/{id}/items/{item}/photo", tag = "groups", params(Id, ItemId, Token),
    responses((status = 204, description = "The item has no photo.")),
)]
pub(super) async fn delete_photo(State(desk): State<Desk>, request: Request) -> Result<Response, Problem> {
    let item = item_of(&request);
    desk.serve(request, StatusCode::NO_CONTENT, move |visit, IgnoredAny| visit.set_photo(&item, None)).await
}
