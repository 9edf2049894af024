//! What each finding's sentence claims.

use super::case::{Case, Division, Owners, TOLERANCE, is_better};
use crate::findings::Topic;
use crate::language::{Arg, Message, Subject};
use crate::{Distribution, Reason};

/// A message, read back as numbers.
pub(super) struct Said<'a>(pub(super) &'a Message);

impl Said<'_> {
    fn arg(&self, name: &str) -> &Arg {
        &self.0.args.iter().find(|arg| arg.0 == name).unwrap().1
    }

    fn is(&self, name: &str) -> bool {
        matches!(self.arg(name), Arg::Case("yes"))
    }

    /// People or items.
    fn all(&self, name: &str) -> Vec<usize> {
        let index = |subject: &Subject| match subject {
            Subject::Person(person) => person.index(),
            Subject::Item(item) => item.index(),
            sum => panic!("{sum:?}"),
        };
        self.arg(name).subjects().into_iter().map(index).collect()
    }

    fn one(&self, name: &str) -> usize {
        self.all(name)[0]
    }

    /// A sum, or a percentage as a part of 1.
    fn number(&self, name: &str) -> f64 {
        match self.arg(name) {
            Arg::Subject(Subject::Money(sum) | Subject::Worth(_, sum)) => sum.roughly(),
            Arg::Count(count) => *count as f64,
            percent => {
                percent
                    .words(crate::language::Language::default(), &|_| String::new().into())
                    .replace([',', '%'], "")
                    .parse::<f64>()
                    .unwrap()
                    / 100.0
            }
        }
    }

    fn is_near(&self, name: &str, truth: f64, within: f64) -> bool {
        (self.number(name) - truth).abs() <= within + TOLERANCE
    }
}

/// Half of the last digit of a percentage.
const PERCENT: f64 = 0.0005;

/// `paid` has the cash as it is paid. `judged` has it only with bids, since otherwise the sentences leave it aside.
pub(super) struct Check<'a> {
    case: &'a Case,
    paid: Division<'a>,
    judged: Division<'a>,
    /// By player, what she ends with in the terms that are evened out.
    counted: Vec<f64>,
    rivals: Vec<Owners>,
    result: &'a Distribution,
}

impl<'a> Check<'a> {
    pub(super) fn new(paid: Division<'a>, result: &'a Distribution) -> Self {
        let case = paid.case;
        let counts = if case.money == "bids" { paid.cash.clone() } else { vec![0.0; paid.cash.len()] };
        let counted = case.held(&paid.owners).iter().zip(&paid.cash).map(|(held, cash)| held + cash).collect();
        Self {
            case,
            judged: Division { cash: counts, ..paid.clone() },
            paid,
            counted,
            rivals: case.divisions(),
            result,
        }
    }

    pub(super) fn holds(&self, said: &Said, topic: Topic) -> bool {
        match topic {
            Topic::Division => self.is_of_method(said).or_else(|| self.is_of_fairness(said)),
            Topic::Receipt(me) | Topic::Standing(me) | Topic::Limit(me) => self.is_of_person(said, me.index()),
            Topic::Warning => self.is_apt(said),
            Topic::Guarantee => self.is_sure(said),
        }
        .unwrap_or_else(|| panic!("nothing checks {}", said.0.id))
    }

    /// The most that rounding can move a comparison of two players.
    fn slack(&self, is_rounded: bool) -> f64 {
        if is_rounded { 4.0 * f64::from(self.case.unit) } else { TOLERANCE }
    }

    fn lack(&self, player: usize) -> f64 {
        self.case.part(player) * self.counted.iter().sum::<f64>() - self.counted[player]
    }

    fn is_even(&self, is_rounded: bool) -> bool {
        let most = if is_rounded { self.case.unit.into() } else { TOLERANCE };
        self.case.players().all(|player| self.lack(player).abs() < most)
    }

    fn is_highest(&self) -> bool {
        self.rivals.iter().all(|rival| self.case.total(rival) <= self.case.total(&self.paid.owners))
    }

    fn is_efficient(&self, owners: &Owners) -> bool {
        !self.rivals.iter().any(|rival| is_better(&self.case.scores(rival), &self.case.scores(owners)))
    }

    fn has_sold(&self) -> bool {
        let is_sold = |morsel| self.case.field(morsel, "sale").is_number() || self.case.sheet.is_none();
        self.case.morsels().any(|morsel| self.paid.owners[morsel].is_none() && is_sold(morsel))
    }

