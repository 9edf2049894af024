//! The laws of a balance sheet, with all kinds of line together.

use crossout_core::{
    Basis, Decimal, Distribution, Error, Estate, Instalments, Item, ItemId, Kind, Person, PersonId, Portions, Reason,
    Rules, Trade, Work,
};

use crate::draws::{Draws, cases};

#[derive(Clone, Debug)]
struct Sheet {
    people: Vec<Person>,
    items: Vec<Item>,
    rules: Rules,
}

fn number(text: &str) -> Decimal {
    text.parse().unwrap()
}

fn sum(numbers: impl IntoIterator<Item = Decimal>) -> Decimal {
    numbers.into_iter().sum()
}

fn cents(draws: &mut Draws, most: i64) -> Decimal {
    number(&format!("{}e-2", draws.i64(0..=most) * [100, 1][draws.usize(..2)]))
}

fn item(draws: &mut Draws, earlier: &[Item], people: &[Person]) -> Item {
    use Kind::{Advance, Chore, Credit, Debt, Fund, Loan, Thing};
    let kind = [Thing, Thing, Fund, Debt, Thing, Fund, Debt, Advance, Chore, Loan, Credit][draws.usize(..11)];
    let mut item = Item::new(format!("item {}", earlier.len()), kind);
    let someone = |draws: &mut Draws| PersonId::new(draws.usize(..people.len()));
    item.amount = Some(cents(draws, 900));
    let is_account = matches!(kind, Advance | Loan | Credit);
    let head = (0..earlier.len()).rfind(|&head| earlier[head].kind == Thing).filter(|_| !is_account && kind != Chore);
    match draws.u8(..8) {
        0 | 1 if head.is_some() => item.with = head.map(ItemId::new),
        2 => {
            item.to = (0..people.len())
                .map(|person| (PersonId::new(person), draws.i32(i32::from(person == 0)..=3).into()))
                .collect();
        }
        3 if kind == Thing => item.sell = true,
        choice if is_account || choice == 4 => {
            item.to = vec![(someone(draws), 1.into())];
            item.counts = is_account || draws.u8(..3) < 2;
        }
        _ => {}
    }
    item.holder = (!is_account && draws.bool()).then(|| someone(draws));
    item.tax = (kind == Fund && draws.bool()).then(|| number(["0.2", "0.333"][draws.usize(..2)]));
    item.sale = (kind == Thing && draws.bool()).then(|| cents(draws, 900));
    if kind.is_valued() {
        item.count = [1, 1, 3][draws.usize(..3)];
        for person in (0..people.len()).filter(|&person| people[person].ranking.is_none()) {
            item.values.extend(draws.bool().then(|| (PersonId::new(person), cents(draws, 9) * Decimal::from(100))));
        }
    }
    item
}

impl Sheet {
    fn any(draws: &mut Draws) -> Self {
        let mut rules = Rules::new([Basis::Bids, Basis::Appraisals, Basis::None][draws.usize(..3)]);
        rules.unit = number(["0.01", "1", "10"][draws.usize(..3)]);
        rules.lot = draws.bool().then(|| "lot".into());
        rules.instalments = (draws.u8(..4) == 3).then(|| {
            let mut plan = Instalments::new(draws.usize(1..=5));
            plan.rate = number(["0", "0.07"][draws.usize(..2)]);
            plan
        });
        let person = |number: usize| {
            let mut person = Person::new(format!("person {number}"));
            person.share = [1, 1, 2][draws.usize(..3)].into();
            person.cash_limit = draws.bool().then(|| cents(draws, 200));
            person.ranking = (rules.basis != Basis::Bids && draws.u8(..3) == 2).then(Vec::new);
            person
        };
        let mut people: Vec<Person> = (0..4).map(person).collect();
        people.truncate(draws.usize(2..=4));
        let mut items = Vec::new();
        for _ in 0..draws.usize(1..=7) {
            items.push(item(draws, &items, &people));
        }
        for ranking in people.iter_mut().filter_map(|person| person.ranking.as_mut()) {
            ranking.extend(
                (0..items.len()).filter(|&item| items[item].kind == Kind::Thing && draws.bool()).map(ItemId::new),
            );
            draws.shuffle(ranking);
        }
        Self { people, items, rules }
    }

