//! From a group's charter and values to its result, by the very job that `/estate`, `/settlement` or `/rent` runs.

use serde_json::value::RawValue;

use super::circumstances::circumstances;
use super::jobs::Job;
use super::result::GroupResult;
use super::translation::frozen;
use crate::PersonId;
use crate::agreement::{Block, Entry, Paper};
use crate::api::paper::Agreed;
use crate::api::prelude::*;
use crate::findings::Viewer;
use crate::groups::{Charter, Fields, Group, Outcome, Round, Standing, Trades, Values, fields_of};
use crate::input::Money;
use crate::language::message;
use crate::problem::response::internal;

/// What the result will let people work out of each other's figures.
pub(super) fn disclosure(charter: &Charter, language: Language) -> String {
    let basis = match charter.listing.money {
        _ if charter.has_turns() => charter.method().word(),
        Some(Money::Bids) if charter.dinner.is_none() => "shown_bids",
        money => money.map_or("rent", Money::word),
    };
    message!("disclosure", basis = basis).text(language)
}

/// Tries the charter on made-up values, so that a close cannot fail on it.
pub(super) fn try_charter(charter: &Charter, context: &Context) -> Result<(), Problem> {
    let (people, items) = (charter.people().count(), charter.items());
    // Each wants other things, which makes the search short. Any count divides its own number.
    let made_up = |person: usize| {
        let utility = |item: usize| {
            let sum = if item % people == person { items[item].count.unwrap_or(1) } else { 0 };
            Some(format!("{}{sum}", if charter.is_minded(item) { "-" } else { "" }))
        };
        let values = Values { utilities: (0..items.len()).map(utility).collect(), ..Values::default() };
        Standing { values, passes: vec![false; items.len()] }
    };
    let round = Round { lot: "trial".into(), ..Round::default() };
    Job::run(charter, &(0..people).map(made_up).collect::<Vec<_>>(), (&round, None), context).map(drop)
}

pub(super) fn outcome(group: &Group, round: Round, context: &Context) -> Result<Outcome, Problem> {
    let standings = group.standings();
    let lot = Some(&*round.lot).filter(|_| group.charter.listing.first.is_none());
    let lot = group.charter.listing.lot.as_deref().or(lot);
    let parts = Parts { group, standings: &standings, has_trades: !round.trades.0.is_empty() };
    let outcome = match Job::run(&group.charter, &standings, (&round, group.play.as_ref()), context)? {
        Job::Rent(rented) => {
            parts.of(&*rented, None, |viewer, player| fields_of(&GroupResult::of_rent(rented.body(viewer), player)))
        }
        Job::Dinner(settled) => parts
            .of(&*settled, lot, |viewer, player| fields_of(&GroupResult::of_settlement(settled.body(viewer), player))),
        Job::Estate(settled) => parts.of(&*settled, lot, |viewer, player| {
            fields_of(&GroupResult::of_estate(&settled, &settled.report(viewer), player))
        }),
    };
    frozen(Outcome { round, ..outcome }, group.charter.listing.language.unwrap_or_default()).ok_or_else(internal)
}

/// Those whose things some more trades would change, and those who are named in them.
pub(super) fn touched(group: &Group, trades: &Trades, context: &Context) -> Result<Vec<usize>, Problem> {
    let at = Place::Root.key("trades");
    let (standings, play) = (group.standings(), group.play.as_ref());
    let settle =
        |trades: &Trades| match Job::run(&group.charter, &standings, (&group.round_with(trades), play), context)? {
            Job::Estate(settled) => Ok(settled),
            _ => Err(Problem::invalid(
                &at,
                r#"Only a group with an "estate" and no "rent" has trades. Propose to reopen it."#,
            )),
        };
    let before = settle(&Trades::default())?;
    let now = fields_of(&GroupResult::of_estate(&before, &before.report(Viewer::Member), None));
    let text = |fields: &Fields, field: &str| fields.get(field).map(|value| RawValue::get(value).to_owned());
    let is_same = |field| group.outcome().is_some_and(|stored| text(&stored.for_all, field) == text(&now, field));
    if !["items", "payments"].into_iter().all(is_same) {
        let detail =
            "This release would divide the estate otherwise than the one that closed it. Propose to reopen it.";
        return Err(Problem::invalid(&at, detail));
    }
    let earlier = before.settled.estate().rules.trades.len();
    let after = settle(trades).map_err(|problem| renumbered(&problem, earlier))?;
    let givers = after.settled.distribution.traded.iter().map(|&(from, _)| from);
    let takers = after.settled.estate().rules.trades.iter().map(|trade| trade.to);
    let mut people: Vec<usize> = givers.skip(earlier).chain(takers.skip(earlier)).map(PersonId::index).collect();
    people.sort_unstable();
    people.dedup();
    Ok(people)
}

