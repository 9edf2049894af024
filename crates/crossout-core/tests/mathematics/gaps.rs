//! A search that proves nothing still says truly how far from the best it is. With little work allowed, small cases are
//! left unproved, and brute force can check that.

use crossout_core::{Basis, Dinner, Estate, Item, Kind, Person, PersonId, Rules, Terms, Work, settle};

use crate::draws::cases;

/// By division, what each of these holders has. A row is a morsel's worth to each, or `None` if she cannot get it.
fn all_holdings(rows: &[Vec<Option<i32>>], holders: usize) -> Vec<Vec<f64>> {
    rows.iter().fold(vec![vec![0.0; holders]], |holdings, row| {
        let with = |held: &Vec<f64>, holder: usize| {
            let mut held = held.clone();
            held[holder] += f64::from(row[holder]?);
            Some(held)
        };
        holdings.iter().flat_map(|held| (0..holders).filter_map(move |holder| with(held, holder))).collect()
    })
}

#[test]
fn no_division_beats_the_gap_in_money_and_the_search_comes_near_the_best() {
    let unproved = std::cell::Cell::new(0);
    cases(900, |draws| {
        let players = draws.usize(2..=3);
        let shares: Vec<i32> = (0..players).map(|_| draws.i32(1..=2)).collect();
        let limits: Vec<Option<i32>> =
            (0..players).map(|player| (player == 0 || draws.u8(..5) > 0).then(|| draws.i32(0..=300))).collect();
        let advance = (draws.u8(..3) == 2).then(|| draws.i32(1..=2000));
        let (mut rows, mut items) = (Vec::new(), Vec::new());
        for number in 0..draws.usize(1..=6) {
            let (most, sign) = ([100, 1000, 5000][draws.usize(..3)], [1, 1, 1, -1][draws.usize(..4)]);
            let mut row: Vec<Option<i32>> = (0..players).map(|_| Some(sign * draws.i32(most / 2..=most))).collect();
            let mut item = Item::new(number.to_string(), Kind::Thing);
            item.values =
                row.iter().enumerate().map(|(player, bid)| (PersonId::new(player), bid.unwrap().into())).collect();
            row.push((draws.u8(..3) == 2).then(|| draws.i32(0..=most)));
            item.sale = row[players].map(Into::into);
            rows.push(row);
            items.push(item);
        }
        if let Some(sum) = advance {
            let mut item = Item::new("advance", Kind::Advance);
            (item.amount, item.to) = (Some(sum.into()), vec![(PersonId::new(0), 1.into())]);
            rows.push((0..=players).map(|holder| (holder == 0).then_some(sum)).collect());
            items.push(item);
        }
        let person = |player: usize| {
            let mut person = Person::new(player.to_string());
            (person.share, person.cash_limit) = (shares[player].into(), limits[player].map(Into::into));
            person
        };
        let estate = Estate::new((0..players).map(person).collect(), items, Rules::new(Basis::Bids)).unwrap();
        let found = estate.settle(&mut Work::new(1, usize::MAX)).unwrap();

        let floor = advance.filter(|_| !found.are_advances_repaid).map_or(f64::NEG_INFINITY, f64::from);
        let holdings = all_holdings(&rows, players + 1);
        let is_reached = |level: f64| {
            let due = |player: usize| {
                (f64::from(shares[player]) * level).max(if player == 0 { floor } else { f64::NEG_INFINITY })
            };
            let paid = |held: &[f64], player: usize| {
                (held[player] - due(player)).min(limits[player].map_or(f64::INFINITY, f64::from))
            };
            holdings
                .iter()
                .any(|held| (0..players).map(|player| paid(held, player)).sum::<f64>() + held[players] >= 0.0)
        };
        let level = (0..players)
            .map(|player| found.people[player].total.to_f64() / f64::from(shares[player]))
            .fold(f64::INFINITY, f64::min);
        let gap = found.gap.unwrap().to_f64() / f64::from(*shares.iter().max().unwrap());
        assert!(!is_reached(level + gap + 0.011), "{estate:?}");
        let near = 0.001 * level.abs() + 0.05;
        assert!(!is_reached(level + near + 0.011), "{level} {estate:?}");
        assert!(gap <= near, "{gap} {estate:?}");
        unproved.set(unproved.get() + usize::from(found.proved == Some(false)));
    });
    assert!(unproved.get() > 100);
}

#[test]
fn no_division_beats_the_gap_in_welfare() {
    let unproved = std::cell::Cell::new(0);
    cases(600, |draws| {
        let shares: Vec<i32> = (0..3).map(|_| draws.i32(1..=3)).collect();
        let rows: Vec<Vec<Option<i32>>> =
            (0..draws.usize(4..=7)).map(|_| (0..3).map(|_| Some(draws.i32(1..=500))).collect()).collect();
        let dinner = Dinner::new(rows.iter().map(|row| row.iter().flatten().copied()))
            .unwrap()
            .with_entitlements(shares.clone())
            .unwrap();
        let found = settle(&dinner, &Terms::default(), &mut Work::new(1, usize::MAX)).unwrap();
        let Some(gap) = found.welfare_gap else { return };
        let mean = |scores: &[f64]| {
            let logarithms = scores.iter().zip(&shares).map(|(score, share)| f64::from(*share) * score.ln());
            (logarithms.sum::<f64>() / f64::from(shares.iter().sum::<i32>())).exp()
        };
        let ours = mean(&found.outcome.scores.iter().map(crossout_core::Decimal::to_f64).collect::<Vec<_>>());
        assert!(
            all_holdings(&rows, 3).iter().all(|held| mean(held) <= ours * (1.0 + gap.to_f64() + 1e-12)),
            "{dinner:?}"
        );
        unproved.set(unproved.get() + usize::from(found.proved == Some(false)));
    });
    assert!(unproved.get() > 100);
}
