//! A checked dinner, with the names and places that its sender knows it by.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::ops::Range;

use super::morsels::Origin;
use super::names::{Label, MorselRef, Names, find_morsel, find_player};
use super::parameters::Scale;
use super::table::reading::Reading;
use super::terms::{Listed, Term};
use crate::problem::wording::{counted, listed, quoted, spoken};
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
    pub(super) together: Vec<Vec<usize>>,
    /// By morsel, or empty.
    pub(super) sale: Vec<Option<Decimal>>,
    /// By player, or empty.
    pub(super) cash_limits: Vec<Option<Decimal>>,
    pub(super) twins: Vec<[usize; 2]>,
    pub(super) listed: Option<Listed>,
    pub(super) reading: Option<Reading>,
}

impl NamedDinner {
    #[inline]
    pub(crate) fn label(&self, morsel: usize) -> Label<'_> {
        self.names.as_ref().map_or(Label::Position(morsel), |names| Label::Name(&names[morsel]))
    }

    /// What a lay reader calls a morsel.
    pub(crate) fn item(&self, morsel: usize) -> String {
        match self.label(morsel) {
            Label::Name(name) => spoken(name),
            Label::Position(position) => format!("item {position}"),
        }
    }

    /// Whether nobody wants any of it.
    pub(crate) fn are_chores(&self) -> bool {
        let signs = || self.dinner.columns().iter().flat_map(|column| column.iter().map(|worth| worth.sign()));
        signs().all(Ordering::is_le) && signs().any(Ordering::is_lt)
    }

    /// How it was read, if it came as a table.
    pub(crate) fn reading(&self) -> Option<&Reading> {
        self.extras.as_ref()?.reading.as_ref()
    }

    pub(crate) fn reading_mut(&mut self) -> Option<&mut Reading> {
        self.extras.as_mut()?.reading.as_mut()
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

    pub(crate) fn keeper(&self, morsel: usize) -> Option<usize> {
        self.extras.as_ref()?.kept.get(morsel)?.map(usize::from)
    }

    pub(crate) fn together(&self) -> &[Vec<usize>] {
        self.extras.as_ref().map_or(&[], |extras| &extras.together)
    }

    /// By morsel, what it would fetch; empty if nothing has a price.
    pub(crate) fn sale(&self) -> &[Option<Decimal>] {
        self.extras.as_ref().map_or(&[], |extras| &extras.sale)
    }

    /// Each player who has a cash limit, and that limit.
    pub(crate) fn cash_limits(&self) -> impl Iterator<Item = (usize, &Decimal)> + Clone {
        let limits = self.extras.iter().flat_map(|extras| extras.cash_limits.iter().enumerate());
        limits.filter_map(|(player, limit)| Some((player, limit.as_ref()?)))
    }

    /// The terms that it has.
    pub(crate) fn terms(&self) -> impl Iterator<Item = Term> {
        Term::ALL.into_iter().filter(|term| match term {
            Term::Kept => self.kept().next().is_some(),
            Term::Together => !self.together().is_empty(),
            Term::Sale => self.sale().iter().any(Option::is_some),
            Term::CashLimits => self.cash_limits().next().is_some(),
        })
    }

    /// A sentence for each pair of morsels that are likely one.
    pub(crate) fn twins(&self) -> impl Iterator<Item = String> {
        self.extras.iter().flat_map(|extras| &extras.twins).map(|pair| {
            let [one, other] = pair.map(|morsel| self.label(morsel));
            format!("{one} and {other} are likely one item, since one of them has a blank. Spell them alike, or give them different names.")
        })
    }

    /// Whether a morsel may tie with the one before it, as copies do. That is told by its name and its
    /// utilities, so that it still holds when an answer of `/dinner` is sent on.
    fn is_like_copy(&self, morsel: usize) -> bool {
        let numbered = |morsel| match self.label(morsel) {
            Label::Name(name) => {
                name.rsplit_once(" #").and_then(|(name, copy)| Some((name, copy.parse::<u32>().ok()?)))
            }
            Label::Position(_) => None,
        };
        let pair = morsel.checked_sub(1).and_then(numbered).zip(numbered(morsel));
        pair.is_some_and(|(before, own)| before.0 == own.0 && before.1 < own.1)
            && self.dinner.columns().iter().all(|column| column.compare(morsel as u32 - 1, morsel as u32).is_eq())
    }

    /// If a morsel is one of several `copies`: their name, and all of them.
    pub(crate) fn copies_of(&self, morsel: usize) -> Option<(&str, Range<usize>)> {
        let listed = self.extras.as_ref()?.listed.as_ref()?;
        let original = listed.original(morsel);
        Some((&listed.names[original], listed.copies(original))).filter(|(_, all)| all.len() > 1)
    }

    /// The place of the dinner in a body that has other fields too. A table is all dinner.
    pub(crate) fn place(&self) -> Place<'static> {
        match self.origin {
            Origin::Table(_) | Origin::Group => self.beside(),
            _ => Place::Key(&Place::Root, "dinner"),
        }
    }

    /// The place of those other fields.
    pub(crate) fn beside(&self) -> Place<'static> {
        if matches!(self.origin, Origin::Group) { Place::Key(&Place::Root, "terms") } else { Place::Root }
    }

    /// Nobody signs what rests on a doubt.
    pub(crate) fn refuse_doubts(&self) -> Result<(), Problem> {
        let Some(doubts @ [first, rest @ ..]) = self.reading().map(|reading| &reading.doubts[..]) else {
            return Ok(());
        };
        let mut problem =
            Problem::in_doubt(first, &Place::Root.key(first.parameter)).advised("Nothing is handed out on a guess.");
        if !rest.is_empty() {
            problem = problem.advised(&format!("`doubts` has {}.", counted(rest.len(), "more question")));
        }
        if self.reading().is_some_and(|reading| reading.are_likely_rooms) {
            problem = problem.advised("If these are rooms, POST /rent gives each person one, and divides the rent.");
        }
        Err(problem.with_doubts(doubts))
    }

    /// Terms that a table's reader found by itself are only noted.
    pub(crate) fn refuse_terms(&self, at: &Place) -> Result<(), Problem> {
        let is_asked_for = |term: &Term| self.reading().is_none_or(|reading| reading.stated_terms.contains(term));
        self.terms().find(is_asked_for).map_or(Ok(()), |term| {
            Err(Problem::invalid(
                &at.key(term.field()),
                format!("Only POST /settlement honours {}. Use that, or remove this.", term.meaning()),
            ))
        })
    }

    /// Refuses what a game of turns cannot honour.
    pub(crate) fn require_game(&self, at: &Place) -> Result<(), Problem> {
        self.refuse_terms(at)?;
        if self.dinner.entitlements().is_none() || self.dinner.order().follows_entitlements() {
            return Ok(());
        }
        let detail = r#"Turns follow entitlements only in the orders "adams", "webster" and "jefferson". Set "order" to one of them, or use POST /settlement."#;
        Err(Problem::invalid(&at.key("entitlements"), detail))
    }

    /// Whether the utilities may be sums of money: they are no ranks, percentages or ticks.
    pub(crate) fn has_sums(&self) -> bool {
        let are_points =
            |reading: &Reading| reading.scale == Scale::Ticks || reading.units[..self.players.len()].contains(&"%");
        !self.is_ranked() && !self.reading().is_some_and(are_points)
    }

    /// Whether the utilities were made from ranks, and so are no amounts.
    pub(crate) fn is_ranked(&self) -> bool {
        matches!(self.origin, Origin::Rankings) || self.reading().is_some_and(|reading| reading.scale == Scale::Ranks)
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
            (Origin::Group, _) => report(at),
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
        if let Some(reading) = self.reading() {
            let names = listed(self.players.iter().map(|name| quoted(name)), "and");
            let detail = format!("This is for two people, and {count} columns hold numbers: {names}.");
            let problem = Problem::at(Code::AmbiguousTable, &at.key("players"), detail).or("Name two", "players", "");
            return Err(problem
                .advised("For more, post the table to /settlement or /equilibrium.")
                .with_doubts(&reading.doubts));
        }
        let field = match self.origin {
            Origin::Valuations => "valuations",
            Origin::Rankings => "rankings",
            _ => "players",
        };
        let detail = format!(
            "This is for two players, and the dinner has {count}. POST /settlement and /equilibrium take any number."
        );
        Err(Problem::invalid(&at.key(field), detail))
    }

    /// Refuses equal utilities, unless the sender has asked for ties to be broken.
    pub(crate) fn refuse_ties(&self, at: &Place) -> Result<(), Problem> {
        if self.break_ties {
            return Ok(());
        }
        let mut faults = Faults::default();
        for tie in self
            .dinner
            .ties()
            .filter(|tie| tie.morsels[0] + 1 != tie.morsels[1] || !self.is_like_copy(tie.morsels[1]))
            .take(MAX_FAULTS + 1)
        {
            let [one, other] = tie.morsels.map(|morsel| self.label(morsel));
            let problem = |place: &Place| {
                let player = &self.players[tie.player];
                let worth = self.dinner.utility(tie.player, tie.morsels[0]);
                let tie = format!("{player} values {one} and {other} equally ({worth}). Give them different");
                match self.reading() {
                    Some(_) => Problem::at(Code::TiedUtilities, place, format!("{tie} values.")).or(
                        "Or break ties",
                        "ties",
                        "break",
                    ),
                    None => {
                        Problem::at(Code::TiedUtilities, place, format!(r#"{tie} utilities, or set "ties": "break"."#))
                    }
                }
            };
            self.at_utility(at, tie.player, tie.morsels[1], |place| faults.push(|| problem(place)));
        }
        faults.finish()
    }
}
