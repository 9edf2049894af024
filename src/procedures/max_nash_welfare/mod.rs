//! As many players as possible above 0, then the largest product of scores. Exponential at worst.

mod market;
mod search;

use crate::fairness::halves;
use crate::number::width::Width;
use crate::{Dinner, Error, Outcome, Work};

pub(super) fn divide(dinner: &Dinner, work: &mut Work) -> Result<Outcome, Error> {
    if let Ok(columns) = dinner.pair() {
        let width = Width::of_product(dinner.width());
        let (_, owners) = halves::best(columns.each_ref(), None, width, |a, b| search::welfare([a, b]), work)?;
        return Ok(Outcome::of_owners(dinner, owners));
    }

    // A player's first few wishes decide whether she can be served: the others take one each.
    let players = dinner.player_count();
    let wishes: Vec<Vec<usize>> = (0..players)
        .map(|player| {
            (0..dinner.morsel_count())
                .filter(|&morsel| dinner.utility(player, morsel).sign().is_gt())
                .take(players)
                .collect()
        })
        .collect();
    let everyone: Vec<usize> = (0..players).collect();
    let most = servable(&everyone, &wishes);

    let mut search = search::Search::new(dinner, work)?;
    for members in (0_u32..1 << players).filter(|members| members.count_ones() as usize == most) {
        let group: Vec<usize> = (0..players).filter(|player| members >> player & 1 == 1).collect();
        work.spend(players * players)?;
        if most > 0 && servable(&group, &wishes) == most {
            search.improve(&group, work)?;
        }
    }
    Ok(Outcome::of_owners(dinner, search.into_owners()))
}

/// How many of a group can each have a morsel that she wishes for: a largest matching.
fn servable(group: &[usize], wishes: &[Vec<usize>]) -> usize {
    /// Finds the player a morsel, moving its holder on to another if need be.
    fn serve(player: usize, wishes: &[Vec<usize>], held: &mut [Option<usize>], asked: &mut [bool]) -> bool {
        asked[player] = true;
        for &morsel in &wishes[player] {
            let holder = held.iter().position(|&held| held == Some(morsel));
            if holder.is_none_or(|holder| !asked[holder] && serve(holder, wishes, held, asked)) {
                held[player] = Some(morsel);
                return true;
            }
        }
        false
    }
    let mut held = vec![None; wishes.len()];
    group.iter().filter(|&&player| serve(player, wishes, &mut held, &mut vec![false; wishes.len()])).count()
}
