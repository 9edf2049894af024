//! `POST /settlement`.

pub(crate) mod csv;
pub(crate) mod request;
pub(crate) mod sentences;
pub(crate) mod settled;

use axum::http::{HeaderMap, HeaderValue, header};
use axum::response::{IntoResponse, Response};
use csv::Csv;
use request::SettlementRequest;
use sentences::Sentences;
use settled::Settled;

use super::prelude::*;
use crate::admission::quality;
use crate::input::Reading;

/// Who gets what, who pays whom, and why that is fair.
#[derive(Serialize, ToSchema)]
#[schema(as = Settlement)]
struct SettlementBody<'a> {
    /// The players.
    players: Vec<&'a str>,
    bundles: Bundles<'a>,
    /// Each player's worth of her bundle, without the cash.
    scores: Scores<'a>,
    method: SettlementMethod,
    /// With `max_nash_welfare`: whether this is certainly the largest.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    proved: Option<bool>,
    /// With money: what each receives, or below 0 what she pays. They are multiples of `unit` that
    /// add up to exactly 0, each within a `unit` of the exact sum.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    cash: Option<Scores<'a>>,
    /// With money: fewer than there are players.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    payments: Option<Vec<Payment<'a>>>,
    /// By player.
    #[schema(value_type = BTreeMap<String, Share>)]
    shares: ByPlayer<'a, Share>,
    verdicts: Verdicts,
    /// How it was divided, and what is true of it, in a few sentences for a lay reader.
    summary: Vec<String>,
    /// By player, a few sentences that she could read out to the others.
    #[schema(value_type = BTreeMap<String, String>)]
    explanations: ByPlayer<'a, String>,
    /// Where a verdict fails, what might help.
    suggestions: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    notes: Option<Notes>,
    /// Of a table: how it was understood, and what was assumed.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    reading: Option<&'a Reading>,
}

keywords! {
    /// `max_nash_welfare`, for goods: the largest product of scores, weighted by entitlements.
    /// `exhaustive`, for a few morsels with burdens among them: of all efficient divisions with no
    /// envy, or else EF1, the best for whoever fares worst. `picks_and_exchanges`, for more: EF1 by
    /// picks, then bettered. `highest_bids` and `picks_in_turn` are for `bids` and `appraisals`.
    SettlementMethod, "method": MaxNashWelfare = "max_nash_welfare", Exhaustive = "exhaustive",
    PicksAndExchanges = "picks_and_exchanges", HighestBids = "highest_bids", PicksInTurn = "picks_in_turn",
}

/// One player paying another.
#[derive(Serialize, ToSchema)]
struct Payment<'a> {
    from: &'a str,
    to: &'a str,
    amount: Number,
}

/// A player's part of the whole, as fractions of 15 digits.
#[derive(Serialize, ToSchema)]
struct Share {
    /// Her part of the entitlements.
    entitled: Number,
    /// What she gets, cash included, as a part of her own total, or with `appraisals` of the
    /// appraised total. `null` if that total is 0.
    #[schema(required, value_type = Option<f64>)]
    received: Option<Number>,
}

/// By entitlements, and worked out from the result. With `bids` they count the cash, before it is
/// rounded; with `appraisals` they judge the morsels alone.
#[derive(Serialize, ToSchema)]
struct Verdicts {
    /// Nobody would rather have another's share.
    envy_free: bool,
    /// Each envy ends when some one morsel leaves one of the two bundles.
    ef1: bool,
    /// Each has at least her entitlement's part of her own total.
    proportional: bool,
    /// No other division of what is not kept is better for one and worse for none. `null` if unproved.
    #[schema(required)]
    efficient: Option<bool>,
}

pub(crate) fn answer(request: SettlementRequest, context: &Context) -> Result<Settled, Problem> {
    let terms = request.terms()?;
    context.linear().reserve(footprint(&request.dinner.dinner, 2))?;
    let settlement = crate::settle(&request.dinner.dinner, &terms, &mut context.search())?;
    let money = request.money();
    Ok(Settled::new(request.dinner, money, settlement))
}

impl Answer for Settled {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        let (Self { named, settlement, .. }, sentences) = (&self, Sentences(&self));
        let name = |player: usize| &*named.players[player];
        let payment = |made: &crate::Payment| Payment {
            from: name(made.from),
            to: name(made.to),
            amount: Number(made.amount.clone()),
        };
        let share = |share: &crate::Share| Share {
            entitled: Number(share.entitled.clone()),
            received: share.received.clone().map(Number),
        };
        let crate::Verdicts { envy_free, ef1, proportional, efficient } = settlement.verdicts;
        out.json(&SettlementBody {
            players: (0..named.players.len()).map(name).collect(),
            bundles: Bundles::of(named, &settlement.outcome.bundles),
            scores: Scores::of(named, &settlement.outcome.scores),
            method: match settlement.method {
                crate::SettlementMethod::MaxNashWelfare => SettlementMethod::MaxNashWelfare,
                crate::SettlementMethod::Exhaustive => SettlementMethod::Exhaustive,
                crate::SettlementMethod::PicksAndExchanges => SettlementMethod::PicksAndExchanges,
                crate::SettlementMethod::HighestBids => SettlementMethod::HighestBids,
                crate::SettlementMethod::PicksInTurn => SettlementMethod::PicksInTurn,
            },
            proved: settlement.proved,
            cash: settlement.cash.as_ref().map(|cash| Scores::of(named, cash)),
            payments: settlement.cash.as_ref().map(|_| settlement.payments.iter().map(payment).collect()),
            shares: ByPlayer::new(named, |player| share(&settlement.shares[player])),
            verdicts: Verdicts { envy_free, ef1, proportional, efficient },
            summary: sentences.summary(),
            explanations: ByPlayer::new(named, |player| sentences.explanation(player)),
            suggestions: sentences.suggestions(),
            notes: Notes::of(named, Use::Settles),
            reading: named.reading(),
        })
    }
}

/// Settle an estate, a divorce or the chores
///
/// Who gets what, who pays whom, and why that is fair: for any number of players, unequal shares,
/// and utilities of either sign. It picks the method, and never answers `work_limit`. A table that
/// has a doubt is refused as `ambiguous_table`, with all its `doubts`.
///
/// With `Accept: text/csv` the answer is a row for each morsel and each payment, safe to open in a
/// spreadsheet.
#[utoipa::path(
    post, path = "/settlement", tag = "settlement", params(Query<SettlementRequest>),
    request_body(content = SettlementRequest, example = json!({"dinner": {"valuations": {"Maria": {"house": 320_000, "van": 18_000}, "David": {"house": 300_000, "van": 26_000}}}, "money": "bids"})),
    responses((status = 200, description = "The settlement.", content((SettlementBody = "application/json"), (String = "text/csv")))),
)]
pub(super) async fn settlement(headers: HeaderMap, request: Payload<SettlementRequest>) -> Response {
    let wish = |media_type| quality(&headers, &header::ACCEPT, media_type).unwrap_or(0.0);
    let mut response = if wish("text/csv") > wish("application/json") {
        request.run(Effort::Search, |request, context| answer(request, context).map(Csv)).await.into_response()
    } else {
        request.run(Effort::Search, answer).await.into_response()
    };
    response.headers_mut().append(header::VARY, HeaderValue::from_static("accept"));
    response
}
