//! A group that was sent as a dinner, and the listing that says the same.

use super::charter::{Charter, Listing};
use super::terms::{Dinner, GroupTerms};
use crate::input::estate::{EstateBody, ItemBody, Kind, PersonBody, Recipients};
use crate::input::json::Number;
use crate::input::{Money, MorselRef, Name, Names};

/// An estate's lines, found by the names of a dinner.
struct Lines {
    estate: EstateBody,
    players: Names,
    morsels: Names,
    /// Whether every term has found its place.
    is_whole: bool,
}

impl Lines {
    fn item(&mut self, name: &str) -> Option<&mut ItemBody> {
        let found = self.morsels.position(name);
        self.is_whole &= found.is_some();
        self.estate.items.get_mut(found?)
    }

    /// An estate cannot speak of one of several copies.
    fn single(&mut self, morsel: &MorselRef, has_copies: bool) -> Option<&mut ItemBody> {
        let found = match morsel {
            MorselRef::Name(name) => self.morsels.position(name),
            MorselRef::Position(position) => Some(*position).filter(|_| !has_copies),
        };
        let item = found.and_then(|found| self.estate.items.get_mut(found)).filter(|item| item.count.is_none());
        self.is_whole &= item.is_some();
        item
    }

    fn add_figures(&mut self, terms: &GroupTerms) {
        for (name, share) in terms.entitlements.iter().flat_map(|shares| &shares.0) {
            if let Some(person) = self.players.position(name) {
                self.estate.people[person].share = Some(Number(share.clone()));
            }
        }
        for (name, count) in terms.copies.iter().flat_map(|copies| &copies.0) {
            self.item(name).into_iter().for_each(|item| item.count = Some(*count));
        }
        for (name, sum) in terms.appraisals.iter().flat_map(|sums| &sums.0) {
            self.item(name).into_iter().for_each(|item| item.amount = Some(Number(sum.clone())));
        }
        for (name, sum) in terms.sale.iter().flat_map(|sums| &sums.0) {
            self.item(name).into_iter().for_each(|item| item.sale = Some(Number(sum.clone())));
        }
    }

    fn add_bonds(&mut self, terms: &GroupTerms) {
        let has_copies = terms.copies.is_some();
        for (name, morsels) in terms.kept.iter().flat_map(|kept| &kept.0) {
            for morsel in morsels {
                if let Some(item) = self.single(morsel, has_copies) {
                    item.to = Some(Recipients::One(name.clone()));
                }
            }
        }
        for (head, rest) in terms.together.iter().flatten().filter_map(|set| set.split_first()) {
            let head = self.single(head, has_copies).map(|head| head.name.0.clone());
            for morsel in rest {
                let earlier =
                    self.single(morsel, has_copies).map(|item| std::mem::replace(&mut item.with, head.clone()));
                self.is_whole &= earlier.flatten().is_none();
            }
        }
    }

    /// A burden that has an agreed figure and goes with something is a debt on that.
    fn add_burdens(&mut self, terms: &GroupTerms) {
        for name in terms.burdens.iter().flatten() {
            let Some(item) = self.item(name) else { continue };
            let is_debt = item.with.is_some() && item.amount.is_some();
            item.kind = Some(if is_debt { Kind::Debt } else { Kind::Chore });
            item.amount = item.amount.take().map(|amount| Number(amount.0.abs()));
            let has_price = item.sale.take().is_some();
            self.is_whole &= is_debt || !has_price;
        }
    }
}

impl Dinner {
    fn lines(&self) -> Lines {
        let person = |name: &String| PersonBody { name: Name(name.clone()), ..PersonBody::default() };
        let item = |name: &String| ItemBody { name: Name(name.clone()), ..ItemBody::default() };
        let (people, items) = (self.players.iter().map(person).collect(), self.morsels.iter().map(item).collect());
        let (players, morsels) = (self.players.iter().collect(), self.morsels.iter().collect());
        let mut lines = Lines { estate: EstateBody { people, items }, players, morsels, is_whole: true };
        lines.add_figures(&self.terms.meaning);
        lines.add_bonds(&self.terms.meaning);
        lines.add_burdens(&self.terms.meaning);
        lines
    }

    /// Whether an estate can say all that its terms do.
    pub(crate) fn is_an_estate(&self) -> bool {
        self.lines().is_whole
    }

    pub(crate) fn charter(self, title: Option<String>, deadline: Option<String>) -> Charter {
        let GroupTerms { money, rent, unit, currency, due, remarks, .. } = self.terms.meaning.clone();
        let listing = Listing {
            estate: self.lines().estate,
            money: money.or(rent.is_none().then_some(Money::None)),
            method: None,
            order: None,
            pick_seconds: None,
            rent: rent.map(Number),
            unit: unit.map(Number),
            lot: None,
            first: None,
            title,
            currency,
            due,
            remarks,
            language: None,
            instalments: None,
            deadline,
            revision: None,
        };
        Charter { listing, dinner: Some(self) }
    }
}
