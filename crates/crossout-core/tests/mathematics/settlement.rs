use crossout_core::{
    Decimal, Dinner, Money, Outcome, Procedure, Settlement, SettlementMethod, Terms, TurnOrder, Work, analyse, settle,
};

use crate::draws::{Draws, cases};
use crate::oracle::{Small, any_factor, times, whole, wholes};

type Bundles = [Vec<usize>];

#[derive(Debug)]
struct Estate {
    small: Small,
    claims: Vec<i64>,
    kept: Vec<Option<usize>>,
}

impl Estate {
    /// `signs` is what each utility may be multiplied by.
    fn any(draws: &mut Draws, most_players: usize, most: usize, signs: &[i64]) -> Self {
        let players = draws.usize(2..=most_players);
        let mut small = Small::goods(draws, players, most);
        small.utilities.iter_mut().flatten().for_each(|utility| *utility *= signs[draws.usize(..signs.len())]);
        Self { claims: vec![1; players], kept: vec![None; small.size()], small }
    }

    fn maybe_unequal(mut self, draws: &mut Draws) -> Self {
        let top = draws.i64(1..=3);
        self.claims.fill_with(|| draws.i64(1..=top));
        self
    }

    fn maybe_kept(mut self, draws: &mut Draws) -> Self {
        let is_any = draws.bool();
        self.kept.fill_with(|| (is_any && draws.u8(..4) == 0).then(|| draws.usize(..self.small.players)));
        self
    }

    fn dinner(&self, factor: &Decimal) -> Dinner {
        let morsels = self.small.utilities.iter().map(|morsel| times(morsel, factor));
        Dinner::new(morsels).unwrap().with_entitlements(self.claims.iter().copied()).unwrap()
    }

    fn terms(&self) -> Terms {
        let kept = self.kept.iter().enumerate().filter_map(|(morsel, keeper)| Some((morsel, (*keeper)?)));
        kept.fold(Terms::default(), |terms, (morsel, keeper)| terms.with_kept(keeper, [morsel]))
    }

    fn is_legal(&self, bundles: &Bundles) -> bool {
        self.kept
            .iter()
            .enumerate()
            .all(|(morsel, keeper)| keeper.is_none_or(|keeper| bundles[keeper].contains(&morsel)))
    }

    fn divisions(&self) -> impl Iterator<Item = Vec<Vec<usize>>> {
        self.small.divisions().filter(|bundles| self.is_legal(bundles))
    }

    fn pairs(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        let players = self.small.players;
        (0..players * players).map(move |pair| (pair / players, pair % players))
    }

    fn envies(&self, (me, other): (usize, usize), bundles: &Bundles, gone: Option<usize>) -> bool {
        let worth = |holder: usize| -> i64 {
            bundles[holder]
                .iter()
                .filter(|&&morsel| Some(morsel) != gone)
                .map(|&morsel| self.small.utilities[morsel][me])
                .sum()
        };
        worth(me) * self.claims[other] < worth(other) * self.claims[me]
    }

    fn is_envy_free(&self, bundles: &Bundles) -> bool {
        self.pairs().all(|pair| !self.envies(pair, bundles, None))
    }

    fn is_ef1(&self, bundles: &Bundles) -> bool {
        self.pairs().all(|pair| {
            !self.envies(pair, bundles, None)
                || (0..self.small.size()).any(|gone| !self.envies(pair, bundles, Some(gone)))
        })
    }

    fn is_proportional(&self, bundles: &Bundles) -> bool {
        let all: i64 = self.claims.iter().sum();
        (0..self.small.players)
            .all(|me| self.small.worth(me, &bundles[me]) * all >= self.small.total(me) * self.claims[me])
    }

    fn is_efficient(&self, bundles: &Bundles) -> bool {
        let own = self.small.scores_of(bundles);
        !self
            .divisions()
            .map(|rival| self.small.scores_of(&rival))
            .any(|rival| rival != own && rival.iter().zip(&own).all(|(rival, own)| rival >= own))
    }

    /// How many are above 0, and the product of their scores, each to the power of her claim.
    fn welfare(&self, bundles: &Bundles) -> (usize, Decimal) {
        let served: Vec<_> =
            self.small.scores_of(bundles).into_iter().zip(&self.claims).filter(|(score, _)| *score > 0).collect();
        let factors = served.iter().flat_map(|&(score, &claim)| (0..claim).map(move |_| Decimal::from(score)));
        (served.len(), factors.fold(Decimal::ONE, |product, factor| product * &factor))
    }

    /// Settles it, and holds the verdicts on envy to their definitions.
    fn settled(&self, money: Money, factor: &Decimal) -> Settlement {
        let settlement = settle(&self.dinner(factor), &self.terms().with_money(money), &mut Work::default()).unwrap();
        let (bundles, verdicts) = (&settlement.outcome.bundles, settlement.verdicts);
        self.small.assert_shares_out(bundles);
        assert!(self.is_legal(bundles));
        assert_eq!(settlement.outcome.scores, times(&self.small.scores_of(bundles), factor));
        let expected = (self.is_envy_free(bundles), self.is_ef1(bundles), self.is_proportional(bundles));
        assert_eq!((verdicts.envy_free, verdicts.ef1, verdicts.proportional), expected, "{self:?}");
        settlement
    }

