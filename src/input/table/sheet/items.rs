//! From a line to its items. Nothing is netted off: what is owed on it, or is somebody's own part of it, is an item too.

use super::cells::{Cells, Figure, Owner};
use super::line::{Line, Own};
use super::plan::{Blanks, OneFigure, RowRef, SheetPlan};
use super::remarks::{Site, said};
use crate::Decimal;
use crate::input::estate::{ByPerson, FiguresFor, ItemBody, Kind, Recipients};
use crate::input::json::Number;
use crate::input::{Money, Name};
use crate::language::message;

/// An item that has no id yet.
pub(super) struct Made {
    pub(super) body: ItemBody,
    pub(super) row: RowRef,
    pub(super) site: Site,
    /// The row whose first item it goes with.
    pub(super) with: Option<RowRef>,
}

pub(super) struct Making<'a> {
    pub(super) plan: &'a SheetPlan,
    pub(super) money: Money,
    pub(super) cells: &'a mut Cells,
}

/// Who gets an item, in what ratios.
type Takers = Vec<(usize, Decimal)>;

fn total<'a>(figures: impl IntoIterator<Item = &'a Figure>) -> Decimal {
    figures.into_iter().map(|figure| figure.sum.abs()).sum()
}

impl Making<'_> {
    pub(super) fn items(&mut self, line: &Line) -> Vec<Made> {
        let takers = self.takers(line);
        let is_account = matches!(line.kind, Kind::Advance | Kind::Loan | Kind::Credit);
        let has_no_amount = line.amount.as_ref().is_none_or(|amount| amount.sum.sign().is_eq());
        let mut made = if !line.holdings.is_empty() {
            self.leave(line.amount.iter().chain(line.values.iter().map(|(_, value)| value)));
            self.one_each(line, &line.holdings, &takers)
        } else if is_account && takers.is_empty() && line.amount.is_none() && !line.values.is_empty() {
            self.one_each(line, &line.values, &takers)
        } else if !line.owed.is_empty() && has_no_amount && (line.values.is_empty() || line.kind == Kind::Debt) {
            self.leave(line.values.iter().map(|(_, value)| value).chain(line.separate.iter().map(|(_, part)| part)));
            self.leave(line.figures_of_a_thing());
            let kind = if line.is_valued() { Kind::Debt } else { line.kind };
            let mut debt = self.begin(line, line.name.clone(), kind, &takers);
            debt.body.amount = Some(Number(total(&line.owed)));
            return vec![debt];
        } else {
            vec![self.main(line, &takers)]
        };
        if matches!(line.kind, Kind::Thing | Kind::Fund) && !made.is_empty() {
            made.extend(self.debt_on(line));
            made.extend(line.separate.iter().map(|part| self.separate_part(line, part, &takers)));
        } else {
            // A debt may stand both in the column of sums and in that of debts.
            let is_other =
                |owed: &&Figure| line.amount.as_ref().is_none_or(|amount| amount.sum.abs() != owed.sum.abs());
            self.leave(line.owed.iter().filter(is_other).chain(line.separate.iter().map(|(_, part)| part)));
        }
        made
    }

    /// Figures that were read, and have no place in their item.
    fn leave<'f>(&mut self, figures: impl IntoIterator<Item = &'f Figure>) {
        for figure in figures {
            self.cells.used.remove(&figure.site);
        }
    }

    fn name(&self, person: usize) -> String {
        self.plan.people[person].name.clone()
    }

    fn takers(&mut self, line: &Line) -> Takers {
        let Some(owner) = line.to else { return self.awarded(line) };
        self.leave(line.awards.iter().map(|(_, award)| award));
        match owner {
            Owner::Person(person) => vec![(person, Decimal::ONE)],
            Owner::Everyone => (0..self.plan.people.len()).map(|person| (person, Decimal::ONE)).collect(),
            Owner::Sold => Vec::new(),
        }
    }

    /// A separate part stays with its owner, besides the sum that she is awarded of the rest.
    fn awarded(&mut self, line: &Line) -> Takers {
        let awards = || line.awards.iter().map(|(_, award)| award);
        let are_parts = awards().all(|award| award.is_percent);
        let (awarded, owed) = (total(awards()), total(&line.owed));
        let amount = line.amount.as_ref().map(|amount| amount.sum.abs());
        let shared =
            amount.clone().map(|amount| (amount - &owed - &total(line.separate.iter().map(|part| &part.1))).abs());
        // Halves may be rounded to whole units.
        let is_near = |whole: &Decimal| (whole - &awarded).abs() <= Decimal::ONE;
        let is_whole = if are_parts {
            is_near(&100.into()) || awards().all(|award| award.sum == 100.into())
        } else {
            !awards().any(|award| award.is_percent) && (shared.iter().chain(&amount).any(is_near) || amount.is_none())
        };
        if !is_whole {
            self.cells.unsure.add(&message!("award_is_uneven", item = said(&line.name)), [line.site]);
        }
        let mut takers = Takers::new();
        let is_of_the_rest = !are_parts && line.awards.len() > 1 && shared.as_ref().is_none_or(is_near);
        let own_parts = line.separate.iter().filter(|_| is_of_the_rest);
        let own_parts = own_parts.filter_map(|(owner, part)| Some((owner.or(holder(line))?, part)));
        for (person, figure) in line.awards.iter().map(|(person, award)| (*person, award)).chain(own_parts) {
            match takers.iter_mut().find(|(taker, _)| *taker == person) {
                Some((_, ratio)) => *ratio += &figure.sum.abs(),
                None => takers.push((person, figure.sum.abs())),
            }
        }
        takers
    }

    fn begin(&mut self, line: &Line, name: String, kind: Kind, takers: &Takers) -> Made {
        let mut body = ItemBody { name: Name(name), ..ItemBody::default() };
        let is_account = matches!(kind, Kind::Advance | Kind::Loan | Kind::Credit);
        body.kind = Some(kind).filter(|kind| *kind != Kind::Thing);
        body.description = Some(line.remarks.join("; ")).filter(|remarks| !remarks.is_empty());
        body.to = match &takers[..] {
            [] => holder(line).filter(|_| is_account || !line.counts).map(|holder| Recipients::One(self.name(holder))),
            [(only, _)] => Some(Recipients::One(self.name(*only))),
            _ => Some(Recipients::Ratios(self.by_person(takers.iter().cloned()))),
        };
        if !is_account {
            body.holder = holder(line).map(|holder| self.name(holder));
            body.counts = (!line.counts).then_some(false);
        }
        if body.to.is_none() && (is_account || !line.counts) {
            self.cells.faults.add(&message!("whose_is_it", item = said(&line.name)), [line.site]);
        }
        Made { body, row: line.row, site: line.site, with: line.with.filter(|_| !is_account) }
    }

    fn by_person(&self, numbers: impl Iterator<Item = (usize, Decimal)>) -> ByPerson {
        ByPerson(numbers.map(|(person, number)| (self.name(person), number)).collect())
    }

    /// An item for each person's own sum. What she holds below 0 is a debt.
    fn one_each(&mut self, line: &Line, sums: &[Own], takers: &Takers) -> Vec<Made> {
        self.leave(line.figures_of_a_thing());
        let sums: Vec<&Own> = sums.iter().filter(|(_, figure)| figure.sum.sign().is_ne()).collect();
        let hers = |&(person, figure): &&Own| {
            let name = match sums.len() {
                1 => line.name.clone(),
                _ => message!("told_apart", name = line.name.clone(), id = self.name(*person))
                    .text(self.cells.faults.language()),
            };
            let kind = if figure.sum.sign().is_lt() && matches!(line.kind, Kind::Thing | Kind::Fund) {
                Kind::Debt
            } else {
                line.kind
            };
            let mut own = Line::new(line.name.clone(), kind, line.row, line.site);
            (own.holder, own.counts) = (Some(Owner::Person(*person)), line.counts);
            own.remarks.clone_from(&line.remarks);
            let mut made = self.begin(&own, name, kind, takers);
            made.body.amount = Some(Number(figure.sum.abs()));
            made.body.sell = (kind == Kind::Thing && line.to == Some(Owner::Sold)).then_some(true);
            made
        };
        sums.iter().map(hers).collect()
    }

    fn main(&mut self, line: &Line, takers: &Takers) -> Made {
        let mut made = self.begin(line, line.name.clone(), line.kind, takers);
        let body = &mut made.body;
        let signed = |sum: &Decimal| if line.kind == Kind::Thing { sum.clone() } else { sum.abs() };
        let is_sold = line.kind == Kind::Thing && line.to == Some(Owner::Sold);
        let is_decided = is_sold || body.to.is_some();
        let needs_one = !line.is_valued()
            || is_sold && line.sale.is_none()
            || is_decided && self.money == Money::Bids && !self.plan.are_rooms();
        let amount = line.amount.as_ref().map(|amount| amount.sum.clone()).or_else(|| sum_of_awards(line));
        let amount = amount.or_else(|| needs_one.then(|| self.one_figure(line, takers))?);
        body.amount = amount.as_ref().map(signed).map(Number);
        body.sell = is_sold.then_some(true);
        if line.is_valued() {
            let mut values: Takers = line.values.iter().map(|(person, value)| (*person, signed(&value.sum))).collect();
            values.extend(
                self.blanks(line, is_decided && amount.is_some() && !self.plan.are_rooms())
                    .map(|person| (person, Decimal::ZERO)),
            );
            values.sort_by_key(|(person, _)| *person);
            body.values = Some(self.by_person(values.into_iter())).filter(|values| !values.0.is_empty());
            body.count = self.count(line).filter(|count| *count > 1);
            body.figures_for = self.plan.figures_for.filter(|whole| *whole == FiguresFor::All && body.count.is_some());
        } else {
            let is_other =
                |value: &&Figure| line.amount.as_ref().is_some_and(|amount| amount.sum.abs() != value.sum.abs());
            self.leave(line.values.iter().map(|(_, value)| value).filter(is_other));
            self.leave(line.count.iter().filter(|count| count.sum != Decimal::ONE));
        }
        if line.kind == Kind::Thing {
            body.sale = line.sale.as_ref().map(|price| Number(price.sum.clone()));
        } else {
            self.leave(line.sale.iter().chain(line.ranks.iter().map(|(_, rank)| rank)));
        }
        let has_opinions = line.speakers != 0 && self.money != Money::Appraisals;
        if amount.is_none() && line.counts && !(is_sold && line.sale.is_some()) && (needs_one || !has_opinions) {
            self.cells.faults.add(&message!("has_no_figure", item = said(&line.name)), [line.site]);
        }
        if self.plan.are_rooms() && !(line.kind == Kind::Thing && takers.len() <= body.count.unwrap_or(1)) {
            self.cells.faults.add(&message!("is_no_room", item = said(&line.name)), [line.site]);
        }
        made
    }

    /// The people whose blanks count as 0. Any other blank counts at the amount, if that is a figure like theirs.
    fn blanks(&mut self, line: &Line, is_settled: bool) -> impl Iterator<Item = usize> + use<> {
        let has_amount = line.amount.is_some() && self.money == Money::Bids;
        let is_moot = is_settled || !line.counts || has_amount && line.values.is_empty();
        let blanks = if is_moot { &[][..] } else { &line.blanks };
        let are_zero = self.plan.blanks == Some(Blanks::Zero);
        let sites = || blanks.iter().map(|(_, site)| *site);
        if !blanks.is_empty() && !are_zero && has_amount {
            self.cells.unsure.add(&message!("blank_counts_at_amount"), sites());
        } else if !blanks.is_empty() && !are_zero {
            self.cells.faults.add(&message!("value_is_blank"), sites());
        }
        blanks.iter().filter(|_| are_zero).map(|(person, _)| *person).collect::<Vec<_>>().into_iter()
    }

    fn count(&mut self, line: &Line) -> Option<usize> {
        let figure = line.count.as_ref()?;
        let count = figure.sum.to_string().parse::<u16>().ok().filter(|count| *count > 0);
        if count.is_none() {
            self.cells.faults.add(&message!("no_count"), [figure.site]);
        }
        count.map(usize::from)
    }

    /// Of people's figures, the one that counts for all.
    fn one_figure(&mut self, line: &Line, takers: &Takers) -> Option<Decimal> {
        let size = |figure: &Figure| if line.kind == Kind::Thing { figure.sum.clone() } else { figure.sum.abs() };
        let sums = || line.values.iter().map(|(_, value)| size(value));
        let (lowest, highest) = (sums().min()?, sums().max()?);
        if lowest == highest {
            return Some(lowest);
        }
        self.cells.unsure.add(&message!("figures_differ"), [line.site]);
        let recipients = line.values.iter().find(|(person, _)| matches!(takers[..], [(taker, _)] if taker == *person));
        Some(match (self.plan.one_figure, recipients) {
            (Some(OneFigure::Highest), _) => highest,
            (Some(OneFigure::Lowest), _) => lowest,
            (Some(OneFigure::Recipient), Some((_, value))) => size(value),
            _ => sums().sum::<Decimal>().part(line.values.len()),
        })
    }

    fn debt_on(&self, line: &Line) -> Option<Made> {
        line.owed.first()?;
        let mut body = ItemBody {
            name: Name(message!("owed_on", item = line.name.clone()).text(self.cells.faults.language())),
            ..ItemBody::default()
        };
        let pieces = line.count.as_ref().filter(|_| self.plan.figures_for != Some(FiguresFor::All));
        body.kind = Some(Kind::Debt);
        body.holder = holder(line).map(|holder| self.name(holder));
        body.amount = Some(Number(total(&line.owed) * pieces.map_or(Decimal::ONE, |count| count.sum.abs())));
        Some(Made { body, row: line.row, site: line.site, with: Some(line.row) })
    }

    fn separate_part(&mut self, line: &Line, (owner, part): &(Option<usize>, Figure), takers: &Takers) -> Made {
        let only_taker = if let [(taker, _)] = takers[..] { Some(taker) } else { None };
        let name = message!("separate_part_of", item = line.name.clone()).text(self.cells.faults.language());
        let mut own = Line::new(name.clone(), Kind::Credit, line.row, part.site);
        own.holder = owner.or(holder(line)).or(only_taker).map(Owner::Person);
        let mut made = self.begin(&own, name, Kind::Credit, &Takers::new());
        made.body.amount = Some(Number(part.sum.abs()));
        made
    }
}

fn holder(line: &Line) -> Option<usize> {
    if let Some(Owner::Person(holder)) = line.holder { Some(holder) } else { None }
}

/// What an item is worth, if only the sums that people get of it say so.
fn sum_of_awards(line: &Line) -> Option<Decimal> {
    let awards = line.awards.iter().map(|(_, award)| award);
    let are_sums = line.to.is_none() && !line.awards.is_empty() && !awards.clone().any(|award| award.is_percent);
    are_sums.then(|| {
        awards.map(|award| award.sum.clone()).sum::<Decimal>() + &total(line.separate.iter().map(|part| &part.1))
    })
}
