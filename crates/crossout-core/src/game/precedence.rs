//! Morsels that must wait for others.

use crate::Error;

/// The morsels, numbered anew so that each has a later place than all that it waits for.
pub(super) struct Precedence {
    /// By morsel, its place.
    pub(super) place: Vec<usize>,
    /// By place, the places that it waits for.
    pub(super) waits_for: Vec<Vec<usize>>,
}

impl Precedence {
    /// From pairs `(morsel, earlier)`.
    pub(super) fn new(morsels: usize, requires: &[(usize, usize)]) -> Result<Self, Error> {
        const UNSEEN: usize = usize::MAX;
        const ON_PATH: usize = usize::MAX - 1;

        let mut earlier = vec![Vec::new(); morsels];
        for &(morsel, before) in requires {
            if morsel.max(before) >= morsels {
                return Err(Error::UnknownMorsel(morsel.max(before)));
            }
            earlier[morsel].push(before);
        }
        // Depth first, on a stack of our own: a chain may be a million long.
        let mut place = vec![UNSEEN; morsels];
        let mut waits_for = Vec::with_capacity(morsels);
        let mut path = Vec::new();
        for start in 0..morsels {
            if place[start] == UNSEEN {
                path.push((start, 0));
            }
            while let Some((morsel, followed)) = path.pop() {
                place[morsel] = ON_PATH;
                let Some(&before) = earlier[morsel].get(followed) else {
                    let mut places: Vec<usize> = earlier[morsel].iter().map(|&before| place[before]).collect();
                    places.sort_unstable();
                    places.dedup();
                    place[morsel] = waits_for.len();
                    waits_for.push(places);
                    continue;
                };
                path.push((morsel, followed + 1));
                match place[before] {
                    UNSEEN => path.push((before, 0)),
                    ON_PATH => {
                        let cycle = path.iter().map(|step| step.0).skip_while(|&morsel| morsel != before);
                        return Err(Error::Cycle(cycle.collect()));
                    }
                    _ => {}
                }
            }
        }
        Ok(Self { place, waits_for })
    }

    /// The morsels of these turns, if nobody ever has a choice.
    pub(super) fn forced(&self, turns: usize) -> Option<Vec<u32>> {
        // Without a choice the places are eaten in order, and each comes free only on its own turn.
        let free_at = |place: usize| self.waits_for[place].last().map_or(0, |last| last + 1);
        if (0..self.place.len()).any(|place| free_at(place) < place.min(turns)) {
            return None;
        }
        let mut eaten = vec![0; turns];
        for (morsel, &place) in self.place.iter().enumerate().filter(|&(_, &place)| place < turns) {
            eaten[place] = morsel as u32;
        }
        Some(eaten)
    }

    pub(super) fn pairs(&self) -> usize {
        self.waits_for.iter().map(Vec::len).sum()
    }
}
