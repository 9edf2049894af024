//! A checked dinner, with the names and places that its sender knows it by.

use std::borrow::Cow;

use super::estate::Listed;
use super::morsels::Origin;
use super::names::{Label, MorselRef, Names, find_morsel, find_player};
use super::parameters::Scale;
use super::table::plan::Plan;
use crate::problem::wording::{listed, quoted};
use crate::problem::{Code, Faults, MAX_FAULTS, Place, Problem};
use crate::{Decimal, Dinner};

pub(crate) struct NamedDinner {
    pub(crate) dinner: Dinner,
    pub(crate) players: Vec<Cow<'static, str>>,
    pub(crate) names: Option<Box<Names>>,
    pub(super) origin: Origin,
    pub(crate) break_ties: bool,
    /// Apart, so that a batch of plain dinners stays small.
    pub(super) extras: Option<Box<Extras>>,
}

#[derive(Default)]
pub(super) struct Extras {
    /// By morsel, or empty.
    pub(super) appraisals: Vec<Option<Decimal>>,
    /// By morsel, who keeps it; or empty.
    pub(super) kept: Vec<Option<u8>>,
    pub(super) twins: Vec<[usize; 2]>,
    pub(super) listed: Option<Listed>,
    pub(super) plan: Option<Plan>,
}

