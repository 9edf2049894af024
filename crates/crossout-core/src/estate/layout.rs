//! An estate as a dinner: a morsel for each piece of each item, and for each part of what is split by agreement.
//!
//! | line | its morsel |
//! | --- | --- |
//! | What is sold or set aside, a fund that nobody holds, a debt that is paid from it | Sold for certain, at what it brings |
//! | What goes `to` somebody; a fund or a debt that she holds | Hers already |
//! | A piece that somebody has picked for herself | Hers already |
//! | Any other thing, chore or debt | Open to the method |

use super::ids::{ItemId, PersonId};
use super::lines::{Basis, Item, Kind, Person, Rules};
use super::shelf::Shelf;
use crate::number::column::Column;
use crate::settlement::{SOLD, apportioned, draw};
use crate::{Decimal, Dinner, Error, Flaw, Spot};

/// Where a set of items goes, as far as that is known before the method runs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Destiny {
    Open,
    /// To one person.
    Decided,
    /// To several, in ratios.
    Parted,
    /// The people have picked some or all of its pieces themselves.
    Picked,
    /// A fund or a debt stays with its holder.
    Held,
    Sold,
    SetAside,
    /// A fund that nobody holds, or a debt that is paid from such funds.
    Pooled,
}

impl Destiny {
    /// Whether nobody gets the item itself.
    fn is_gone(self) -> bool {
        matches!(self, Self::Sold | Self::SetAside | Self::Pooled)
    }
}

/// The lists are by morsel unless they say otherwise.
#[derive(Clone, Debug)]
pub(super) struct Layout {
    pub(super) dinner: Dinner,
    pub(super) origins: Vec<ItemId>,
    /// A player, or [`SOLD`].
    pub(super) keepers: Vec<Option<u8>>,
    /// What it counts for in the payments, unless that is its owner's bid. It may be empty, if all would be 0.
    pub(super) sums: Vec<Decimal>,
    /// It may be empty, if nothing has one.
    pub(super) prices: Vec<Option<Decimal>>,
    /// By item, its first morsel.
    pub(super) firsts: Vec<u32>,
    /// By item.
    pub(super) destinies: Vec<Destiny>,
    /// The people, in the order that decides ties.
    pub(super) seats: Vec<usize>,
    /// A balance sheet is settled again at each change, so it is answered briskly.
    pub(super) is_brisk: bool,
}

impl Layout {
    /// The dinner has a morsel for each piece of these things, in order, and its figures stand as they are.
    pub(super) fn of_dinner(dinner: Dinner, items: &Shelf, basis: Basis) -> Self {
        let (mut origins, mut firsts) = (Vec::with_capacity(dinner.morsel_count()), Vec::with_capacity(items.count()));
        for (index, item) in items.iter().enumerate() {
            firsts.push(origins.len() as u32);
            origins.extend(std::iter::repeat_n(ItemId::new(index), item.count));
        }
        let pieces = || origins.iter().map(|&item| &items[item]);
        let has_prices = items.any(|item| item.sale.is_some());
        Self {
            keepers: pieces().map(|item| item.to.first().map(|(person, _)| person.index() as u8)).collect(),
            sums: pieces().filter(|_| basis == Basis::Appraisals).filter_map(|item| item.amount.clone()).collect(),
            prices: pieces().filter(|_| has_prices).map(|item| item.sale.clone()).collect(),
            destinies: items
                .iter()
                .map(|item| if item.to.is_empty() { Destiny::Open } else { Destiny::Decided })
                .collect(),
            seats: (0..dinner.player_count()).collect(),
            is_brisk: false,
            dinner,
            origins,
            firsts,
        }
    }

