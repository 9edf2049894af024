//! An estate: people, items and rules. It is laid out as a dinner, with a morsel for each piece of each item, and settled so.

mod ids;
mod lines;

pub use ids::{ItemId, PersonId};
pub use lines::{Basis, Item, Person, Rules};

use crate::{Decimal, Dinner, Error, Money, PlayerView, Settlement, Terms, Work, settle};

/// What is to be divided, between whom, and how.
#[derive(Clone, Debug)]
pub struct Estate {
    /// By person.
    pub people: Vec<Person>,
    /// By item.
    pub items: Vec<Item>,
    /// How it is to be settled.
    pub rules: Rules,
    dinner: Dinner,
    /// By morsel.
    origins: Vec<ItemId>,
}

/// What an estate comes to.
#[derive(Clone, Debug)]
pub struct Distribution {
    /// Of the estate's dinner.
    pub settlement: Settlement,
    /// By morsel; `None` if it is sold.
    pub owners: Vec<Option<PersonId>>,
    /// By morsel, whether it was somebody's already, or goes with what was.
    pub is_decided: Vec<bool>,
    /// By person. With bids they count the cash as it is paid, which is after its rounding.
    pub views: Vec<PlayerView>,
}

impl Estate {
    /// The dinner has a morsel for each piece of each item, in order. An item that heads a set goes `with` itself.
    pub fn of_dinner(dinner: Dinner, people: Vec<Person>, items: Vec<Item>, rules: Rules) -> Self {
        let pieces = |(index, item): (usize, &Item)| std::iter::repeat_n(ItemId::new(index), item.count);
        let origins = items.iter().enumerate().flat_map(pieces).collect();
        Self { people, items, rules, dinner, origins }
    }

    /// Everyone's own figure for each piece.
    pub fn dinner(&self) -> &Dinner {
        &self.dinner
    }

    /// The item of which a morsel is a piece.
    pub fn item_of(&self, morsel: usize) -> ItemId {
        self.origins[morsel]
    }

    /// Its people, in order.
    pub fn everyone(&self) -> impl Iterator<Item = PersonId> + Clone + use<> {
        (0..self.people.len()).map(PersonId::new)
    }

    /// What a morsel would fetch.
    pub fn price(&self, morsel: usize) -> Option<&Decimal> {
        self.items[self.origins[morsel]].sale.as_ref()
    }

    /// What a morsel counts for in the payments, if this person has it.
    pub fn counted(&self, person: PersonId, morsel: usize) -> Decimal {
        let amount = self.items[self.origins[morsel]].amount.as_ref();
        let appraisal = amount.filter(|_| self.rules.basis == Basis::Appraisals);
        appraisal.cloned().unwrap_or_else(|| self.dinner.utility(person.index(), morsel))
    }

    fn terms(&self, basis: Basis) -> Terms {
        let money = match basis {
            Basis::None => Money::None,
            Basis::Bids => Money::Bids,
            Basis::Appraisals => {
                Money::Appraisals(self.origins.iter().filter_map(|&item| self.items[item].amount.clone()).collect())
            }
        };
        let mut terms = Terms::default().with_money(money).with_unit(self.rules.unit.clone());
        for (morsel, &origin) in self.origins.iter().enumerate() {
            let item = &self.items[origin];
            if let Some((keeper, _)) = item.to.first() {
                terms = terms.with_kept(keeper.index(), [morsel]);
            }
            if let Some(head) = item.with {
                terms = terms.with_together([self.origins.partition_point(|&other| other < head), morsel]);
            }
            if let Some(price) = &item.sale {
                terms = terms.with_sale(morsel, price.clone());
            }
        }
        for (player, person) in self.people.iter().enumerate() {
            if let Some(limit) = &person.cash_limit {
                terms = terms.with_cash_limit(player, limit.clone());
            }
        }
        self.rules.lot.iter().fold(terms, Terms::with_lot)
    }

    /// Settles it by these figures, which need not be those of its rules.
    ///
    /// # Errors
    /// As for [`settle`].
    pub fn settle_by(&self, basis: Basis, work: &mut Work) -> Result<Distribution, Error> {
        let settlement = settle(&self.dinner, &self.terms(basis), work)?;
        let groups = &settlement.groups;
        let mut decided_groups = vec![false; groups.len()];
        for (&group, &item) in groups.iter().zip(&self.origins) {
            decided_groups[group] |= !self.items[item].to.is_empty();
        }
        let mut owners = vec![None; groups.len()];
        for (person, bundle) in self.everyone().zip(&settlement.outcome.bundles) {
            for &morsel in bundle {
                owners[morsel] = Some(person);
            }
        }
        let views = match &settlement.cash {
            Some(paid) if basis == Basis::Bids => {
                PlayerView::of_all(&self.dinner, &settlement.outcome, Some((paid, &Decimal::ONE)))
            }
            _ => settlement.views.clone(),
        };
        Ok(Distribution {
            is_decided: groups.iter().map(|&group| decided_groups[group]).collect(),
            owners,
            views,
            settlement,
        })
    }
}
