//! Who can be served at all, and the best way to serve those who can have only one morsel each.

use std::collections::VecDeque;

use super::welfare::Welfare;
use crate::{Decimal, Dinner, Error, Work};

/// A largest matching of players to morsels that they want.
pub(super) struct Matching {
    /// By player, her first few wishes. They decide whether she can be served: the others take one each.
    wishes: Vec<Vec<usize>>,
    pub(super) held: Vec<Option<usize>>,
}

impl Matching {
    /// Only the `needy`, who have nothing yet, are matched.
    pub(super) fn new(dinner: &Dinner, needy: &[usize], morsels: &[usize]) -> Self {
        let mut matching =
            Self { wishes: vec![Vec::new(); dinner.player_count()], held: vec![None; dinner.player_count()] };
        for &player in needy {
            let wanted = morsels.iter().copied().filter(|&morsel| dinner.utility(player, morsel).sign().is_gt());
            matching.wishes[player] = wanted.take(needy.len() + 1).collect();
            matching.serve(player, &mut vec![false; dinner.player_count()]);
        }
        matching
    }

    /// Finds the player a morsel, moving its holder on to another if need be.
    fn serve(&mut self, player: usize, asked: &mut [bool]) -> bool {
        asked[player] = true;
        for morsel in self.wishes[player].clone() {
            let holder = self.held.iter().position(|&held| held == Some(morsel));
            if holder.is_none_or(|holder| !asked[holder] && self.serve(holder, asked)) {
                self.held[player] = Some(morsel);
                return true;
            }
        }
        false
    }

    /// The players who could not have a second morsel unless somebody went without. Between them they
    /// want no more morsels than they hold (Dulmage and Mendelsohn).
    pub(super) fn crowded(&self, needy: &[usize]) -> Vec<usize> {
        let is_crowded = |&player: &usize| {
            let mut trial = Self { wishes: self.wishes.clone(), held: self.held.clone() };
            // A double of hers asks for another.
            trial.wishes.push(self.wishes[player].clone());
            trial.held.push(None);
            !trial.serve(self.held.len(), &mut vec![false; self.held.len() + 1])
        };
        needy.iter().copied().filter(is_crowded).collect()
    }
}

/// By player, her one morsel of these or none, for the largest welfare. Each morsel in turn comes
/// in along the best chain of players who pass theirs on (Bellman and Ford), compared exactly.
pub(super) fn assign(
    dinner: &Dinner,
    players: &[usize],
    morsels: &[usize],
    work: &mut Work,
) -> Result<Vec<Option<usize>>, Error> {
    let claims = dinner.claims();
    let welfare = Welfare::new(players.iter().map(|&player| claims[player].clone()).collect());
    let worth = |member: usize, morsel: usize| dinner.utility(players[member], morsels[morsel]);
    let logs: Vec<Vec<f64>> = (0..players.len())
        .map(|member| {
            (0..morsels.len()).map(|morsel| welfare.weights[member] * worth(member, morsel).roughly().ln()).collect()
        })
        .collect();
    let is_better = |one: &Chain, other: &Option<Chain>, work: &mut Work| {
        let Some(other) = other else { return Ok(true) };
        if (one.log - other.log).abs() > 1e-9 || one.held == other.held {
            return Ok(one.log > other.log + 1e-9);
        }
        let scores = |chain: &Chain| {
            chain
                .held
                .iter()
                .enumerate()
                .map(|(member, held)| held.map_or(Decimal::ZERO, |morsel| worth(member, morsel)))
                .collect::<Vec<_>>()
        };
        Ok(welfare.compare(&scores(one), &scores(other), work)?.is_gt())
    };

    let mut settled = Chain { held: vec![None; players.len()], log: 0.0 };
    for new in 0..morsels.len() {
        // By player, the best chain that ends with her, and leaves her old morsel free.
        let mut chains: Vec<Option<Chain>> = vec![None; players.len()];
        let mut open = VecDeque::from([None::<usize>]);
        while let Some(last) = open.pop_front() {
            let (from, free) = match last {
                None => (settled.clone(), new),
                Some(last) => match (chains[last].clone(), settled.held[last]) {
                    (Some(chain), Some(free)) => (chain, free),
                    _ => continue,
                },
            };
            for member in (0..players.len())
                .filter(|&member| logs[member][free].is_finite() && from.held[member] == settled.held[member])
            {
                work.spend(20)?;
                let log = from.log + logs[member][free] - from.held[member].map_or(0.0, |old| logs[member][old]);
                if chains[member].as_ref().is_some_and(|known| log < known.log - 1e-9) {
                    continue;
                }
                let mut chain = Chain { held: from.held.clone(), log };
                chain.held[member] = Some(free);
                if is_better(&chain, &chains[member], work)? {
                    chains[member] = Some(chain);
                    open.extend((!open.contains(&Some(member))).then_some(Some(member)));
                }
            }
        }
        let mut best = None;
        for chain in chains.into_iter().zip(&settled.held).filter_map(|(chain, held)| chain.filter(|_| held.is_none()))
        {
            if is_better(&chain, &best, work)? {
                best = Some(chain);
            }
        }
        settled = best.unwrap_or(settled);
    }
    Ok(settled.held.into_iter().map(|held| held.map(|morsel| morsels[morsel])).collect())
}

#[derive(Clone)]
struct Chain {
    held: Vec<Option<usize>>,
    log: f64,
}