    fn is_open(&self, morsel: usize) -> bool {
        self.case.keeper(morsel).is_none() && !self.case.is_gone[morsel]
    }

    fn has_open_sale(&self) -> bool {
        self.case.morsels().any(|morsel| self.paid.owners[morsel].is_none() && self.is_open(morsel))
    }

    /// The best level that any division allows. `None` if none lets everyone keep her advances.
    fn best_level(&self, case: &Case) -> Option<f64> {
        self.rivals.iter().map(|rival| case.level(rival)).reduce(f64::max).filter(|best| *best > -1e4)
    }

    pub(super) fn has_its_reason(&self, morsel: usize) -> bool {
        let (case, owner) = (self.case, self.paid.owners[morsel]);
        let head = case.members(morsel)[0];
        let highest = case.players().map(|player| self.bid(player, morsel)).max().unwrap();
        let bidders: Vec<usize> = case.players().filter(|&player| self.bid(player, morsel) == highest).collect();
        let price: Option<i32> = case.members(morsel).iter().map(|&member| case.prices[member]).sum();
        let wins = owner.is_some_and(|owner| bidders.contains(&owner)) && price <= Some(highest);
        let is_holders = owner.is_some() && owner == case.holder(morsel);
        match self.result.items[morsel].reason {
            Reason::Traded => case.has("trades") && morsel == 0,
            Reason::Agreed => owner.is_some() && owner == case.keeper(morsel),
            Reason::OutsideShares => case.field(head, "counts") == false,
            Reason::GoesWith => head != morsel && owner == self.paid.owners[head],
            Reason::HighestBid => wins && bidders.len() == 1,
            Reason::Tie => {
                wins && bidders.len() > 1
                    && (!case.holder(morsel).is_some_and(|holder| bidders.contains(&holder))
                        || case.limits.iter().any(Option::is_some))
            }
            Reason::HolderWinsTie => {
                is_holders
                    && case.players().all(|other| case.values[other][morsel] <= case.values[owner.unwrap()][morsel])
            }
            Reason::CashLimits => case.limits.iter().any(Option::is_some) && (case.money == "appraisals" || !wins),
            Reason::Picked => case.money == "appraisals" && owner.is_some(),
            Reason::Fairest => case.money == "none",
            Reason::MustBeSold => case.field(morsel, "sell") == true && owner.is_none(),
            Reason::SellsForMore => owner.is_none() && price > Some(highest),
            Reason::Unwanted => owner.is_none() && highest <= 0,
            Reason::StaysWithHolder => is_holders && self.result.items[morsel].fate == crate::Fate::Given,
            Reason::DrawnOn => {
                let holder = case.holder(morsel).unwrap();
                -self.paid.cash[holder] > f64::from(case.stated_limits[holder].unwrap() - case.unit)
                    || case.has("trades")
            }
            Reason::EvensOut | Reason::PaidFromFunds => case.is_gone[morsel],
            Reason::PaidFromSale => owner.is_none() && head != morsel,
            Reason::TakenOn => self.is_open(morsel) && case.field(morsel, "kind") == "debt",
            reason => panic!("nothing checks {reason:?}"),
        }
    }

    /// Her figure for a morsel and what goes with it.
    fn bid(&self, player: usize, morsel: usize) -> i32 {
        self.case.members(morsel).iter().map(|&member| self.case.values[player][member]).sum()
    }

