//! Bettering a division with burdens in it, by local search: gifts and swaps that lessen envy and waste.
//! No step lets any envy grow past one morsel.

use crate::number::floats::Floats;
use crate::{Dinner, Error, Work};

/// Swaps that are weighed in one pass, about.
const SWAPS: usize = 600_000;
const MAX_PASSES: usize = 30;
/// How much a unit of envy counts against a unit of welfare.
const ENVY: f64 = 3.0;

/// The two largest of some reliefs, each with its morsel.
#[derive(Clone, Copy, Default)]
struct Top([(f64, usize); 2]);

impl Top {
    fn add(&mut self, relief: f64, morsel: usize) {
        if relief > self.0[1].0 {
            self.0 = if relief > self.0[0].0 { [(relief, morsel), self.0[0]] } else { [self.0[0], (relief, morsel)] };
        }
    }
}

/// A bundle in one player's eyes: its worth, and the most that one morsel's leaving relieves her.
#[derive(Clone, Copy, Default)]
struct View {
    worth: f64,
    reliefs: Top,
}

/// A player, with the morsel that she gives and the one that she gets.
type Side = (usize, Option<usize>, Option<usize>);

struct Table<'a> {
    floats: Floats,
    claims: Vec<f64>,
    /// By player, one over all that is at stake for her.
    scales: Vec<f64>,
    /// By player, her worth of everything for all the claims.
    fair: Vec<f64>,
    owners: &'a mut [u8],
    bundles: Vec<Vec<usize>>,
    /// By holder and viewer.
    views: Vec<Vec<View>>,
}

pub(super) fn improve(dinner: &Dinner, owners: &mut [u8], free: &[usize], work: &mut Work) -> Result<(), Error> {
    let players = dinner.player_count();
    work.reserve(owners.len() * (8 * players + 16))?;
    let floats = Floats::new(&dinner.columns.iter().collect::<Vec<_>>(), &(0..owners.len()).collect::<Vec<_>>());
    let claims: Vec<f64> = dinner.claims().iter().map(|claim| claim.roughly() / dinner.claims()[0].roughly()).collect();
    let all_claims: f64 = claims.iter().sum();
    let scales =
        (0..players).map(|player| all_claims / floats.column(player).map(f64::abs).sum::<f64>().max(1e-200)).collect();
    let fair = (0..players).map(|player| floats.column(player).sum::<f64>() / all_claims).collect();
    let mut bundles = vec![Vec::new(); players];
    owners.iter().enumerate().for_each(|(morsel, &owner)| bundles[usize::from(owner)].push(morsel));
    let mut table = Table { floats, claims, scales, fair, owners, bundles, views: vec![Vec::new(); players] };
    (0..players).try_for_each(|holder| table.look_at(holder, work))?;

    let reach = (SWAPS / free.len().max(1)).max(4).min(free.len() / 2);
    for pass in 0..MAX_PASSES {
        let mut has_changed = false;
        let mut is_envied = table.is_envied();
        for (index, &morsel) in free.iter().enumerate() {
            work.spend(3 * (players + reach))?;
            let gifts = (0..players).map(|taker| (taker, None));
            // Each pass looks at other partners, if it cannot look at all.
            let skip = if 2 * reach + 1 < free.len() { pass * reach } else { 0 };
            for (taker, back) in gifts.chain((1..=reach).map(|off| (0, Some(free[(index + skip + off) % free.len()]))))
            {
                let giver = usize::from(table.owners[morsel]);
                let taker = back.map_or(taker, |back| table.owners[back].into());
                let sides = [(giver, Some(morsel), back), (taker, back, Some(morsel))];
                if giver != taker && table.pays(sides, is_envied, work)? {
                    table.trade(sides, work)?;
                    (has_changed, is_envied) = (true, table.is_envied());
                }
            }
        }
        if !has_changed {
            break;
        }
    }
    Ok(())
}

