//! A group's agreement, in the form that a request accepts.

use axum::extract::Request;
use axum::http::StatusCode;
use axum::response::Response;
use serde::de::IgnoredAny;

use super::desk::Desk;
use super::translation::{Seen, seen};
use crate::agreement::spreadsheet::CSV;
use crate::agreement::{Paper, csv, html, xlsx};
use crate::api::paper::{self, Form, Page, Text, Workbook};
use crate::api::prelude::*;
use crate::problem::response::internal;

struct Table(Paper);

impl Answer for Table {
    const CONTENT_TYPE: &str = CSV;

    fn write(self, out: &mut Output) -> Result<(), Problem> {
        Ok(csv::write(self.0.entries(), Some(&self.0.agreement), out)?)
    }
}

fn page(Seen { fields, paper }: Seen) -> Result<Page, Problem> {
    let stored = || serde_json::from_str(fields.get("agreement")?.get()).ok();
    paper.map(|paper| html::page(&paper.agreement)).or_else(stored).map(Page).ok_or_else(internal)
}

fn paper(outcome: Seen) -> Result<Paper, Problem> {
    let detail = "An earlier release closed this group, and kept its agreement only as a page. Ask for `text/html`.";
    outcome.paper.ok_or_else(|| Problem::invalid(&Place::Root, detail))
}

async fn serve<A: Answer + 'static>(
    desk: Desk,
    request: Request,
    write: fn(Seen) -> Result<A, Problem>,
) -> Result<Response, Problem> {
    desk.serve(request, StatusCode::OK, move |visit, IgnoredAny| {
        let group = visit.look()?.group;
        let open = || Problem::new(Code::GroupOpen, "The group is open, so it has no agreement yet.");
        write(seen(group.outcome().ok_or_else(open)?, None, visit.language_in(&group)))
    })
    .await
}

pub(super) async fn respond(desk: Desk, request: Request) -> Result<Response, Problem> {
    let form = Some(Form::accepted(request.headers(), true)).filter(|form| *form != Form::Json).unwrap_or(Form::Html);
    let workbook =
        |outcome| paper(outcome).and_then(|paper| xlsx::workbook(&paper.agreement, paper.entries())).map(Workbook);
    let mut response = match form {
        Form::Json | Form::Html => serve(desk, request, page).await,
        Form::Text => serve(desk, request, |outcome| Ok(Text(paper(outcome)?.agreement))).await,
        Form::Csv => serve(desk, request, |outcome| paper(outcome).map(Table)).await,
        Form::Xlsx => serve(desk, request, workbook).await,
    }?;
    paper::add_headers(form, &mut response);
    Ok(response)
}
