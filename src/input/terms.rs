//! What a request says of its morsels besides their utilities: copies, prices, groups and who keeps what.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};
use std::ops::Range;

use super::Reader;
use super::json::{ByMorsel, ByName, keywords};
use super::morsels::Morsels;
use super::names::{MorselRef, NAME_BYTES, Names, add_name, check_name, find_morsel, find_player, normal};
use super::reader::NUMBER_BYTES;
use crate::problem::wording::quoted;
use crate::problem::{Faults, Place, Problem};
use crate::{Basis, Decimal};

keywords! {
    /// `none` (the default): no money changes hands. `bids`: the utilities are sums of money; each
    /// morsel goes to whoever values it most, and everyone ends with her entitlement's part of the
    /// winning bids. `appraisals`: everyone picks her favourite in turn, in the dinner's `order` or
    /// else `snake` (`adams` with entitlements), and ends with her part of the appraised total.
    Money as Basis, "kind of money": None = "none", Bids = "bids", Appraisals = "appraisals",
}

impl Money {
    pub(crate) fn of(basis: Basis) -> Self {
        [Self::Bids, Self::Appraisals].into_iter().find(|&money| Basis::from(money) == basis).unwrap_or(Self::None)
    }
}

/// A field of a dinner that only a settlement honours.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Term {
    Kept,
    Together,
    Sale,
    CashLimits,
}

impl Term {
    pub(crate) const ALL: [Self; 4] = [Self::Kept, Self::Together, Self::Sale, Self::CashLimits];

    pub(crate) fn field(self) -> &'static str {
        match self {
            Self::Kept => "kept",
            Self::Together => "together",
            Self::Sale => "sale",
            Self::CashLimits => "cash_limits",
        }
    }

    pub(crate) fn meaning(self) -> &'static str {
        match self {
            Self::Kept => "who keeps what",
            Self::Together => "what goes together",
            Self::Sale => "what may be sold",
            Self::CashLimits => "how much each can pay",
        }
    }

    pub(crate) fn needs_money(self) -> bool {
        match self {
            Self::Kept | Self::Together => false,
            Self::Sale | Self::CashLimits => true,
        }
    }

    pub(crate) fn why_not_for_rent(self) -> &'static str {
        match self {
            Self::Kept => "If a room were promised, there might be no rents at which nobody envies.",
            Self::Together => "Each person gets just one room.",
            Self::Sale => "No room is sold.",
            Self::CashLimits => r#"What each can pay goes in "budgets", beside "rent"."#,
        }
    }
}

/// The morsels as they were listed, before each became its copies.
pub(super) struct Listed {
    pub(super) names: Box<Names>,
    /// Where each one's copies begin, and where the last one's end.
    starts: Vec<usize>,
}

impl Listed {
    /// The listed morsel of which this is a copy.
    pub(super) fn original(&self, morsel: usize) -> usize {
        self.starts.partition_point(|&start| start <= morsel) - 1
    }

    /// Of a listed morsel.
    pub(super) fn copies(&self, original: usize) -> Range<usize> {
        self.starts[original]..self.starts[original + 1]
    }
}

/// Puts each morsel's copies in its place.
pub(super) fn expand(
    morsels: &mut Morsels,
    copies: ByMorsel<usize>,
    at: &Place,
    reader: &mut Reader,
) -> Result<Option<Listed>, Problem> {
    let Some(names) = morsels.names.take() else {
        if !copies.0.is_empty() {
            reader.faults.invalid(at, || "Copies go by name, and this dinner's morsels have none. Name them.".into());
        }
        return Ok(None);
    };
    let mut counts = vec![0; names.len()];
    for (name, count) in copies.0 {
        let at = at.key(&name);
        let Some(morsel) =
            find_morsel(Some(&names), names.len(), &MorselRef::Name(name.clone()), &at, &mut reader.faults)
        else {
            continue;
        };
        if count == 0 {
            reader.faults.invalid(&at, || "Expected 1 or more. To have none of it, leave the morsel out.".into());
        } else if std::mem::replace(&mut counts[morsel], count) > 0 {
            reader.faults.invalid(&at, || format!("{} is given twice. Keep one.", quoted(&name)));
        }
        reader.count_morsels(count.clamp(1, u32::MAX as usize) - 1, &at)?;
    }
    if !reader.faults.is_empty() {
        morsels.names = Some(names);
        return Ok(None);
    }

    let mut all = Names::default();
    let mut originals = Vec::new();
    let mut starts = vec![0];
    for (morsel, (name, &count)) in names.iter().zip(&counts).enumerate() {
        for copy in 1..=count.max(1) {
            reader.work.reserve(NAME_BYTES + 2 * name.len() + morsels.columns.len() * NUMBER_BYTES)?;
            let own = if count > 1 { format!("{name} #{copy}") } else { name.into() };
            if check_name(&own, &at.key(name), &mut reader.faults) {
                add_name(&mut all, &own, &at.key(name), &mut reader.faults);
            }
            originals.push(morsel as u32);
        }
        starts.push(originals.len());
    }
    if !reader.faults.is_empty() {
        morsels.names = Some(names);
        return Ok(None);
    }
    for column in &mut morsels.columns {
        *column = column.gather(&originals);
    }
    for gap in &mut morsels.gaps {
        *gap = starts[*gap];
    }
    morsels.names = Some(Box::new(all));
    Ok(Some(Listed { names, starts }))
}

