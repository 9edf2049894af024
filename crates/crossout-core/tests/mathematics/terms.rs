//! Groups, sales, cash limits and lots, in any combination, against every way to give or sell.

use crossout_core::{Decimal, Dinner, Error, Money, Settlement, Terms, Work, settle};

use crate::draws::{Draws, cases};
use crate::oracle::{Small, times, whole, wholes};

/// Doubles hold these small fractions well enough to tell any two apart.
const TOLERANCE: f64 = 1e-7;

/// By morsel, its owner; `None` if it is sold.
type Owners = Vec<Option<usize>>;

#[derive(Debug)]
struct Estate {
    small: Small,
    claims: Vec<i64>,
    kept: Vec<Option<usize>>,
    /// By morsel, a number that it shares with those that go with it.
    groups: Vec<usize>,
    prices: Vec<Option<i64>>,
    limits: Vec<Option<i64>>,
    lot: Option<String>,
}

impl Estate {
    fn any(draws: &mut Draws, most_players: usize, most: usize) -> Self {
        let players = draws.usize(2..=most_players);
        let mut small = Small::goods(draws, players, most);
        let (size, top) = (small.size(), small.utilities.iter().flatten().copied().max().unwrap_or(0));
        let [has_debts, is_unequal, has_kept, has_groups, has_prices, has_limits] = [(); 6].map(|()| draws.u8(..3) > 0);
        for utility in small.utilities.iter_mut().flatten().filter(|_| has_debts) {
            *utility *= [1, 1, 1, -1][draws.usize(..4)];
        }
        let groups: Vec<_> =
            (0..size).map(|morsel| if has_groups { draws.usize(..size + 2) } else { morsel }).collect();
        let keepers: Vec<_> = (0..size + 2).map(|_| draws.usize(..players)).collect();
        Self {
            claims: (0..players).map(|_| if is_unequal { draws.i64(1..=3) } else { 1 }).collect(),
            kept: groups.iter().map(|&group| (has_kept && draws.u8(..7) == 0).then_some(keepers[group])).collect(),
            prices: (0..size).map(|_| (has_prices && draws.u8(..3) > 0).then(|| draws.i64(-top / 3..=top))).collect(),
            limits: (0..players).map(|_| (has_limits && draws.u8(..4) > 0).then(|| draws.i64(0..=top / 3))).collect(),
            lot: draws.bool().then(|| draws.u32(..).to_string()),
            groups,
            small,
        }
    }

    fn members(&self, morsel: usize) -> impl Iterator<Item = usize> + Clone {
        (0..self.small.size()).filter(move |&other| self.groups[other] == self.groups[morsel])
    }

    fn settled(&self, money: Money, work: &mut Work) -> Settlement {
        let has_money = money != Money::None;
        let mut terms = Terms::default().with_money(money).with_unit(Decimal::ONE);
        for morsel in 0..self.small.size() {
            terms = terms.with_together(self.members(morsel));
            terms = self.kept[morsel].iter().fold(terms, |terms, &keeper| terms.with_kept(keeper, [morsel]));
            let price = self.prices[morsel].filter(|_| has_money);
            terms = price.iter().fold(terms, |terms, &price| terms.with_sale(morsel, price.into()));
        }
        for (player, limit) in self.limits.iter().enumerate().filter(|_| has_money) {
            terms = limit.iter().fold(terms, |terms, &limit| terms.with_cash_limit(player, limit.into()));
        }
        terms = self.lot.iter().fold(terms, Terms::with_lot);
        let morsels = self.small.utilities.iter().map(|morsel| times(morsel, &Decimal::ONE));
        let dinner = Dinner::new(morsels);
        settle(&dinner.unwrap().with_entitlements(self.claims.iter().copied()).unwrap(), &terms, work).unwrap()
    }

    fn owners(&self, settlement: &Settlement) -> Owners {
        let bundles = &settlement.outcome.bundles;
        let owners: Owners =
            (0..self.small.size()).map(|morsel| bundles.iter().position(|bundle| bundle.contains(&morsel))).collect();
        assert!(settlement.sold.iter().copied().eq((0..owners.len()).filter(|&morsel| owners[morsel].is_none())));
        assert_eq!(bundles.iter().map(Vec::len).sum::<usize>() + settlement.sold.len(), owners.len());
        assert!(self.is_legal(&owners), "{self:?}");
        owners
    }

    fn proceeds(&self, owners: &Owners) -> i64 {
        owners.iter().zip(&self.prices).filter(|(owner, _)| owner.is_none()).map(|(_, price)| price.unwrap()).sum()
    }

    fn is_legal(&self, owners: &Owners) -> bool {
        let is_in_place = |morsel: usize| {
            self.members(morsel).all(|other| owners[other] == owners[morsel])
                && self.kept[morsel].is_none_or(|keeper| owners[morsel] == Some(keeper))
                && (owners[morsel].is_some() || self.prices[morsel].is_some())
        };
        (0..owners.len()).all(is_in_place)
            && self.limits.iter().copied().sum::<Option<i64>>().is_none_or(|all| all + self.proceeds(owners) >= 0)
    }

