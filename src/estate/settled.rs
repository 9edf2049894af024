//! An estate that has been settled, and the sums that findings and agreements both need.

use std::cmp::Ordering;

use super::{Basis, Distribution, Estate, ItemId, NamedEstate, PersonId, Scale};
use crate::input::Context;
use crate::language::{Arg, Message, message};
use crate::{Decimal, Error, Settlement};

/// Up to this many numbers, a settlement by market values is compared with one by bids.
const MAX_COMPARED: usize = 20_000;

pub(crate) struct Settled {
    pub(crate) named: NamedEstate,
    pub(crate) distribution: Distribution,
    /// Whether nobody wants any of it.
    pub(crate) are_chores: bool,
    /// With market values, what bids would have given, if people's own figures seem to be money.
    pub(crate) by_bids: Option<Distribution>,
}

/// Some pieces of one item.
#[derive(Clone, Copy)]
pub(crate) struct Run {
    pub(crate) item: ItemId,
    /// Its first morsel.
    pub(crate) first: usize,
    pub(crate) count: usize,
}

impl Settled {
    pub(crate) fn new(named: NamedEstate, context: &Context) -> Result<Self, Error> {
        let estate = &named.estate;
        let dinner = estate.dinner();
        let distribution = estate.settle_by(estate.rules.basis, &mut context.search())?;
        let is_compared = estate.rules.basis == Basis::Appraisals
            && distribution.is_decided.contains(&false)
            && named.scales.iter().all(|scale| *scale == Scale::Money)
            && dinner.morsel_count() * dinner.player_count() <= MAX_COMPARED;
        let by_bids = is_compared.then(|| estate.settle_by(Basis::Bids, &mut context.search())).transpose()?;
        let signs = || dinner.columns().iter().flat_map(|column| column.iter().map(|worth| worth.sign()));
        let are_chores = signs().all(Ordering::is_le) && signs().any(Ordering::is_lt);
        Ok(Self { named, distribution, are_chores, by_bids })
    }

    pub(crate) fn estate(&self) -> &Estate {
        &self.named.estate
    }

    pub(crate) fn settlement(&self) -> &Settlement {
        &self.distribution.settlement
    }

    pub(crate) fn basis(&self) -> Basis {
        self.estate().rules.basis
    }

    pub(crate) fn has_equal_shares(&self) -> bool {
        self.estate().dinner().has_equal_claims()
    }

    pub(crate) fn has_limits(&self) -> bool {
        self.estate().people.iter().any(|person| person.cash_limit.is_some())
    }

    pub(crate) fn has_sets(&self) -> bool {
        self.estate().items.iter().any(|item| item.with.is_some())
    }

    pub(crate) fn has_prices(&self) -> bool {
        self.estate().items.iter().any(|item| item.sale.is_some())
    }

    pub(crate) fn has_promises(&self) -> bool {
        self.distribution.is_decided.contains(&true)
    }

    pub(crate) fn has_open_items(&self) -> bool {
        self.distribution.is_decided.contains(&false)
    }

    /// Whether the people have divided the items themselves, and ask only what evens that out.
    pub(crate) fn is_only_payment(&self) -> bool {
        self.basis() == Basis::Appraisals && !self.has_open_items()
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

    /// "4 × Chair", if the item has several.
    pub(crate) fn pieces(&self, Run { item, count, .. }: Run) -> Arg {
        if self.estate().items[item].count > 1 {
            message!("pieces", count = count, item = item).into()
        } else {
            item.into()
        }
    }

    /// Her own figure for a morsel.
    pub(crate) fn worth(&self, person: PersonId, morsel: usize) -> Decimal {
        self.estate().dinner().utility(person.index(), morsel)
    }

    /// What her morsels count for in the payments.
    pub(crate) fn held(&self, person: PersonId) -> Decimal {
        self.bundle(person).iter().map(|&morsel| self.estate().counted(person, morsel)).sum()
    }

    pub(crate) fn cash(&self, person: PersonId) -> Decimal {
        self.settlement().cash.as_ref().map_or(Decimal::ZERO, |cash| cash[person].clone())
    }

    /// What she gets from a sale, or pays for it.
    pub(crate) fn sale_for(&self, person: PersonId) -> Option<Message> {
        let part = &self.settlement().from_sale.as_ref()?[person];
        match part.sign() {
            Ordering::Greater => Some(message!("receives_from_sale", person = person, sum = part.clone())),
            Ordering::Equal => None,
            Ordering::Less => Some(message!("pays_for_sale", person = person, sum = -part)),
        }
    }

    /// What she ends with, and what all comes to: at market value if that is what counts, or else by her own figures.
    pub(crate) fn own_and_whole(&self, person: PersonId) -> [Decimal; 2] {
        let unsold: Decimal = match self.basis() {
            Basis::Appraisals => self.estate().everyone().map(|other| self.held(other)).sum(),
            _ => self.distribution.views[person].values.iter().cloned().sum(),
        };
        [self.held(person) + self.cash(person), unsold + &self.settlement().proceeds]
    }

    /// Her part of that whole, if it means something: a part of a gain, or of chores a part of their burden.
    pub(crate) fn part(&self, person: PersonId) -> Option<Decimal> {
        let [own, whole] = self.own_and_whole(person);
        let sign = if self.are_chores { Ordering::Less } else { Ordering::Greater };
        (whole.sign() == sign && own.sign() != sign.reverse()).then(|| own.rounded_quotient(&whole, 15))
    }
}
