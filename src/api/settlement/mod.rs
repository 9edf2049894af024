//! `POST /settlement`.

mod entries;
pub(crate) mod request;

use axum::http::HeaderMap;
use axum::response::Response;
use request::SettlementRequest;

use super::paper::{self, Agreed};
use super::prelude::*;
use crate::agreement::spreadsheet::File;
use crate::agreement::{self, Agreement, Entry};
use crate::estate::{NamedEstate, Settled};
use crate::findings::{self, Finding, Report, Topic, Viewer};
use crate::input::{Reading, Term};
use crate::{Basis, PersonId};

/// Who gets what, who pays whom, and why that is fair.
#[derive(Serialize, ToSchema)]
#[schema(as = Settlement)]
pub(super) struct SettlementBody<'a> {
    /// The players.
    pub(super) players: Vec<&'a str>,
    pub(super) bundles: Bundles<'a>,
    /// Each player's worth of her bundle, without the cash.
    pub(super) scores: Scores<'a>,
    pub(super) method: SettlementMethod,
    /// With `max_nash_welfare`, or bids and `cash_limits`: whether this is certainly the best.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(super) proved: Option<bool>,
    /// With bids and cash limits: a sum by which, for certain, no other division could raise the total of whoever fares
    /// worst. It is 0 if `proved`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(super) gap: Option<Number>,
    /// With no money, if it is not `proved`: a part, such as 0.001, by which no other division could raise the geometric
    /// mean of people's own totals, weighted by their shares.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    welfare_gap: Option<Number>,
    /// With money: what each receives, or below 0 what she pays. They are multiples of `unit` that
    /// add up to exactly 0, each within a `unit` of the exact sum. With a sale they add up to the
    /// `proceeds`, and if those are no multiple, one player has the odd part.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(super) cash: Option<Scores<'a>>,
    /// With money: fewer than there are players. With `from_sale` they make up the `cash`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(super) payments: Option<Vec<Payment<'a>>>,
    /// With `sale`: the morsels that are sold. They are in no bundle.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false, value_type = Option<Vec<MorselRef>>)]
    pub(super) sold: Option<List<'a, Label<'a>>>,
    /// With `sale`: what they fetch.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(super) proceeds: Option<Number>,
    /// With `sale`: each player's part of the proceeds.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(super) from_sale: Option<Scores<'a>>,
    /// With `cash_limits`: what each lacks of her share because another cannot pay; below 0 if she has
    /// that much more. It adds up to 0, and could be paid later.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(super) shortfall: Option<Scores<'a>>,
    /// With bids: the morsels that had more than one highest bid, and were neither kept nor sold.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false, value_type = Option<Vec<Tied>>)]
    tied: Option<List<'a, Tied<'a>>>,
    /// By player.
    #[schema(value_type = BTreeMap<String, Share>)]
    pub(super) shares: ByPlayer<'a, Share>,
    pub(super) verdicts: Verdicts,
    /// How it was divided, and what is true of it, in a few sentences for a lay reader.
    pub(super) summary: Vec<String>,
    /// By player, a few sentences that she could read out to the others.
    #[schema(value_type = BTreeMap<String, String>)]
    pub(super) explanations: ByPlayer<'a, String>,
    /// What to know before signing, and what might help.
    pub(super) suggestions: Vec<String>,
    /// What a player who states her true utilities is sure of, and the known way to cheat.
    #[schema(required = false)]
    pub(super) guarantee: String,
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
pub(super) struct Payment<'a> {
    pub(super) from: &'a str,
    pub(super) to: &'a str,
    pub(super) amount: Number,
}

/// A morsel, and those who bid the most for it or for its group.
#[derive(Serialize, ToSchema)]
struct Tied<'a> {
    #[schema(value_type = MorselRef)]
    morsel: Label<'a>,
    players: Vec<&'a str>,
}

/// A player's part of the whole, as fractions of 15 digits.
#[derive(Serialize, ToSchema)]
pub(super) struct Share {
    /// Her part of the entitlements.
    entitled: Number,
    /// What she gets, cash included, as a part of her own total, or with `appraisals` of the
    /// appraised total. What is sold counts at its price. `null` if that total is 0.
    #[schema(required, value_type = Option<f64>)]
    received: Option<Number>,
}

/// By entitlements, and worked out from the result. With `bids` they count the cash, before it is
/// rounded; with `appraisals` they judge the morsels alone.
#[derive(Serialize, ToSchema)]
pub(super) struct Verdicts {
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

impl From<crate::Verdicts> for Verdicts {
    fn from(crate::Verdicts { envy_free, ef1, proportional, efficient, .. }: crate::Verdicts) -> Self {
        Self { envy_free, ef1, proportional, efficient }
    }
}

/// A dinner that has been settled, to be answered in the dinner's own terms.
pub(crate) struct SettledDinner {
    named: NamedDinner,
    settled: Settled,
    findings: Vec<Finding>,
}

impl Agreed for SettledDinner {
    type Request = SettlementRequest;