/// A refusal of trades, by their places in the proposal and not among all that the group has made.
fn renumbered(problem: &Problem, earlier: usize) -> Problem {
    let (trades, mut faults) = (Place::Root.key("trades"), Faults::default());
    for fault in &problem.errors {
        let mut path = fault.pointer.split('/').skip(2);
        let index = path.next().and_then(|index| index.parse::<usize>().ok()).unwrap_or_default();
        let trade = trades.index(index.saturating_sub(earlier));
        faults.add(problem.code, &path.next().map_or(trade, |field| trade.key(field)), || fault.detail.clone());
    }
    faults.finish().err().unwrap_or_else(|| problem.clone())
}

/// What is needed to part a result into what all see, and what each sees besides.
struct Parts<'a> {
    group: &'a Group,
    standings: &'a [Standing],
    has_trades: bool,
}

impl Parts<'_> {
    fn of(
        &self,
        agreed: &impl Agreed,
        lot: Option<&str>,
        seen_by: impl Fn(Viewer, Option<usize>) -> Fields,
    ) -> Outcome {
        let charter = &self.group.charter;
        let mut for_all = seen_by(Viewer::Member, None);
        let mut outcome = Outcome { paper: Some(self.paper(agreed)), ..Outcome::default() };
        // The figures that stand in for hers follow from the others', so she is told nothing by them.
        let is_told = |&person: &usize| charter.has_turns() || self.standings[person].is_all_her_own();
        for person in (0..self.standings.len()).filter(is_told) {
            let mut own = seen_by(Viewer::Person(PersonId::new(person)), Some(person));
            own.retain(|field, value| for_all.get(field).is_none_or(|same| same.get() != value.get()));
            outcome.own.insert(charter.person(person).into(), own);
        }
        let mut facts = GroupResult::default();
        (facts.lot, facts.disclosure) = (lot, disclosure(charter, Language::POSTPONED));
        facts.absent = self.group.absent().into_iter().map(|person| charter.person(person)).collect();
        facts.first = self.group.play.as_ref().and_then(|play| play.starters.first().map(|&one| charter.person(one)));
        let is_fact = |(field, _): &(String, _)| ["lot", "disclosure", "absent", "first"].contains(&field.as_str());
        for_all.extend(fields_of(&facts).into_iter().filter(is_fact));
        Outcome { for_all, ..outcome }
    }

    fn paper(&self, agreed: &impl Agreed) -> Paper {
        let named = agreed.named();
        let story = circumstances(self.group, self.standings, self.has_trades, named.are_rooms);
        let mut paragraphs: Vec<String> = story.iter().map(|message| named.say(message)).collect();
        paragraphs.insert(1, disclosure(&self.group.charter, Language::POSTPONED));
        let mut agreement = agreed.agreement(Viewer::Member);
        agreement.add(named.say(&message!("heading_values")), paragraphs.into_iter().map(Block::Paragraph));

        let is_own_figure = |entry: &Entry| ["item", "kept", "thing", "chore"].contains(&entry.kind);
        let entries = agreed.entries().map(|entry| {
            let is_shown = named.particulars.shows_winning_bids || !is_own_figure(&entry);
            Entry { amount: entry.amount.filter(|_| is_shown), ..entry }
        });
        Paper::new(agreement, entries)
    }
}
