//! An estate that has been settled, and the sums and words that findings and agreements both need.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use super::named::{NamedEstate, Scale};
use super::particulars::Taking;
use crate::input::Context;
use crate::language::{Arg, Message, message, share};
use crate::{
    Allotment, Basis, Decimal, Distribution, Error, Estate, Fate, Instalment, ItemId, Kind, PersonId, Portion,
    Portions, Reason, Settlement,
};

/// Up to this many numbers, a settlement by market values is compared with one by bids.
const MAX_COMPARED: usize = 20_000;

pub(crate) struct Settled {
    pub(crate) named: NamedEstate,
    pub(crate) distribution: Distribution,
    /// Whether there are only things and chores, and nobody wants any.
    pub(crate) are_chores: bool,
    /// With market values, what bids would have given, if people's own figures seem to be money.
    pub(crate) by_bids: Option<Settlement>,
}

/// Some pieces of one item.
#[derive(Clone, Copy)]
pub(crate) struct Run {
    pub(crate) item: ItemId,
    /// Its first morsel.
    pub(crate) first: usize,
    pub(crate) count: usize,
}

/// For programs, and for choosing its words.
pub(crate) fn code(reason: Reason) -> &'static str {
    match reason {
        Reason::Agreed => "agreed",
        Reason::OutsideShares => "outside_shares",
        Reason::GoesWith => "goes_with",
        Reason::HighestBid => "highest_bid",
        Reason::Tie => "tie",
        Reason::HolderWinsTie => "holder_wins_tie",
        Reason::CashLimits => "cash_limits",
        Reason::Picked => "picked",
        Reason::MustBeSold => "must_be_sold",
        Reason::SellsForMore => "sells_for_more",
        Reason::Unwanted => "unwanted",
        Reason::StaysWithHolder => "stays_with_holder",
        Reason::DrawnOn => "drawn_on",
        Reason::EvensOut => "evens_out",
        Reason::PaidFromFunds => "paid_from_funds",
        Reason::PaidFromSale => "paid_from_sale",
        Reason::TakenOn => "taken_on",
        Reason::Traded => "traded",
        _ => "fairest",
    }
}

impl Settled {
    pub(crate) fn new(named: NamedEstate, context: &Context) -> Result<Self, Error> {
        let estate = &named.estate;
        let dinner = estate.dinner();
        let distribution = estate.settle(&mut context.search())?;
        let signs = || dinner.columns().iter().flat_map(|column| column.iter().map(|worth| worth.sign()));
        let are_valued = !estate.items.any(|item| !item.kind.is_valued());
        let are_chores = are_valued && signs().all(Ordering::is_le) && signs().any(Ordering::is_lt);
        let mut settled = Self { named, distribution, are_chores, by_bids: None };
        if settled.is_comparable_with_bids() {
            settled.by_bids = Some(settled.estate().by_bids(&mut context.search())?);
        }
        Ok(settled)
    }

    fn is_comparable_with_bids(&self) -> bool {
        let dinner = self.estate().dinner();
        self.basis() == Basis::Appraisals
            && self.has_open_things()
            && !self.has_money_lines()
            && !self.has_trades()
            && self.named.scales.iter().all(|scale| *scale == Scale::Money)
            && dinner.morsel_count() * dinner.player_count() <= MAX_COMPARED
    }

    pub(crate) fn estate(&self) -> &Estate {
        &self.named.estate
    }

    pub(crate) fn settlement(&self) -> &Settlement {
        &self.distribution.settlement
    }

    pub(crate) fn allotment(&self, item: ItemId) -> &Allotment {
        &self.distribution.items[item]
    }

    pub(crate) fn portions(&self, item: ItemId) -> Portions {
        self.estate().portions(&self.distribution, item)
    }

    /// What she gets of each item, in order.
    pub(crate) fn portions_of(&self, person: PersonId) -> impl Iterator<Item = (ItemId, Portion)> {
        let owned = self.runs(self.bundle(person)).map(|run| run.item);
        let items: BTreeSet<ItemId> = owned.chain(self.distribution.drawn.keys().copied()).collect();
        let hers = move |item| self.portions(item).to.into_iter().find(|portion| portion.person == person);
        items.into_iter().filter_map(move |item| Some((item, hers(item)?)))
    }