    /// The same, after people who have no figures of their own have picked some of what they can.
    fn picked(mut self, draws: &mut Draws) -> Self {
        self.rules.basis = [Basis::Appraisals, Basis::None][draws.usize(..2)];
        let mut picks = Vec::new();
        for person in &mut self.people {
            person.ranking = None;
            person.cash_limit.take_if(|_| self.rules.instalments.is_none());
        }
        for (index, item) in self.items.iter_mut().enumerate() {
            item.values.clear();
            let is_open = item.kind.is_valued() && item.with.is_none() && item.to.is_empty() && !item.sell;
            for _ in 0..if is_open { draws.usize(..=item.count) } else { 0 } {
                picks.push((ItemId::new(index), PersonId::new(draws.usize(..self.people.len()))));
            }
        }
        let is_head = |head: ItemId| self.items.iter().any(|item| item.with == Some(head));
        picks.dedup_by(|one, other| one.0 == other.0 && is_head(one.0));
        self.rules.picks = Some(picks);
        self
    }

    fn estate(&self) -> Estate {
        Estate::new(self.people.clone(), self.items.clone(), self.rules.clone()).unwrap()
    }

    /// By item.
    fn portions(&self, distribution: &Distribution) -> Vec<Portions> {
        let estate = self.estate();
        estate.lines().map(|(id, _)| estate.portions(distribution, id)).collect()
    }

    /// `None` if a sale leaves a debt that the limits cannot pay, or a trade cannot be made.
    fn settled(&self) -> Option<Distribution> {
        let settled = self.estate().settle(&mut Work::default());
        assert!(matches!(settled, Ok(_) | Err(Error::Flawed(_))), "{settled:?}");
        settled.ok()
    }

    /// The same with its lists in other orders, and by each new place of a person her old one.
    fn shuffled(&self, draws: &mut Draws) -> (Self, Vec<usize>) {
        let [mut people, mut items] = [self.people.len(), self.items.len()].map(|count| (0..count).collect::<Vec<_>>());
        draws.shuffle(&mut people);
        draws.shuffle(&mut items);
        let who = |old: &mut PersonId| *old = PersonId::new(people.iter().position(|&one| one == old.index()).unwrap());
        let what = |old: &mut ItemId| *old = ItemId::new(items.iter().position(|&one| one == old.index()).unwrap());
        let mut sheet = self.clone();
        sheet.people = people.iter().map(|&old| self.people[old].clone()).collect();
        sheet.items = items.iter().map(|&old| self.items[old].clone()).collect();
        sheet.people.iter_mut().flat_map(|person| person.ranking.iter_mut().flatten()).for_each(what);
        for item in &mut sheet.items {
            item.to.reverse();
            item.values.iter_mut().chain(&mut item.to).map(|(person, _)| person).chain(&mut item.holder).for_each(who);
            item.with.iter_mut().for_each(what);
        }
        (sheet, people)
    }
}

