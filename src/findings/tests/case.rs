//! Small random estates, and all that can be done with them, from the definitions and in doubles.

use fastrand::Rng;
use serde_json::{Map, Value, json};

use crate::Decimal;
use crate::api::estate::request::EstateRequest;
use crate::api::settlement::request::SettlementRequest;
use crate::estate::Settled;
use crate::input::{Context, FromBody, Limits, Source};

pub(super) const TOLERANCE: f64 = 1e-9;

/// By morsel; `None` if it is sold.
pub(super) type Owners = Vec<Option<usize>>;

#[derive(Clone, Debug)]
pub(super) struct Case {
    pub(super) money: &'static str,
    pub(super) unit: i32,
    /// By player and morsel.
    pub(super) values: Vec<Vec<i32>>,
    pub(super) claims: Vec<i32>,
    pub(super) appraisals: Vec<i32>,
    pub(super) groups: Vec<usize>,
    pub(super) kept: Owners,
    pub(super) prices: Vec<Option<i32>>,
    /// By morsel, whether nobody can get it.
    pub(super) is_gone: Vec<bool>,
    /// With the funds that she holds.
    pub(super) limits: Vec<Option<i32>>,
    pub(super) stated_limits: Vec<Option<i32>>,
    pub(super) floors: Vec<Option<i32>>,
    /// Its request, if it is a balance sheet.
    pub(super) sheet: Option<Value>,
}

impl Case {
    pub(super) fn any(rng: &mut Rng) -> Self {
        let players = rng.usize(2..=3);
        let size = rng.usize(1..=4);
        let money = ["none", "bids", "appraisals"][rng.usize(..3)];
        let [is_unequal, has_groups, has_kept, has_prices, has_limits] = [(); 5].map(|()| rng.bool());
        let top = [3, 12, 60][rng.usize(..3)];
        let debts = [0, 0, 1, 4][rng.usize(..4)];
        let signs: Vec<i32> = (0..size).map(|_| if rng.u8(..4) < debts { -1 } else { 1 }).collect();
        let worths = |rng: &mut Rng| signs.iter().map(|sign| sign * rng.i32(-top / 10..=top)).collect::<Vec<_>>();
        let groups: Vec<usize> = (0..size).map(|morsel| if has_groups { rng.usize(..=size) } else { morsel }).collect();
        let has_money = money != "none";
        let limit = |_| (has_money && has_limits).then(|| rng.i32(0..=top / 2)).filter(|_| rng.u8(..4) > 0);
        let limits: Vec<Option<i32>> = (0..players).map(limit).collect();
        Self {
            money,
            unit: [1, 2, 5][rng.usize(..3)],
            values: (0..players).map(|_| worths(rng)).collect(),
            claims: (0..players).map(|_| if is_unequal { rng.i32(1..=3) } else { 1 }).collect(),
            appraisals: worths(rng),
            kept: groups.iter().map(|group| (has_kept && rng.bool()).then_some(group % players)).collect(),
            prices: worths(rng)
                .into_iter()
                .map(|price| (has_money && has_prices && rng.bool()).then_some(price))
                .collect(),
            is_gone: vec![false; size],
            stated_limits: limits.clone(),
            limits,
            floors: vec![None; players],
            sheet: None,
            groups,
        }
    }

    /// `None` if a balance sheet's trade cannot be made, or its limits cannot pay for a sale.
    pub(super) fn settled(&self) -> Option<Settled> {
        let context = Context::unwatched(Limits::new(1 << 20, 100));
        let text = self.sheet.clone().unwrap_or_else(|| self.dinner()).to_string();
        let source = Source { bytes: text.as_bytes(), is_table: false, charset: None };
        let named = match self.sheet {
            Some(_) => EstateRequest::from_json(&source, &context).and_then(|request| Ok(request.read(&context)?.0)),
            None => SettlementRequest::from_json(&source, &context).and_then(|request| request.estate(&context)),
        };
        Settled::new(named.unwrap(), &context).ok()
    }

