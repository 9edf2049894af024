//! A player's values as she sends them, and their checks.

use std::collections::BTreeMap;

use crate::Decimal;
use crate::api::prelude::*;
use crate::groups::{Charter, GroupMethod, Values};
use crate::input::estate::{FiguresFor, Kind};
use crate::input::json::ByMorsel;
use crate::input::{Money, Names, find_morsel};
use crate::problem::wording::{listed, quoted};

/// A player's secret numbers: her `utilities`, her `ranking`, or that she will `pass`.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct ValuesRequest {
    /// By id, what each item that is `asked` about is worth to her; of one with several pieces, each. In an estate, one
    /// with an `amount` may be left out, and a chore has no minus sign. In a dinner, a debt is below 0.
    #[schema(value_type = Option<BTreeMap<String, f64>>)]
    utilities: Option<ByMorsel<Decimal>>,
    /// In an estate that is not settled by bids: the things that she wants, best first. With `crossout` it has all
    /// that is `asked` about, and with `turns` it is her wish list.
    ranking: Option<Vec<String>>,
    /// She wants her share, and no things. With `turns` it may stand beside a `ranking`: she passes once that is used up.
    pass: Option<bool>,
    /// With `turns`: her ranking picks for her as soon as it is her turn, and not only when her time is up.
    auto: Option<bool>,
    /// Her cash limit, or with `rent` her budget.
    #[schema(value_type = Option<f64>, format = "decimal", minimum = 0)]
    limit: Option<Decimal>,
    /// It saves a part, in place of any earlier draft, and is no answer.
    pub(super) draft: Option<bool>,
    /// Of the list that she saw. If that has changed since, this is refused.
    #[schema(value_type = Option<u32>)]
    pub(super) revision: Option<usize>,
    /// Of her values as she saw them. If those have changed since, this is refused.
    #[schema(value_type = Option<u32>)]
    pub(super) values_revision: Option<usize>,
}

object!(ValuesRequest, r#"values such as {"utilities":{"house":320000,"car":9000},"limit":50000}"#, required: [], optional: [utilities, ranking, pass, auto, limit, draft, revision, values_revision]);

struct Check<'a> {
    charter: &'a Charter,
    ids: Names,
    asked: Vec<bool>,
    faults: Faults,
}

