//! One person's table: what she gets and bears, kind by kind, and what that comes to with the money.

use std::collections::{BTreeMap, BTreeSet};

use super::document::{RowKind, Table};
use super::tabulating::{Figures, Tabulating};
use crate::estate::{Scale, Settled};
use crate::findings::Viewer;
use crate::language::{Arg, Message, message, percent};
use crate::{Basis, Decimal, ItemId, Kind, PersonId, Portion, Reason};

/// In the order in which they are listed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Group {
    Things,
    Chores,
    Funds,
    Debts,
    Advances,
    Credits,
    Money,
}

impl Group {
    /// Its heading, and what its sum is called.
    fn labels(self, has_debts: bool) -> [Message; 2] {
        match self {
            Self::Things if has_debts => [message!("rows_things"), message!("rows_things_net")],
            Self::Things => [message!("rows_things"), message!("rows_things_sum")],
            Self::Chores => [message!("rows_chores"), message!("rows_chores_sum")],
            Self::Funds => [message!("rows_funds"), message!("rows_funds_sum")],
            Self::Debts => [message!("rows_debts"), message!("rows_debts_sum")],
            Self::Advances => [message!("rows_advances"), message!("rows_advances_sum")],
            Self::Credits => [message!("rows_credits"), message!("rows_credits_sum")],
            Self::Money => [message!("rows_money"), message!("rows_money_sum")],
        }
    }
}

enum Line {
    Item(ItemId, Portion),
    Money(Message, Decimal),
}

struct Schedule<'a> {
    settled: &'a Settled,
    person: PersonId,
    viewer: Viewer,
    /// If she ranks: the worth of each thing, from the best down.
    ranked: Vec<Decimal>,
}

/// With no money her things may be in points or ranks, which cannot be added to sums. Those then have a table of their own.
pub(super) fn schedules(settled: &Settled, person: PersonId, viewer: Viewer) -> Vec<Table> {
    let estate = settled.estate();
    let scale = &settled.named.scales[person];
    let things = estate.lines().filter(|(_, item)| *scale == Scale::Ranks && item.kind == Kind::Thing);
    let mut ranked: Vec<Decimal> = things.map(|(id, _)| settled.worth(person, estate.first_morsel(id))).collect();
    ranked.sort_unstable_by(|one, other| other.cmp(one));
    let schedule = Schedule { settled, person, viewer, ranked };
    let figures = match settled.basis() {
        Basis::Appraisals => Figures::Money,
        Basis::Bids if settled.named.particulars.shows_winning_bids => Figures::Money,
        _ if viewer != Viewer::Sender || *scale == Scale::Ranks => Figures::None,
        _ if *scale == Scale::Money => Figures::Money,
        _ => Figures::Worth(person),
    };
    let mut groups = schedule.groups();
    if settled.basis() != Basis::None || figures == Figures::Money || settled.settlement().cash.is_none() {
        return vec![schedule.table(&groups, figures, schedule.measure(figures))];
    }
    let sums = groups.split_off(&Group::Funds);
    vec![
        schedule.table(&groups, figures, schedule.measure(figures)),
        schedule.table(&sums, Figures::Money, Some(message!("rows_money"))),
    ]
}