    fn dinner(&self) -> Value {
        fn keyed<T: Into<Value>>(lead: &str, entries: impl Iterator<Item = Option<T>>) -> Map<String, Value> {
            entries.enumerate().filter_map(|(index, entry)| Some((format!("{lead}{index}"), entry?.into()))).collect()
        }
        let names = |morsels: Vec<usize>| morsels.iter().map(|morsel| format!("m{morsel}")).collect::<Vec<_>>();
        let hers = |player| names(self.morsels().filter(|&morsel| self.kept[morsel] == Some(player)).collect());
        let groups = self.morsels().map(|morsel| names(self.members(morsel))).filter(|group| group.len() > 1);
        json!({"money": self.money, "unit": self.unit, "dinner": {
            "valuations": keyed("P", self.values.iter().map(|own| Some(keyed("m", own.iter().copied().map(Some))))),
            "entitlements": keyed("P", self.claims.iter().copied().map(Some)),
            "appraisals": keyed("m", self.appraisals.iter().copied().map(Some)),
            "kept": keyed("P", self.players().map(hers).map(Some)),
            "together": groups.collect::<Vec<_>>(),
            "sale": keyed("m", self.prices.iter().copied()),
            "cash_limits": keyed("P", self.limits.iter().copied()),
        }})
    }

    pub(super) fn players(&self) -> std::ops::Range<usize> {
        0..self.values.len()
    }

    pub(super) fn morsels(&self) -> std::ops::Range<usize> {
        0..self.groups.len()
    }

    pub(super) fn members(&self, morsel: usize) -> Vec<usize> {
        self.morsels().filter(|&other| self.groups[other] == self.groups[morsel]).collect()
    }

    pub(super) fn keeper(&self, morsel: usize) -> Option<usize> {
        self.members(morsel).into_iter().find_map(|member| self.kept[member])
    }

    pub(super) fn part(&self, player: usize) -> f64 {
        f64::from(self.claims[player]) / f64::from(self.claims.iter().sum::<i32>())
    }

    pub(super) fn divisions(&self) -> Vec<Owners> {
        let mut divisions = vec![Owners::new()];
        for morsel in self.morsels() {
            let members = self.members(morsel);
            let may_be_sold = members.iter().all(|&member| self.prices[member].is_some());
            let choices = |owners: &Owners| match self.keeper(morsel) {
                _ if members[0] < morsel => vec![owners[members[0]]],
                _ if self.is_gone[morsel] => vec![None],
                Some(keeper) => vec![Some(keeper)],
                None => self.players().map(Some).chain(may_be_sold.then_some(None)).collect(),
            };
            divisions = divisions
                .iter()
                .flat_map(|owners| choices(owners).into_iter().map(|owner| [&owners[..], &[owner]].concat()))
                .collect();
        }
        divisions
    }

    /// Of a balance sheet: one of an item's fields.
    pub(super) fn field(&self, morsel: usize, name: &str) -> &Value {
        self.sheet.as_ref().map_or(&Value::Null, |body| &body["estate"]["items"][morsel][name])
    }

    pub(super) fn holder(&self, morsel: usize) -> Option<usize> {
        self.field(morsel, "holder").as_str().map(|name| name[1..].parse().unwrap())
    }

    pub(super) fn has(&self, field: &str) -> bool {
        self.sheet.as_ref().is_some_and(|body| !body[field].is_null())
    }

    pub(super) fn proceeds(&self, owners: &Owners) -> f64 {
        self.morsels()
            .filter(|&morsel| owners[morsel].is_none())
            .map(|morsel| f64::from(self.prices[morsel].unwrap()))
            .sum()
    }

    pub(super) fn scores(&self, owners: &Owners) -> Vec<f64> {
        self.players().map(|player| worth(&self.values[player], owners, player)).collect()
    }

    /// By player, what her morsels count for in the payments.
    pub(super) fn held(&self, owners: &Owners) -> Vec<f64> {
        let values = |player: usize| if self.money == "bids" { &self.values[player] } else { &self.appraisals };
        self.players().map(|player| worth(values(player), owners, player)).collect()
    }

