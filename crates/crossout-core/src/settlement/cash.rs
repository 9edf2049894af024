//! Cash that evens shares out: exact, then rounded, then as payments.

use crate::Decimal;

/// One player paying another.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Payment {
    /// Who pays.
    pub from: usize,
    /// Who is paid.
    pub to: usize,
    /// How much: above 0.
    pub amount: Decimal,
}

/// By player, what she receives, or below 0 what she pays: exactly, as fractions with one denominator.
#[derive(Clone)]
pub(super) struct Cash {
    pub(super) scaled: Vec<Decimal>,
    pub(super) scale: Decimal,
}

/// What each ends with for her claim, unless her limit leaves her with more: `pool` / `claims`.
pub(super) struct Level {
    pub(super) pool: Decimal,
    pub(super) claims: Decimal,
    is_bound: Vec<bool>,
}

/// By player, what holds her end up above the common level.
#[derive(Clone)]
pub(super) struct Bounds {
    /// The most that she can pay, rounded down to whole units.
    pub(super) limits: Vec<Option<Decimal>>,
    /// The least that she may end with.
    pub(super) floors: Vec<Option<Decimal>>,
}

impl Bounds {
    pub(super) fn has_limits(&self) -> bool {
        self.limits.iter().any(Option::is_some)
    }

    pub(super) fn without_limits(&self) -> Self {
        Self { limits: vec![None; self.limits.len()], floors: self.floors.clone() }
    }

    /// Whether the players can pay for a sale that costs money.
    pub(super) fn can_bear(&self, proceeds: &Decimal) -> bool {
        self.limits.iter().cloned().sum::<Option<Decimal>>().is_none_or(|all| (all + proceeds).sign().is_ge())
    }

    /// The least that she can end with, if she holds so much.
    fn least(&self, player: usize, held: &Decimal) -> Option<Decimal> {
        self.limits[player].as_ref().map(|limit| held - limit).max(self.floors[player].clone())
    }
}

impl Level {
    /// Water-filling: whoever would end below the least that she can ends just there, which lowers the level for the
    /// rest. `None` if there is not enough for that.
    pub(super) fn new(held: &[Decimal], claims: &[Decimal], bounds: &Bounds, proceeds: &Decimal) -> Option<Self> {
        let pool = held.iter().cloned().sum::<Decimal>() + proceeds;
        let mut level = Self { pool, claims: claims.iter().cloned().sum(), is_bound: vec![false; held.len()] };
        loop {
            let overstep = |player: usize| {
                let least = bounds.least(player, &held[player]).filter(|_| !level.is_bound[player])?;
                (&least * &level.claims > &claims[player] * &level.pool).then_some((player, least))
            };
            let Some((player, least)) = (0..held.len()).find_map(overstep) else {
                return level.is_bound.contains(&false).then_some(level);
            };
            level.pool -= &least;
            level.claims -= &claims[player];
            level.is_bound[player] = true;
        }
    }

    pub(super) fn is_below(&self, other: &Self) -> bool {
        &self.pool * &other.claims < &other.pool * &self.claims
    }
}

impl Cash {
    /// What leaves each with her part of all that is held and of the proceeds.
    pub(super) fn even(held: &[Decimal], claims: &[Decimal], proceeds: &Decimal) -> Self {
        let (pool, scale) = (held.iter().cloned().sum::<Decimal>() + proceeds, claims.iter().cloned().sum());
        Self { scaled: held.iter().zip(claims).map(|(held, claim)| claim * &pool - held * &scale).collect(), scale }
    }

    /// As even as the bounds allow, if they can be kept to at all.
    pub(super) fn limited(held: &[Decimal], claims: &[Decimal], bounds: &Bounds, proceeds: &Decimal) -> Option<Self> {
        let level = Level::new(held, claims, bounds, proceeds)?;
        let scaled = |player: usize| match bounds.least(player, &held[player]) {
            Some(least) if level.is_bound[player] => (least - &held[player]) * &level.claims,
            _ => &claims[player] * &level.pool - &held[player] * &level.claims,
        };
        Some(Self { scaled: (0..held.len()).map(scaled).collect(), scale: level.claims })
    }

    pub(super) fn is_within(&self, limits: &[Option<Decimal>]) -> bool {
        self.scaled
            .iter()
            .zip(limits)
            .all(|(cash, limit)| limit.as_ref().is_none_or(|limit| -cash <= limit * &self.scale))
    }

    /// By largest remainder: all are rounded down to multiples of `unit`, and then those that lost the most
    /// are rounded up, until they add up to the proceeds. If those are no multiple, one takes the odd part.
    pub(super) fn rounded(&self, unit: &Decimal, proceeds: &Decimal) -> Vec<Decimal> {
        let step = &self.scale * unit;
        let mut cash: Vec<Decimal> = self.scaled.iter().map(|sum| sum.floor_quotient(&step) * unit).collect();
        let mut losers: Vec<usize> = (0..cash.len()).collect();
        losers.sort_by_cached_key(|&player| &cash[player] * &self.scale - &self.scaled[player]);
        let mut missing = proceeds - &cash.iter().cloned().sum::<Decimal>();
        for player in losers {
            let more = unit.min(&missing).clone();
            cash[player] += &more;
            missing -= &more;
        }
        cash
    }
}

/// Parts of a whole in these ratios, which are multiples of the unit as far as they can be, and add up exactly.
pub(crate) fn apportioned(whole: &Decimal, ratios: &[Decimal], unit: &Decimal) -> Vec<Decimal> {
    Cash { scaled: ratios.iter().map(|ratio| ratio * whole).collect(), scale: ratios.iter().cloned().sum() }
        .rounded(unit, whole)
}

/// By player, her part of the proceeds. They go first to those who are due the most, so that few
/// payments are left; and a cost falls first on those who owe the most.
pub(crate) fn from_sale(cash: &[Decimal], proceeds: &Decimal) -> Vec<Decimal> {
    let signed = |sum: &Decimal| if proceeds.sign().is_lt() { -sum } else { sum.clone() };
    let mut players: Vec<usize> = (0..cash.len()).collect();
    players.sort_by_cached_key(|&player| -signed(&cash[player]));
    let (mut parts, mut left) = (vec![Decimal::ZERO; cash.len()], proceeds.abs());
    for player in players {
        let part = signed(&cash[player]).clamp(Decimal::ZERO, left.clone());
        left -= &part;
        parts[player] = signed(&part);
    }
    parts
}

/// Each payment clears a debt or a claim, and the last clears both, so there are fewer than players.
pub(crate) fn payments(cash: &[Decimal]) -> Vec<Payment> {
    let mut open = cash.to_vec();
    let mut payments = Vec::new();
    loop {
        let players = 0..open.len();
        let debtors = players.clone().filter(|&player| open[player].sign().is_lt());
        let mut opposites =
            debtors.clone().filter_map(|from| Some((from, players.clone().find(|&to| open[to] == -&open[from])?)));
        let largest = || debtors.min_by_key(|&from| &open[from]).zip(players.clone().rev().max_by_key(|&to| &open[to]));
        let Some((from, to)) = opposites.next().or_else(largest) else { return payments };
        let amount = (-&open[from]).min(open[to].clone());
        open[from] += &amount;
        open[to] -= &amount;
        payments.push(Payment { from, to, amount });
    }
}