    /// The cash is within a unit of `exact`, which is times the sum of the claims, and the payments make it.
    fn assert_pays(&self, settlement: &Settlement, exact: &[i64], unit: i64) {
        let (cash, all) = (wholes(settlement.cash.as_ref().unwrap()), self.claims.iter().sum::<i64>());
        assert_eq!(cash.iter().sum::<i64>(), 0);
        assert!(
            cash.iter().zip(exact).all(|(cash, exact)| cash % unit == 0 && (cash * all - exact).abs() < unit * all),
            "{self:?}"
        );
        let mut paid = vec![0; cash.len()];
        for payment in &settlement.payments {
            assert!(payment.amount > Decimal::ZERO);
            paid[payment.from] -= whole(&payment.amount);
            paid[payment.to] += whole(&payment.amount);
        }
        assert!(paid == cash && settlement.payments.len() < cash.len());
    }

    fn evened(&self, held: &[i64]) -> Vec<i64> {
        let [all_held, all] = [held, &self.claims].map(|numbers| numbers.iter().sum::<i64>());
        held.iter().zip(&self.claims).map(|(held, claim)| claim * all_held - held * all).collect()
    }
}

#[test]
fn goods_get_the_largest_nash_welfare_by_entitlements_and_around_what_is_kept() {
    cases(1200, |draws| {
        let estate = Estate::any(draws, 4, 6, &[1]).maybe_unequal(draws).maybe_kept(draws);
        let settlement = estate.settled(Money::None, &Decimal::ONE);
        let bundles = &settlement.outcome.bundles;
        assert_eq!(
            (settlement.method, settlement.proved, settlement.verdicts.efficient),
            (SettlementMethod::MaxNashWelfare, Some(true), Some(true))
        );
        assert_eq!(
            Some(estate.welfare(bundles)),
            estate.divisions().map(|rival| estate.welfare(&rival)).max(),
            "{estate:?}"
        );
        assert!(estate.is_efficient(bundles), "{estate:?}");
        if estate.kept.iter().all(Option::is_none) {
            let divided =
                crossout_core::divide(&estate.dinner(&Decimal::ONE), Procedure::MaxNashWelfare, &mut Work::default());
            assert_eq!(estate.welfare(&divided.unwrap().outcome.unwrap().bundles), estate.welfare(bundles));
        }
    });
}

#[test]
fn goods_are_ef1_for_equal_shares_even_when_nothing_is_proved() {
    let unproved = std::cell::Cell::new(0);
    cases(450, |draws| {
        let (estate, factor) = (Estate::any(draws, 7, 40, &[1]), any_factor(draws));
        let settlement = settle(&estate.dinner(&factor), &Terms::default(), &mut Work::new(20_000, 1 << 30)).unwrap();
        assert!(settlement.verdicts.ef1 && estate.is_ef1(&settlement.outcome.bundles), "{estate:?}");
        unproved.set(unproved.get() + usize::from(settlement.proved == Some(false)));
    });
    assert!(unproved.get() > 30);
}

#[test]
fn a_few_burdens_are_efficient_and_ef1_and_envy_free_if_they_can_be() {
    cases(400, |draws| {
        let estate = Estate::any(draws, 4, 5, &[-1]).maybe_unequal(draws);
        let settlement = estate.settled(Money::None, &any_factor(draws));
        let verdicts = settlement.verdicts;
        assert!(
            verdicts.ef1 && verdicts.efficient == Some(true) && estate.is_efficient(&settlement.outcome.bundles),
            "{estate:?}"
        );
        let could_be = || estate.divisions().any(|rival| estate.is_envy_free(&rival) && estate.is_efficient(&rival));
        assert!(verdicts.envy_free || settlement.method != SettlementMethod::Exhaustive || !could_be(), "{estate:?}");
    });
}

#[test]
fn any_number_of_burdens_is_ef1_by_entitlements_and_both_signs_are_for_equal_shares() {
    cases(60, |draws| {
        for estate in [Estate::any(draws, 7, 40, &[-1]).maybe_unequal(draws), Estate::any(draws, 7, 40, &[-1, -1, 1])] {
            let settlement =
                settle(&estate.dinner(&any_factor(draws)), &Terms::default(), &mut Work::new(200_000, 1 << 30))
                    .unwrap();
            assert!(settlement.verdicts.ef1 && estate.is_ef1(&settlement.outcome.bundles), "{estate:?}");
        }
    });
}

