//! A person's secret figures, and what stands in for those that she has not given.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::charter::Charter;
use crate::Decimal;
use crate::input::Money;
use crate::input::estate::ItemBody;

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Values {
    /// By item, what it is worth to her. A chore is below 0.
    pub(crate) utilities: Vec<Option<String>>,
    pub(crate) limit: Option<String>,
    /// Places in the list of items, best first.
    pub(crate) ranking: Option<Vec<usize>>,
    /// She wants her share, and no things.
    #[serde(default)]
    pub(crate) passes: bool,
    /// Her ranking picks for her as soon as it is her turn.
    #[serde(default)]
    pub(crate) is_auto: bool,
}

/// What a person counts as having said when the group closes.
pub(crate) struct Standing {
    pub(crate) values: Values,
    /// By item, whether she counts as not wanting it.
    pub(crate) passes: Vec<bool>,
}

impl Values {
    pub(crate) fn utility(&self, item: usize) -> Option<Decimal> {
        self.utilities.get(item)?.as_ref()?.parse().ok()
    }

    pub(crate) fn limit(&self) -> Option<Decimal> {
        self.limit.as_ref()?.parse().ok()
    }

    /// For another list. `origins` has by its item the place of the figure that is kept.
    pub(super) fn moved(&self, origins: &[Option<usize>]) -> Self {
        let places: HashMap<usize, usize> =
            origins.iter().zip(0..).filter_map(|(old, new)| Some(((*old)?, new))).collect();
        let place = |old: &usize| places.get(old).copied();
        Self {
            utilities: origins.iter().map(|origin| self.utilities.get((*origin)?)?.clone()).collect(),
            ranking: self.ranking.as_ref().map(|ranking| ranking.iter().filter_map(place).collect()),
            limit: self.limit.clone(),
            passes: self.passes,
            is_auto: self.is_auto,
        }
    }
}

impl Standing {
    /// `stands` says by item whether what she said of it still holds.
    pub(super) fn new(values: &Values, stands: &[bool]) -> Self {
        let origins: Vec<_> = stands.iter().zip(0..).map(|(stands, item)| stands.then_some(item)).collect();
        // What she has not ranked she does not want, so a ranking needs nothing more.
        let passes = stands.iter().map(|stands| values.ranking.is_none() && (values.passes || !stands)).collect();
        Self { values: values.moved(&origins), passes }
    }

    pub(super) fn absent(items: usize) -> Self {
        Self { values: Values::default(), passes: vec![true; items] }
    }

    pub(crate) fn is_all_her_own(&self) -> bool {
        !self.passes.contains(&true)
    }
}

/// Where a cash limit could put a burden on whoever passes: a cost for each piece that rules her out. With bids the agreement
/// would show her figure for it, and one that is made of the others' would give a losing figure away.
pub(crate) fn prohibitive_cost(charter: &Charter, standings: &[Standing]) -> Option<Decimal> {
    /// How many times all the figures together, so that it also outweighs unequal shares.
    const MARGIN: usize = 1000;
    let shows_bids = charter.listing.money == Some(Money::Bids) && charter.dinner.is_none();
    let has_limited_passer = standings.iter().any(|own| !own.is_all_her_own() && own.values.limit.is_some());
    let has_another_taker = standings.iter().any(Standing::is_all_her_own);
    let size = |(index, item): (usize, &ItemBody)| {
        let agreed = [&item.amount, &item.sale].into_iter().flatten().map(|sum| sum.0.abs());
        let own = standings.iter().filter_map(|own| Some(own.values.utility(index)?.abs()));
        &agreed.chain(own).sum::<Decimal>() * &Decimal::from(item.count.unwrap_or(1))
    };
    let all_figures = || charter.items().iter().enumerate().map(size).sum::<Decimal>();
    (shows_bids && has_limited_passer && has_another_taker).then(|| &all_figures() * &Decimal::from(MARGIN))
}

/// By person, what an item that is asked about is worth to her; `None` if it counts at its amount. To whoever passes it is
/// worth nothing. If it is a burden to anybody, it costs her twice the worst, so that she is the last to get it; or else the
/// [`prohibitive_cost`].
pub(crate) fn worths(
    charter: &Charter,
    standings: &[Standing],
    item: usize,
    prohibitive: Option<&Decimal>,
) -> Vec<Option<Decimal>> {
    let ItemBody { amount, count, .. } = &charter.items()[item];
    let amount = amount.as_ref().map(|sum| if charter.is_minded(item) { -&sum.0 } else { sum.0.clone() });
    let others = standings.iter().filter(|standing| !standing.passes[item]);
    let lowest = others.filter_map(|standing| standing.values.utility(item).or(amount.clone())).min();
    let stand_in = match (lowest.filter(|lowest| lowest.sign().is_lt()), prohibitive) {
        (None, _) => Decimal::ZERO,
        (Some(worst), None) => &worst + &worst,
        (Some(_), Some(cost)) => -(cost * &Decimal::from(count.unwrap_or(1))),
    };
    let worth = |own: &Standing| if own.passes[item] { Some(stand_in.clone()) } else { own.values.utility(item) };
    standings.iter().map(worth).collect()
}