#[test]
fn nothing_is_made_or_lost() {
    cases(8000, |draws| {
        let sheet = Sheet::any(draws);
        let sheet = if draws.u8(..4) == 3 { sheet.picked(draws) } else { sheet };
        let Some(distribution) = sheet.settled() else { return };
        // By item, what others have paid of it, and whether any of that was taxed.
        let mut paid = vec![(Decimal::ZERO, false); sheet.items.len()];
        let portions = sheet.portions(&distribution);
        for (item, portions) in sheet.items.iter().zip(&portions) {
            for (debt, part) in &portions.pays {
                paid[*debt].0 += part;
                paid[*debt].1 |= item.tax.is_some();
            }
        }
        for (index, (item, (paid, is_taxed))) in sheet.items.iter().zip(paid).enumerate() {
            let (allotment, portions) = (&distribution.items[index], &portions[index]);
            let [given, proceeds] =
                [&portions.to, &portions.proceeds].map(|all| sum(all.iter().map(|one| one.quantity.clone())));
            let spent = sum(portions.pays.iter().map(|(_, part)| part.clone()));
            let amount = item.amount.clone().unwrap();
            let is_whole = match item.kind {
                _ if allotment.fate == crossout_core::Fate::SetAside => {
                    portions.to.is_empty() && portions.proceeds.is_empty()
                }
                Kind::Thing | Kind::Chore => {
                    let pieces = given.to_f64() + allotment.sold as f64;
                    let price = item.sale.clone().unwrap_or(amount) * Decimal::from(allotment.sold);
                    let may_be_set_aside = allotment.reason == Reason::Picked && item.sale.is_none();
                    ((pieces - item.count as f64).abs() < 1e-12 || may_be_set_aside) && proceeds + spent == price
                }
                Kind::Debt if is_taxed => given + paid - proceeds >= amount,
                Kind::Debt => given + paid - proceeds == amount,
                _ => given + spent == amount,
            };
            assert!(is_whole, "{item:?} {allotment:?} {sheet:?}");
        }
        // What the transfers come to is what the settlement meant each to end with.
        let estate = sheet.estate();
        for person in estate.everyone() {
            let settlement = &distribution.settlement;
            let held = sum(settlement.outcome.bundles[person].iter().map(|&morsel| estate.counted(person, morsel)));
            let cash = settlement.cash.as_ref().map_or(Decimal::ZERO, |cash| cash[person].clone());
            assert_eq!(distribution.people[person].counted, held + cash, "{sheet:?}");
        }
    });
}

#[test]
fn nobody_pays_past_her_limit_or_ends_below_her_advances() {
    cases(6000, |draws| {
        let sheet = Sheet::any(draws);
        let Some(distribution) = sheet.settled() else { return };
        for (index, person) in sheet.people.iter().enumerate() {
            let id = PersonId::new(index);
            let paid = sum(distribution.payments.iter().filter(|paid| paid.from == id).map(|paid| paid.amount.clone()));
            assert!(person.cash_limit.as_ref().is_none_or(|limit| paid <= *limit), "{sheet:?}");
            let advances =
                sheet.items.iter().zip(sheet.portions(&distribution)).filter(|(item, _)| item.kind == Kind::Advance);
            let had: Vec<Decimal> = advances
                .flat_map(|(_, all)| all.to)
                .filter(|one| one.person == id)
                .map(|one| one.counted.clone())
                .collect();
            let is_kept = had.is_empty() || &distribution.people[id].counted + &sheet.rules.unit > sum(had);
            assert!(is_kept || distribution.are_advances_repaid, "{sheet:?}");
        }
        if sheet.rules.instalments.is_some() {
            assert!(distribution.items.iter().all(|item| !matches!(item.reason, Reason::DrawnOn | Reason::CashLimits)));
        }
    });
}

#[test]
fn the_order_of_people_and_items_changes_no_total() {
    cases(3000, |draws| {
        let sheet = Sheet::any(draws);
        let (other, places) = sheet.shuffled(draws);
        let totals = |sheet: &Sheet, places: &[usize]| {
            sheet.settled().map(|all| places.iter().map(|&place| all.people[place].total.clone()).collect::<Vec<_>>())
        };
        assert_eq!(totals(&sheet, &places), totals(&other, &(0..places.len()).collect::<Vec<_>>()), "{sheet:?}");
    });
}

#[test]
fn a_trade_changes_nothing_for_anyone_else() {
    cases(3000, |draws| {
        let mut sheet = Sheet::any(draws);
        let Some(before) = sheet.settled() else { return };
        let mut trade =
            Trade::new(ItemId::new(draws.usize(..sheet.items.len())), PersonId::new(draws.usize(..sheet.people.len())));
        trade.price = draws.i32(-50..=50).into();
        sheet.rules.trades.push(trade.clone());
        let Some(after) = sheet.settled() else { return };
        let (from, _) = after.traded[0];
        let hers = |all: &Distribution, person: PersonId| {
            let portions = sheet.portions(all);
            let portions = portions.iter().map(|item| {
                item.to.iter().chain(&item.proceeds).filter(|one| one.person == person).collect::<Vec<_>>()
            });
            format!("{:?} {:?}", portions.collect::<Vec<_>>(), all.people[person])
        };
        for person in (0..sheet.people.len()).map(PersonId::new).filter(|person| ![from, trade.to].contains(person)) {
            assert_eq!(hers(&before, person), hers(&after, person), "{sheet:?}");
        }
        assert!(after.payments.starts_with(&before.payments) && after.instalments == before.instalments);
        assert!(sheet.portions(&after)[trade.item].to.iter().all(|portion| portion.person != from));
        assert_eq!(
            sum(after.payments[before.payments.len()..].iter().map(|paid| paid.amount.clone())),
            trade.price.abs()
        );
    });
}

