//! An estate that makes sense, and what can be asked of it before it is settled.

use super::check;
use super::ids::{ItemId, PersonId};
use super::layout::{Destiny, Layout};
use super::lines::{Basis, Item, Kind, Person, Rules};
use super::shelf::Shelf;
use crate::{Decimal, Dinner, Error};

/// A balance sheet: what is to be divided, between whom, and how. It is valid by construction.
///
/// Ben has had 30 already, so he gets less of the account:
///
/// ```
/// # extern crate crossout_core as crossout;
/// use crossout::{Basis, Estate, Item, ItemId, Kind, Person, PersonId, Rules, Work};
///
/// let people = ["Ann", "Ben", "Cy"].map(Person::new).into();
/// let mut account = Item::new("Account", Kind::Fund);
/// account.amount = Some(90.into());
/// let mut deposit = Item::new("Deposit", Kind::Advance);
/// deposit.amount = Some(30.into());
/// deposit.to = vec![(PersonId::new(1), 1.into())];
///
/// let estate = Estate::new(people, vec![account, deposit], Rules::new(Basis::Bids))?;
/// let distribution = estate.settle(&mut Work::default())?;
/// let account = estate.portions(&distribution, ItemId::new(0));
/// let parts = account.to.iter().map(|portion| portion.quantity.to_string());
/// assert!(parts.eq(["40", "10", "40"]));
/// assert!(distribution.payments.is_empty());
/// # Ok::<(), crossout::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Estate {
    #[doc(hidden)]
    pub people: Vec<Person>,
    /// Here `with` names the head of an item's set, and a head goes with itself.
    #[doc(hidden)]
    pub items: Shelf,
    #[doc(hidden)]
    pub rules: Rules,
    pub(super) layout: Layout,
}

impl Estate {
    /// People and items are known by their places in these lists.
    ///
    /// # Errors
    /// [`Error::Flawed`], with what makes no sense and where.
    pub fn new(people: Vec<Person>, mut items: Vec<Item>, rules: Rules) -> Result<Self, Error> {
        for (index, head) in check::all_lines(&people, &items, &rules)?.into_iter().enumerate() {
            if head.index() != index {
                (items[index].with, items[head].with) = (Some(head), Some(head));
            }
            items[index].to.retain(|(_, ratio)| ratio.sign().is_gt());
            items[index].to.sort_by_key(|(person, _)| &people[*person].name);
        }
        let layout = Layout::new(&people, &items, &rules)?;
        let mut shelf = Shelf::default();
        for mut item in items {
            shelf.push(&std::mem::take(&mut item.name), item);
        }
        Ok(Self { layout, people, items: shelf, rules })
    }

    /// The dinner has a morsel for each piece of these things, in order. Its figures and its order of turns stand.
    #[doc(hidden)]
    pub fn of_dinner(dinner: Dinner, people: Vec<Person>, items: Shelf, rules: Rules) -> Self {
        Self { layout: Layout::of_dinner(dinner, &items, rules.basis), people, items, rules }
    }

    /// Everyone's own figure for each piece.
    #[doc(hidden)]
    pub fn dinner(&self) -> &Dinner {
        &self.layout.dinner
    }

    /// The item of which a morsel is a piece or a part.
    #[doc(hidden)]
    pub fn item_of(&self, morsel: usize) -> ItemId {
        self.layout.origins[morsel]
    }

    #[doc(hidden)]
    pub fn first_morsel(&self, item: ItemId) -> usize {
        self.layout.firsts[item] as usize
    }

    #[doc(hidden)]
    pub fn everyone(&self) -> impl Iterator<Item = PersonId> + Clone + use<> {
        (0..self.people.len()).map(PersonId::new)
    }

    #[doc(hidden)]
    pub fn lines(&self) -> impl Iterator<Item = (ItemId, &Item)> + Clone {
        self.items.iter().enumerate().map(|(index, item)| (ItemId::new(index), item))
    }

    /// Whether ties follow the order in which the people are listed. If not, they follow the names.
    #[doc(hidden)]
    pub fn is_seated_as_listed(&self) -> bool {
        self.layout.seats.is_sorted()
    }

    /// The head of an item's set, or else the item itself.
    #[doc(hidden)]
    pub fn head(&self, item: ItemId) -> &Item {
        &self.items[self.items[item].with.unwrap_or(item)]
    }

    /// What a morsel would fetch.
    #[doc(hidden)]
    pub fn price(&self, morsel: usize) -> Option<&Decimal> {
        self.layout.prices.get(morsel)?.as_ref()
    }

    /// What a morsel counts for in the payments, if this person has it.
    #[doc(hidden)]
    pub fn counted(&self, person: PersonId, morsel: usize) -> Decimal {
        match self.rules.basis {
            Basis::Bids => self.layout.dinner.utility(person.index(), morsel),
            _ => self.layout.sums.get(morsel).cloned().unwrap_or_default(),
        }
    }

    /// The sum of her advances, if she has had any.
    #[doc(hidden)]
    pub fn advances(&self, person: PersonId) -> Option<Decimal> {
        let advances = self.lines().filter(|(_, item)| item.kind == Kind::Advance);
        let hers = advances.flat_map(|(id, _)| self.layout.morsels(id));
        let hers = hers.filter(|&morsel| self.layout.keepers[morsel] == Some(person.index() as u8));
        hers.map(|morsel| self.layout.sums[morsel].clone()).reduce(|all, sum| all + sum)
    }

    /// The funds that she holds and that can be drawn on, the least taxed first, with what each counts for.
    pub(super) fn held_funds(&self, person: PersonId) -> Vec<(ItemId, Decimal)> {
        let is_hers = |&(id, item): &(ItemId, &Item)| {
            item.kind == Kind::Fund && item.holder == Some(person) && self.layout.destinies[id] == Destiny::Held
        };
        let mut funds: Vec<_> = self.lines().filter(is_hers).filter(|_| self.rules.instalments.is_none()).collect();
        funds.sort_by_key(|&(id, fund)| (fund.tax.clone().unwrap_or_default(), self.items.name(id)));
        funds.into_iter().map(|(id, fund)| (id, fund.net(&self.rules.grain()))).collect()
    }

    /// The most that she can pay at once, in whole units.
    pub(super) fn payable(&self, person: PersonId) -> Option<Decimal> {
        Some(self.people[person].cash_limit.as_ref()?.floor_quotient(&self.rules.unit) * &self.rules.unit)
    }
}