    pub(crate) fn basis(&self) -> Basis {
        self.estate().rules.basis
    }

    pub(crate) fn has_equal_shares(&self) -> bool {
        self.estate().dinner().has_equal_claims()
    }

    /// Whether cash limits had a say. With instalments they only say when to pay.
    pub(crate) fn has_limits(&self) -> bool {
        self.settlement().shortfall.is_some()
    }

    pub(crate) fn has_sets(&self) -> bool {
        self.estate().items.any(|item| item.with.is_some())
    }

    pub(crate) fn has_prices(&self) -> bool {
        self.estate().items.any(|item| item.sale.is_some() || item.sell)
    }

    pub(crate) fn has_sold(&self) -> bool {
        self.distribution.items.iter().any(|allotment| allotment.sold > 0)
    }

    pub(crate) fn taking(&self) -> Option<&Taking> {
        self.named.particulars.taking.as_ref()
    }

    /// How many of an item's pieces nobody gets, and are not sold.
    pub(crate) fn set_aside(&self, id: ItemId) -> usize {
        let (allotment, first) = (self.allotment(id), self.estate().first_morsel(id));
        let pieces = self.estate().items[id].count;
        match allotment.fate {
            Fate::SetAside => pieces,
            Fate::Split if self.taking().is_some() && self.estate().head(id).to.is_empty() && pieces > 1 => {
                let owners = &self.distribution.owners[first..][..pieces];
                owners.iter().filter(|owner| owner.is_none()).count() - allotment.sold
            }
            _ => 0,
        }
    }

    pub(crate) fn has_trades(&self) -> bool {
        !self.estate().rules.trades.is_empty()
    }

    /// Whether some thing or chore that counts was somebody's already.
    pub(crate) fn has_promises(&self) -> bool {
        self.estate().items.any(|item| item.kind.is_valued() && item.counts && !item.to.is_empty())
    }

    /// Whether the method had any thing or chore to give out.
    pub(crate) fn has_open_things(&self) -> bool {
        let estate = self.estate();
        estate.lines().any(|(id, item)| item.kind.is_valued() && !self.distribution.is_decided[estate.first_morsel(id)])
    }

    /// Whether any line is a sum of money that goes with no thing.
    pub(crate) fn has_money_lines(&self) -> bool {
        self.estate().lines().any(|(id, _)| !self.estate().head(id).kind.is_valued())
    }

    /// Whether there is nothing to say of people's own values, since only money was worked out.
    pub(crate) fn is_only_payment(&self) -> bool {
        match self.basis() {
            _ if self.taking().is_some() => true,
            Basis::Bids => false,
            Basis::Appraisals => !self.has_open_things() || !self.named.has_opinions,
            _ => self.settlement().cash.is_some() && !self.has_open_things() && !self.has_promises(),
        }
    }

    pub(crate) fn bundle(&self, person: PersonId) -> &[usize] {
        &self.settlement().outcome.bundles[person]
    }

    /// Of morsels that are in order.
    pub(crate) fn runs(&self, morsels: &[usize]) -> impl Iterator<Item = Run> {
        let item_of = |morsel: usize| self.estate().item_of(morsel);
        let runs = morsels.chunk_by(move |&one, &next| item_of(one) == item_of(next));
        runs.map(move |run| Run { item: item_of(run[0]), first: run[0], count: run.len() })
    }

    /// Those from one person to another.
    pub(crate) fn instalments(&self) -> impl Iterator<Item = &[Instalment]> {
        self.distribution.instalments.chunk_by(|one, next| (one.from, one.to) == (next.from, next.to))
    }

    /// Her own figure for a morsel.
    pub(crate) fn worth(&self, person: PersonId, morsel: usize) -> Decimal {
        self.estate().dinner().utility(person.index(), morsel)
    }

