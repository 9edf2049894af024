//! Envy-cycle elimination, of Lipton, Markakis, Mossel and Saberi. Linear in the morsels.

use super::steps::{Step, Story};
use crate::{Decimal, Dinner, Error, Outcome, Work};

/// A bundle, with its worth to each player.
#[derive(Clone)]
struct Bundle {
    morsels: Vec<usize>,
    worth: Vec<Decimal>,
}

pub(super) fn divide(dinner: &Dinner, story: &mut Story, work: &mut Work) -> Result<Outcome, Error> {
    let players = dinner.player_count();
    let steps = dinner.width().steps;
    let mut bundles = vec![Bundle { morsels: Vec::new(), worth: vec![Decimal::ZERO; players] }; players];
    for morsel in 0..dinner.morsel_count() {
        let player = loop {
            work.spend(4 * players * steps)?;
            if let Some(unenvied) = (0..players).find(|&player| envier_of(player, &bundles).is_none()) {
                break unenvied;
            }
            let cycle = envy_cycle(&bundles);
            for pair in cycle.windows(2) {
                bundles.swap(pair[0], pair[1]);
            }
            story.tell(Step::PassBundles { players: cycle });
        };
        bundles[player].morsels.push(morsel);
        for (worth, column) in bundles[player].worth.iter_mut().zip(&dinner.columns) {
            *worth += &column.get(morsel);
        }
        story.tell(Step::GiveToUnenvied { player, morsel });
    }
    Ok(Outcome::scored(dinner, bundles.into_iter().map(|bundle| bundle.morsels).collect()))
}

fn envier_of(player: usize, bundles: &[Bundle]) -> Option<usize> {
    (0..bundles.len()).find(|&other| bundles[player].worth[other] > bundles[other].worth[other])
}

/// Players who each envy the next, when everyone is envied.
fn envy_cycle(bundles: &[Bundle]) -> Vec<usize> {
    let mut path = vec![0];
    while let Some(envier) = envier_of(path[0], bundles) {
        if let Some(seen) = path.iter().position(|&player| player == envier) {
            path.truncate(seen + 1);
            break;
        }
        path.insert(0, envier);
    }
    path
}