    fn answer(request: SettlementRequest, context: &Context) -> Result<Self, Problem> {
        let estate = request.estate(context)?;
        let dinner = &request.dinner.dinner;
        let is_rearranged = request.lot.is_some() || request.dinner.terms().any(|term| term != Term::Kept);
        context.linear().reserve(footprint(dinner, if is_rearranged { 6 + dinner.player_count() } else { 2 }))?;
        let settled = Settled::new(estate, context).map_err(|error| request.refusal(error))?;
        let mut findings = findings::of_settlement(&settled);
        findings.extend(findings::receipts(&settled));
        Ok(Self { findings, named: request.dinner, settled })
    }

    fn named(&self) -> &NamedEstate {
        &self.settled.named
    }

    fn dinner(&self) -> Option<&NamedDinner> {
        Some(&self.named)
    }

    fn agreement(&self, viewer: Viewer) -> Agreement {
        agreement::of_settlement(&self.settled, &Report::new(&self.findings, viewer, &self.settled.named))
    }

    fn entries(&self) -> impl Iterator<Item = Entry<'_>> + Clone {
        entries::of(&self.named, &self.settled.distribution)
    }

    fn has_bare_csv(&self) -> bool {
        let has_words = self.settled.named.particulars.are_given() || self.settled.estate().rules.lot.is_some();
        !has_words && self.named.terms().all(|term| term == Term::Kept)
    }
}

impl Answer for SettledDinner {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        out.json(&self.body(Viewer::Sender))
    }
}

impl SettledDinner {
    /// Only its sentences depend on the viewer.
    pub(super) fn body(&self, viewer: Viewer) -> SettlementBody<'_> {
        let (named, settlement) = (&self.named, self.settled.settlement());
        let report = Report::new(&self.findings, viewer, &self.settled.named);
        let name = move |player: usize| &*named.players[player];
        let payment = |made: &crate::Payment| Payment {
            from: name(made.from),
            to: name(made.to),
            amount: Number(made.amount.clone()),
        };
        let share = |share: &crate::Share| Share {
            entitled: Number(share.entitled.clone()),
            received: share.received.clone().map(Number),
        };
        let tied = move |tie: &crate::TiedBid| Tied {
            morsel: named.label(tie.morsel),
            players: tie.players.iter().copied().map(name).collect(),
        };
        let has_sale = settlement.from_sale.is_some();
        SettlementBody {
            players: (0..named.players.len()).map(name).collect(),
            bundles: Bundles::of(named, &settlement.outcome.bundles),
            scores: Scores::of(named, &settlement.outcome.scores),
            method: match settlement.method {
                crate::SettlementMethod::MaxNashWelfare => SettlementMethod::MaxNashWelfare,
                crate::SettlementMethod::Exhaustive => SettlementMethod::Exhaustive,
                crate::SettlementMethod::PicksAndExchanges => SettlementMethod::PicksAndExchanges,
                crate::SettlementMethod::HighestBids => SettlementMethod::HighestBids,
                _ => SettlementMethod::PicksInTurn,
            },
            proved: settlement.proved,
            gap: settlement.gap.clone().map(Number),
            welfare_gap: settlement.welfare_gap.clone().filter(|gap| gap.sign().is_gt()).map(Number),
            cash: settlement.cash.as_ref().map(|cash| Scores::of(named, cash)),
            payments: settlement.cash.as_ref().map(|_| settlement.payments.iter().map(payment).collect()),
            sold: has_sale.then(|| List::of_morsels(named, settlement.sold.iter().copied())),
            proceeds: has_sale.then(|| Number(settlement.proceeds.clone())),
            from_sale: settlement.from_sale.as_ref().map(|parts| Scores::of(named, parts)),
            shortfall: settlement.shortfall.as_ref().map(|sums| Scores::of(named, sums)),
            tied: (self.settled.basis() == Basis::Bids).then(|| List::new(settlement.tied.iter().map(tied))),
            shares: ByPlayer::new(named, |player| share(&settlement.shares[player])),
            verdicts: settlement.verdicts.into(),
            summary: report.on(Topic::Division),
            explanations: ByPlayer::new(named, |player| report.explanation(PersonId::new(player))),
            suggestions: report.on(Topic::Warning),
            guarantee: report.paragraph([Topic::Guarantee]),
            notes: Notes::of(named, Use::Settles),
            reading: named.reading(),
        }
    }
}

/// Settle an estate, a divorce or the chores
///
/// Who gets what, who pays whom, and why that is fair: for any number of players, unequal shares,
/// and utilities of either sign. It picks the method, and never answers `work_limit`. A table that
/// has a doubt is refused as `ambiguous_table`, with all its `doubts`.
///
/// `Accept` chooses the form. `text/html` is the agreement as one page to print, and the xlsx type is the
/// same as a workbook. `text/csv` is a row for each morsel and each payment, safe to open in a spreadsheet.
#[utoipa::path(
    post, path = "/settlement", tag = "settlement", params(Query<SettlementRequest>),
    request_body(content = SettlementRequest, example = json!({"dinner": {"valuations": {"Maria": {"house": 320_000, "van": 18_000}, "David": {"house": 300_000, "van": 26_000}}}, "money": "bids"})),
    responses((status = 200, description = "The settlement.", content((SettlementBody = "application/json"), (String = "text/csv"), (String = "text/html"), (File = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")))),
)]
pub(super) async fn settlement(headers: HeaderMap, request: Payload<SettlementRequest>) -> Response {
    paper::respond::<SettledDinner>(&headers, request).await
}