impl Schedule<'_> {
    /// A debt stands just below the item that it goes with.
    fn groups(&self) -> BTreeMap<Group, Vec<Line>> {
        let (settled, estate) = (self.settled, self.settled.estate());
        let mut hers: Vec<(ItemId, Portion)> = settled.portions_of(self.person).collect();
        let set = |id: ItemId| estate.items[id].with.unwrap_or(id);
        let is_burden = |(id, portion): &(ItemId, Portion)| self.sum(*id, portion).sign().is_lt();
        hers.sort_by_key(|line| (set(line.0), is_burden(line)));
        let gainful: BTreeSet<ItemId> = hers.iter().filter(|line| !is_burden(line)).map(|line| set(line.0)).collect();

        let mut groups = BTreeMap::<Group, Vec<Line>>::new();
        for (id, portion) in hers {
            let group = match estate.head(id).kind {
                Kind::Thing if settled.are_chores => Group::Chores,
                // In a dinner a debt is a thing that is worth less than nothing.
                Kind::Thing if gainful.contains(&set(id)) || settled.basis() == Basis::None => Group::Things,
                Kind::Chore => Group::Chores,
                Kind::Fund => Group::Funds,
                Kind::Advance | Kind::Loan => Group::Advances,
                Kind::Credit => Group::Credits,
                _ => Group::Debts,
            };
            groups.entry(group).or_default().push(Line::Item(id, portion));
        }
        for (label, sum) in self.money() {
            groups.entry(Group::Money).or_default().push(Line::Money(label, sum));
        }
        groups
    }

    /// What she receives, and below 0 what she pays.
    fn money(&self) -> Vec<(Message, Decimal)> {
        let distribution = &self.settled.distribution;
        let sale = self.settled.part_of_sale(self.person);
        let mut lines = vec![(message!("row_sale", receives = sale.sign().is_gt()), sale)];
        let mut add = |from: PersonId, to: PersonId, sum: Decimal, what: &'static str| {
            if to == self.person {
                lines.push((message!("row_from", person = from, what = what), sum));
            } else if from == self.person {
                lines.push((message!("row_to", person = to, what = what), -sum));
            }
        };
        for payment in &distribution.payments {
            add(
                payment.from,
                payment.to,
                payment.amount.clone(),
                if payment.trade.is_some() { "trade" } else { "now" },
            );
        }
        for series in self.settled.instalments() {
            add(series[0].from, series[0].to, series.iter().map(|paid| &paid.amount - &paid.interest).sum(), "later");
        }
        lines.retain(|(_, sum)| sum.sign().is_ne());
        lines
    }

    fn sum(&self, id: ItemId, portion: &Portion) -> Decimal {
        let is_evened = self.settled.basis() != Basis::None || !self.settled.estate().head(id).kind.is_valued();
        if is_evened { portion.counted.clone() } else { portion.own.clone() }
    }

    /// Chores need no minus sign, unless money is added to them.
    fn is_unsigned(&self) -> bool {
        self.settled.are_chores && self.settled.settlement().cash.is_none()
    }

    fn measure(&self, figures: Figures) -> Option<Message> {
        Some(match self.settled.basis() {
            _ if figures == Figures::None => return None,
            Basis::Appraisals if self.settled.named.is_net_of_debts() => message!("measure_net"),
            Basis::Appraisals => message!("measure_market"),
            _ if self.is_unsigned() => message!("measure_burden"),
            _ => message!("measure_own"),
        })
    }

    fn table(&self, groups: &BTreeMap<Group, Vec<Line>>, figures: Figures, measure: Option<Message>) -> Table {
        let mut table = Tabulating::new(&self.settled.named, self.person, measure, figures);
        let has_headings = groups.keys().filter(|group| **group != Group::Money).count() > 1;
        if groups.keys().all(|group| *group == Group::Money) {
            table.words(RowKind::Entry, message!("row_no_item"));
        }
        for (&group, lines) in groups.iter().filter(|(group, _)| **group != Group::Money || figures != Figures::None) {
            let has_debts = lines
                .iter()
                .any(|line| matches!(line, Line::Item(id, portion) if self.sum(*id, portion).sign().is_lt()));
            let [heading, subtotal] = group.labels(has_debts);
            if has_headings {
                table.words(RowKind::Heading, heading);
            }
            let start = table.len();
            for line in lines {
                match *line {
                    Line::Item(id, ref portion) => {
                        let sum = self.sum(id, portion);
                        let notes = self.notes(id, portion, figures);
                        table.entry(
                            self.settled.portion(id, portion),
                            &notes,
                            if self.is_unsigned() { -sum } else { sum },
                        );
                    }
                    Line::Money(ref label, ref sum) => table.entry(label.clone(), &[], sum.clone()),
                }
            }
            if lines.len() > 1 && groups.len() > 1 && (has_headings || group != Group::Money) {
                table.sum(subtotal, start);
            }
        }
        table.sum(message!("row_total"), 0);
        table.finish()
    }

    /// Of several like pieces, a trade may have moved only some.
    fn reason(&self, id: ItemId, portion: &Portion) -> Option<Message> {
        let settled = self.settled;
        if settled.allotment(id).reason != Reason::Traded {
            return Some(settled.reason(id));
        }
        let trades = settled.estate().rules.trades.iter().zip(&settled.distribution.traded);
        let hers = trades.filter(|(trade, _)| trade.item == id && trade.to == self.person);
        match hers.map(|(_, &(_, pieces))| pieces).sum::<usize>() {
            0 => None,
            count if settled.estate().items[id].kind.is_valued() && Decimal::from(count) < portion.quantity => {
                Some(message!("note_traded", count = count))
            }
            _ => Some(settled.reason(id)),
        }
    }

    fn notes(&self, id: ItemId, portion: &Portion, figures: Figures) -> Vec<Arg> {
        let (settled, estate) = (self.settled, self.settled.estate());
        let (item, first) = (&estate.items[id], estate.first_morsel(id));
        let is_decided = settled.distribution.is_decided[first];
        let mut notes: Vec<Arg> = settled.named.descriptions.get(&id).cloned().map(Arg::Text).into_iter().collect();
        // Why an open item went where it did tells of people's values.
        if self.viewer == Viewer::Sender || is_decided {
            notes.extend(self.reason(id, portion).map(Arg::from));
        }
        let worth = settled.worth(self.person, first);
        if self.viewer == Viewer::Sender && item.kind == Kind::Thing && !self.ranked.is_empty() && worth.sign().is_gt()
        {
            let rank = 1 + self.ranked.partition_point(|other| *other > worth);
            notes.push(message!("note_rank", person = self.person, rank = rank).into());
        }
        if let Some(rate) = item.taxed_at().filter(|_| portion.counted.sign().is_ne()) {
            notes.push(message!("note_tax", sum = portion.quantity.clone(), rate = percent(rate)).into());
        }
        // An agreed figure is no secret, and is stated where the table does not show it.
        let is_outside = settled.allotment(id).reason == Reason::OutsideShares;
        let is_agreed =
            item.kind == Kind::Debt || item.amount.as_ref() == Some(&worth) && (is_decided || worth.sign().is_lt());
        if let Some(amount) = item.amount.as_ref().filter(|_| is_outside || figures == Figures::None && is_agreed) {
            notes.push(message!("note_agreed_at", count = item.count, sum = amount.abs()).into());
        }
        notes
    }
}
