//! What makes no sense in an estate. Each flaw says how to mend it.

use std::cmp::Ordering;

use super::ids::{ItemId, PersonId};
use super::lines::{Basis, Instalments, Item, Kind, Person, Rules};
use crate::game::dinner::MAX_PLAYERS;
use crate::{Decimal, Error, Flaw, Spot};

/// More are not looked for.
const MAX_FLAWS: usize = 100;
const MAX_INSTALMENTS: usize = Instalments::MAX_COUNT;
const MAX_MONTHS: usize = Instalments::MAX_MONTHS;

struct Check<'a> {
    people: &'a [Person],
    items: &'a [Item],
    rules: &'a Rules,
    flaws: Vec<Flaw>,
}

/// By item, the head of its set: the item that it goes with, directly or through others; or else itself.
pub(super) fn all_lines(people: &[Person], items: &[Item], rules: &Rules) -> Result<Vec<ItemId>, Error> {
    let mut check = Check { people, items, rules, flaws: Vec::new() };
    check.references();
    check.finish()?;
    check.rules();
    (0..people.len()).for_each(|person| check.person(person));
    let heads = check.heads();
    for (index, item) in items.iter().enumerate() {
        check.fields(index, item);
        check.numbers(index, item);
    }
    // What is missing depends on the sets, and on fields that mean something.
    check.finish()?;
    for (index, item) in items.iter().enumerate() {
        check.destination(index, item, &items[heads[index].index()]);
        check.figures(index, item, &items[heads[index].index()]);
    }
    check.finish().map(|()| heads)
}

