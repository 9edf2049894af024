//! A tenancy with the names and the units that its people know, and what is true of it.

use std::cmp::Ordering;

use super::request::{RentRequest, RentTerms};
use crate::api::paper::written;
use crate::api::prelude::*;
use crate::problem::wording::{listed, listed_in_full, spoken};
use crate::{Decimal, Tenancy, divide_rent};

pub(crate) struct Rented {
    pub(super) named: NamedDinner,
    pub(super) terms: RentTerms,
    pub(super) tenancy: Tenancy,
}

impl Rented {
    pub(super) fn new(mut request: RentRequest, context: &Context) -> Result<Self, Problem> {
        let terms = request.terms()?;
        context.linear().reserve(footprint(&request.dinner.dinner, 0))?;
        let tenancy = divide_rent(&request.dinner.dinner, &terms.lease(), &mut context.search())?;
        Ok(Self { named: request.dinner, terms, tenancy })
    }

    pub(super) fn players(&self) -> std::ops::Range<usize> {
        0..self.named.players.len()
    }

    pub(super) fn name(&self, player: usize) -> &str {
        &self.terms.particulars.people[player]
    }

    pub(super) fn cash(&self, sum: &Decimal) -> String {
        let of_table = self.named.reading().and_then(|reading| reading.currency);
        written(sum, self.terms.particulars.currency.as_deref().or(of_table).unwrap_or_default(), true)
    }

    /// The places of a room for two have one name.
    fn room_name(&self, room: usize) -> String {
        match (self.named.stem(room), self.named.label(room)) {
            (Some(stem), _) => spoken(stem),
            (None, Label::Name(name)) => spoken(name),
            (None, Label::Position(position)) => format!("room {position}"),
        }
    }

    pub(super) fn room_of(&self, player: usize) -> String {
        self.room_name(self.tenancy.rooms[player])
    }

    /// The others who have a place in her room.
    pub(super) fn room_mates(&self, player: usize) -> Vec<usize> {
        let stem = |player: usize| self.named.stem(self.tenancy.rooms[player]);
        self.players()
            .filter(|&other| other != player && stem(player).is_some() && stem(other) == stem(player))
            .collect()
    }

    /// "Ann has “Attic”, and pays $500."
    pub(super) fn duty(&self, player: usize) -> String {
        let name = self.name(player);
        let room = self.room_of(player);
        let rent = &self.tenancy.rents[player];
        let lives = match &self.room_mates(player)[..] {
            [] => format!("has “{room}”"),
            mates => format!("shares “{room}” with {}", self.terms.particulars.names(mates.iter().copied())),
        };
        match rent.sign() {
            Ordering::Greater => format!("{name} {lives}, and pays {}.", self.cash(rent)),
            Ordering::Equal => format!("{name} {lives}, and pays nothing."),
            Ordering::Less => format!("{name} {lives}, and is paid {} by the others.", self.cash(&-rent)),
        }
    }

    /// How much better another's room at its rent would suit her. Above 0 it is envy.
    fn lure(&self, player: usize, tenant: usize) -> Decimal {
        let gain = |tenant: usize| self.worth(player, tenant) - &self.tenancy.rents[tenant];
        gain(tenant) - gain(player)
    }

    /// What the tenant's room is worth to the player.
    fn worth(&self, player: usize, tenant: usize) -> Decimal {
        self.named.dinner.utility(player, self.tenancy.rooms[tenant])
    }