    fn divisions(&self) -> impl Iterator<Item = Owners> {
        let (holders, size) = (self.small.players + 1, self.small.size() as u32);
        let owners = move |code: usize| (0..size).map(|at| (code / holders.pow(at) % holders).checked_sub(1)).collect();
        (0..holders.pow(size)).map(owners).filter(|owners| self.is_legal(owners))
    }

    fn held(&self, owners: &Owners, worth: impl Fn(usize, usize) -> i64) -> Vec<i64> {
        let hers = |player| (0..owners.len()).filter(move |&morsel| owners[morsel] == Some(player));
        (0..self.small.players).map(|player| hers(player).map(|morsel| worth(player, morsel)).sum()).collect()
    }

    fn bids_held(&self, owners: &Owners) -> Vec<i64> {
        self.held(owners, |player, morsel| self.small.utilities[morsel][player])
    }

    /// What each ends with: max(held − limit, claim · t), with t found by bisection.
    fn ends(&self, held: &[i64], proceeds: i64) -> Vec<f64> {
        let at = |level: f64| {
            let least = |player: usize| self.limits[player].map_or(f64::MIN, |limit| (held[player] - limit) as f64);
            (0..held.len()).map(move |player| least(player).max(self.claims[player] as f64 * level))
        };
        let (mut low, mut high) = (-1e6, 1e6);
        for _ in 0..60 {
            let middle = f64::midpoint(low, high);
            let is_too_high = at(middle).sum::<f64>() > (held.iter().sum::<i64>() + proceeds) as f64 + 1e-10;
            *(if is_too_high { &mut high } else { &mut low }) = middle;
        }
        at(low).collect()
    }

    /// What each ends with for her claim, the least first.
    fn levels(&self, owners: &Owners) -> Vec<f64> {
        let ends = self.ends(&self.bids_held(owners), self.proceeds(owners));
        let mut levels: Vec<f64> = ends.iter().zip(&self.claims).map(|(end, &claim)| end / claim as f64).collect();
        levels.sort_by(f64::total_cmp);
        levels
    }

    fn assert_cash(&self, settlement: &Settlement, held: &[i64], proceeds: i64) {
        let (cash, ends) = (wholes(settlement.cash.as_ref().unwrap()), self.ends(held, proceeds));
        assert_eq!((cash.iter().sum::<i64>(), whole(&settlement.proceeds)), (proceeds, proceeds));
        let mut paid = settlement.from_sale.as_deref().map_or(vec![0; cash.len()], wholes);
        assert!(paid.iter().all(|part| part * proceeds >= 0) && paid.iter().sum::<i64>() == proceeds);
        for payment in &settlement.payments {
            paid[payment.from] -= whole(&payment.amount);
            paid[payment.to] += whole(&payment.amount);
        }
        assert!(paid == cash && settlement.payments.len() < cash.len());

        let shortfall = settlement.shortfall.as_deref().map(wholes);
        assert_eq!(shortfall.as_ref().map(|all| all.iter().sum()), self.limits.iter().flatten().next().map(|_| 0));
        for (player, end) in ends.iter().enumerate() {
            let own = (held[player] + cash[player]) as f64;
            assert!((own - end).abs() < 1.0, "{self:?}");
            assert!(self.limits[player].is_none_or(|limit| -cash[player] <= limit), "{self:?}");
            let due = ends.iter().sum::<f64>() * self.claims[player] as f64 / self.claims.iter().sum::<i64>() as f64;
            assert!(shortfall.as_ref().is_none_or(|all| (own + all[player] as f64 - due).abs() < 1.0), "{self:?}");
        }
    }
}

fn is_above(one: &[f64], other: &[f64]) -> bool {
    one.iter().zip(other).find(|(one, other)| (*one - *other).abs() > TOLERANCE).is_some_and(|(one, other)| one > other)
}

#[test]
fn bids_give_the_leximin_of_every_way_to_give_or_sell() {
    cases(500, |draws| {
        let estate = Estate::any(draws, 4, 5);
        let settlement = estate.settled(Money::Bids, &mut Work::default());
        let owners = estate.owners(&settlement);
        let levels = estate.levels(&owners);
        assert_eq!(estate.divisions().find(|rival| is_above(&estate.levels(rival), &levels)), None, "{estate:?}");
        assert_eq!(settlement.proved, estate.limits.iter().flatten().next().map(|_| true));
        estate.assert_cash(&settlement, &estate.bids_held(&owners), estate.proceeds(&owners));

        let is_open =
            |morsel: usize| owners[morsel].is_some() && estate.members(morsel).all(|one| estate.kept[one].is_none());
        let tied = (0..owners.len()).filter(|&morsel| is_open(morsel)).filter_map(|morsel| {
            let bid =
                |player: usize| estate.members(morsel).map(|one| estate.small.utilities[one][player]).sum::<i64>();
            let players = 0..estate.small.players;
            let top: Vec<_> = players.clone().filter(|&one| Some(bid(one)) == players.clone().map(bid).max()).collect();
            (top.len() > 1).then_some((morsel, top))
        });
        assert!(tied.eq(settlement.tied.iter().map(|tie| (tie.morsel, tie.players.clone()))), "{estate:?}");
    });
}