    /// People and items stand in the order of their names, so that the order of their lists changes nothing.
    pub(super) fn new(people: &[Person], items: &[Item], rules: &Rules) -> Result<Self, Error> {
        let sheet = Sheet::new(people, items, rules);
        let destinies = sheet.destinies()?;
        let seats = seats(&people.iter().map(|person| &*person.name).collect::<Vec<_>>(), rules.first, None);
        let mut order: Vec<ItemId> = (0..items.len()).map(ItemId::new).collect();
        order.sort_by_key(|item| &items[item.index()].name);

        let mut columns = vec![Column::with_capacity(items.len()); people.len()];
        let (mut origins, mut keepers, mut sums, mut prices) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        let mut firsts = vec![0; items.len()];
        for id in order {
            let (item, head, destiny) = (&items[id.index()], sheet.head(id), destinies[id]);
            let takers = sheet.takers(id, destiny);
            // A piece that nobody picked goes the way of an item that nobody wants.
            let of_piece = |taker: &Option<u8>| match destiny {
                Destiny::Picked if *taker == Some(SOLD) && item.sale.is_some() => Destiny::Sold,
                Destiny::Picked if *taker == Some(SOLD) => Destiny::SetAside,
                _ => destiny,
            };
            // A piece's figure for each morsel; or of what is parted, each person's part of them all.
            let ratios: Vec<Decimal> = head.to.iter().map(|(_, ratio)| ratio.clone()).collect();
            let spread = |figure: &dyn Fn(Destiny) -> Decimal| match destiny {
                Destiny::Parted => apportioned(&(figure(destiny) * Decimal::from(item.count)), &ratios, &sheet.grain),
                Destiny::Picked => takers.iter().map(of_piece).map(figure).collect(),
                _ => vec![figure(destiny); item.count],
            };
            firsts[id] = origins.len() as u32;
            origins.extend(takers.iter().map(|_| id));
            prices.extend(takers.iter().map(|taker| sheet.price(id, of_piece(taker))));
            sums.extend(spread(&|destiny| sheet.sum(id, destiny)));
            for (person, column) in columns.iter_mut().enumerate() {
                for utility in spread(&|destiny| sheet.utility(PersonId::new(person), id, destiny)) {
                    column.push(utility);
                }
            }
            keepers.extend(takers);
        }
        let mut dinner = Dinner::from_columns(columns)?;
        if people.iter().any(|person| person.share != people[0].share) {
            dinner = dinner.with_entitlements(people.iter().map(|person| person.share.clone()))?;
        }
        Ok(Self { dinner, origins, keepers, sums, prices, firsts, destinies, seats, is_brisk: true })
    }

    pub(super) fn morsels(&self, item: ItemId) -> std::ops::Range<usize> {
        let first = self.firsts[item] as usize;
        first..first + self.origins[first..].iter().take_while(|&&origin| origin == item).count()
    }
}

/// The people in the order that decides turns and ties: as a lot draws them, or round the list from `first`, or by name.
pub fn seats(names: &[&str], first: Option<PersonId>, lot: Option<&str>) -> Vec<usize> {
    let mut seats: Vec<usize> = (0..names.len()).collect();
    match first {
        Some(first) => seats.rotate_left(first.index()),
        None => seats.sort_by_key(|&person| names[person]),
    }
    lot.map_or(seats.clone(), |lot| draw(lot, names.len()).into_iter().map(|place| seats[place]).collect())
}

/// Checked lines, in which `with` names the head of a set.
struct Sheet<'a> {
    people: &'a [Person],
    items: &'a [Item],
    basis: Basis,
    grain: Decimal,
    /// By person who ranks, and by item: rank r of n things is worth n + 1 − r, and what she leaves out 0.
    ranks: Vec<Option<Vec<usize>>>,
    /// By item, those who picked it, if the people have taken turns themselves.
    pickers: Option<Vec<Vec<u8>>>,
}

impl<'a> Sheet<'a> {
    fn new(people: &'a [Person], items: &'a [Item], rules: &Rules) -> Self {
        let things = items.iter().filter(|item| item.kind == Kind::Thing).count();
        let worths = |ranking: &Vec<ItemId>| {
            let mut worths = vec![0; items.len()];
            ranking.iter().enumerate().for_each(|(above, &item)| worths[item] = things - above);
            worths
        };
        let ranks = people.iter().map(|person| person.ranking.as_ref().map(worths)).collect();
        let pickers = rules.picks.as_ref().map(|picks| {
            let mut pickers = vec![Vec::new(); items.len()];
            for &(item, person) in picks {
                pickers[item].push(person.index() as u8);
            }
            pickers
        });
        Self { people, items, basis: rules.basis, grain: rules.grain(), ranks, pickers }
    }

    /// By morsel of an item, whose it is before the method runs.
    fn takers(&self, id: ItemId, destiny: Destiny) -> Vec<Option<u8>> {
        let (item, head) = (&self.items[id.index()], self.head(id));
        let pickers = |id: ItemId| self.pickers.iter().flat_map(move |pickers| pickers[id].iter().copied());
        match destiny {
            Destiny::Open => vec![None; item.count],
            Destiny::Decided => vec![Some(head.to[0].0.index() as u8); item.count],
            Destiny::Parted => head.to.iter().map(|(person, _)| Some(person.index() as u8)).collect(),
            Destiny::Picked => match item.with {
                Some(set) => vec![pickers(set).next(); item.count],
                None => pickers(id).chain(std::iter::repeat(SOLD)).take(item.count).map(Some).collect(),
            },
            Destiny::Held => vec![head.holder.map(|holder| holder.index() as u8)],
            Destiny::Sold | Destiny::SetAside | Destiny::Pooled => vec![Some(SOLD); item.count],
        }
    }

    fn ids(&self) -> impl Iterator<Item = (ItemId, &'a Item)> + Clone + use<'a> {
        self.items.iter().enumerate().map(|(index, item)| (ItemId::new(index), item))
    }

    fn head(&self, item: ItemId) -> &'a Item {
        &self.items[self.items[item.index()].with.unwrap_or(item).index()]
    }

