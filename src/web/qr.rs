//! QR codes, with which the group page shows an invitation to another phone.

use axum::http::{HeaderMap, header};
use axum::response::IntoResponse;
use qrcode::QrCode;
use qrcode::render::svg;

use crate::problem::{Place, Problem};

/// This keeps the work to about a millisecond.
const MAX_LINK_BYTES: usize = 400;

/// The link has a token in it, so it comes in a header, which no proxy logs.
pub(super) async fn code(headers: HeaderMap) -> Result<impl IntoResponse, Problem> {
    let link = headers.get("group-link").filter(|link| link.len() <= MAX_LINK_BYTES);
    let code = link.and_then(|link| QrCode::new(link).ok()).ok_or_else(|| {
        Problem::invalid(
            &Place::Root,
            format!("Give a link of up to {MAX_LINK_BYTES} bytes in the header `Group-Link`."),
        )
    })?;
    let headers = [(header::CONTENT_TYPE, "image/svg+xml"), (header::CACHE_CONTROL, "no-store")];
    Ok((headers, code.render::<svg::Color>().build()))
}