#[test]
fn bids_keep_to_the_limits_when_there_is_no_time_for_a_proof() {
    cases(25, |draws| {
        let estate = Estate::any(draws, 7, 30);
        let settlement = estate.settled(Money::Bids, &mut Work::new(1000, 1 << 30));
        let owners = estate.owners(&settlement);
        estate.assert_cash(&settlement, &estate.bids_held(&owners), estate.proceeds(&owners));
    });
}

#[test]
fn appraisals_keep_to_every_term() {
    cases(1500, |draws| {
        let estate = Estate::any(draws, 4, 7);
        let values: Vec<i64> = estate.small.utilities.iter().map(|morsel| morsel[0] + draws.i64(-2..5)).collect();
        let settlement = estate.settled(Money::Appraisals(times(&values, &Decimal::ONE)), &mut Work::default());
        let owners = estate.owners(&settlement);
        estate.assert_cash(&settlement, &estate.held(&owners, |_, morsel| values[morsel]), estate.proceeds(&owners));

        // With no limits, a thing is sold just if it has a price and nobody wants it.
        for morsel in (0..owners.len()).filter(|_| estate.limits.iter().all(Option::is_none)) {
            let wants =
                |player: usize| estate.members(morsel).map(|one| estate.small.utilities[one][player]).sum::<i64>() > 0;
            let is_for_sale =
                estate.members(morsel).all(|one| estate.prices[one].is_some() && estate.kept[one].is_none());
            assert_eq!(owners[morsel].is_none(), is_for_sale && !(0..estate.small.players).any(wants), "{estate:?}");
        }
    });
}

#[test]
fn with_no_money_groups_stay_whole_and_efficiency_is_judged_among_such_divisions() {
    cases(500, |draws| {
        let mut estate = Estate::any(draws, 3, 6);
        estate.prices.fill(None);
        let settlement = estate.settled(Money::None, &mut Work::default());
        let own = estate.bids_held(&estate.owners(&settlement));
        let is_better = |rival: Vec<i64>| rival != own && rival.iter().zip(&own).all(|(rival, own)| rival >= own);
        let is_efficient = !estate.divisions().any(|rival| is_better(estate.bids_held(&rival)));
        assert_eq!(settlement.verdicts.efficient, Some(is_efficient), "{estate:?}");
    });
}

fn by_lot(lot: &str, players: usize) -> Vec<usize> {
    let dinner = Dinner::new(vec![vec![1; players]; players]).unwrap();
    let terms = Terms::default().with_money(Money::Appraisals(vec![Decimal::ONE; players])).with_lot(lot);
    settle(&dinner, &terms, &mut Work::default()).unwrap().starters
}

/// People have signed these. The orders were worked out apart from the library, by the method in the manual.
#[test]
fn a_lot_draws_the_same_order_in_every_release() {
    assert_eq!(by_lot("4 17 23", 2), [1, 0]);
    assert_eq!(by_lot("Tuesday's headline", 5), [0, 3, 4, 2, 1]);
    assert_eq!(by_lot("żółć", 8), [5, 7, 1, 6, 0, 3, 4, 2]);
}

#[test]
fn lots_draw_every_order_about_as_often() {
    let mut counts = std::collections::HashMap::<_, usize>::new();
    for number in 0..1200 {
        *counts.entry(by_lot(&format!("draw {number}"), 3)).or_default() += 1;
    }
    assert!(counts.len() == 6 && counts.values().all(|count| (160..240).contains(count)), "{counts:?}");
}

#[test]
fn contradictory_terms_are_refused() {
    let dinner = Dinner::new([[3, 2], [1, 4]]).unwrap();
    let refusal = |dinner: &Dinner, terms: Terms| settle(dinner, &terms, &mut Work::default()).unwrap_err();
    let none = Terms::default;
    assert_eq!(refusal(&dinner, none().with_sale(0, 1.into())), Error::NeedsMoney);
    assert_eq!(refusal(&dinner, none().with_cash_limit(0, 1.into())), Error::NeedsMoney);
    assert_eq!(
        refusal(&dinner, none().with_money(Money::Bids).with_cash_limit(1, (-1).into())),
        Error::NegativeLimit(1)
    );
    assert_eq!(
        refusal(&dinner, none().with_together([0, 1]).with_kept(0, [0]).with_kept(1, [1])),
        Error::PartedGroup([0, 1])
    );
    assert_eq!(refusal(&dinner, none().with_together([0, 2])), Error::UnknownMorsel(2));
    assert_eq!(refusal(&dinner.with_first(1).unwrap(), none().with_lot("x")), Error::LotAndStarter);
}
