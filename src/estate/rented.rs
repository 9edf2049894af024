//! An estate of rooms that has been let. A cash limit is a budget.

use super::NamedEstate;
use crate::input::Context;
use crate::{Decimal, Error, ItemId, Lease, PersonId, Tenancy, divide_rent};

pub(crate) struct Rented {
    pub(crate) named: NamedEstate,
    pub(crate) rent: Decimal,
    pub(crate) tenancy: Tenancy,
}

impl Rented {
    pub(crate) fn new(named: NamedEstate, rent: Decimal, context: &Context) -> Result<Self, Error> {
        let estate = &named.estate;
        let mut lease = Lease::new(rent.clone()).with_unit(estate.rules.unit.clone());
        for (player, person) in estate.people.iter().enumerate() {
            if let Some(budget) = &person.cash_limit {
                lease = lease.with_budget(player, budget.clone());
            }
        }
        Ok(Self { tenancy: divide_rent(estate.dinner(), &lease, &mut context.search())?, named, rent })
    }

    pub(crate) fn room(&self, tenant: PersonId) -> ItemId {
        self.named.estate.item_of(self.tenancy.rooms[tenant])
    }

    pub(crate) fn has_budgets(&self) -> bool {
        self.named.estate.people.iter().any(|person| person.cash_limit.is_some())
    }
}
