//! A result as a group sees it. What is not copied here, such as `tied`, nobody sees.

use std::collections::BTreeMap;

use serde_json::value::RawValue;

use crate::PersonId;
use crate::api::estate::SettledEstate;
use crate::api::estate::answer::{Allotment, Finding, Instalment};
use crate::api::prelude::*;
use crate::api::rent::{RentVerdicts, TenancyBody};
use crate::api::settlement::{Payment, SettlementBody, SettlementMethod, Share, Verdicts};
use crate::findings::{Report, Topic};

/// Who gets what, and the money, in the fields of a `Distribution`, a `Settlement` or a `Tenancy`. Only a player's own
/// token shows `scores`, `shares` and `explanations`, and then only her entry in each.
#[derive(Default, Serialize, ToSchema)]
pub(super) struct GroupResult<'a> {
    players: Vec<&'a str>,
    /// Those who had not answered the list as it stood.
    #[schema(required = false)]
    pub(super) absent: Vec<&'a str>,
    /// With `turns` or `crossout`: who had the first turn.
    pub(super) first: Option<&'a str>,
    #[schema(value_type = Option<Vec<Allotment>>)]
    items: Option<List<'a, Allotment<'a>>>,
    people: Option<Vec<GroupAccount<'a>>>,
    instalments: Option<Vec<Instalment<'a>>>,
    welfare_gap: Option<Number>,
    findings: Option<Vec<Finding<'a>>>,
    bundles: Option<Bundles<'a>>,
    #[schema(value_type = Option<String>)]
    method: Option<SettlementMethod>,
    proved: Option<bool>,
    gap: Option<Number>,
    cash: Option<Scores<'a>>,
    payments: Option<Vec<Payment<'a>>>,
    #[schema(value_type = Option<Vec<MorselRef>>)]
    sold: Option<List<'a, Label<'a>>>,
    proceeds: Option<Number>,
    from_sale: Option<Scores<'a>>,
    shortfall: Option<Scores<'a>>,
    /// Of a settlement: the text, drawn at the close, that decided turns and ties.
    pub(super) lot: Option<&'a str>,
    #[schema(value_type = Option<BTreeMap<String, MorselRef>>)]
    rooms: Option<ByPlayer<'a, Label<'a>>>,
    rents: Option<Scores<'a>>,
    rent: Option<Number>,
    #[schema(required, value_type = BTreeMap<String, Option<bool>>)]
    verdicts: Option<AnyVerdicts>,
    summary: Vec<String>,
    suggestions: Vec<String>,
    guarantee: String,
    /// What the result itself lets people infer of each other's numbers.
    pub(super) disclosure: String,
    /// The agreement, as an HTML page that stands alone. It is the same for everyone.
    #[schema(required, value_type = String)]
    agreement: (),
    #[schema(value_type = Option<Scores>)]
    scores: Own<'a, Number>,
    #[schema(value_type = Option<BTreeMap<String, Share>>)]
    shares: Own<'a, Share>,
    #[schema(value_type = Option<BTreeMap<String, String>>)]
    explanations: Own<'a, String>,
}

/// What one person ends with, as in an `Account`.
#[derive(Serialize, ToSchema)]
struct GroupAccount<'a> {
    id: &'a str,
    /// Only for her.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    total: Option<Number>,
    /// After trades with bids, only for her.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    counted: Option<Number>,
    shortfall: Number,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<serde_json::Value>)]
    metadata: Option<&'a RawValue>,
}

/// One player's entry, by her name.
type Own<'a, T> = Option<BTreeMap<&'a str, T>>;

#[derive(Serialize)]
#[serde(untagged)]
enum AnyVerdicts {
    Settlement(Verdicts),
    Rent(RentVerdicts),
    /// Of turns that people took, nothing is known but the picks.
    None {},
}

fn own<T>(all: ByPlayer<'_, T>, player: Option<usize>) -> Own<'_, T> {
    player.map(|player| BTreeMap::from([all.into_entry(player)]))
}

impl<'a> GroupResult<'a> {
    pub(super) fn of_settlement(body: SettlementBody<'a>, player: Option<usize>) -> Self {
        Self {
            players: body.players,
            bundles: Some(body.bundles),
            method: Some(body.method),
            proved: body.proved,
            gap: body.gap,
            cash: body.cash,
            payments: body.payments,
            sold: body.sold,
            proceeds: body.proceeds,
            from_sale: body.from_sale,
            shortfall: body.shortfall,
            verdicts: Some(AnyVerdicts::Settlement(body.verdicts)),
            summary: body.summary,
            suggestions: body.suggestions,
            guarantee: body.guarantee,
            scores: own(body.scores, player),
            shares: own(body.shares, player),
            explanations: own(body.explanations, player),
            ..Self::default()
        }
    }

    pub(super) fn of_estate(estate: &'a SettledEstate, report: &'a Report, player: Option<usize>) -> Self {
        let (body, settled) = (estate.body(report), &estate.settled);
        let players: Vec<&str> = body.people.iter().map(|account| account.id).collect();
        let has_values = settled.taking().is_none();
        let are_public = settled.basis() != crate::Basis::Bids || settled.named.particulars.shows_winning_bids;
        let people = body.people.into_iter().enumerate().map(|(person, account)| GroupAccount {
            id: account.id,
            total: (player == Some(person)).then_some(account.total),
            counted: (player == Some(person) || are_public).then_some(account.counted),
            shortfall: account.shortfall,
            metadata: account.metadata,
        });
        Self {
            items: Some(body.items),
            people: Some(people.collect()),
            payments: Some(body.payments),
            instalments: Some(body.instalments),
            verdicts: Some(if has_values { AnyVerdicts::Settlement(body.verdicts) } else { AnyVerdicts::None {} }),
            proved: body.proved.filter(|_| has_values),
            gap: body.gap,
            welfare_gap: body.welfare_gap,
            findings: Some(body.findings),
            summary: report.on(Topic::Division),
            suggestions: report.on(Topic::Warning),
            guarantee: report.paragraph([Topic::Guarantee]),
            explanations: player.map(|one| BTreeMap::from([(players[one], report.explanation(PersonId::new(one)))])),
            players,
            ..Self::default()
        }
    }

    pub(super) fn of_rent(body: TenancyBody<'a>, player: Option<usize>) -> Self {
        Self {
            players: body.players,
            rooms: Some(body.rooms),
            rents: Some(body.rents),
            rent: Some(body.rent),
            verdicts: Some(AnyVerdicts::Rent(body.verdicts)),
            summary: body.summary,
            suggestions: body.suggestions,
            guarantee: body.guarantee,
            explanations: own(body.explanations, player),
            ..Self::default()
        }
    }
}