impl ValuesRequest {
    pub(super) fn values(&self, charter: &Charter) -> Result<Values, Problem> {
        let mut check = Check::new(charter);
        let (passes, is_draft) = (self.pass == Some(true), self.draft == Some(true));
        let ways = [self.utilities.is_some(), self.ranking.is_some(), passes].into_iter().filter(|is| *is).count();
        let is_wish_list = charter.method() == GroupMethod::Turns && self.ranking.is_some();
        if charter.has_turns() && (self.utilities.is_some() || ways == 0 && !is_draft) {
            return Err(Problem::invalid(
                &Place::Root,
                r#"In this group people take turns. Give a "ranking", and no "utilities"."#,
            ));
        } else if self.auto == Some(true) && !is_wish_list {
            let detail = r#"This goes with a "ranking", in a group whose "method" is "turns". Remove it."#;
            return Err(Problem::invalid(&Place::Root.key("auto"), detail));
        } else if ways > 1 && !is_wish_list || ways == 0 && !is_draft && check.asked.contains(&true) {
            return Err(Problem::invalid(&Place::Root, r#"Give one of "utilities", "ranking" and "pass":true."#));
        }
        let utilities = check.utilities(self.utilities.as_ref().map_or(&[], |given| &given.0));
        if self.utilities.is_some() && !is_draft {
            check.require_all(&utilities);
        }
        let ranking = self.ranking.as_ref().map(|ids| check.ranking(ids));
        if let Some(ranking) = ranking.as_ref().filter(|_| charter.method() == GroupMethod::Crossout && !is_draft) {
            check.require_all_ranked(ranking);
        }
        self.limit.iter().for_each(|limit| check.limit(limit));
        check.faults.finish()?;
        Ok(Values {
            utilities,
            ranking,
            passes,
            is_auto: self.auto == Some(true),
            limit: self.limit.as_ref().map(Decimal::to_string),
        })
    }
}

/// The place of an item that can be picked.
pub(super) fn pickable(charter: &Charter, id: &str, at: &Place) -> Result<Option<usize>, Problem> {
    let mut check = Check::new(charter);
    let item = check.find(id, at);
    check.faults.finish().map(|()| item)
}

impl<'a> Check<'a> {
    fn new(charter: &'a Charter) -> Self {
        Self { charter, ids: charter.item_ids(), asked: charter.asked(), faults: Faults::default() }
    }

    /// An item that she has a say on.
    fn find(&mut self, id: &str, at: &Place) -> Option<usize> {
        let item = find_morsel(Some(&self.ids), self.ids.len(), &MorselRef::Name(id.into()), at, &mut self.faults)?;
        if !self.asked[item] {
            let why = match &self.charter.items()[item].with {
                _ if !self.charter.has_turns() => "counts at its agreed figure for everyone. Leave it out".into(),
                Some(head) => format!("goes with {}, so it is not picked by itself", quoted(head)),
                None => "is no thing to be picked, or what becomes of it is decided".into(),
            };
            self.faults.invalid(at, || format!("{} {why}.", quoted(id)));
        }
        Some(item).filter(|&item| self.asked[item])
    }

    fn utilities(&mut self, given: &[(String, Decimal)]) -> Vec<Option<String>> {
        let (mut utilities, at) = (vec![None; self.ids.len()], Place::Root.key("utilities"));
        for (id, figure) in given {
            let Some(index) = self.find(id, &at.key(id)) else { continue };
            let (item, is_minded) = (&self.charter.items()[index], self.charter.is_minded(index));
            let worth = if is_minded { -figure } else { figure.clone() };
            let pieces =
                item.count.filter(|_| item.figures_for == Some(FiguresFor::All) && !self.charter.is_of_rooms());
            let fault = match pieces {
                _ if utilities[index].replace(worth.to_string()).is_some() => "is given twice. Keep one.".into(),
                _ if worth.sign().is_gt() && is_minded => {
                    "is a chore. Say how much you mind it, with no minus sign.".into()
                }
                _ if worth.sign().is_gt() && matches!(item.kind, Some(Kind::Chore | Kind::Debt)) => {
                    "is a debt or a chore. Give 0, or less.".into()
                }
                Some(count @ 2..) if figure.part(count) * Decimal::from(count) != *figure => {
                    format!("has {count} pieces. Give a sum for them all that makes {count} equal sums.")
                }
                _ => continue,
            };
            self.faults.invalid(&at.key(id), || format!("{} {fault}", quoted(id)));
        }
        utilities
    }

    fn require_all(&mut self, utilities: &[Option<String>]) {
        let items = self.charter.items();
        let needs_figure =
            |item: usize| self.asked[item] && (self.charter.dinner.is_some() || items[item].amount.is_none());
        let missing: Vec<usize> =
            (0..items.len()).filter(|&item| needs_figure(item) && utilities[item].is_none()).collect();
        if !missing.is_empty() {
            let missing = listed(missing.into_iter().map(|item| quoted(items[item].id())), "or");
            self.faults.invalid(&Place::Root.key("utilities"), || {
                format!("There is no value for {missing}. Give each a number, 0 if it is worth nothing to you.")
            });
        }
    }

    fn ranking(&mut self, ids: &[String]) -> Vec<usize> {
        let (mut ranking, at) = (Vec::new(), Place::Root.key("ranking"));
        if !self.charter.takes_rankings() {
            self.faults.invalid(&at, || r#"This group needs a number for each item. Give "utilities"."#.into());
            return ranking;
        }
        for (rank, id) in ids.iter().enumerate() {
            let Some(item) = self.find(id, &at.index(rank)) else { continue };
            if self.charter.is_minded(item) && !self.charter.has_turns() {
                self.faults.invalid(&at.index(rank), || {
                    format!("Only things are ranked, and {} is a chore. Leave it out.", quoted(id))
                });
            } else if ranking.contains(&item) {
                self.faults.invalid(&at.index(rank), || format!("This has {} twice. List it once.", quoted(id)));
            } else {
                ranking.push(item);
            }
        }
        ranking
    }

    fn require_all_ranked(&mut self, ranking: &[usize]) {
        let missing: Vec<usize> =
            (0..self.asked.len()).filter(|item| self.asked[*item] && !ranking.contains(item)).collect();
        if !missing.is_empty() {
            let missing = listed(missing.into_iter().map(|item| quoted(self.charter.items()[item].id())), "and");
            self.faults.invalid(&Place::Root.key("ranking"), || format!("This lacks {missing}. Rank all the things."));
        }
    }

    fn limit(&mut self, limit: &Decimal) {
        let at = Place::Root.key("limit");
        if self.charter.dinner.is_some() && self.charter.listing.money == Some(Money::None) {
            self.faults.invalid(&at, || "No money changes hands in this group. Leave the limit out.".into());
        } else if self.charter.has_turns() && self.charter.listing.instalments.is_none() {
            let detail = "Here people choose their things themselves, so a limit holds no payment back. Leave it out, or \
                          ask the organiser to allow instalments.";
            self.faults.invalid(&at, || detail.into());
        } else if limit.sign().is_lt() {
            self.faults.invalid(&at, || "Expected a sum of 0 or more: the most that you can pay.".into());
        }
    }
}

/// A player's own numbers, as she sent them.
#[derive(Serialize, ToSchema)]
pub(super) struct OwnValues<'a> {
    #[schema(value_type = BTreeMap<String, Number>)]
    utilities: BTreeMap<&'a str, Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    ranking: Option<Vec<&'a str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pass: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    auto: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    limit: Option<Number>,
    /// These are no answer. Any that she gave before stands.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    draft: Option<bool>,
}

impl<'a> OwnValues<'a> {
    pub(super) fn new(charter: &'a Charter, values: &Values, is_draft: bool) -> Self {
        let id = |item: usize| charter.items()[item].id();
        let figure = |item: usize| {
            let worth = values.utility(item)?;
            Some((id(item), Number(if charter.is_minded(item) { -worth } else { worth })))
        };
        Self {
            utilities: (0..charter.items().len()).filter_map(figure).collect(),
            ranking: values.ranking.as_ref().map(|ranking| ranking.iter().copied().map(id).collect()),
            pass: values.passes.then_some(true),
            auto: values.is_auto.then_some(true),
            limit: values.limit().map(Number),
            draft: is_draft.then_some(true),
        }
    }
}