/// Finds morsels by a name of their own, or by that of which they are the copies.
pub(super) struct Catalogue<'a> {
    pub(super) names: Option<&'a Names>,
    pub(super) listed: Option<&'a Listed>,
    pub(super) count: usize,
}

impl Catalogue<'_> {
    fn find(&self, morsel: &MorselRef, at: &Place, faults: &mut Faults) -> Range<usize> {
        if let (Some(listed), MorselRef::Name(name)) = (self.listed, morsel)
            && let Some(original) = listed.names.position(name)
        {
            return listed.copies(original);
        }
        find_morsel(self.names, self.count, morsel, at, faults).map_or(0..0, |morsel| morsel..morsel + 1)
    }

    /// By morsel, its appraisal or its price.
    pub(super) fn sums(&self, given: ByMorsel<Decimal>, at: &Place, faults: &mut Faults) -> Vec<Option<Decimal>> {
        let mut sums = vec![None; self.count];
        for (key, value) in given.0 {
            let position = key.parse().ok().filter(|_| self.names.is_none());
            let morsels = self.find(
                &position.map_or_else(|| MorselRef::Name(key.clone()), MorselRef::Position),
                &at.key(&key),
                faults,
            );
            if morsels.into_iter().any(|morsel| sums[morsel].replace(value.clone()).is_some()) {
                faults.invalid(&at.key(&key), || format!("{} is given twice. Keep one.", quoted(&key)));
            }
        }
        sums
    }

    pub(super) fn groups(&self, given: &[Vec<MorselRef>], at: &Place, faults: &mut Faults) -> Vec<Vec<usize>> {
        // Once copies are in one group, the first stands for them all. So the groups grow no faster than the body.
        let mut grouped = HashSet::new();
        let mut groups = Vec::new();
        for (number, members) in given.iter().enumerate() {
            let at = at.index(number);
            let mut group = Vec::new();
            for (index, member) in members.iter().enumerate() {
                let copies = self.find(member, &at.index(index), faults);
                let count = if grouped.insert(copies.clone()) { copies.len() } else { 1 };
                group.extend(copies.take(count));
            }
            groups.push(group);
        }
        groups
    }

    /// By morsel, who keeps it.
    pub(super) fn kept(
        &self,
        given: ByName<Vec<MorselRef>>,
        players: &[Cow<str>],
        at: &Place,
        faults: &mut Faults,
    ) -> Vec<Option<u8>> {
        let mut keepers: Vec<Option<u8>> = vec![None; self.count];
        for (name, morsels) in given.0 {
            let Some(player) = find_player(players, &name, &at.key(&name), faults) else { continue };
            for (index, morsel) in morsels.iter().enumerate() {
                let field = at.key(&name);
                let mut found = self.find(morsel, &field.index(index), faults);
                if let Some(other) = found.find_map(|morsel| keepers[morsel].replace(player as u8)) {
                    faults.invalid(&field.index(index), || {
                        format!("{} keeps this already. List it once.", players[usize::from(other)])
                    });
                }
            }
        }
        keepers
    }
}

/// By player, the most that she can pay.
pub(crate) fn limits(
    given: ByName<Decimal>,
    players: &[Cow<str>],
    at: &Place,
    faults: &mut Faults,
) -> Vec<Option<Decimal>> {
    let mut limits = vec![None; players.len()];
    for (name, limit) in given.0 {
        if limit.sign().is_lt() {
            faults.invalid(&at.key(&name), || {
                format!("Expected a sum of 0 or more, but found {limit}. Give the most that this person can pay.")
            });
        }
        if let Some(player) = find_player(players, &name, &at.key(&name), faults) {
            limits[player] = Some(limit);
        }
    }
    limits
}

/// Of morsels with gaps, the first few pairs whose names differ only in case or outer spaces.
pub(super) fn twins(names: &Names, gaps: &[usize], reader: &mut Reader) -> Result<Vec<[usize; 2]>, Problem> {
    if gaps.is_empty() {
        return Ok(Vec::new());
    }
    let mut seen = HashMap::new();
    let mut twins = Vec::new();
    for (morsel, name) in names.iter().enumerate() {
        reader.work.reserve(NAME_BYTES + 32 + name.len())?;
        let earlier = *seen.entry(normal(name.trim()).to_lowercase()).or_insert(morsel);
        if earlier != morsel && twins.len() < 10 && [earlier, morsel].iter().any(|one| gaps.binary_search(one).is_ok())
        {
            twins.push([earlier, morsel]);
        }
    }
    Ok(twins)
}
