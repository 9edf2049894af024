//! The story of a division.

/// Steps of one kind that are told one by one, before the rest are only counted.
const TOLD: usize = 20;

/// One thing that happened in a procedure.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each variant's sentence names its fields")]
pub enum Step {
    /// The two name different `favourites`, and each takes hers.
    NameFavourites { favourites: [usize; 2] },
    /// Both name this `morsel`, so it goes to the contested pile.
    Contest { morsel: usize },
    /// `player` takes `morsel` from the contested pile.
    TakeFromPile { player: usize, morsel: usize },
    /// `morsel` goes to `player`, whom nobody envies.
    GiveToUnenvied { player: usize, morsel: usize },
    /// Each of `players` takes the bundle of the next, whom she envies, and the last the first's.
    PassBundles { players: Vec<usize> },
    /// `player` starts with `morsels`, which are a larger share of her total than of the other's.
    Win { player: usize, morsels: Vec<usize> },
    /// `player`, who leads, hands `morsel` over.
    HandOver { player: usize, morsel: usize },
    /// `player` proposes to keep `morsels`, a bundle minimal for her and not for the other.
    Propose { player: usize, morsels: Vec<usize> },
    /// `player` accepts the rest.
    Accept { player: usize },
    /// `player` takes the proposed bundle, less `morsel`.
    Undercut { player: usize, morsel: usize },
    /// The only envy-free splits give each exactly half of her total.
    SplitInHalf,
    /// `steps` more steps like those before are left out.
    Omit { steps: usize },
}

/// Collects steps, and only counts those past a bound.
#[derive(Default)]
pub(super) struct Story {
    steps: Vec<Step>,
    in_chapter: usize,
}

impl Story {
    pub(super) fn tell(&mut self, step: Step) {
        self.in_chapter += 1;
        if self.in_chapter <= TOLD {
            self.steps.push(step);
        }
    }

    /// Ends a run of like steps, so that the next run is told from its start.
    pub(super) fn end_chapter(&mut self) {
        if self.in_chapter > TOLD {
            self.steps.push(Step::Omit { steps: self.in_chapter - TOLD });
        }
        self.in_chapter = 0;
    }

    pub(super) fn into_steps(mut self) -> Vec<Step> {
        self.end_chapter();
        self.steps
    }
}