    /// In her own numbers, why no other room at its rent would suit her better.
    pub(super) fn standing(&self, player: usize) -> String {
        let name = self.name(player);
        let rents = &self.tenancy.rents;
        let differs = |difference: Decimal| match difference.sign() {
            Ordering::Greater => format!("{} more", self.cash(&difference)),
            Ordering::Equal => "the same".into(),
            Ordering::Less => format!("{} less", self.cash(&-difference)),
        };
        // Of the places in one room, the cheapest speaks for all.
        let speaks = |&tenant: &usize| {
            let mates = self.room_mates(tenant);
            tenant != player
                && !mates.contains(&player)
                && mates.iter().all(|&mate| (&rents[tenant], tenant) < (&rents[mate], mate))
        };
        let others: Vec<usize> = self.players().filter(speaks).collect();
        let mut sentences =
            vec![format!("To {name}, “{}” is worth {}.", self.room_of(player), self.cash(&self.worth(player, player)))];
        sentences.extend(others.iter().map(|&tenant| {
            let cost = differs(&rents[tenant] - &rents[player]);
            let worth = differs(self.worth(player, tenant) - self.worth(player, player));
            format!("“{}” costs {cost}, and is worth {worth} to {name}.", self.room_of(tenant))
        }));
        let Some(best) = others.iter().map(|&tenant| self.lure(player, tenant)).max() else {
            return sentences.join(" ");
        };
        let rivals = others.iter().filter(|&&tenant| self.lure(player, tenant) == best);
        let rivals = listed_in_full(rivals.map(|&tenant| format!("“{}”", self.room_of(tenant))), "or");
        sentences.push(match best.sign() {
            Ordering::Less => format!("So at these rents, every other room would suit {name} less well."),
            Ordering::Equal => {
                format!("So at these rents {rivals} would suit {name} just as well, and no room better.")
            }
            Ordering::Greater => {
                format!("So {rivals} would suit {name} better by {}, which is only the rounding.", self.cash(&best))
            }
        });
        sentences.join(" ")
    }

    pub(super) fn explanation(&self, player: usize) -> String {
        let over = self
            .overstep(player)
            .map(|over| format!("That is {} over {}'s budget.", self.cash(&over), self.name(player)));
        [Some(self.duty(player)), over, Some(self.standing(player))].into_iter().flatten().collect::<Vec<_>>().join(" ")
    }

    pub(super) fn summary(&self) -> Vec<String> {
        let is_envy = |player: usize| self.players().any(|tenant| self.lure(player, tenant).sign().is_gt());
        let rounding = if self.players().any(is_envy) { ", but for the rounding" } else { "" };
        let has_budgets = self.terms.budgets.iter().any(Option::is_some);
        let mut conditions = vec!["leave no envy"];
        if self.tenancy.rents.iter().all(|rent| rent.sign().is_ge()) {
            conditions.push("pay nobody to live here");
        }
        if has_budgets {
            let do_hold = self.tenancy.over_budget.sign().is_eq();
            conditions.push(if do_hold { "fit the budgets" } else { "overstep the budgets least" });
        }
        let mut sentences = vec![
            "The rooms go where they are worth the most in all.".into(),
            format!("By their own values, nobody would rather have another's room at its rent{rounding}."),
            format!(
                "Of all the rents for these rooms that {}, these are the best for whoever gains least: that is, whose room is worth the least above its rent.",
                listed_in_full(conditions, "and")
            ),
        ];
        let can_swap = |&(one, other): &(usize, usize)| {
            let is_level = self.lure(one, other).sign().is_eq() && self.lure(other, one).sign().is_eq();
            is_level && !self.room_mates(one).contains(&other)
        };
        let pairs = self.players().flat_map(|one| (0..one).map(move |other| (other, one)));
        if pairs.into_iter().any(|pair| can_swap(&pair)) {
            let by = if has_budgets { "The budgets and the order" } else { "The order" };
            sentences.push(format!("Some could swap rooms and rents, and be just as well off. {by} in which the people are listed decided that."));
        }
        sentences
    }

    pub(super) const GUARANTEE: &str = "Whatever the others state, a person who states their true values has no cause to envy \
        anyone, but for rounding. Someone who knows the others' values can lower their own rent by stating other values, or a \
        lower budget than is true, so values are best given unseen.";