    fn counts(&self, item: ItemId) -> bool {
        self.items[item.index()].counts && self.head(item).counts
    }

    fn destinies(&self) -> Result<Vec<Destiny>, Error> {
        // By head, of its whole set.
        let count = self.items.len();
        let (mut is_wanted, mut is_priced, mut nets) =
            (vec![false; count], vec![true; count], vec![Decimal::ZERO; count]);
        for (id, item) in self.ids() {
            let head = item.with.unwrap_or(id);
            let cares = |person| self.utility(PersonId::new(person), id, Destiny::Open).sign().is_ne();
            is_wanted[head] |= match &self.pickers {
                Some(pickers) => !pickers[id].is_empty(),
                None => item.kind == Kind::Chore || item.kind == Kind::Thing && (0..self.people.len()).any(cares),
            };
            is_priced[head] &= !item.kind.is_valued() || item.sale.is_some();
            nets[head] += &item.net(&self.grain);
        }
        let is_loose = |&(id, item): &(ItemId, &Item)| {
            !item.kind.is_valued()
                && item.with.is_none_or(|head| head == id)
                && item.holder.is_none()
                && item.to.is_empty()
        };
        let loose = self.ids().filter(is_loose);
        if let Some((fund, _)) = loose.clone().find(|(id, item)| item.kind == Kind::Fund && nets[*id].sign().is_lt()) {
            let detail =
                r#"The debts that go "with" this fund are more than it has. Let them stand by themselves."#.into();
            return Err(Error::Flawed(vec![Flaw { spot: Spot::Item(fund.index()), field: "amount", detail }]));
        }
        let are_debts_covered = loose.map(|(id, _)| nets[id].clone()).sum::<Decimal>().sign().is_ge();
        let destiny = |(id, item): (ItemId, &Item)| {
            let (set, head) = (item.with.unwrap_or(id), self.head(id));
            match head.kind {
                _ if head.to.len() == 1 => Destiny::Decided,
                _ if !head.to.is_empty() => Destiny::Parted,
                Kind::Thing if head.sell || !is_wanted[set] && is_priced[set] => Destiny::Sold,
                Kind::Thing | Kind::Chore if !is_wanted[set] => Destiny::SetAside,
                Kind::Thing | Kind::Chore if self.pickers.is_some() => Destiny::Picked,
                Kind::Thing | Kind::Chore => Destiny::Open,
                _ if head.holder.is_some() => Destiny::Held,
                Kind::Debt if !are_debts_covered => Destiny::Open,
                _ => Destiny::Pooled,
            }
        };
        Ok(self.ids().map(destiny).collect())
    }

    /// Her own figure for a piece. Unless figures are bids, money is judged apart, and only what goes with a thing has one.
    fn utility(&self, person: PersonId, id: ItemId, destiny: Destiny) -> Decimal {
        let item = &self.items[id.index()];
        if destiny.is_gone() || !self.counts(id) || self.basis != Basis::Bids && !self.head(id).kind.is_valued() {
            return Decimal::ZERO;
        }
        let has_no_figures = self.ranks[person].is_some() || self.pickers.is_some();
        match &self.ranks[person] {
            _ if has_no_figures && item.kind == Kind::Chore && self.basis == Basis::None => -Decimal::ONE,
            Some(ranks) if item.kind != Kind::Chore => ranks[id].into(),
            _ if !item.kind.is_valued() || destiny != Destiny::Open && item.amount.is_some() => item.net(&self.grain),
            _ => item.kind.signed(item.figure(person).cloned().unwrap_or_default()),
        }
    }

    fn sum(&self, id: ItemId, destiny: Destiny) -> Decimal {
        let is_evened = self.basis != Basis::None || !self.head(id).kind.is_valued();
        if is_evened && !destiny.is_gone() && self.counts(id) {
            self.items[id.index()].net(&self.grain)
        } else {
            Decimal::ZERO
        }
    }

    /// A debt on what is sold is paid from the price.
    fn price(&self, id: ItemId, destiny: Destiny) -> Option<Decimal> {
        let item = &self.items[id.index()];
        match destiny {
            Destiny::SetAside => Some(Decimal::ZERO),
            Destiny::Sold | Destiny::Pooled => item.sale.clone().or_else(|| Some(item.net(&self.grain))),
            Destiny::Open if self.basis == Basis::None || self.head(id).sale.is_none() => None,
            Destiny::Open if item.kind.is_valued() => item.sale.clone(),
            Destiny::Open => Some(item.net(&self.grain)),
            Destiny::Decided | Destiny::Parted | Destiny::Picked | Destiny::Held => None,
        }
    }
}