#[test]
fn verdicts_are_true_for_any_mix_of_signs_shares_and_kept_morsels() {
    cases(600, |draws| {
        let estate = Estate::any(draws, 4, 6, &[-1, 1]).maybe_unequal(draws).maybe_kept(draws);
        let money = if draws.bool() { Money::None } else { Money::Appraisals(vec![Decimal::ONE; estate.small.size()]) };
        let settlement = estate.settled(money, &any_factor(draws));
        assert_eq!(settlement.verdicts.efficient, Some(estate.is_efficient(&settlement.outcome.bundles)), "{estate:?}");

        let (dinner, rival) = (estate.dinner(&Decimal::ONE), estate.divisions().last().unwrap());
        let analysis = analyse(&dinner, &Outcome::new(&dinner, rival.clone()).unwrap(), &mut Work::default()).unwrap();
        let expected = (estate.is_envy_free(&rival), estate.is_ef1(&rival), estate.is_proportional(&rival));
        assert_eq!((analysis.envy_free(), analysis.ef1(), analysis.proportional()), expected);
    });
}

#[test]
fn bids_leave_no_envy_and_move_the_least_cash() {
    cases(1500, |draws| {
        let signs: &[i64] = [&[1][..], &[-1], &[1, -1]][draws.usize(..3)];
        let (estate, unit) =
            (Estate::any(draws, 4, 5, signs).maybe_unequal(draws).maybe_kept(draws), [1, 5, 100][draws.usize(..3)]);
        let terms = estate.terms().with_money(Money::Bids).with_unit(unit.into());
        let settlement = settle(&estate.dinner(&Decimal::ONE), &terms, &mut Work::default()).unwrap();
        let (small, bundles, verdicts) = (&estate.small, &settlement.outcome.bundles, settlement.verdicts);
        let cash = |bundles: &Bundles| estate.evened(&small.scores_of(bundles));
        let merit = |bundles: &Bundles| {
            (small.scores_of(bundles).iter().sum::<i64>(), cash(bundles).iter().map(|&cash| cash.min(0)).sum::<i64>())
        };
        assert!(estate.is_legal(bundles));
        assert_eq!(Some(merit(bundles)), estate.divisions().map(|rival| merit(&rival)).max(), "{estate:?}");
        estate.assert_pays(&settlement, &cash(bundles), unit);

        let all: i64 = estate.claims.iter().sum();
        let worth = |me: usize, holder: usize| small.worth(me, &bundles[holder]) * all + cash(bundles)[holder];
        let is_envy_free = estate
            .pairs()
            .all(|(me, other)| worth(me, me) * estate.claims[other] >= worth(me, other) * estate.claims[me]);
        let is_proportional = (0..small.players).all(|me| worth(me, me) >= small.total(me) * estate.claims[me]);
        assert_eq!(
            (verdicts.envy_free, verdicts.proportional, verdicts.efficient),
            (is_envy_free, is_proportional, Some(true))
        );
        assert!(is_envy_free && is_proportional || estate.kept.iter().any(Option::is_some));
    });
}

#[test]
fn appraisals_even_out_favourites_picked_in_turn() {
    cases(600, |draws| {
        let estate = Estate::any(draws, 5, 9, &[1]).maybe_unequal(draws).maybe_kept(draws);
        let (small, values) = (&estate.small, estate.kept.iter().map(|_| draws.i64(-50..5000)).collect::<Vec<_>>());
        let terms = estate.terms().with_money(Money::Appraisals(times(&values, &Decimal::ONE))).with_unit(10.into());
        let settlement = settle(&estate.dinner(&Decimal::ONE), &terms, &mut Work::default()).unwrap();
        let (mut owners, mut turns) = (estate.kept.clone(), vec![0; small.players]);
        while owners.contains(&None) {
            let mover = (0..small.players)
                .min_by_key(|&player| (turns[player] * 6 / estate.claims[player], -estate.claims[player]))
                .unwrap();
            let left = (0..small.size()).filter(|&morsel| owners[morsel].is_none());
            let favourite = left.min_by_key(|&morsel| -small.utilities[morsel][mover]).unwrap();
            (owners[favourite], turns[mover]) = (Some(mover), turns[mover] + 1);
        }
        let bundles = &settlement.outcome.bundles;
        assert!(
            owners.iter().enumerate().all(|(morsel, owner)| bundles[owner.unwrap()].contains(&morsel)),
            "{estate:?}"
        );
        let held: Vec<i64> = bundles.iter().map(|bundle| bundle.iter().map(|&morsel| values[morsel]).sum()).collect();
        estate.assert_pays(&settlement, &estate.evened(&held), 10);
    });
}

#[test]
fn divisor_orders_follow_their_definition() {
    cases(500, |draws| {
        let mut estate = Estate::any(draws, 5, 25, &[1]);
        estate.claims.fill_with(|| draws.i64(1..=7));
        for (order, halves) in [(TurnOrder::Adams, 0), (TurnOrder::Webster, 1), (TurnOrder::Jefferson, 2)] {
            let mut turns = vec![0; estate.small.players];
            for mover in estate.dinner(&Decimal::ONE).with_order(order).unwrap().turns() {
                let key = |&player: &usize| {
                    ((2 * turns[player] + halves) * 420 / estate.claims[player], -estate.claims[player])
                };
                assert_eq!(Some(mover), (0..turns.len()).min_by_key(key));
                turns[mover] += 1;
            }
        }
    });
}