    /// What she gets from what is sold, or below 0 what she bears of it.
    pub(crate) fn part_of_sale(&self, person: PersonId) -> Decimal {
        let portions = self.distribution.drawn.values().flat_map(|portions| &portions.proceeds);
        portions.filter(|portion| portion.person == person).map(|portion| portion.counted.clone()).sum()
    }

    /// What she ends with, and what all comes to: at market value if that is what counts, or else by her own figures.
    /// With no money it is of the things alone.
    pub(crate) fn own_and_whole(&self, person: PersonId) -> [Decimal; 2] {
        let Distribution { people, views, settlement, .. } = &self.distribution;
        let unsold = || views[person].values.iter().cloned().sum::<Decimal>();
        match self.basis() {
            Basis::Appraisals => [people[person].counted.clone(), people.iter().map(|all| all.counted.clone()).sum()],
            Basis::Bids => [people[person].counted.clone(), unsold() + &settlement.proceeds],
            _ => [views[person].values[person].clone(), unsold()],
        }
    }

    /// Her part of that whole, if it means something: a part of a gain, or of chores a part of their burden.
    pub(crate) fn part(&self, person: PersonId) -> Option<Decimal> {
        let [own, whole] = self.own_and_whole(person);
        let sign = if self.are_chores { Ordering::Less } else { Ordering::Greater };
        (whole.sign() == sign && own.sign() != sign.reverse()).then(|| own.rounded_quotient(&whole, 15))
    }

    /// "4 × Chair", if the item has several.
    pub(crate) fn pieces(&self, item: ItemId, count: usize) -> Arg {
        if self.estate().items[item].count > 1 {
            message!("pieces", count = count, item = item).into()
        } else {
            item.into()
        }
    }

    /// The same; or "1/3 of House", or "$400 of Savings".
    pub(crate) fn portion(&self, id: ItemId, portion: &Portion) -> Arg {
        let (item, ratios) = (&self.estate().items[id], &self.estate().head(id).to);
        if !item.kind.is_valued() {
            let is_whole = item.amount.as_ref().is_none_or(|amount| *amount == portion.quantity);
            return if is_whole {
                id.into()
            } else {
                message!("part_of", part = portion.quantity.clone(), item = id).into()
            };
        }
        if let Ok(count) = portion.quantity.to_string().parse() {
            return self.pieces(id, count);
        }
        let hers: Decimal =
            ratios.iter().filter(|(person, _)| *person == portion.person).map(|(_, ratio)| ratio.clone()).sum();
        let part = share(&hers, &ratios.iter().map(|(_, ratio)| ratio.clone()).sum());
        message!("part_of", part = part, item = self.pieces(id, item.count)).into()
    }

    /// A few words for why an item went where it did.
    pub(crate) fn reason(&self, id: ItemId) -> Message {
        let item = &self.estate().items[id];
        let reason = self.allotment(id).reason;
        let is_burden = item.kind == Kind::Chore || self.are_chores;
        match item.with.filter(|&head| head != id) {
            Some(head) if item.kind == Kind::Debt && reason != Reason::OutsideShares => {
                message!("reason_owed_on", item = head, paid = reason == Reason::PaidFromSale)
            }
            Some(head) if reason == Reason::GoesWith => message!("reason_goes_with", item = head),
            _ if reason == Reason::HighestBid && is_burden => message!("reason_minds_least"),
            _ => match item.kind {
                Kind::Advance => message!("reason_advance"),
                Kind::Loan => message!("reason_loan"),
                Kind::Credit => message!("reason_credit"),
                _ => message!("reason", reason = code(reason)),
            },
        }
    }

    /// What she gets from a sale, or pays for it.
    pub(crate) fn sale_for(&self, person: PersonId) -> Option<Message> {
        let part = self.part_of_sale(person);
        match part.sign() {
            Ordering::Greater => Some(message!("receives_from_sale", person = person, sum = part)),
            Ordering::Equal => None,
            Ordering::Less => Some(message!("pays_for_sale", person = person, sum = -part)),
        }
    }
}