    fn is_of_method(&self, said: &Said) -> Option<bool> {
        let (case, owners) = (self.case, &self.paid.owners);
        let is_open = |morsel: &usize| self.is_open(*morsel);
        let is_picked = |morsel: &usize| self.result.items[case.members(*morsel)[0]].reason != Reason::HolderWinsTie;
        let is_unwanted = |morsel: usize| case.members(morsel).iter().all(|&member| case.prices[member].is_some());
        Some(match said.0.id {
            "all_decided" => !case.morsels().any(|morsel| is_open(&morsel)),
            "nash_proved" => {
                let power = |player: usize| if said.is("equal") { 1 } else { case.claims[player] };
                let product = |owners| {
                    case.scores(owners)
                        .iter()
                        .enumerate()
                        .map(|(player, score)| score.powi(power(player)))
                        .product::<f64>()
                };
                self.rivals.iter().all(|rival| product(rival) <= product(owners) * (1.0 + TOLERANCE))
            }
            "all_compared" => {
                let is_content = |owners: &Owners| {
                    Division { owners: owners.clone(), ..self.judged.clone() }.envious(TOLERANCE).is_empty()
                };
                self.is_efficient(owners)
                    && (is_content(owners)
                        || !self.rivals.iter().any(|rival| is_content(rival) && self.is_efficient(rival)))
            }
            // The first to pick has a favourite of all that was picked.
            "first_turn" | "first_turns" => {
                let me = said.one("person");
                let picked =
                    case.morsels().filter(is_open).filter(is_picked).filter(|&morsel| owners[morsel].is_some());
                let best = |morsels: &mut dyn Iterator<Item = usize>| morsels.map(|morsel| self.bid(me, morsel)).max();
                let mut wanted = picked.clone().filter(|&morsel| !is_unwanted(morsel) || self.bid(me, morsel) > 0);
                case.limits[me].is_some()
                    || best(&mut wanted) == best(&mut picked.filter(|&morsel| owners[morsel] == Some(me)))
            }
            "picks_in_turn" => case.limits.iter().all(Option::is_none),
            "picks_within_limits" => case.limits.iter().any(Option::is_some),
            "picks_leave_unwanted" => case
                .morsels()
                .filter(is_open)
                .all(|morsel| owners[morsel].is_none_or(|owner| !is_unwanted(morsel) || self.bid(owner, morsel) > 0)),
            "highest_bids" => self.is_highest() && !self.has_open_sale(),
            "highest_bids_on_terms" => self.is_highest() && said.is("sold") == self.has_open_sale(),
            "limits_overruled" => !self.is_highest(),
            "best_within_limits" => {
                let as_loans = Case { floors: vec![None; case.floors.len()], ..case.clone() };
                let case = if self.result.are_advances_repaid { &as_loans } else { case };
                self.best_level(case)? <= case.level(owners) + 1e-6
            }
            "tie_won" => {
                let morsel = said.one("item");
                let highest = case.players().map(|player| self.bid(player, morsel)).max();
                let bidders: Vec<usize> =
                    case.players().filter(|&player| Some(self.bid(player, morsel)) == highest).collect();
                said.all("people") == bidders && bidders.len() > 1 && owners[morsel] == Some(said.one("person"))
            }
            "turns_by_shares" => case.claims.iter().any(|claim| *claim != case.claims[0]),
            "traded_afterwards" => case.has("trades"),
            "holders_keep" => case.morsels().any(|morsel| !is_picked(&morsel)),
            "not_counted" => said.all("items").iter().all(|&morsel| {
                owners[morsel].map_or(case.prices[morsel] == Some(0), |owner| case.values[owner][morsel] == 0)
            }),
            "counted_after_tax" => said.all("items").iter().all(|&morsel| case.field(morsel, "tax").is_number()),
            "things_alone" => case.money != "bids",
            // These state a rule, and claim nothing of this result.
            "holder_wins_ties" | "picks_and_exchanges" | "turns_by_order" | "tie_rule" | "equal_divisions" => true,
            _ => return None,
        })
    }

    fn is_of_fairness(&self, said: &Said) -> Option<bool> {
        let (case, judged) = (self.case, &self.judged);
        let part = |player: usize| judged.seen(player, player) / judged.whole(player);
        Some(match said.0.id {
            "evened" => self.is_even(said.is("rounded")) && said.is("sold") == self.has_sold(),
            "advance_is_kept" => said.all("people").iter().all(|&player| {
                let had = f64::from(case.floors[player].unwrap());
                let is_kept = self.counted[player] > had - f64::from(case.unit) || case.has("trades");
                had > self.counted[player] + self.lack(player) && is_kept
            }),
            "uneven" | "uneven_after_trades" => said.all("people").iter().all(|&player| self.lack(player) > TOLERANCE),
            "no_envy" => judged.envious(TOLERANCE).is_empty(),
            "no_envy_but_rounding" => judged.envious(self.slack(true)).is_empty(),
            "envious" => said.all("people") == judged.envious(TOLERANCE),
            "envy_by_one" => judged.is_envy_by_one_group(),
            "envy_by_many" => !judged.is_envy_by_one_group(),
            "proportional" => judged.short(self.slack(said.is("rounded"))).is_empty(),
            "short" => said.all("people") == judged.short(TOLERANCE),
            "lopsided" => {
                let ratio = |player: usize| part(player) / case.part(player);
                let (least, most) = (said.one("least"), said.one("most"));
                case.players()
                    .all(|player| (ratio(least) - TOLERANCE..ratio(most) + TOLERANCE).contains(&ratio(player)))
                    && said.is_near("least_part", part(least), PERCENT)
                    && said.is_near("most_part", part(most), PERCENT)
            }
            // With money, any larger sum can be shared out so that all gain.
            "efficient" if case.money != "none" => case.money == "bids" && self.is_highest(),
            "efficient" => self.is_efficient(&judged.owners),
            _ => return None,
        })
    }

