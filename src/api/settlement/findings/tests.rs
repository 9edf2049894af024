//! Every kind of finding, held to what its sentence says, by trying every division of small estates.

use std::collections::BTreeSet;

use fastrand::Rng;
use serde_json::{Map, Value, json};

use super::{Exactness, Finding, Findings, Guarantee, Warning};
use crate::Decimal;
use crate::api::settlement::request::{Money, SettlementRequest};
use crate::api::settlement::settled::Settled;
use crate::input::{Context, FromBody, Limits, Source};

const TOLERANCE: f64 = 1e-9;

/// By morsel; `None` if it is sold.
type Owners = Vec<Option<usize>>;

#[derive(Clone, Debug)]
struct Estate {
    money: &'static str,
    unit: i32,
    /// By player and morsel.
    values: Vec<Vec<i32>>,
    claims: Vec<i32>,
    appraisals: Vec<i32>,
    groups: Vec<usize>,
    kept: Owners,
    prices: Vec<Option<i32>>,
    limits: Vec<Option<i32>>,
}

impl Estate {
    fn any(rng: &mut Rng) -> Self {
        let players = rng.usize(2..=3);
        let size = rng.usize(1..=4);
        let money = ["none", "bids", "appraisals"][rng.usize(..3)];
        let [is_unequal, has_groups, has_kept, has_prices, has_limits] = [(); 5].map(|()| rng.u8(..3) == 0);
        let top = [3, 12, 60][rng.usize(..3)];
        let debts = [0, 0, 1, 4][rng.usize(..4)];
        let signs: Vec<i32> = (0..size).map(|_| if rng.u8(..4) < debts { -1 } else { 1 }).collect();
        let worths = |rng: &mut Rng| signs.iter().map(|sign| sign * rng.i32(-top / 10..=top)).collect::<Vec<_>>();
        let groups: Vec<usize> = (0..size).map(|morsel| if has_groups { rng.usize(..=size) } else { morsel }).collect();
        let has_money = money != "none";
        Self {
            money,
            unit: [1, 5][rng.usize(..2)],
            values: (0..players).map(|_| worths(rng)).collect(),
            claims: (0..players).map(|_| if is_unequal { rng.i32(1..=3) } else { 1 }).collect(),
            appraisals: worths(rng),
            kept: groups.iter().map(|group| (has_kept && rng.bool()).then_some(group % players)).collect(),
            prices: worths(rng)
                .into_iter()
                .map(|price| (has_money && has_prices && rng.bool()).then_some(price))
                .collect(),
            limits: (0..players).map(|_| (has_money && has_limits).then(|| 5 * rng.i32(0..=2))).collect(),
            groups,
        }
    }

    fn settled(&self) -> Settled {
        fn keyed<T: Into<Value>>(lead: &str, entries: impl Iterator<Item = Option<T>>) -> Map<String, Value> {
            entries.enumerate().filter_map(|(index, entry)| Some((format!("{lead}{index}"), entry?.into()))).collect()
        }
        let names = |morsels: Vec<usize>| morsels.iter().map(|morsel| format!("m{morsel}")).collect::<Vec<_>>();
        let hers = |player| names(self.morsels().filter(|&morsel| self.kept[morsel] == Some(player)).collect());
        let groups = self.morsels().map(|morsel| names(self.members(morsel))).filter(|group| group.len() > 1);
        let body = json!({"money": self.money, "unit": self.unit, "dinner": {
            "valuations": keyed("P", self.values.iter().map(|own| Some(keyed("m", own.iter().copied().map(Some))))),
            "entitlements": keyed("P", self.claims.iter().copied().map(Some)),
            "appraisals": keyed("m", self.appraisals.iter().copied().map(Some)),
            "kept": keyed("P", self.players().map(hers).map(Some)),
            "together": groups.collect::<Vec<_>>(),
            "sale": keyed("m", self.prices.iter().copied()),
            "cash_limits": keyed("P", self.limits.iter().copied()),
        }});
        let text = body.to_string();
        let context = Context::unwatched(Limits::new(1 << 20, 100));
        let request =
            SettlementRequest::from_json(&Source { bytes: text.as_bytes(), is_table: false, charset: None }, &context);
        request
            .and_then(|request| Settled::new(request, &context))
            .unwrap_or_else(|problem| panic!("{}", problem.detail))
    }

    fn players(&self) -> std::ops::Range<usize> {
        0..self.values.len()
    }