impl Table<'_> {
    /// A burden relieves its holder by leaving, and a good everyone else.
    fn relief(&self, viewer: usize, holder: usize, morsel: usize) -> f64 {
        self.floats.row(morsel)[viewer] * if viewer == holder { -1.0 } else { 1.0 }
    }

    fn look_at(&mut self, holder: usize, work: &mut Work) -> Result<(), Error> {
        work.spend(self.bundles[holder].len() * self.claims.len())?;
        let mut views = vec![View::default(); self.claims.len()];
        for &morsel in &self.bundles[holder] {
            for (viewer, view) in views.iter_mut().enumerate() {
                view.worth += self.floats.row(morsel)[viewer];
                view.reliefs.add(self.relief(viewer, holder, morsel), morsel);
            }
        }
        self.views[holder] = views;
        Ok(())
    }

    /// A bundle's worth and its greatest relief, for its holder's claim, after a trade if there is one.
    fn after(&self, viewer: usize, holder: usize, sides: &[Side]) -> (f64, f64) {
        let View { mut worth, reliefs: Top([first, second]) } = self.views[holder][viewer];
        let mut relief = first.0;
        if let Some(&(_, gives, gets)) = sides.iter().find(|side| side.0 == holder) {
            worth += [(gets, 1.0), (gives, -1.0)]
                .iter()
                .filter_map(|&(morsel, sign)| Some(sign * self.floats.row(morsel?)[viewer]))
                .sum::<f64>();
            relief = if gives == Some(first.1) { second.0 } else { first.0 };
            relief = gets.map_or(relief, |morsel| relief.max(self.relief(viewer, holder, morsel)));
        }
        (worth / self.claims[holder], relief / self.claims[holder])
    }

    /// All the envy that touches two players, and the part of it that one morsel does not account for.
    fn envy(&self, [one, other]: [usize; 2], sides: &[Side]) -> (f64, f64) {
        let mut envy = 0.0;
        let mut beyond = 0.0;
        for viewer in 0..self.claims.len() {
            let own = self.after(viewer, viewer, sides);
            let mut add = |holder: usize| {
                let theirs = self.after(viewer, holder, sides);
                envy += self.scales[viewer] * (theirs.0 - own.0).max(0.0);
                beyond += self.scales[viewer] * (theirs.0 - own.0 - own.1.max(theirs.1)).max(0.0);
            };
            if viewer == one || viewer == other {
                (0..self.claims.len()).for_each(add);
            } else {
                [one, other].into_iter().for_each(&mut add);
            }
        }
        (envy, beyond)
    }

    fn is_envied(&self) -> bool {
        let players = 0..self.claims.len();
        players.clone().any(|viewer| {
            players.clone().any(|holder| self.after(viewer, holder, &[]).0 > self.after(viewer, viewer, &[]).0)
        })
    }

    fn pays(&self, sides: [Side; 2], is_envied: bool, work: &mut Work) -> Result<bool, Error> {
        // It rises with each player's lead over her share, and faster for those who lag.
        let welfare = |sides: &[Side], player: usize| {
            let lead = self.scales[player] * (self.after(player, player, sides).0 - self.fair[player]);
            self.claims[player] * (lead - 0.25 * lead * lead.clamp(-2.0, 2.0))
        };
        let pair = sides.map(|side| side.0);
        let gain: f64 = pair.iter().map(|&player| welfare(&sides, player) - welfare(&[], player)).sum();
        // In a large dinner envy is lessened only by steps that waste nothing.
        if gain <= 1e-12 && !(is_envied && self.owners.len() * self.claims.len() <= 1000) {
            return Ok(false);
        }
        work.spend(30 * self.claims.len())?;
        let before = self.envy(pair, &[]);
        let after = self.envy(pair, &sides);
        Ok(after.1 < before.1 - 1e-12 || after.1 <= before.1 && gain + ENVY * (before.0 - after.0) > 1e-12)
    }

    fn trade(&mut self, sides: [Side; 2], work: &mut Work) -> Result<(), Error> {
        for (holder, gives, gets) in sides {
            work.spend(self.bundles[holder].len() / 8 + self.claims.len().pow(2))?;
            let place = gives.and_then(|morsel| self.bundles[holder].iter().position(|&held| held == morsel));
            place.map(|place| self.bundles[holder].swap_remove(place));
            self.bundles[holder].extend(gets);
            if let Some(morsel) = gets {
                self.owners[morsel] = holder as u8;
            }
            if self.views[holder]
                .iter()
                .flat_map(|view| view.reliefs.0)
                .any(|(relief, morsel)| relief > 0.0 && gives == Some(morsel))
            {
                self.look_at(holder, work)?;
                continue;
            }
            for viewer in 0..self.claims.len() {
                let worth = |morsel: Option<usize>| morsel.map_or(0.0, |morsel| self.floats.row(morsel)[viewer]);
                let change = worth(gets) - worth(gives);
                let relief = gets.map_or(0.0, |morsel| self.relief(viewer, holder, morsel));
                self.views[holder][viewer].worth += change;
                self.views[holder][viewer].reliefs.add(relief, gets.unwrap_or(0));
            }
        }
        Ok(())
    }
}
