//! The pages and the API docs, embedded in the binary. None makes an outside request.

use std::sync::Arc;

use axum::Router;
use axum::http::{Uri, header};
use axum::response::{IntoResponse, Redirect};
use axum::routing::get;
use utoipa_swagger_ui::Config;

use crate::problem::Problem;
use crate::problem::response::not_found;

/// Pictures come from the API and are shown as images, in which nothing can run.
const PAGE_POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; \
                                 connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
/// Swagger UI has icons in its style sheet, and styles in its markup.
const DOCS_POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; \
                           connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

macro_rules! assets {
    ($($name:literal),* $(,)?) => {
        &[$((concat!("/assets/", $name), include_str!(concat!("assets/", $name)))),*]
    };
}

const ASSETS: &[(&str, &str)] = assets![
    "api.js",
    "docs.js",
    "dom.js",
    "draft/board.js",
    "draft/main.js",
    "draft/rules.js",
    "explore/answers.js",
    "explore/editor.js",
    "explore/examples.js",
    "explore/fairness.js",
    "explore/game.js",
    "explore/importer.js",
    "explore/main.js",
    "explore/outcome.js",
    "explore/pictures.js",
    "explore/procedures.js",
    "explore/rules.js",
    "explore/share.js",
    "explore/sheet.js",
    "home.js",
    "icon.svg",
    "jobs.css",
    "keep.js",
    "settle/agreement.js",
    "settle/main.js",
    "settle/others.js",
    "settle/secrecy.js",
    "style.css",
    "table/grid.js",
    "table/questions.js",
    "table/reader.js",
    "table/sheet.js",
    "table/table.js",
    "words.js"
];

pub(crate) fn router<S: Clone + Send + Sync + 'static>() -> Router<S> {
    let pages = Router::new()
        .route("/", get(async || page(PAGE_POLICY, include_str!("index.html"))))
        .route("/settle", get(async || page(PAGE_POLICY, include_str!("settle.html"))))
        .route("/draft", get(async || page(PAGE_POLICY, include_str!("draft.html"))))
        .route("/explore", get(async || page(PAGE_POLICY, include_str!("explore.html"))))
        .route("/docs", get(async || page(DOCS_POLICY, include_str!("docs.html"))))
        .route("/docs/", get(async || Redirect::permanent("../docs")))
        .route("/docs/swagger-ui-bundle.js", get(swagger_file))
        .route("/docs/swagger-ui.css", get(swagger_file));
    ASSETS.iter().fold(pages, |router, &(path, text)| router.route(path, get(async move || file(path, text))))
}

fn page(policy: &'static str, html: &'static str) -> impl IntoResponse {
    ([(header::CONTENT_SECURITY_POLICY, policy)], file("page.html", html))
}

/// Never cached, so that a page and its scripts always come from one release.
fn file<B: IntoResponse>(path: &str, body: B) -> impl IntoResponse + use<B> {
    let content_type = match path.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("svg") => "image/svg+xml",
        _ => "text/javascript; charset=utf-8",
    };
    ([(header::CONTENT_TYPE, content_type), (header::CACHE_CONTROL, "no-cache")], body)
}

async fn swagger_file(uri: Uri) -> Result<impl IntoResponse, Problem> {
    let found = utoipa_swagger_ui::serve(uri.path().trim_start_matches("/docs/"), Arc::new(Config::default()));
    let bytes = found.ok().flatten().ok_or_else(|| not_found(&uri, ""))?.bytes;
    Ok(file(uri.path(), bytes))
}