    fn morsels(&self) -> std::ops::Range<usize> {
        0..self.groups.len()
    }

    fn members(&self, morsel: usize) -> Vec<usize> {
        self.morsels().filter(|&other| self.groups[other] == self.groups[morsel]).collect()
    }

    fn part(&self, player: usize) -> f64 {
        f64::from(self.claims[player]) / f64::from(self.claims.iter().sum::<i32>())
    }

    fn divisions(&self) -> Vec<Owners> {
        let holders = self.values.len() + 1;
        let owners =
            |code: usize| self.morsels().map(|at| (code / holders.pow(at as u32) % holders).checked_sub(1)).collect();
        let is_legal = |owners: &Owners| {
            self.morsels().all(|morsel| {
                self.members(morsel).iter().all(|&other| owners[other] == owners[morsel])
                    && self.kept[morsel].is_none_or(|keeper| owners[morsel] == Some(keeper))
                    && (owners[morsel].is_some() || self.prices[morsel].is_some())
            })
        };
        (0..holders.pow(self.groups.len() as u32)).map(owners).filter(is_legal).collect()
    }

    fn proceeds(&self, owners: &Owners) -> f64 {
        self.morsels()
            .filter(|&morsel| owners[morsel].is_none())
            .map(|morsel| f64::from(self.prices[morsel].unwrap()))
            .sum()
    }

    fn scores(&self, owners: &Owners) -> Vec<f64> {
        self.players().map(|player| worth(&self.values[player], owners, player)).collect()
    }

    fn total(&self, owners: &Owners) -> f64 {
        self.scores(owners).iter().sum::<f64>() + self.proceeds(owners)
    }
}

fn worth(values: &[i32], owners: &Owners, holder: usize) -> f64 {
    values.iter().zip(owners).filter(|(_, owner)| **owner == Some(holder)).map(|(&value, _)| f64::from(value)).sum()
}

fn is_better(one: &[f64], other: &[f64]) -> bool {
    one.iter().zip(other).all(|(one, other)| one >= other) && one != other
}

/// An estate as it was divided, with some cash.
#[derive(Clone)]
struct Division<'a> {
    estate: &'a Estate,
    owners: Owners,
    cash: Vec<f64>,
}

impl<'a> Division<'a> {
    fn of(estate: &'a Estate, settlement: &crate::Settlement) -> Self {
        let owner = |morsel| settlement.outcome.bundles.iter().position(|bundle| bundle.contains(&morsel));
        let cash = settlement
            .cash
            .as_ref()
            .map_or(vec![0.0; estate.claims.len()], |cash| cash.iter().map(Decimal::roughly).collect());
        Self { estate, owners: estate.morsels().map(owner).collect(), cash }
    }

    fn seen(&self, viewer: usize, holder: usize) -> f64 {
        worth(&self.estate.values[viewer], &self.owners, holder) + self.cash[holder]
    }

    fn ends(&self) -> Vec<f64> {
        self.estate.players().map(|player| self.seen(player, player)).collect()
    }

    fn whole(&self, viewer: usize) -> f64 {
        self.estate.players().map(|holder| self.seen(viewer, holder)).sum()
    }

    fn envy(&self, viewer: usize, of: usize) -> f64 {
        self.seen(viewer, of) * self.estate.part(viewer) / self.estate.part(of) - self.seen(viewer, viewer)
    }

    fn envious(&self, beyond: f64) -> Vec<usize> {
        self.estate.players().filter(|&me| self.estate.players().any(|of| self.envy(me, of) > beyond)).collect()
    }

    fn short(&self, beyond: f64) -> Vec<usize> {
        self.estate.players().filter(|&me| self.estate.part(me) * self.whole(me) - self.seen(me, me) > beyond).collect()
    }

    fn without(&self, morsel: usize) -> Self {
        let mut less = self.clone();
        for member in self.estate.members(morsel) {
            less.owners[member] = None;
        }
        less
    }

    fn is_envy_by_one_group(&self) -> bool {
        let estate = self.estate;
        let ends = |me, of| {
            self.envy(me, of) < TOLERANCE || estate.morsels().any(|gone| self.without(gone).envy(me, of) < TOLERANCE)
        };
        estate.players().all(|me| estate.players().all(|of| ends(me, of)))
    }
}

