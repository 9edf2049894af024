//! Rent division: a room for each player, and rents at which nobody would rather have another's.

mod assignment;
mod bonds;
mod prices;

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::ops::Range;

use bonds::{Bonds, Party};
use prices::Flat;

use crate::{Decimal, Dinner, Error, Work};

/// The digits of an overstep that is no decimal, such as a third.
const DIGITS: u32 = 15;

/// The rent of a whole home, and what each player can pay.
#[derive(Clone, Debug)]
pub struct Lease {
    rent: Decimal,
    unit: Decimal,
    budgets: Vec<(usize, Decimal)>,
    parties: Vec<Party>,
}

impl Lease {
    /// With no budgets, and a unit of 0.01.
    pub fn new(rent: impl Into<Decimal>) -> Self {
        Self { rent: rent.into(), unit: Decimal::small(1, -2), budgets: Vec::new(), parties: Vec::new() }
    }

    /// Each rent is a multiple of this.
    #[must_use]
    pub fn with_unit(mut self, unit: impl Into<Decimal>) -> Self {
        self.unit = unit.into();
        self
    }

    /// The most that this player can pay.
    #[must_use]
    pub fn with_budget(mut self, player: usize, budget: impl Into<Decimal>) -> Self {
        self.budgets.push((player, budget.into()));
        self
    }

    /// These players all get places in one of these rooms, which are ranges of morsels. No player is in two parties.
    #[doc(hidden)]
    #[must_use]
    pub fn with_party(mut self, players: Vec<usize>, rooms: Vec<Range<usize>>) -> Self {
        self.parties.push(Party { players, rooms });
        self
    }

    /// By player, her budget; or what is wrong with the lease for this dinner.
    fn checked_budgets(&self, dinner: &Dinner) -> Result<Vec<Option<Decimal>>, Error> {
        if dinner.weights().is_some() {
            return Err(Error::WeightsUnsupported);
        } else if !dinner.has_equal_claims() {
            return Err(Error::EntitlementsUnsupported);
        } else if dinner.morsel_count() < dinner.player_count() {
            return Err(Error::TooFewRooms);
        } else if self.unit <= Decimal::ZERO {
            return Err(Error::UnitOutOfRange);
        } else if self.rent <= Decimal::ZERO || self.rent.remainder(&self.unit) != Decimal::ZERO {
            return Err(Error::RentOutOfRange);
        }
        let mut budgets = vec![None; dinner.player_count()];
        for (player, budget) in &self.budgets {
            if *budget < Decimal::ZERO {
                return Err(Error::NegativeLimit(*player));
            }
            *budgets.get_mut(*player).ok_or(Error::UnknownPlayer(*player))? = Some(budget.clone());
        }
        Ok(budgets)
    }
}

/// Who lives where, and what she pays.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tenancy {
    /// By player, the morsel that is her room.
    pub rooms: Vec<usize>,
    /// By player: multiples of the unit that add up to the rent. Below 0, she is paid to take her room.
    pub rents: Vec<Decimal>,
    /// The least by which the budgets must be overstepped for nobody to envy; 0 if they hold. It has up to 15 digits.
    pub over_budget: Decimal,
    /// Whether nobody would rather have another's room at its rent, before rounding.
    pub envy_free: bool,
    /// Whether each of the `rents` is within its player's budget.
    pub within_budgets: bool,
}