    fn is_of_person(&self, said: &Said, me: usize) -> Option<bool> {
        let (case, judged) = (self.case, &self.judged);
        let [own, whole] = match case.money {
            "appraisals" => [self.counted[me], self.counted.iter().sum()],
            _ => [judged.seen(me, me), judged.whole(me)],
        };
        let envy = case.players().map(|of| judged.envy(me, of)).fold(0.0, f64::max);
        let count = |is_kept: bool| {
            let is_meant =
                |&morsel: &usize| self.paid.owners[morsel] == Some(me) && case.keeper(morsel).is_some() == is_kept;
            case.morsels().filter(is_meant).count() as f64
        };
        Some(match said.0.id {
            "keeps" => said.is_near("count", count(true), 0.0),
            "receives" | "takes_on" => said.is_near("count", count(false), 0.0),
            "pays" | "pays_for_sale" => said.number("sum") <= -self.paid.cash[me],
            "is_paid" | "receives_from_sale" => said.number("sum") <= self.paid.cash[me],
            "can_pay" => said.is_near("sum", case.stated_limits[me]?.into(), 0.0),
            "standing" => {
                let sign = if said.is("burden") { -1.0 } else { 1.0 };
                said.is_near("own", sign * own, 0.0) && said.is_near("whole", sign * whole, 0.0)
            }
            "standing_in_percent" => {
                said.is_near("part", own / whole, PERCENT) && said.is_near("share", case.part(me), PERCENT)
            }
            "content" => envy < TOLERANCE,
            "envies" => judged.envy(me, said.one("other")) > (envy - TOLERANCE).max(0.0),
            "envy_amount" => said.is_near("sum", envy, 0.005),
            "envy_is_rounding" => envy < self.slack(true),
            "envy_ends_without" => {
                let less = judged.without(said.one("item"));
                case.players().any(|of| judged.envy(me, of) > envy - TOLERANCE && less.envy(me, of) < TOLERANCE)
            }
            _ => return None,
        })
    }