/// `paid` has the cash as it is paid. `judged` has it only with bids, since otherwise the sentences leave it aside.
struct Check<'a> {
    estate: &'a Estate,
    paid: Division<'a>,
    judged: Division<'a>,
}

impl Check<'_> {
    /// The most that rounding can move a comparison of two players.
    fn slack(&self, exactness: Exactness) -> f64 {
        if exactness == Exactness::Exact { TOLERANCE } else { 4.0 * f64::from(self.estate.unit) }
    }

    /// What each ends with in the terms that are evened out.
    fn counted(&self) -> Vec<f64> {
        let values = |player: usize| {
            if self.estate.money == "appraisals" { &self.estate.appraisals } else { &self.estate.values[player] }
        };
        self.estate
            .players()
            .map(|player| worth(values(player), &self.paid.owners, player) + self.paid.cash[player])
            .collect()
    }

    fn holds(&self, finding: &Finding) -> bool {
        let estate = self.estate;
        let judged = &self.judged;
        let counted = self.counted();
        let lack = |player: usize| estate.part(player) * counted.iter().sum::<f64>() - counted[player];
        let is_highest = || estate.divisions().iter().all(|rival| estate.total(rival) <= estate.total(&judged.owners));
        match finding {
            Finding::HighestBids => is_highest(),
            Finding::LimitsOverruled => !is_highest(),
            Finding::Evened(Exactness::Exact) => estate.players().all(|player| lack(player).abs() < TOLERANCE),
            Finding::Evened(Exactness::ButForRounding) => {
                estate.players().all(|player| lack(player).abs() < f64::from(estate.unit))
            }
            Finding::Uneven(players) => players.iter().all(|&player| lack(player) > TOLERANCE),
            Finding::NoEnvy(exactness) => judged.envious(self.slack(*exactness)).is_empty(),
            Finding::Envious { players, is_by_one_group } => {
                *players == judged.envious(TOLERANCE)
                    && (estate.money == "bids" || *is_by_one_group == judged.is_envy_by_one_group())
            }
            Finding::Proportional(exactness) => judged.short(self.slack(*exactness)).is_empty(),
            Finding::Short(players) => *players == judged.short(TOLERANCE),
            Finding::Lopsided([least, most]) => {
                let ratio = |player: usize| judged.seen(player, player) / judged.whole(player) / estate.part(player);
                estate
                    .players()
                    .all(|player| (ratio(*least) - TOLERANCE..ratio(*most) + TOLERANCE).contains(&ratio(player)))
            }
            // With money, any larger sum can be shared out so that all gain.
            Finding::Efficient if estate.money != "none" => estate.money == "bids" && is_highest(),
            Finding::Efficient => {
                !estate.divisions().iter().any(|rival| is_better(&estate.scores(rival), &judged.ends()))
            }
        }
    }

    fn is_apt(&self, warning: &Warning, settled: &Settled) -> bool {
        let estate = self.estate;
        let paid = &self.paid;
        let is_unfair = !self.judged.envious(TOLERANCE).is_empty() || !self.judged.short(TOLERANCE).is_empty();
        let sum = |morsel: usize| estate.values.iter().map(|own| own[morsel]).sum::<i32>();
        match *warning {
            Warning::LikeRooms => panic!("only a table can look like rooms"),
            Warning::PartedDebt(parted) => {
                sum(parted.debt) < 0 && sum(parted.item) > 0 && paid.owners[parted.debt] != paid.owners[parted.item]
            }
            Warning::KeptTooCheaply { morsel, keeper, rival } => {
                paid.owners[morsel] == Some(keeper) && estate.values[keeper][morsel] < estate.values[rival][morsel]
            }
            Warning::PartlyPriced([priced, unpriced]) => {
                estate.members(priced).contains(&unpriced)
                    && estate.prices[priced].is_some()
                    && estate.prices[unpriced].is_none()
            }
            Warning::KeptLimitsFairness => estate.kept.iter().any(Option::is_some),
            Warning::NeedsMoney { dominant } => {
                let outweighs = |(player, morsel): (usize, usize)| {
                    2 * estate.values[player][morsel].abs()
                        > estate.values[player].iter().map(|value| value.abs()).sum()
                };
                is_unfair && dominant.is_none_or(outweighs)
            }
            Warning::BelowOwnShare(ref players) => players.iter().all(|player| paid.short(TOLERANCE).contains(player)),
            Warning::BidsWouldBeBetter(ref players) => {
                let by_bids = Estate { money: "bids", ..estate.clone() };
                let ends = Division::of(estate, &by_bids.settled().settlement).ends();
                settled.money == Money::Appraisals
                    && is_better(&ends, &paid.ends())
                    && players.iter().all(|&player| ends[player] > paid.ends()[player])
            }
            Warning::Trade(ref moves) => {
                let mut owners = paid.owners.clone();
                for &(morsel, taker) in moves {
                    owners[morsel] = Some(taker);
                }
                estate.divisions().contains(&owners) && is_better(&estate.scores(&owners), &paid.ends())
            }
        }
    }

    /// Each estate is some others' statement against any one player's true values.
    fn is_kept(&self, guarantee: Guarantee) -> bool {
        let estate = self.estate;
        let paid = &self.paid;
        let unit = f64::from(self.estate.unit);
        let keeper = |morsel: usize| estate.members(morsel).into_iter().find_map(|member| estate.kept[member]);
        let has_share = |me: usize| {
            let whole: i32 = estate.morsels().map(|morsel| estate.values[keeper(morsel).unwrap_or(me)][morsel]).sum();
            paid.seen(me, me) + unit > estate.part(me) * f64::from(whole)
        };
        match guarantee {
            Guarantee::ShareAndNoEnvy => {
                estate.players().all(has_share) && paid.envious(self.slack(Exactness::ButForRounding)).is_empty()
            }
            Guarantee::ShareAtKeepersNumbers => estate.players().all(has_share),
            Guarantee::MarketShare => self.holds(&Finding::Evened(Exactness::ButForRounding)),
            Guarantee::NoEnvyBeyondOneGroup => paid.is_envy_by_one_group(),
            Guarantee::NoMoreThanLimit => {
                estate.players().all(|me| estate.limits[me].is_none_or(|limit| -paid.cash[me] <= f64::from(limit)))
            }
            Guarantee::Nothing => true,
        }
    }

    fn assert_standings(&self, findings: &Findings) {
        let estate = self.estate;
        let counted = self.counted();
        for (me, standing) in findings.standings.iter().enumerate() {
            let whole = if estate.money == "appraisals" { counted.iter().sum() } else { self.paid.whole(me) };
            let most = estate.players().map(|of| self.judged.envy(me, of)).fold(0.0, f64::max);
            let told =
                standing.envy.as_ref().map_or([0.0; 2], |envy| [envy.amount.roughly(), self.judged.envy(me, envy.of)]);
            let pairs = [
                (standing.own.roughly(), counted[me]),
                (standing.whole.roughly(), whole),
                (told[0], most),
                (told[1], most),
            ];
            assert!(pairs.iter().all(|(told, truth)| (told - truth).abs() < TOLERANCE), "{standing:?} of {estate:?}");
            if let Some(envy) = standing.envy.as_ref().filter(|_| standing.is_by_one_group) {
                assert!(self.judged.without(envy.morsel).envy(me, envy.of) < TOLERANCE, "{standing:?} of {estate:?}");
            }
        }
    }
}