impl Check<'_> {
    fn refuse(&mut self, is_wrong: bool, spot: Spot, field: &'static str, detail: impl Into<String>) {
        if is_wrong && self.flaws.len() < MAX_FLAWS {
            self.flaws.push(Flaw { spot, field, detail: detail.into() });
        }
    }

    fn finish(&mut self) -> Result<(), Error> {
        if self.flaws.is_empty() { Ok(()) } else { Err(Error::Flawed(std::mem::take(&mut self.flaws))) }
    }

    fn references(&mut self) {
        let (people, items) = (self.people, self.items);
        let detail = format!("Expected from 2 to {MAX_PLAYERS} people, but found {}.", people.len());
        self.refuse(!(2..=MAX_PLAYERS).contains(&people.len()), Spot::Estate, "people", detail);
        self.refuse(items.is_empty(), Spot::Estate, "items", "There is nothing to divide. List at least one item.");
        let pieces = items.iter().fold(0_usize, |pieces, item| pieces.saturating_add(item.count.max(item.to.len())));
        self.refuse(u32::try_from(pieces).is_err(), Spot::Estate, "items", "There are too many pieces.");

        let is_stranger = |person: PersonId| person.index() >= people.len();
        let is_unlisted = |item: ItemId| item.index() >= items.len();
        let unknown = "This refers to a person or an item that the estate does not have.";
        for (index, person) in people.iter().enumerate() {
            self.refuse(
                person.ranking.iter().flatten().copied().any(is_unlisted),
                Spot::Person(index),
                "ranking",
                unknown,
            );
        }
        for (index, item) in items.iter().enumerate() {
            let mut named = item.values.iter().chain(&item.to).map(|(person, _)| *person).chain(item.holder);
            self.refuse(named.any(is_stranger) || item.with.is_some_and(is_unlisted), Spot::Item(index), "", unknown);
        }
        self.refuse(self.rules.first.is_some_and(is_stranger), Spot::Rules, "first", unknown);
        let is_unknown = |&(item, person): &(ItemId, PersonId)| is_unlisted(item) || is_stranger(person);
        self.refuse(self.rules.picks.iter().flatten().any(is_unknown), Spot::Rules, "picks", unknown);
        for (index, trade) in self.rules.trades.iter().enumerate() {
            let is_unknown = is_unlisted(trade.item) || is_stranger(trade.to) || trade.from.is_some_and(is_stranger);
            self.refuse(is_unknown, Spot::Trade(index), "", unknown);
        }
    }

    fn rules(&mut self) {
        self.refuse(
            self.rules.unit.sign().is_le(),
            Spot::Rules,
            "unit",
            "Expected a number above 0, such as 0.01 or 1.",
        );
        let detail = r#"The "lot" says who is first. Keep one of the two."#;
        self.refuse(self.rules.first.is_some() && self.rules.lot.is_some(), Spot::Rules, "first", detail);
        let Some(plan) = &self.rules.instalments else { return };
        let detail = format!("Expected from 1 to {MAX_INSTALMENTS} instalments.");
        self.refuse(!(1..=MAX_INSTALMENTS).contains(&plan.count), Spot::Instalments, "count", detail);
        let detail = format!("Expected from 1 to {MAX_MONTHS} months between instalments.");
        self.refuse(!(1..=MAX_MONTHS).contains(&plan.months), Spot::Instalments, "months", detail);
        let detail = "Expected a yearly rate of 0 or more, and below 1. For 4%, write 0.04.";
        self.refuse(!(Decimal::ZERO..Decimal::ONE).contains(&plan.rate), Spot::Instalments, "rate", detail);
    }

    fn person(&mut self, index: usize) {
        let (person, spot) = (&self.people[index], Spot::Person(index));
        let detail = "Expected a number above 0. Leave out anyone who has no share.";
        self.refuse(person.share.sign().is_le(), spot, "share", detail);
        let detail = "Expected a sum of 0 or more: the most that this person can pay at once.";
        self.refuse(person.cash_limit.as_ref().is_some_and(|limit| limit.sign().is_lt()), spot, "cash_limit", detail);
        let Some(ranking) = &person.ranking else { return };
        let detail = r#"Bids are sums of money, and a ranking is none. Give "values", or let "money" be "appraisals" or "none"."#;
        self.refuse(self.rules.basis == Basis::Bids, spot, "ranking", detail);
        let mut is_ranked = vec![false; self.items.len()];
        for &id in ranking {
            let Item { name, kind, .. } = &self.items[id.index()];
            let detail = format!("Only things are ranked, and \"{name}\" is none. Leave it out.");
            self.refuse(*kind != Kind::Thing, spot, "ranking", detail);
            let is_repeated = std::mem::replace(&mut is_ranked[id], true);
            self.refuse(is_repeated, spot, "ranking", format!("This has \"{name}\" twice. List it once."));
        }
    }

    /// Each chain is walked once.
    fn heads(&mut self) -> Vec<ItemId> {
        let mut heads: Vec<Option<ItemId>> = vec![None; self.items.len()];
        let mut is_walked = vec![false; self.items.len()];
        for start in (0..self.items.len()).map(ItemId::new) {
            let (mut chain, mut at) = (Vec::new(), start);
            let head = loop {
                if let Some(head) = heads[at] {
                    break head;
                } else if std::mem::replace(&mut is_walked[at], true) {
                    let detail = r#"Following "with" from this item leads back to it. Remove one link of the circle."#;
                    self.refuse(true, Spot::Item(at.index()), "with", detail);
                    break at;
                }
                chain.push(at);
                match self.items[at.index()].with {
                    Some(next) => at = next,
                    None => break at,
                }
            };
            for link in chain {
                heads[link] = Some(head);
            }
        }
        heads.into_iter().flatten().collect()
    }

    /// Which kinds each field is for.
    fn fields(&mut self, index: usize, item: &Item) {
        let is_account = matches!(item.kind, Kind::Advance | Kind::Loan | Kind::Credit);
        let valued = (item.kind.is_valued(), "a thing or a chore");
        let property = (!is_account, "a thing, a chore, a debt or a fund");
        let thing = (item.kind == Kind::Thing, "a thing");
        let fields = [
            ("values", !item.values.is_empty(), valued),
            ("count", item.count != 1, valued),
            ("with", item.with.is_some(), property),
            ("holder", item.holder.is_some(), property),
            ("counts", !item.counts, property),
            ("sale", item.sale.is_some(), thing),
            ("sell", item.sell, thing),
            ("tax", item.tax.is_some(), (item.kind == Kind::Fund, "a fund")),
        ];
        for (field, _, (_, kinds)) in fields.into_iter().filter(|(_, is_given, (fits, _))| *is_given && !fits) {
            self.refuse(
                true,
                Spot::Item(index),
                field,
                format!(r#"This is only for {kinds}. Remove it, or change the "kind"."#),
            );
        }
        self.refuse(is_account && item.to.is_empty(), Spot::Item(index), "", r#"Say whose this is, with "to"."#);
    }

    fn numbers(&mut self, index: usize, item: &Item) {
        let spot = Spot::Item(index);
        let is_negative = |figure: &Decimal| item.kind != Kind::Thing && figure.sign().is_lt();
        let unsigned = r#"Write this with no minus sign. The "kind" says which way it counts."#;
        self.refuse(item.amount.as_ref().is_some_and(is_negative), spot, "amount", unsigned);
        self.refuse(item.values.iter().any(|(_, value)| is_negative(value)), spot, "values", unsigned);
        self.refuse(item.count == 0, spot, "count", "Expected 1 or more. To have none of it, leave the item out.");
        let is_no_part = |rate: &Decimal| !(Decimal::ZERO..Decimal::ONE).contains(rate);
        let detail = "Expected 0 or more, and below 1. For 20%, write 0.2.";
        self.refuse(item.tax.as_ref().is_some_and(is_no_part), spot, "tax", detail);
        let signs = || item.to.iter().map(|(_, ratio)| ratio.sign());
        let are_ratios = signs().all(Ordering::is_ge) && signs().any(Ordering::is_gt);
        let detail = "Expected ratios of 0 or more, with one above 0, such as 80 and 20.";
        self.refuse(!item.to.is_empty() && !are_ratios, spot, "to", detail);
        for (field, list) in [("values", &item.values), ("to", &item.to)] {
            let is_repeated = |at: usize| list[..at].iter().any(|(earlier, _)| *earlier == list[at].0);
            self.refuse((0..list.len()).any(is_repeated), spot, field, "This has one person twice. Keep one.");
        }
        for (person, _) in &item.values {
            if let Person { name, ranking: Some(_), .. } = &self.people[person.index()] {
                self.refuse(
                    true,
                    spot,
                    "values",
                    format!(r#"{name} has a "ranking", in place of values. Keep one of the two."#),
                );
            }
        }
    }

    /// Only one thing may say where an item goes.
    fn destination(&mut self, index: usize, item: &Item, head: &Item) {
        let spot = Spot::Item(index);
        self.refuse(
            item.sell && !item.to.is_empty(),
            spot,
            "sell",
            r#"It cannot be sold and go "to" somebody. Keep one."#,
        );
        let detail = r#"What does not count must go "to" somebody. Say to whom, or leave the item out."#;
        self.refuse(!item.counts && head.to.is_empty(), spot, "counts", detail);
        if item.with.is_none() {
            return;
        }
        let name = &head.name;
        let can_lead = head.kind.is_valued() || head.kind == Kind::Fund && item.kind == Kind::Debt;
        let detail =
            format!("This cannot go with \"{name}\". An item goes with a thing or a chore, or a debt with a fund.");
        self.refuse(!can_lead, spot, "with", detail);
        let is_alike = |(person, ratio): &(PersonId, Decimal)| {
            head.to.iter().any(|(other, part)| other == person && (part == ratio || head.to.len() == 1))
        };
        let is_parted = !item.to.is_empty() && (item.to.len() != head.to.len() || !item.to.iter().all(is_alike));
        let detail = format!("This goes with \"{name}\", so it goes where that does. Remove this, or \"with\".");
        self.refuse(is_parted, spot, "to", detail.clone());
        self.refuse(item.sell && !head.sell, spot, "sell", detail);
        let detail = format!("A chore cannot be sold with \"{name}\". Remove this.");
        self.refuse(head.sell && item.kind == Kind::Chore, spot, "with", detail);
    }

    fn figures(&mut self, index: usize, item: &Item, head: &Item) {
        if item.amount.is_some() || !item.counts || !head.counts {
            return;
        }
        let (spot, basis) = (Spot::Item(index), self.rules.basis);
        let why = match basis {
            _ if !item.kind.is_valued() => "This needs its sum",
            _ if head.sell && item.sale.is_none() => r#"This is to be sold, so it needs a "sale" price or a value"#,
            _ if head.sell => return,
            Basis::Appraisals => "Market values are evened out, so this needs one",
            Basis::Bids if !head.to.is_empty() => "Who gets this is decided, so it counts at one agreed figure",
            Basis::None if self.rules.picks.is_some() => return,
            Basis::Bids | Basis::None => {
                let is_silent = |&(person, own): &(usize, &Person)| {
                    own.ranking.is_none() && item.figure(PersonId::new(person)).is_none()
                };
                let silent: Vec<&str> =
                    self.people.iter().enumerate().filter(is_silent).map(|(_, own)| &*own.name).collect();
                let detail = format!(
                    r#""{}" has no figure from {}. Add to its "values", or give an "amount" for whoever has none."#,
                    item.name,
                    silent.join(" or ")
                );
                return self.refuse(!silent.is_empty(), spot, "", detail);
            }
        };
        self.refuse(true, spot, "", format!(r#"{why}. Give an "amount" for "{}"."#, item.name));
    }
}
