//! A good outcome without a search: round the market, then move and swap morsels while that pays.
//!
//! With equal entitlements, an outcome that no one move betters is envy-free up to one morsel, by
//! the argument of Caragiannis, Kurokawa, Moulin, Procaccia, Shah and Wang.

use super::market::Market;
use crate::number::floats::best_by;
use crate::{Error, Work};

/// The morsels among which all swaps are tried.
const SWAPPED: usize = 300;
const MAX_PASSES: usize = 100;

/// The dearest morsel first, each to whoever it helps most, counting on her part of the rest.
/// `serving` is a morsel for each who has nothing, in case this would leave her so.
pub(super) fn round(market: &Market, serving: &[(usize, u8)], work: &mut Work) -> Result<Vec<u8>, Error> {
    let floats = &market.floats;
    let mut buyers = Vec::new();
    let mut order: Vec<(f64, usize)> = (0..floats.len()).map(|morsel| (market.price(morsel), morsel)).collect();
    order.sort_by(|one, other| other.0.total_cmp(&one.0));
    let mut hopes = market.base.clone();
    let mut count_on = |morsel: usize, sign: f64, hopes: &mut [f64]| {
        market.parts(morsel, &mut buyers);
        for &(player, _, part) in &buyers {
            hopes[player] += sign * part * floats.row(morsel)[player];
        }
    };
    (0..floats.len()).for_each(|morsel| count_on(morsel, 1.0, &mut hopes));
    let mut owners = vec![0; floats.len()];
    for (_, morsel) in order {
        work.spend(10 * floats.players)?;
        count_on(morsel, -1.0, &mut hopes);
        let row = floats.row(morsel);
        let gain =
            |&player: &usize| market.weights[player] * (row[player] / hopes[player].max(1e-9 * row[player])).ln_1p();
        let taker = best_by((0..floats.players).filter(|&player| row[player] > 0.0), gain).unwrap_or(0);
        hopes[taker] += row[taker];
        owners[morsel] = taker as u8;
    }
    while let Some(&(morsel, player)) = {
        let scores = market.scores(&owners);
        serving.iter().find(|&&(_, player)| scores[usize::from(player)] == 0.0)
    } {
        owners[morsel] = player;
    }
    Ok(owners)
}

pub(super) fn polish(market: &Market, owners: &mut [u8], work: &mut Work) -> Result<(), Error> {
    let floats = &market.floats;
    let weights = &market.weights;
    // How much a morsel loses if it leaves its owner for the next best.
    let hold = |morsel: usize| {
        let offers = floats.row(morsel).iter().zip(&market.rates).map(|(worth, rate)| worth * rate).enumerate();
        market.price(morsel)
            - offers
                .filter(|&(player, _)| player != usize::from(owners[morsel]))
                .fold(0.0, |best, (_, offer)| offer.max(best))
    };
    let mut loose: Vec<(f64, usize)> = (0..owners.len()).map(|morsel| (hold(morsel), morsel)).collect();
    loose.sort_by(|one, other| one.0.total_cmp(&other.0));
    loose.truncate(SWAPPED);

    for pass in 0..MAX_PASSES {
        let mut scores = market.scores(owners);
        let mut has_changed = false;
        // The change of the logarithm if two players' scores change so. The first test spares most logarithms.
        let gain = |scores: &[f64], changes: [(usize, f64); 2]| {
            let parts = changes.map(|(player, change)| (weights[player], change / scores[player]));
            let sum = |of: fn(f64) -> f64| parts.iter().map(|&(weight, part)| weight * of(part)).sum::<f64>();
            // A score that would shrink to its rounding error may really be 0.
            if sum(|part| part) <= 0.0 || parts.iter().any(|part| part.1 < 1e-9 - 1.0) { 0.0 } else { sum(f64::ln_1p) }
        };
        for (morsel, row) in floats.rows().enumerate() {
            work.spend(2 * floats.players)?;
            let owner = usize::from(owners[morsel]);
            let gains = (0..floats.players)
                .filter(|&other| other != owner)
                .map(|other| (other, gain(&scores, [(owner, -row[owner]), (other, row[other])])));
            if let Some((taker, _)) = best_by(gains, |found| found.1).filter(|found| found.1 > 1e-14) {
                (scores[owner], scores[taker]) = (scores[owner] - row[owner], scores[taker] + row[taker]);
                (owners[morsel], has_changed) = (taker as u8, true);
            }
        }
        // The last passes only move, since that is what the guarantee needs.
        for (index, &(_, one)) in loose.iter().enumerate().filter(|_| pass < MAX_PASSES / 5) {
            work.spend(2 * index)?;
            for &(_, other) in &loose[..index] {
                let [(she, hers), (he, his)] =
                    [one, other].map(|morsel| (usize::from(owners[morsel]), floats.row(morsel)));
                let changes = [(she, his[she] - hers[she]), (he, hers[he] - his[he])];
                if she != he && gain(&scores, changes) > 1e-14 {
                    (scores[she], scores[he]) = (scores[she] + changes[0].1, scores[he] + changes[1].1);
                    owners.swap(one, other);
                    has_changed = true;
                }
            }
        }
        if !has_changed {
            break;
        }
    }
    Ok(())
}
