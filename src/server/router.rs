//! The API, the operator's routes and the pages, as one router.

use std::sync::{Arc, LazyLock};

use axum::Router;
use axum::http::{Method, Uri};

use super::operations;
use super::state::Service;
use crate::admission::Gate;
use crate::api::groups::{self, Desk};
use crate::problem::response::not_found;
use crate::problem::wording::{did_you_mean, quoted};
use crate::problem::{Code, Problem};
use crate::web;

pub(super) fn whole(service: &Arc<Service>, api: Router<Arc<Gate>>) -> Router {
    api.with_state(Arc::clone(&service.gate))
        .merge(
            groups::routes().with_state(Desk { gate: Arc::clone(&service.gate), groups: Arc::clone(&service.groups) }),
        )
        .merge(operations::routes().with_state(Arc::clone(service)))
        .merge(web::router())
        .fallback(async |uri: Uri| not_found(&uri, &did_you_mean(uri.path(), paths().iter().map(String::as_str))))
        .method_not_allowed_fallback(method_not_allowed)
}

/// The paths that are known, some with `{id}` in them.
pub(super) fn paths() -> &'static [String] {
    static PATHS: LazyLock<Vec<String>> = LazyLock::new(|| {
        let documented = operations::spec().paths.paths.into_keys();
        documented.chain(["/".into(), "/docs".into()]).filter(|path| !path.contains("{code}")).collect()
    });
    &PATHS
}

async fn method_not_allowed(method: Method, uri: Uri) -> Problem {
    let path = quoted(uri.path());
    let method = quoted(method.as_str());
    let detail = format!("{path} does not take {method}. Use a method in the `Allow` header; /docs has examples.");
    Problem::new(Code::MethodNotAllowed, detail)
}