    /// What to know before signing, apart from the budgets.
    pub(super) fn warnings(&self) -> Vec<String> {
        let (Tenancy { rooms, rents, .. }, particulars) = (&self.tenancy, &self.terms.particulars);
        let mut warnings = Vec::new();
        let paid: Vec<usize> = self.players().filter(|&player| rents[player].sign().is_lt()).collect();
        if !paid.is_empty() {
            warnings.push(format!(
                "{} {} paid to take a room. By the values given, the rooms differ by more than the rent can even out, so somebody would envy otherwise. Check those values.",
                particulars.names(paid.iter().copied()), if paid.len() == 1 { "is" } else { "are" }
            ));
        }
        let has_odd_rent = |&player: &usize| self.room_mates(player).iter().any(|&mate| rents[mate] != rents[player]);
        if self.players().any(|player| has_odd_rent(&player)) {
            warnings.push(format!(
                "Places in one room differ by {}, so that the rents add up exactly.",
                self.cash(&self.terms.unit)
            ));
        }
        let spare = (0..self.named.dinner.morsel_count()).filter(|room| !rooms.contains(room));
        if rooms.len() < self.named.dinner.morsel_count() {
            let described = |room: usize| {
                let place = if self.named.stem(room).is_some() { "a place in " } else { "" };
                format!("{place}“{}”", self.room_name(room))
            };
            warnings.push(format!(
                "Left empty: {}. The rents above cover the whole home.",
                listed(spare.map(described), "and")
            ));
        }
        let stated = self.named.reading().and_then(|reading| reading.rent.as_ref()?.parse::<Decimal>().ok());
        if let Some(stated) = stated.filter(|stated| *stated != self.terms.rent) {
            warnings.push(format!(
                "The sheet gives the rent as {}, but {} was divided, as asked.",
                self.cash(&stated),
                self.cash(&self.terms.rent)
            ));
        }
        warnings
    }

    /// The budgets that were used, unless they are secret.
    pub(super) fn budgets(&self) -> Option<String> {
        let budget = |player: usize| {
            Some(format!("{} can pay at most {}", self.name(player), self.cash(self.terms.budgets[player].as_ref()?)))
        };
        let budgets: Vec<String> = self.players().filter_map(budget).collect();
        let are_told = !budgets.is_empty() && !self.terms.particulars.are_values_secret;
        are_told.then(|| listed_in_full(budgets, "and") + ".")
    }

    /// By how much her rent is above her budget, if it is.
    pub(super) fn overstep(&self, player: usize) -> Option<Decimal> {
        let over = &self.tenancy.rents[player] - self.terms.budgets[player].as_ref()?;
        over.sign().is_gt().then_some(over)
    }

    /// If the budgets do not hold: by how much, and whose.
    pub(super) fn budget_warning(&self) -> Option<String> {
        let over = |player: usize| Some(format!("{}'s by {}", self.name(player), self.cash(&self.overstep(player)?)));
        let oversteps: Vec<String> = self.players().filter_map(over).collect();
        oversteps.first()?;
        let all_budgets: Option<Decimal> = self.terms.budgets.iter().cloned().sum();
        let cause = if all_budgets.is_some_and(|all| all < self.terms.rent) {
            "The budgets add up to less than the rent. These rents go over a budget"
        } else if self.tenancy.over_budget.sign().is_eq() {
            "Rounding takes these rents over a budget"
        } else if self.tenancy.rents.iter().all(|rent| rent.sign().is_ge()) {
            "With these rooms, no rents of 0 or more fit the budgets and leave no envy. These rents go over a budget"
        } else {
            "With these rooms, no rents fit the budgets and leave no envy. These rents go over a budget"
        };
        let whose = if self.terms.particulars.are_values_secret {
            "each person's own page says whether it is theirs".into()
        } else {
            listed_in_full(oversteps, "and")
        };
        Some(format!("{cause}: {whose}. Do not sign for more than you can pay."))
    }

    pub(super) fn suggestions(&self) -> Vec<String> {
        self.budget_warning().into_iter().chain(self.warnings()).collect()
    }
}