    fn is_apt(&self, said: &Said) -> Option<bool> {
        let (case, paid) = (self.case, &self.paid);
        let sum = |morsel: usize| case.values.iter().map(|own| own[morsel]).sum::<i32>();
        Some(match said.0.id {
            "slip_from_amount" | "slip_from_others" => {
                let (morsel, person) = (said.one("item"), said.one("person"));
                let own = case.values[person][morsel].abs();
                let is_far = |other: i32| own >= 10 * other.abs() || other.abs() >= 10 * own;
                let mut others =
                    case.players().filter(|&other| other != person).map(|other| case.values[other][morsel]);
                if said.0.id == "slip_from_others" { others.all(is_far) } else { is_far(said.number("amount") as i32) }
            }
            // With no money, and in turns, it is of the one division that was made.
            "advances_repaid" => case.money != "bids" || self.best_level(case).is_none(),
            "lender_must_consent" => {
                said.all("items").iter().all(|&debt| case.field(debt, "kind") == "debt" && paid.owners[debt].is_some())
            }
            "scheme_must_consent" => {
                said.all("items").iter().all(|&fund| self.result.items[fund].reason != Reason::StaysWithHolder)
            }
            "debt_set_aside" | "value_set_aside" => {
                said.all("items").iter().all(|&morsel| case.is_gone[morsel] && case.prices[morsel] == Some(0))
            }
            "no_instalments_needed" => {
                let is_within =
                    |me: usize| case.stated_limits[me].is_none_or(|limit| -paid.cash[me] <= f64::from(limit));
                case.has("trades") || case.players().all(is_within) || case.proceeds(&paid.owners) < 0.0
            }
            "shortfall_is_open" => {
                let lacks = said.all("people").into_iter().map(|player| self.lack(player));
                let is_exact = !case.has("trades") && case.floors.iter().all(Option::is_none);
                case.limits.iter().any(Option::is_some)
                    && (!is_exact || said.is_near("sum", lacks.sum(), self.slack(true)))
            }
            "trade_over_limit" => {
                case.has("trades") && said.number("sum") > f64::from(case.stated_limits[said.one("person")]?)
            }
            "debts_exceed_assets" => {
                let is_apart =
                    |morsel| ["advance", "credit", "chore"].iter().any(|kind| case.field(morsel, "kind") == *kind);
                let mut owners = paid.owners.clone();
                case.morsels().filter(|&morsel| is_apart(morsel)).for_each(|morsel| owners[morsel] = None);
                said.is_near("sum", -case.held(&owners).iter().sum::<f64>() - case.proceeds(&paid.owners), 0.0)
            }
            "gets_unwanted" => {
                let (morsel, person) = (said.one("item"), said.one("person"));
                paid.owners[morsel] == Some(person)
                    && case.values[person][morsel] <= 0
                    && case.players().any(|other| case.values[other][morsel] > 0)
            }
            "trade_would_help" => !self.is_efficient(&paid.owners),
            "limits_may_cost" => !self.is_highest(),
            "parted_debt" => {
                let (debt, item) = (said.one("debt"), said.one("item"));
                sum(debt) < 0 && sum(item) > 0 && paid.owners[debt] != paid.owners[item]
            }
            "kept_too_cheaply" => {
                let (item, keeper) = (said.one("item"), said.one("keeper"));
                paid.owners[item] == Some(keeper) && case.values[keeper][item] < case.values[said.one("rival")][item]
            }
            "partly_priced" => {
                let (priced, unpriced) = (said.one("priced"), said.one("unpriced"));
                case.members(priced).contains(&unpriced)
                    && case.prices[priced].is_some()
                    && case.prices[unpriced].is_none()
            }
            "promises_limit_fairness" => case.kept.iter().any(Option::is_some),
            "needs_money" => !self.judged.envious(TOLERANCE).is_empty() || !self.judged.short(TOLERANCE).is_empty(),
            "one_item_outweighs" => {
                let values = &case.values[said.one("person")];
                2 * values[said.one("item")].abs() > values.iter().map(|value| value.abs()).sum()
            }
            "below_own_share" => said.all("people").iter().all(|player| paid.short(TOLERANCE).contains(player)),
            "bids_would_be_better" => {
                let mut by_bids = Case { money: "bids", ..case.clone() };
                by_bids.sheet.iter_mut().for_each(|body| body["money"] = "bids".into());
                let ends = Division::of(case, by_bids.settled()?.settlement()).ends();
                is_better(&ends, &paid.ends())
                    && said.all("people").iter().all(|&player| ends[player] > paid.ends()[player])
            }
            _ => return None,
        })
    }

    /// Each case is some others' statement against any one player's true values.
    fn is_sure(&self, said: &Said) -> Option<bool> {
        let (case, paid) = (self.case, &self.paid);
        let has_share = |me: usize| {
            let whole: i32 =
                case.morsels().map(|morsel| case.values[case.keeper(morsel).unwrap_or(me)][morsel]).sum::<i32>()
                    + case
                        .morsels()
                        .filter(|&morsel| case.is_gone[morsel])
                        .filter_map(|morsel| case.prices[morsel])
                        .sum::<i32>();
            paid.seen(me, me) + f64::from(case.unit) > case.part(me) * f64::from(whole)
        };
        Some(match said.0.id {
            "sure_of_share_and_no_envy" => case.players().all(has_share) && paid.envious(self.slack(true)).is_empty(),
            "sure_of_share_at_keepers_figures" | "sure_of_share_at_agreed_figures" => case.players().all(has_share),
            "sure_of_market_share" => self.is_even(true) && (said.is("sale") || !self.has_sold()),
            "sure_of_little_envy" => self.judged.is_envy_by_one_group(),
            "sure_of_limit" => case.players().all(|me| {
                let hers = self.result.payments.iter().filter(|payment| payment.from.index() == me);
                let at_once: f64 = hers.map(|payment| payment.amount.roughly()).sum();
                -paid.cash[me] <= case.limit(me)
                    && case.stated_limits[me].is_none_or(|limit| at_once <= f64::from(limit))
            }),
            "sure_but_for_advances" => {
                let keeps_hers =
                    |me: usize| case.floors[me].is_none_or(|had| self.counted[me] > f64::from(had - case.unit));
                case.players().all(keeps_hers)
            }
            "sure_of_nothing" | "sure_of_nothing_after_trades" | "risk" => true,
            _ => return None,
        })
    }
}
