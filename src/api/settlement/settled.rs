//! A settlement with the names and the units that its people know.

use super::request::{Money, SettlementRequest};
use crate::api::paper::{Particulars, written};
use crate::api::prelude::*;
use crate::problem::wording::spoken;
use crate::{Decimal, Settlement, Terms, settle};

/// Up to this many numbers, a settlement by market values is compared with one by bids.
const MAX_COMPARED: usize = 20_000;

pub(crate) struct Settled {
    pub(super) named: NamedDinner,
    pub(super) money: Money,
    pub(super) settlement: Settlement,
    pub(super) particulars: Particulars,
    pub(super) lot: Option<String>,
    pub(super) unit: Decimal,
    /// By morsel, whether it was somebody's already, or goes with what was.
    pub(super) kept: Vec<bool>,
    /// By morsel; `None` if it is sold.
    pub(super) owners: Vec<Option<u8>>,
    /// Whether nobody wants any of it.
    pub(super) are_chores: bool,
    /// With market values, what bids would have given, if the utilities seem to be money.
    pub(super) by_bids: Option<Settlement>,
}

impl Settled {
    pub(super) fn new(request: SettlementRequest, context: &Context) -> Result<Self, Problem> {
        let (terms, particulars) = request.terms()?;
        let money = request.money();
        let lot = request.lot();
        let dinner = &request.dinner.dinner;
        let is_rearranged = lot.is_some() || request.dinner.terms().any(|(field, _)| field != "kept");
        context.linear().reserve(footprint(dinner, if is_rearranged { 6 + dinner.player_count() } else { 2 }))?;
        let settlement = settle(dinner, &terms, &mut context.search()).map_err(|error| request.refusal(error))?;
        let is_compared = money == Money::Appraisals
            && request.dinner.kept().count() < dinner.morsel_count()
            && are_like_appraisals(&request.dinner);
        let by_bids =
            is_compared.then(|| settle(dinner, &Terms::with_money(terms, crate::Money::Bids), &mut context.search()));

        let named = request.dinner;
        let groups = &settlement.groups;
        let mut kept_groups = vec![false; groups.len()];
        for (morsel, _) in named.kept() {
            kept_groups[groups[morsel]] = true;
        }
        let mut owners = vec![None; groups.len()];
        for (player, bundle) in settlement.outcome.bundles.iter().enumerate() {
            for &morsel in bundle {
                owners[morsel] = Some(player as u8);
            }
        }
        Ok(Self {
            are_chores: named.are_chores(),
            kept: groups.iter().map(|&group| kept_groups[group]).collect(),
            unit: request.unit.unwrap_or(Decimal::small(1, -2)),
            by_bids: by_bids.transpose()?,
            named,
            money,
            settlement,
            particulars,
            lot,
            owners,
        })
    }

    pub(super) fn players(&self) -> std::ops::Range<usize> {
        0..self.named.players.len()
    }

    /// Whether the people have divided the items themselves, and ask only what evens that out.
    pub(super) fn is_only_payment(&self) -> bool {
        self.money == Money::Appraisals && !self.kept.contains(&false)
    }

    pub(super) fn name(&self, player: usize) -> &str {
        &self.particulars.people[player]
    }

    /// Each run of copies among these morsels, which are in order: its first morsel, and its length.
    pub(super) fn runs(&self, morsels: &[usize]) -> impl Iterator<Item = (usize, usize)> {
        let is_same = |&one: &usize, &next: &usize| {
            let is_alike = |sums: &[Option<Decimal>]| sums.get(one) == sums.get(next);
            (one + 1..=next).all(|morsel| self.named.is_copy(morsel))
                && self.kept[one] == self.kept[next]
                && is_alike(self.named.appraisals())
                && is_alike(self.named.sale())
        };
        morsels.chunk_by(is_same).map(|run| (run[0], run.len()))
    }

    /// "4 × Chair", for a run of copies.
    pub(super) fn pieces(&self, (morsel, count): (usize, usize)) -> String {
        self.named.stem(morsel).map_or_else(|| self.named.item(morsel), |stem| format!("{count} × {}", spoken(stem)))
    }

    /// What a morsel counts for in the payments, if this player has it.
    pub(super) fn counted(&self, player: usize, morsel: usize) -> Decimal {
        let appraisal = self.named.appraisals().get(morsel).filter(|_| self.money == Money::Appraisals);
        appraisal.cloned().flatten().unwrap_or_else(|| self.named.dinner.utility(player, morsel))
    }

    /// The same, of all her morsels.
    pub(super) fn held(&self, player: usize) -> Decimal {
        self.settlement.outcome.bundles[player].iter().map(|&morsel| self.counted(player, morsel)).sum()
    }

    pub(super) fn cash_of(&self, player: usize) -> Decimal {
        self.settlement.cash.as_ref().map_or(Decimal::ZERO, |cash| cash[player].clone())
    }

    /// The unit of a column of the table, or else of the whole.
    fn unit(&self, column: usize) -> &str {
        let is_money = column == self.named.players.len() || self.money == Money::Bids;
        let reading = self.named.reading();
        let own = reading.and_then(|reading| reading.units.get(column).copied()).filter(|unit| !unit.is_empty());
        let is_like_money = self.by_bids.is_some() || self.money == Money::None && self.named.has_sums();
        let stated = self.particulars.currency.as_deref().filter(|_| is_money || is_like_money);
        stated.or(own).or(reading.and_then(|reading| reading.currency).filter(|_| is_money)).unwrap_or_default()
    }

    /// A sum of one player's utilities, with every digit.
    pub(super) fn exact_worth(&self, player: usize, sum: &Decimal) -> String {
        written(sum, if self.named.is_ranked() { "" } else { self.unit(player) }, self.money == Money::Bids)
    }

    /// The same, rounded for reading.
    pub(super) fn worth(&self, player: usize, sum: &Decimal) -> String {
        let digits = if sum.abs() >= Decimal::ONE { (sum.magnitude() + 2).unsigned_abs() } else { 2 };
        self.exact_worth(player, &sum.rounded_quotient(&Decimal::ONE, digits))
    }

    /// A sum of cash or of market values, with every digit.
    pub(super) fn cash(&self, sum: &Decimal) -> String {
        written(sum, self.unit(if self.money == Money::Bids { 0 } else { self.named.players.len() }), true)
    }
}

/// Whether everyone's utilities are of the size of the market values, and few enough to settle twice.
fn are_like_appraisals(named: &NamedDinner) -> bool {
    let market: f64 = named.appraisals().iter().flatten().map(|value| value.roughly().abs()).sum();
    let mut sizes =
        named.dinner.columns().iter().map(|column| column.iter().map(|worth| worth.roughly().abs()).sum::<f64>());
    named.has_sums()
        && named.dinner.morsel_count() * named.players.len() <= MAX_COMPARED
        && sizes.any(|size| (market / 2.0..=market * 2.0).contains(&size))
}
