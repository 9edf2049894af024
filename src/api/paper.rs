//! What the routes that end in an agreement share: their parameters, and its forms.

use axum::http::{HeaderMap, HeaderValue, header};
use axum::response::{IntoResponse, Response};

use super::prelude::*;
use crate::admission::preferred;
use crate::agreement::spreadsheet::{CSV, XLSX};
use crate::agreement::{Agreement, Entry, csv, html, text, xlsx};
use crate::estate::NamedEstate;
use crate::findings::Viewer;

/// A workbook is made whole in memory, at about 10 µs an item.
const MAX_WORKBOOK_MORSELS: usize = 100_000;
/// For a morsel's rows in an agreement and in its longest form, besides its name.
const ROW_BYTES: usize = 500;
const WORKBOOK_ROW_BYTES: usize = 2000;

pub(super) const TITLE: Parameter = Parameter::text("title", "TEXT", "The agreement's heading.");
pub(super) const CURRENCY: Parameter =
    Parameter::text("currency", "SIGN", "The sign or code of the agreement's sums, such as `€` or `CHF`.");
pub(super) const REMARKS: Parameter =
    Parameter::text("remarks", "TEXT", "Anything else that the agreement should say, in your own words.");

pub(super) const LANGUAGE: Parameter = Parameter::text(
    "language",
    "TAG",
    "The agreement's language: `en`, `de`, `fr` or `es`, with or without a region, as in `de-CH`.",
);

/// A result that people can sign. As an [`Answer`] it is JSON.
pub(crate) trait Agreed: Answer + Sized + 'static {
    type Request: FromBody + 'static;

    /// Clients that ask for plain text out of habit get JSON from the routes that never had it.
    const OFFERS_TEXT: bool = false;

    fn answer(request: Self::Request, context: &Context) -> Result<Self, Problem>;

    fn named(&self) -> &NamedEstate;

    /// Whoever reads the answer. If the values were given unseen, she is told no more than anyone in a group.
    fn viewer(&self) -> Viewer {
        if self.named().particulars.is_unseen { Viewer::Member } else { Viewer::Sender }
    }

    /// The dinner that it was asked of, if it was.
    fn dinner(&self) -> Option<&NamedDinner>;

    fn agreement(&self, viewer: Viewer) -> Agreement;

    fn entries(&self) -> impl Iterator<Item = Entry<'_>> + Clone;

    /// Whether its CSV has only the entries, for the programs that were written against that.
    fn has_bare_csv(&self) -> bool {
        false
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    Json,
    Text,
    Html,
    Csv,
    Xlsx,
}

/// The agreement, if there is room for it.
fn agreement(agreed: &impl Agreed, row_bytes: usize, context: &Context) -> Result<Agreement, Problem> {
    let estate = &agreed.named().estate;
    context.linear().reserve(row_bytes * estate.dinner().morsel_count() + 8 * estate.items.name_bytes())?;
    Ok(agreed.agreement(agreed.viewer()))
}

pub(super) struct Page(pub(super) String);

impl Page {
    fn new(agreed: &impl Agreed, context: &Context) -> Result<Self, Problem> {
        Ok(Self(html::page(&agreement(agreed, ROW_BYTES, context)?)))
    }
}

impl Answer for Page {
    const CONTENT_TYPE: &str = "text/html; charset=utf-8";

    fn write(self, out: &mut Output) -> Result<(), Problem> {
        Ok(out.text(&self.0)?)
    }
}

pub(super) struct Text(pub(super) Agreement);

impl Answer for Text {
    const CONTENT_TYPE: &str = "text/plain; charset=utf-8";

    fn write(self, out: &mut Output) -> Result<(), Problem> {
        Ok(text::write(&self.0, out)?)
    }
}

pub(super) struct Workbook(pub(super) Vec<u8>);

