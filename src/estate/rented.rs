//! An estate of rooms that has been let. A cash limit is a budget.

use super::NamedEstate;
use crate::input::Context;
use crate::{Decimal, Error, Item, ItemId, Lease, PersonId, Tenancy, divide_rent};

pub(crate) struct Rented {
    pub(crate) named: NamedEstate,
    pub(crate) rent: Decimal,
    pub(crate) tenancy: Tenancy,
    pub(crate) parties: Vec<Party>,
}

/// People who must share a room, or one who must have a certain room.
pub(crate) struct Party {
    pub(crate) people: Vec<PersonId>,
    /// The room that is promised, if any.
    pub(crate) room: Option<ItemId>,
}

impl Rented {
    pub(crate) fn new(
        named: NamedEstate,
        rent: Decimal,
        parties: Vec<Party>,
        context: &Context,
    ) -> Result<Self, Error> {
        let estate = &named.estate;
        let mut lease = Lease::new(rent.clone()).with_unit(estate.rules.unit.clone());
        for (player, person) in estate.people.iter().enumerate() {
            if let Some(budget) = &person.cash_limit {
                lease = lease.with_budget(player, budget.clone());
            }
        }
        for party in &parties {
            let suits = |&(id, room): &(ItemId, &Item)| {
                party.room.map_or(room.count >= party.people.len(), |promised| promised == id)
            };
            let places = |(id, room): (ItemId, &Item)| estate.first_morsel(id)..estate.first_morsel(id) + room.count;
            let players = party.people.iter().map(|person| person.index()).collect();
            lease = lease.with_party(players, estate.lines().filter(suits).map(places).collect());
        }
        Ok(Self { tenancy: divide_rent(estate.dinner(), &lease, &mut context.search())?, named, rent, parties })
    }

    pub(crate) fn room(&self, tenant: PersonId) -> ItemId {
        self.named.estate.item_of(self.tenancy.rooms[tenant])
    }

    /// Whether she was not free to have any room.
    pub(crate) fn is_bound(&self, person: PersonId) -> bool {
        self.parties.iter().any(|party| party.people.contains(&person))
    }

    pub(crate) fn has_budgets(&self) -> bool {
        self.named.estate.people.iter().any(|person| person.cash_limit.is_some())
    }
}