#[test]
fn instalments_are_level_and_worth_the_debt() {
    cases(600, |draws| {
        let (mut payer, mut house) = (Person::new("A"), Item::new("house", Kind::Thing));
        let (owed, mut plan) = (draws.i64(1000..=500_000), Instalments::new(draws.usize(1..=60)));
        (plan.months, plan.rate) = (draws.usize(1..=3), number(&format!("{}e-3", draws.u8(..150))));
        (payer.cash_limit, house.amount, house.to) =
            (Some(0.into()), Some((2 * owed).into()), vec![(PersonId::new(0), 1.into())]);
        let growth = 1.0 + plan.rate.to_f64() * plan.months as f64 / 12.0;
        let mut rules = Rules::new(Basis::Bids);
        rules.instalments = Some(plan.clone());
        let series =
            Sheet { people: vec![payer, Person::new("B")], items: vec![house], rules }.settled().unwrap().instalments;
        let worth: f64 =
            series.iter().zip(1..).map(|(paid, periods)| paid.amount.to_f64() / growth.powi(periods)).sum();
        assert!((worth - owed as f64).abs() <= 0.005 * plan.count as f64, "{worth} {owed}");
        assert_eq!(sum(series.iter().map(|paid| &paid.amount - &paid.interest)), owed.into());
        assert!(
            series.len() == plan.count && series[..plan.count - 1].iter().all(|paid| paid.amount == series[0].amount)
        );
    });
}

#[test]
fn holders_keep_what_ties_with_any_money() {
    for basis in [Basis::Bids, Basis::Appraisals, Basis::None] {
        for holders in [[0, 1, 1, 0], [1, 0, 0, 1], [1, 0, 1, 0]] {
            let held = |(name, (amount, holder)): (&str, (i32, usize))| {
                let mut item = Item::new(name, Kind::Thing);
                (item.amount, item.holder) = (Some(amount.into()), Some(PersonId::new(holder)));
                item
            };
            let items =
                ["a", "b", "c", "d"].into_iter().zip([90, 90, 7, 7].into_iter().zip(holders)).map(held).collect();
            let sheet = Sheet { people: ["A", "B"].map(Person::new).into(), items, rules: Rules::new(basis) };
            assert!(
                sheet.portions(&sheet.settled().unwrap()).iter().map(|item| item.to[0].person.index()).eq(holders),
                "{basis:?}"
            );
        }
    }
}

/// A group closes by itself after its last pick, so that must not fail.
#[test]
fn any_picks_can_be_settled_and_everyone_gets_just_what_she_picked() {
    cases(3000, |draws| {
        let sheet = Sheet::any(draws).picked(draws);
        let distribution = sheet.estate().settle(&mut Work::default()).unwrap();
        for (index, (item, portions)) in sheet.items.iter().zip(sheet.portions(&distribution)).enumerate() {
            if !item.kind.is_valued() || item.with.is_some() || !item.to.is_empty() {
                continue;
            }
            let id = ItemId::new(index);
            let pieces = if sheet.items.iter().any(|other| other.with == Some(id)) { item.count } else { 1 };
            for person in (0..sheet.people.len()).map(PersonId::new) {
                let picks = sheet.rules.picks.iter().flatten().filter(|pick| **pick == (id, person)).count();
                let got = sum(portions.to.iter().filter(|one| one.person == person).map(|one| one.quantity.clone()));
                assert_eq!(got, Decimal::from(picks * pieces), "{sheet:?}");
            }
        }
    });
}