/// Gives each player one morsel as her room, and divides the rent so that nobody envies.
///
/// Of the envy-free rents it takes those that are best for whoever gains least, then for the next, and so on
/// (Gal, Mash, Procaccia and Zick, 2017), within the budgets (after Procaccia, Velez and Yu, 2018). No rent is
/// below 0 unless envy cannot be avoided otherwise. Spare rooms stay empty. It takes about players³ steps.
///
/// ```
/// # extern crate crossout_core as crossout;
/// use crossout::{Dinner, Lease, Work, divide_rent};
///
/// // A row for each room, and in it a number for each player.
/// let flat = Dinner::new([[1200, 1000, 900], [800, 900, 900], [400, 500, 600]])?;
/// let tenancy = divide_rent(&flat, &Lease::new(2400).with_budget(0, 1000), &mut Work::default())?;
/// assert_eq!(tenancy.rooms, [0, 1, 2]);
/// assert_eq!(tenancy.rents, [1000.into(), 850.into(), 550.into()]);
/// # Ok::<(), crossout::Error>(())
/// ```
///
/// # Errors
///
/// If there are fewer rooms than players; the rent is no positive multiple of the unit; a budget is below 0 or
/// of no player; the dinner has weights or unequal entitlements; or the watcher of `work` calls it off.
pub fn divide_rent(dinner: &Dinner, lease: &Lease, work: &mut Work) -> Result<Tenancy, Error> {
    let budgets = lease.checked_budgets(dinner)?;
    work.unlimited(|work| {
        let rooms = candidates(dinner, lease, work)?;
        let exact = fairest(dinner, &rooms, lease, &budgets, work)?;
        let tenancy = exact.rounded(dinner, lease, &budgets);
        if tenancy.within_budgets || tenancy.over_budget > Decimal::ZERO {
            return Ok(tenancy);
        }
        // A rent was rounded up past a budget that is no multiple of the unit.
        let rounded_down = |budget: &Decimal| budget.floor_quotient(&lease.unit) * &lease.unit;
        let payable: Vec<_> = budgets.iter().map(|budget| budget.as_ref().map(rounded_down)).collect();
        let stricter = fairest(dinner, &rooms, lease, &payable, work)?.rounded(dinner, lease, &budgets);
        if stricter.over_budget == Decimal::ZERO {
            return Ok(stricter);
        }
        Ok(exact.within(&budgets, &tenancy, &lease.unit).unwrap_or(tenancy))
    })
}

/// The rooms that are among somebody's best. She needs only as many as there are players, to be sure of one.
fn candidates(dinner: &Dinner, lease: &Lease, work: &mut Work) -> Result<Vec<usize>, Error> {
    let parties = lease.parties.iter().flat_map(|party| &party.rooms);
    let mut candidates: BTreeSet<usize> = parties.flat_map(|room| room.clone().take(dinner.player_count())).collect();
    let mut rooms: Vec<u32> = (0..dinner.morsel_count() as u32).collect();
    // A few more than that, so that rooms that tie are seen.
    let kept = (2 * dinner.player_count()).min(rooms.len());
    for column in &dinner.columns {
        work.spend(rooms.len())?;
        rooms.select_nth_unstable_by(kept - 1, |&one, &other| column.compare(other, one).then(one.cmp(&other)));
        candidates.extend(rooms[..kept].iter().map(|&room| room as usize));
    }
    Ok(candidates.into_iter().collect())
}

/// A tenancy before rounding. Its sums are `scale` times the true ones.
struct Exact {
    rooms: Vec<usize>,
    rents: Vec<Decimal>,
    overstep: Decimal,
    scale: Decimal,
}

/// Of the equally good sets of these rooms, the one that oversteps the budgets least, and is then the fairest.
fn fairest(
    dinner: &Dinner,
    rooms: &[usize],
    lease: &Lease,
    budgets: &[Option<Decimal>],
    work: &mut Work,
) -> Result<Exact, Error> {
    let players = 0..dinner.player_count();
    let worths: Vec<Vec<Decimal>> =
        players.clone().map(|player| rooms.iter().map(|&room| dinner.utility(player, room)).collect()).collect();
    let bonds = Bonds::best(&lease.parties, rooms, &worths, work)?;
    // A little more than the cost breaks every tie for the bonds.
    let assignments = assignment::best(&bonds.felt(rooms, &worths, &Decimal::ONE), work)?;
    let worths = bonds.felt(rooms, &worths, &Decimal::ZERO);
    let is_bound: Vec<bool> = bonds.rooms.iter().map(Option::is_some).collect();
    let numbers = worths.iter().flatten().chain(budgets.iter().flatten()).chain([&lease.rent]);
    let finest = numbers.map(Decimal::exponent).fold(0, i32::min);
    let factorial: i128 = (1..=players.len() as i128).product();
    let scale = Decimal::small(players.len() as i128 * factorial, -finest);
    let budgets: Vec<_> = budgets.iter().map(|budget| budget.as_ref().map(|budget| budget * &scale)).collect();

    let price = |assignment: Vec<usize>| {
        let scaled = |own: &Vec<Decimal>| assignment.iter().map(|&room| &own[room] * &scale).collect();
        let priced = Flat::new(worths.iter().map(scaled).collect()).price(&(&lease.rent * &scale), &budgets, &is_bound);
        let mut exact = Exact {
            rooms: vec![0; players.len()],
            rents: vec![Decimal::ZERO; players.len()],
            overstep: priced.overstep,
            scale: scale.clone(),
        };
        for ((tenant, rent), room) in priced.tenants.into_iter().zip(priced.rents).zip(assignment) {
            exact.rooms[tenant] = rooms[room];
            exact.rents[tenant] = rent;
        }
        exact
    };
    let merit = |exact: &Exact| {
        let mut gains: Vec<Decimal> = players.clone().map(|player| exact.gain(dinner, player, player)).collect();
        gains.sort_unstable();
        let is_anyone_paid = exact.rents.iter().any(|rent| *rent < Decimal::ZERO);
        (is_anyone_paid, exact.overstep.clone(), Reverse(gains))
    };
    assignments.into_iter().map(price).min_by_key(merit).ok_or(Error::TooFewRooms)
}

