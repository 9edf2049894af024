//! `POST /estate`.

pub(super) mod answer;
pub(super) mod reading;
pub(crate) mod request;

use answer::DistributionBody;
use axum::http::HeaderMap;
use axum::response::Response;
use reading::{Registers, refusal};
use request::EstateRequest;

use super::paper::{self, Agreed};
use super::prelude::*;
use crate::agreement::spreadsheet::File;
use crate::agreement::{self, Agreement, Entry};
use crate::estate::{NamedEstate, Settled, Taking};
use crate::findings::{self, Finding, Report, Viewer};
use crate::input::estate::Kind;
use crate::{Fate, Item, ItemId, PersonId, Portion, Portions};

/// A balance sheet that has been settled, to be answered by its sender's ids.
pub(crate) struct SettledEstate {
    pub(super) settled: Settled,
    registers: Registers,
    findings: Vec<Finding>,
    /// Of the instalments.
    dates: Vec<String>,
}

impl Agreed for SettledEstate {
    type Request = EstateRequest;
    const OFFERS_TEXT: bool = true;

    fn answer(request: EstateRequest, context: &Context) -> Result<Self, Problem> {
        Self::after(request, None, context)
    }

    fn named(&self) -> &NamedEstate {
        &self.settled.named
    }

    fn dinner(&self) -> Option<&NamedDinner> {
        None
    }

    fn agreement(&self, viewer: Viewer) -> Agreement {
        agreement::of_settlement(&self.settled, &self.report(viewer))
    }

    /// Leaving interest aside, the amounts that are `to` a person, less those `from` her, are her total.
    fn entries(&self) -> impl Iterator<Item = Entry<'_>> + Clone {
        let distribution = &self.settled.distribution;
        let who = |person: PersonId| Some(self.registers.person_id(person));
        let of_item = move |(id, item): (ItemId, &Item)| {
            let Portions { to, proceeds, .. } = self.settled.portions(id);
            let entry = |kind| Entry {
                kind,
                item: Some(Label::Name(self.registers.item_id(id))),
                appraisal: item.amount.clone(),
                ..Entry::default()
            };
            let kind = Kind::WORDS.iter().find(|(_, kind)| item.kind == (*kind).into()).map_or("", |(word, _)| word);
            let is_private = self.viewer() != Viewer::Sender && !item.values.is_empty();
            let shown = |kind: &str, one: &Portion| Some(one.own.clone()).filter(|_| kind == "sold" || !is_private);
            let portions = to.iter().map(|one| (kind, one)).chain(proceeds.iter().map(|one| ("sold", one)));
            let mut entries: Vec<Entry> = portions
                .map(|(kind, one)| Entry { to: who(one.person), amount: shown(kind, one), ..entry(kind) })
                .collect();
            if entries.is_empty() {
                entries.push(entry(match self.settled.allotment(id).fate {
                    Fate::Sold => "sold",
                    Fate::Paid => "paid",
                    _ => "set_aside",
                }));
            } else if self.settled.set_aside(id) > 0 {
                entries.push(entry("set_aside"));
            }
            entries
        };
        let payments = distribution.payments.iter().map(move |made| Entry {
            kind: "payment",
            item: made
                .trade
                .map(|trade| Label::Name(self.registers.item_id(self.settled.estate().rules.trades[trade].item))),
            from: who(made.from),
            to: who(made.to),
            amount: Some(made.amount.clone()),
            appraisal: None,
        });
        let instalments = distribution.instalments.iter().zip(&self.dates).flat_map(move |(made, date)| {
            let parts = [("instalment", &made.amount - &made.interest), ("interest", made.interest.clone())];
            parts.into_iter().filter(|(_, sum)| sum.sign().is_ne()).map(move |(kind, sum)| Entry {
                kind,
                item: Some(Label::Name(date)),
                from: who(made.from),
                to: who(made.to),
                amount: Some(sum),
                appraisal: None,
            })
        });
        self.settled.estate().lines().flat_map(of_item).chain(payments).chain(instalments)
    }
}

impl Answer for SettledEstate {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        out.json(&self.body(&self.report(self.viewer())))
    }
}

impl SettledEstate {
    /// `taking` is any turns that the people have taken themselves.
    pub(super) fn after(request: EstateRequest, taking: Option<Taking>, context: &Context) -> Result<Self, Problem> {
        let (named, registers) = request.read_after(taking, context)?;
        let dinner = named.estate.dinner();
        context.linear().reserve(footprint(dinner, 6 + dinner.player_count()))?;
        let settled = Settled::new(named, context).map_err(refusal)?;
        let dates =
            settled.distribution.instalments.iter().map(|made| settled.named.date_of(made).to_string()).collect();
        Ok(Self { findings: findings::of_settlement(&settled), settled, registers, dates })
    }

    pub(super) fn report(&self, viewer: Viewer) -> Report<'_> {
        Report::new(&self.findings, viewer, &self.settled.named)
    }

    pub(super) fn body<'a>(&'a self, report: &'a Report) -> DistributionBody<'a> {
        DistributionBody::new(&self.settled, &self.registers, report)
    }
}

/// Settle a balance sheet
///
/// For an estate or a divorce as it is: things, funds that can be split, debts, advances, credits, and what is decided
/// already. Everything refers to people and items by their ids. It never answers `work_limit`.
///
/// `Accept` chooses the form. The agreement to sign comes as `text/html`, `text/plain`, `text/csv` or an xlsx workbook.
#[utoipa::path(
    post, path = "/estate", tag = "settlement", operation_id = "estate",
    request_body(content = EstateRequest, example = json!({"money": "bids", "currency": "GBP", "estate": {
        "people": [{"name": "Priya", "cash_limit": 20_000}, {"name": "Mark"}],
        "items": [
            {"name": "House", "amount": 385_000, "values": {"Priya": 400_000, "Mark": 370_000}},
            {"name": "Mortgage", "kind": "debt", "amount": 172_400, "with": "House"},
            {"name": "Savings", "kind": "fund", "amount": 38_000},
            {"name": "Pension", "kind": "fund", "amount": 96_000, "tax": 0.2, "holder": "Mark"},
            {"name": "Car", "amount": 7500, "holder": "Mark"},
            {"name": "Roof repair", "kind": "credit", "amount": 4000, "to": "Priya"}]}})),
    responses((status = 200, description = "Who gets what.", content((DistributionBody = "application/json"), (String = "text/csv"), (String = "text/html"), (String = "text/plain"), (File = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")))),
)]
pub(super) async fn settle_estate(headers: HeaderMap, request: Payload<EstateRequest>) -> Response {
    paper::respond::<SettledEstate>(&headers, request).await
}
