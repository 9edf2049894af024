//! A person's secret figures, and what stands in for those that she has not given.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::charter::Charter;
use crate::Decimal;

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

/// By person, what an item that is asked about is worth to her; `None` if it counts at its amount. To whoever passes it is
/// worth nothing, or if it is a burden to anybody twice the worst, so that she is the last to get it.
pub(crate) fn worths(charter: &Charter, standings: &[Standing], item: usize) -> Vec<Option<Decimal>> {
    let amount = charter.items()[item].amount.as_ref().map(|amount| amount.0.clone());
    let amount = amount.map(|sum| if charter.is_minded(item) { -sum } else { sum });
    let others = standings.iter().filter(|standing| !standing.passes[item]);
    let lowest = others.filter_map(|standing| standing.values.utility(item).or(amount.clone())).min();
    let burden = lowest.unwrap_or_default().min(Decimal::ZERO);
    let worth = |own: &Standing| if own.passes[item] { Some(&burden + &burden) } else { own.values.utility(item) };
    standings.iter().map(worth).collect()
}