#[test]
fn every_finding_is_true() {
    let mut kinds = BTreeSet::new();
    for seed in 0..4000 {
        let estate = &Estate::any(&mut Rng::with_seed(seed));
        let settled = estate.settled();
        let findings = Findings::of(&settled);
        let paid = Division::of(estate, &settled.settlement);
        let judged = Division {
            cash: if estate.money == "bids" { paid.cash.clone() } else { vec![0.0; paid.cash.len()] },
            ..paid.clone()
        };
        let check = Check { estate, paid, judged };
        for finding in &findings.summary {
            assert!(check.holds(finding), "{finding:?} of {estate:?}");
            kinds.insert(kind(finding));
        }
        for warning in &findings.warnings {
            assert!(check.is_apt(warning, &settled), "{warning:?} of {estate:?}");
            kinds.insert(kind(warning));
        }
        assert!(check.is_kept(findings.guarantee), "{:?} of {estate:?}", findings.guarantee);
        kinds.insert(kind(&findings.guarantee));
        check.assert_standings(&findings);
    }
    // All but a trade, which only a search that was cut short leaves.
    assert_eq!(kinds.len(), 10 + 7 + 6, "{kinds:?}");
}

fn kind(finding: &impl std::fmt::Debug) -> String {
    format!("{finding:?}").chars().take_while(char::is_ascii_alphabetic).collect()
}
