//! The pages and the API docs, embedded in the binary. None makes an outside request.

mod frame;
mod qr;

use std::io::{Cursor, Read};
use std::sync::{Arc, LazyLock};

use axum::Router;
use axum::body::Bytes;
use axum::http::{HeaderMap, HeaderValue, StatusCode, header};
use axum::response::{IntoResponse, Redirect, Response};
use axum::routing::{MethodRouter, get};
use frame::Page;
use tower::util::MapResponseLayer;

use crate::admission::ETag;
use crate::language::{Language, MADE_UP, of_pages, offered};

/// Pictures come from the API and are shown as images, in which nothing can run.
const PAGE_POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; \
                                 connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
/// Swagger UI has icons in its style sheet, and styles in its markup.
const DOCS_POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; \
                           connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

#[derive(rust_embed::Embed)]
#[folder = "src/web/assets"]
struct Assets;

static PAGES: [Page; 6] = [
    Page { path: "", name: "home", script: "home.js", contents: include_str!("index.html") },
    Page { path: "settle", name: "settle", script: "settle/main.js", contents: include_str!("settle.html") },
    Page { path: "rent", name: "rent", script: "rent/main.js", contents: include_str!("settle.html") },
    Page { path: "group", name: "group", script: "group/main.js", contents: include_str!("group.html") },
    Page { path: "draft", name: "draft", script: "draft/main.js", contents: include_str!("draft.html") },
    Page { path: "explore", name: "explore", script: "explore/main.js", contents: include_str!("explore.html") },
];

pub(crate) fn router<S: Clone + Send + Sync + 'static>() -> Router<S> {
    let swagger = |name| file(name, move || swagger_file(name).unwrap_or_default().into());
    let mut router = Router::new()
        .route("/assets/agreement.css", file(".css", || crate::agreement::html::STYLE.into()))
        .route("/assets/qr.svg", get(qr::code))
        .route("/docs", page(DOCS_POLICY, || include_str!("docs.html").into()))
        .route("/docs/", get(async || Redirect::permanent("../docs")))
        .route("/docs/swagger-ui-bundle.js", swagger("/dist/swagger-ui-bundle.js"))
        .route("/docs/swagger-ui.css", swagger("/dist/swagger-ui.css"));
    for framed in &PAGES {
        router = router.route(&format!("/{}", framed.path), page(PAGE_POLICY, || framed.html().into()));
        if !framed.path.is_empty() {
            // Relative, so that it works behind a proxy at any path.
            let back = Redirect::permanent(&format!("../{}", framed.path));
            router = router.route(&format!("/{}/", framed.path), get(async move || back));
        }
    }
    for name in Assets::iter() {
        let path = format!("/assets/{name}");
        let load = move || Assets::get(&name).map(|asset| Bytes::from_owner(asset.data)).unwrap_or_default();
        router = router.route(&path, file(&path, load));
    }
    for language in offered().chain([MADE_UP]).filter_map(Language::parse) {
        let path = format!("/assets/words/{language}.json");
        router = router.route(&path, file(&path, move || of_pages(language).to_string().into()));
    }
    router
}

fn page<S: Clone + Send + Sync + 'static>(
    policy: &'static str,
    html: impl FnOnce() -> Bytes + Send + 'static,
) -> MethodRouter<S> {
    let with_policy = move |response: Response| ([(header::CONTENT_SECURITY_POLICY, policy)], response);
    file(".html", html).layer(MapResponseLayer::new(with_policy))
}

/// A browser asks each time whether its copy still holds, so that a page and its scripts come from one release.
fn file<S: Clone + Send + Sync + 'static>(
    path: &str,
    load: impl FnOnce() -> Bytes + Send + 'static,
) -> MethodRouter<S> {
    let content_type = match path.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("json") => "application/json",
        Some("svg") => "image/svg+xml",
        _ => "text/javascript; charset=utf-8",
    };
    let loaded = Arc::new(LazyLock::new(|| {
        let bytes = load();
        (ETag::of(&[&bytes]), bytes)
    }));
    get(async move |headers: HeaderMap| {
        let (tag, bytes) = &**loaded;
        let cache = [(header::CACHE_CONTROL, HeaderValue::from_static("no-cache")), (header::ETAG, tag.0.clone())];
        if tag.is_known_to(&headers) {
            (StatusCode::NOT_MODIFIED, cache).into_response()
        } else {
            (cache, [(header::CONTENT_TYPE, content_type)], bytes.clone()).into_response()
        }
    })
}

fn swagger_file(ending: &str) -> Option<Vec<u8>> {
    let mut archive =
        zip::ZipArchive::new(Cursor::new(include_bytes!(concat!(env!("OUT_DIR"), "/swagger.zip")))).ok()?;
    let is_wanted = |index: &usize| {
        archive.name_for_index(*index).is_some_and(|name| name.is_ok_and(|name| name.ends_with(ending)))
    };
    let index = (0..archive.len()).find(is_wanted)?;
    let mut bytes = Vec::new();
    archive.by_index(index).ok()?.read_to_end(&mut bytes).ok()?;
    Some(bytes)
}