impl Exact {
    /// What the tenant's room is worth to the player, less its rent.
    fn gain(&self, dinner: &Dinner, player: usize, tenant: usize) -> Decimal {
        dinner.utility(player, self.rooms[tenant]) * &self.scale - &self.rents[tenant]
    }

    /// By largest remainder, so that envy is at most a unit.
    fn rounded(&self, dinner: &Dinner, lease: &Lease, budgets: &[Option<Decimal>]) -> Tenancy {
        let players = 0..self.rooms.len();
        let unit = &lease.unit;
        let mut rents: Vec<Decimal> =
            self.rents.iter().map(|rent| rent.floor_quotient(&(unit * &self.scale)) * unit).collect();
        let remainders: Vec<Decimal> =
            self.rents.iter().zip(&rents).map(|(exact, rent)| exact - &(rent * &self.scale)).collect();
        let mut missing = &lease.rent - &rents.iter().cloned().sum::<Decimal>();

        // Equal rents, as of the places in one room, go up together where the units allow.
        let mut by_rent: Vec<usize> = players.clone().collect();
        by_rent.sort_by_key(|&player| Reverse(&self.rents[player]));
        let mut equals: Vec<&[usize]> = by_rent.chunk_by(|&one, &other| self.rents[one] == self.rents[other]).collect();
        while missing > Decimal::ZERO {
            let priority = |&index: &usize| {
                let group = equals[index];
                let fits = unit * &Decimal::from(group.len()) <= missing;
                Reverse((&remainders[group[0]], fits, group.len()))
            };
            let Some(next) = (0..equals.len()).min_by_key(priority) else { break };
            for &player in equals.remove(next) {
                let more = unit.min(&missing).clone();
                rents[player] += &more;
                missing -= &more;
            }
        }

        let is_content = |player: usize| {
            players.clone().all(|other| self.gain(dinner, player, player) >= self.gain(dinner, player, other))
        };
        Tenancy {
            envy_free: players.clone().all(is_content),
            within_budgets: rents
                .iter()
                .zip(budgets)
                .all(|(rent, budget)| budget.as_ref().is_none_or(|most| rent <= most)),
            over_budget: self.overstep.rounded_quotient(&self.scale, DIGITS),
            rooms: self.rooms.clone(),
            rents,
        }
    }

    /// A budget is firm, and a little envy is not. So each unit that rounding put over a budget goes to whoever
    /// has room for it, and pays the least above her exact rent. `None` if the budgets have no such room.
    fn within(&self, budgets: &[Option<Decimal>], rounded: &Tenancy, unit: &Decimal) -> Option<Tenancy> {
        let players = 0..budgets.len();
        let fits = |player: usize, rent: &Decimal| budgets[player].as_ref().is_none_or(|most| rent <= most);
        let mut rents = rounded.rents.clone();
        while let Some(over) = players.clone().find(|&player| !fits(player, &rents[player])) {
            let with_room = players.clone().filter(|&player| fits(player, &(&rents[player] + unit)));
            let taker = with_room.min_by_key(|&player| &rents[player] * &self.scale - &self.rents[player])?;
            rents[over] -= unit;
            rents[taker] += unit;
        }
        Some(Tenancy { rents, within_budgets: true, ..rounded.clone() })
    }
}