impl Workbook {
    fn new(agreed: &impl Agreed, context: &Context) -> Result<Self, Problem> {
        if agreed.named().estate.dinner().morsel_count() > MAX_WORKBOOK_MORSELS {
            let detail =
                format!("An agreement as a workbook may have at most {MAX_WORKBOOK_MORSELS} items. Ask for CSV.");
            return Err(Problem::new(Code::LimitExceeded, detail));
        }
        xlsx::workbook(&agreement(agreed, WORKBOOK_ROW_BYTES, context)?, agreed.entries()).map(Self)
    }
}

impl Answer for Workbook {
    const CONTENT_TYPE: &str = XLSX;

    fn write(self, out: &mut Output) -> Result<(), Problem> {
        Ok(std::io::Write::write_all(out, &self.0)?)
    }
}

pub(crate) struct Csv<A>(A, Option<Agreement>);

impl<A: Agreed> Csv<A> {
    pub(crate) fn new(agreed: A, context: &Context) -> Result<Self, Problem> {
        let agreement = if agreed.has_bare_csv() { None } else { Some(agreement(&agreed, ROW_BYTES, context)?) };
        Ok(Self(agreed, agreement))
    }
}

impl<A: Agreed> Answer for Csv<A> {
    const CONTENT_TYPE: &str = CSV;

    fn write(self, out: &mut Output) -> Result<(), Problem> {
        Ok(csv::write(self.0.entries(), self.1.as_ref(), out)?)
    }
}

impl Form {
    pub(super) fn accepted(headers: &HeaderMap, offers_text: bool) -> Self {
        let offers = [
            ("application/json", Self::Json),
            ("text/csv", Self::Csv),
            ("text/html", Self::Html),
            (XLSX, Self::Xlsx),
            ("text/plain", Self::Text),
        ];
        preferred(headers, &offers[..offers.len() - usize::from(!offers_text)])
    }

    /// The whole agreement as a file.
    pub(crate) fn file(self, agreed: impl Agreed, context: &Context) -> Result<Vec<u8>, Problem> {
        let mut keep = |_: &mut Vec<u8>| Ok(());
        let mut out = Output::new(&mut keep);
        match self {
            Self::Json => agreed.write(&mut out)?,
            Self::Text => text::write(&agreed.agreement(agreed.viewer()), &mut out)?,
            Self::Html => Page::new(&agreed, context)?.write(&mut out)?,
            Self::Csv => csv::write(agreed.entries(), Some(&agreed.agreement(agreed.viewer())), &mut out)?,
            Self::Xlsx => Workbook::new(&agreed, context)?.write(&mut out)?,
        }
        Ok(out.buffer)
    }
}

/// Answers a request in the form that it accepts.
pub(super) async fn respond<A: Agreed>(headers: &HeaderMap, request: Payload<A::Request>) -> Response {
    let form = Form::accepted(headers, A::OFFERS_TEXT);
    let effort = Effort::Settling;
    let mut response = match form {
        Form::Json => request.run(effort, A::answer).await.into_response(),
        Form::Text => request
            .run(effort, |request, context| agreement(&A::answer(request, context)?, ROW_BYTES, context).map(Text))
            .await
            .into_response(),
        Form::Html => request
            .run(effort, |request, context| Page::new(&A::answer(request, context)?, context))
            .await
            .into_response(),
        Form::Csv => request
            .run(effort, |request, context| Csv::new(A::answer(request, context)?, context))
            .await
            .into_response(),
        Form::Xlsx => request
            .run(effort, |request, context| Workbook::new(&A::answer(request, context)?, context))
            .await
            .into_response(),
    };
    add_headers(form, &mut response);
    response
}

pub(super) fn add_headers(form: Form, response: &mut Response) {
    let is_answered = response.status().is_success();
    let headers = response.headers_mut();
    headers.append(header::VARY, HeaderValue::from_static("accept"));
    match form {
        Form::Html => _ = headers.insert(header::CONTENT_SECURITY_POLICY, HeaderValue::from_static(html::POLICY)),
        Form::Xlsx if is_answered => {
            _ = headers
                .insert(header::CONTENT_DISPOSITION, HeaderValue::from_static("attachment; filename=agreement.xlsx"));
        }
        _ => {}
    }
}