impl NamedDinner {
    #[inline]
    pub(crate) fn label(&self, morsel: usize) -> Label<'_> {
        self.names.as_ref().map_or(Label::Position(morsel), |names| Label::Name(&names[morsel]))
    }

    /// How it was read, if it came as a table.
    pub(crate) fn plan(&self) -> Option<&Plan> {
        self.extras.as_ref()?.plan.as_ref()
    }

    /// By morsel; empty if there are none.
    pub(crate) fn appraisals(&self) -> &[Option<Decimal>] {
        self.extras.as_ref().map_or(&[], |extras| &extras.appraisals)
    }

    /// Each kept morsel, and who keeps it.
    pub(crate) fn kept(&self) -> impl Iterator<Item = (usize, usize)> + Clone {
        let keepers = self.extras.iter().flat_map(|extras| extras.kept.iter().enumerate());
        keepers.filter_map(|(morsel, keeper)| Some((morsel, usize::from((*keeper)?))))
    }

    /// A sentence for each pair of morsels that are likely one.
    pub(crate) fn twins(&self) -> impl Iterator<Item = String> {
        self.extras.iter().flat_map(|extras| &extras.twins).map(|pair| {
            let [one, other] = pair.map(|morsel| self.label(morsel));
            format!("{one} and {other} are likely one morsel, since `default_utility` fills a gap. Spell them alike, or give them different names.")
        })
    }

    /// Whether a morsel is a further copy of the one before it. That is told by its name and its
    /// utilities, so that it still holds when an answer of `/dinner` is sent on.
    pub(crate) fn is_copy(&self, morsel: usize) -> bool {
        let numbered = |morsel| match self.label(morsel) {
            Label::Name(name) => {
                name.rsplit_once(" #").and_then(|(name, copy)| Some((name, copy.parse::<u32>().ok()?)))
            }
            Label::Position(_) => None,
        };
        let pair = morsel.checked_sub(1).and_then(numbered).zip(numbered(morsel));
        pair.is_some_and(|(before, own)| before.0 == own.0 && before.1 < own.1)
            && self.dinner.columns.iter().all(|column| column.compare(morsel as u32 - 1, morsel as u32).is_eq())
    }

    /// The place of the dinner in a body that has other fields too. A table is all dinner.
    pub(crate) fn place(&self) -> Place<'static> {
        if self.plan().is_some() { Place::Root } else { Place::Key(&Place::Root, "dinner") }
    }

    /// Promises that a table's reader found by itself are only noted.
    pub(crate) fn refuse_kept(&self, at: &Place) -> Result<(), Problem> {
        if self.kept().next().is_none() || self.plan().is_some_and(|plan| !plan.is_kept_given) {
            return Ok(());
        }
        Err(Problem::invalid(
            &at.key("kept"),
            "Only POST /settlement honours who keeps what. Use that, or remove this.",
        ))
    }

    /// Refuses what a game of turns cannot honour.
    pub(crate) fn require_game(&self, at: &Place) -> Result<(), Problem> {
        self.refuse_kept(at)?;
        if self.dinner.entitlements().is_none() || self.dinner.order().follows_entitlements() {
            return Ok(());
        }
        let detail = r#"Turns follow entitlements only in the orders "adams", "webster" and "jefferson". Set "order" to one of them, or use POST /settlement."#;
        Err(Problem::invalid(&at.key("entitlements"), detail))
    }

    /// Whether the utilities were made from ranks, and so are no amounts.
    pub(crate) fn is_ranked(&self) -> bool {
        matches!(self.origin, Origin::Rankings) || self.plan().is_some_and(|plan| plan.reading.scale == Scale::Ranks)
    }

    pub(crate) fn find_player(&self, name: &str, at: &Place, faults: &mut Faults) -> Option<usize> {
        find_player(&self.players, name, at, faults)
    }

    pub(crate) fn find_morsel(&self, morsel: &MorselRef, at: &Place, faults: &mut Faults) -> Option<usize> {
        find_morsel(self.names.as_deref(), self.dinner.morsel_count(), morsel, at, faults)
    }

    /// The morsels of a list, each of which must not be `seen` yet. `verb` says what a repeat is.
    pub(crate) fn find_distinct(
        &self,
        list: &[MorselRef],
        seen: &mut [bool],
        verb: &str,
        at: &Place,
        faults: &mut Faults,
    ) -> Vec<usize> {
        let find = |(index, morsel)| {
            let morsel = self.find_morsel(morsel, &at.index(index), faults)?;
            if std::mem::replace(&mut seen[morsel], true) {
                faults.invalid(&at.index(index), || {
                    format!("This has {} {verb} twice. List it once.", self.label(morsel))
                });
            }
            Some(morsel)
        };
        list.iter().enumerate().filter_map(find).collect()
    }

    /// Calls `report` with the place of one utility, in a dinner that is `at`.
    pub(crate) fn at_utility<T>(
        &self,
        at: &Place,
        player: usize,
        morsel: usize,
        report: impl FnOnce(&Place) -> T,
    ) -> T {
        let listed = self.extras.as_ref().and_then(|extras| extras.listed.as_ref());
        let morsel = listed.map_or(morsel, |listed| listed.original(morsel));
        match (&self.origin, listed.map_or_else(|| self.label(morsel), |listed| Label::Name(&listed.names[morsel]))) {
            (Origin::Pairs, _) => report(&at.key("morsels").index(morsel).index(player)),
            (Origin::Named, _) => report(&at.key("morsels").index(morsel).key("utilities").index(player)),
            (Origin::Valuations, Label::Name(name)) => {
                report(&at.key("valuations").key(&self.players[player]).key(name))
            }
            (Origin::Valuations, _) => report(&at.key("valuations").key(&self.players[player]).index(morsel)),
            (Origin::Rankings, _) => report(&at.key("rankings").key(&self.players[player])),
            (Origin::Table(cells), _) => {
                let (row, column) = cells[morsel * self.players.len() + player];
                report(&Place::Cell { row: row as usize, column: column as usize })
            }
        }
    }

    pub(crate) fn require_two_players(&self, at: &Place) -> Result<(), Problem> {
        let count = self.players.len();
        if count == 2 {
            return Ok(());
        }
        let (code, field) = match self.origin {
            Origin::Table(_) => (Code::AmbiguousTable, "players"),
            Origin::Pairs | Origin::Named => (Code::InvalidRequest, "players"),
            Origin::Valuations => (Code::InvalidRequest, "valuations"),
            Origin::Rankings => (Code::InvalidRequest, "rankings"),
        };
        let detail = if code == Code::AmbiguousTable {
            format!(
                "This is for two players, and {count} columns hold numbers: {}. Name two with `players`. For more \
                 players, post the table to /settlement or /equilibrium.",
                listed(self.players.iter().map(|name| quoted(name)), "and")
            )
        } else {
            format!(
                "This is for two players, and the dinner has {count}. POST /settlement and /equilibrium take any number."
            )
        };
        Err(Problem::at(code, &at.key(field), detail).with_doubts(self.plan().map_or(&[], |plan| &plan.reading.doubts)))
    }

    /// Refuses equal utilities, unless the sender has asked for ties to be broken.
    pub(crate) fn refuse_ties(&self, at: &Place) -> Result<(), Problem> {
        if self.break_ties {
            return Ok(());
        }
        let option = if matches!(self.origin, Origin::Table(_)) { "`ties` to `break`" } else { r#""ties": "break""# };
        let mut faults = Faults::default();
        for tie in self
            .dinner
            .ties()
            .filter(|tie| tie.morsels[0] + 1 != tie.morsels[1] || !self.is_copy(tie.morsels[1]))
            .take(MAX_FAULTS + 1)
        {
            let [one, other] = tie.morsels.map(|morsel| self.label(morsel));
            let detail = || {
                let (player, worth) = (&self.players[tie.player], self.dinner.utility(tie.player, tie.morsels[0]));
                format!(
                    "{player} values {one} and {other} equally ({worth}). Give them different utilities, or set {option}."
                )
            };
            self.at_utility(at, tie.player, tie.morsels[1], |place| faults.add(Code::TiedUtilities, place, detail));
        }
        faults.finish()
    }
}