    /// What can be paid in whole units.
    pub(super) fn limit(&self, player: usize) -> f64 {
        self.limits[player].map_or(f64::INFINITY, |limit| (limit - limit % self.unit).into())
    }

    fn floor(&self, player: usize) -> f64 {
        self.floors[player].map_or(f64::NEG_INFINITY, f64::from)
    }

    /// The most that payments within the limits can give everyone, for her part; by bisection.
    pub(super) fn level(&self, owners: &Owners) -> f64 {
        let held = self.held(owners);
        let surplus = |level: f64| {
            let paid = |player: usize| {
                self.limit(player).min(held[player] - (self.part(player) * level).max(self.floor(player)))
            };
            self.players().map(paid).sum::<f64>() + self.proceeds(owners)
        };
        let (mut low, mut high) = (-1e4, 1e4);
        for _ in 0..50 {
            let middle = f64::midpoint(low, high);
            *(if surplus(middle) >= 0.0 { &mut low } else { &mut high }) = middle;
        }
        low
    }

    pub(super) fn total(&self, owners: &Owners) -> f64 {
        self.scores(owners).iter().sum::<f64>() + self.proceeds(owners)
    }
}

pub(super) fn worth(values: &[i32], owners: &Owners, holder: usize) -> f64 {
    values.iter().zip(owners).filter(|(_, owner)| **owner == Some(holder)).map(|(&value, _)| f64::from(value)).sum()
}

pub(super) fn is_better(one: &[f64], other: &[f64]) -> bool {
    one.iter().zip(other).all(|(one, other)| one >= other) && one != other
}

/// An estate as it was divided, with some cash.
#[derive(Clone)]
pub(super) struct Division<'a> {
    pub(super) case: &'a Case,
    pub(super) owners: Owners,
    pub(super) cash: Vec<f64>,
}

impl<'a> Division<'a> {
    pub(super) fn of(case: &'a Case, settlement: &crate::Settlement) -> Self {
        let owner = |morsel| settlement.outcome.bundles.iter().position(|bundle| bundle.contains(&morsel));
        let paid = settlement
            .cash
            .as_ref()
            .map_or(vec![0.0; case.claims.len()], |cash| cash.iter().map(Decimal::roughly).collect());
        Self { case, owners: case.morsels().map(owner).collect(), cash: paid }
    }

    pub(super) fn seen(&self, viewer: usize, holder: usize) -> f64 {
        worth(&self.case.values[viewer], &self.owners, holder) + self.cash[holder]
    }

    pub(super) fn ends(&self) -> Vec<f64> {
        self.case.players().map(|player| self.seen(player, player)).collect()
    }

    pub(super) fn whole(&self, viewer: usize) -> f64 {
        self.case.players().map(|holder| self.seen(viewer, holder)).sum()
    }

    pub(super) fn envy(&self, viewer: usize, of: usize) -> f64 {
        self.seen(viewer, of) * self.case.part(viewer) / self.case.part(of) - self.seen(viewer, viewer)
    }

    pub(super) fn envious(&self, beyond: f64) -> Vec<usize> {
        self.case.players().filter(|&me| self.case.players().any(|of| self.envy(me, of) > beyond)).collect()
    }

    pub(super) fn short(&self, beyond: f64) -> Vec<usize> {
        self.case.players().filter(|&me| self.case.part(me) * self.whole(me) - self.seen(me, me) > beyond).collect()
    }

    pub(super) fn without(&self, morsel: usize) -> Self {
        let mut less = self.clone();
        for member in self.case.members(morsel) {
            less.owners[member] = None;
        }
        less
    }

    pub(super) fn is_envy_by_one_group(&self) -> bool {
        let case = self.case;
        let ends = |me, of| {
            self.envy(me, of) < TOLERANCE || case.morsels().any(|gone| self.without(gone).envy(me, of) < TOLERANCE)
        };
        case.players().all(|me| case.players().all(|of| ends(me, of)))
    }
}
