//! Rents, against every assignment and a linear program for each.

use crossout_core::{Decimal, Dinner, Error, Lease, Tenancy, Work, divide_rent};
use microlp::{ComparisonOp, OptimizationDirection, Problem, Variable};
use proptest::prelude::*;

use crate::draws::seeded;

/// The solver works in floats.
const TOLERANCE: f64 = 1e-5;
const ANY: (f64, f64) = (-1e6, 1e6);

#[derive(Debug)]
struct Home {
    /// By room, and then by player.
    worths: Vec<Vec<i64>>,
    rent: i64,
    budgets: Vec<Option<i64>>,
}

/// Small numbers, so that ties, binding budgets and rents of 0 are common.
fn homes() -> impl Strategy<Value = Home> {
    (2..=4_usize, 0..=2_usize, prop_oneof![Just(3_i64), Just(12), Just(60)]).prop_flat_map(|(players, spare, most)| {
        let worths = prop::collection::vec(prop::collection::vec(0..=most, players), players + spare);
        let budgets = prop::collection::vec(prop::option::weighted(0.4, 0..=most), players);
        (worths, 1..=2 * most, budgets).prop_map(|(worths, rent, budgets)| Home { worths, rent, budgets })
    })
}

fn float(number: &Decimal) -> f64 {
    number.to_string().parse().unwrap()
}

/// What the definition allows with one assignment.
#[derive(Debug, PartialEq, PartialOrd)]
struct Allowed {
    is_anyone_paid: bool,
    overstep: i64,
    /// The gains from the least up, negated, so that less is better in every field.
    losses: Vec<i64>,
}

fn thousandths(number: f64) -> i64 {
    (number * 1000.0 + 0.123).round() as i64
}

impl Home {
    fn divide(&self, unit: &str) -> Tenancy {
        let mut lease = Lease::new(self.rent).with_unit(unit.parse::<Decimal>().unwrap());
        for (player, budget) in self.budgets.iter().enumerate() {
            lease = budget.iter().fold(lease, |lease, &budget| lease.with_budget(player, budget));
        }
        divide_rent(&Dinner::new(self.worths.clone()).unwrap(), &lease, &mut Work::default()).unwrap()
    }

    fn worth(&self, player: usize, room: usize) -> f64 {
        self.worths[room][player] as f64
    }

    fn best_assignments(&self) -> Vec<Vec<usize>> {
        let mut all = vec![Vec::new()];
        for _ in &self.budgets {
            let longer = |rooms: &Vec<usize>| {
                let free = (0..self.worths.len()).filter(|room| !rooms.contains(room));
                free.map(|room| [&rooms[..], &[room]].concat()).collect::<Vec<_>>()
            };
            all = all.iter().flat_map(longer).collect();
        }
        let total =
            |rooms: &Vec<usize>| rooms.iter().enumerate().map(|(player, &room)| self.worths[room][player]).sum::<i64>();
        let best = all.iter().map(total).max();
        all.retain(|rooms| Some(total(rooms)) == best);
        all
    }

    /// Envy-free rents by player that add up, are at least `floor`, and overstep no budget by more than `overstep`.
    fn constrain(&self, program: &mut Problem, rooms: &[usize], floor: f64, overstep: Variable) -> Vec<Variable> {
        let rents: Vec<_> = rooms.iter().map(|_| program.add_var(0.0, (floor, ANY.1))).collect();
        program.add_constraint(rents.iter().map(|&rent| (rent, 1.0)), ComparisonOp::Eq, self.rent as f64);
        for (player, &own) in rooms.iter().enumerate() {
            for (other, &room) in rooms.iter().enumerate().filter(|(other, _)| *other != player) {
                let lead = self.worth(player, own) - self.worth(player, room);
                program.add_constraint([(rents[player], 1.0), (rents[other], -1.0)], ComparisonOp::Le, lead);
            }
            if let Some(budget) = self.budgets[player] {
                program.add_constraint([(rents[player], 1.0), (overstep, -1.0)], ComparisonOp::Le, budget as f64);
            }
        }
        rents
    }

    fn allowed(&self, rooms: &[usize]) -> Allowed {
        let least_overstep = |floor: f64| {
            let mut program = Problem::new(OptimizationDirection::Minimize);
            let overstep = program.add_var(1.0, (0.0, ANY.1));
            self.constrain(&mut program, rooms, floor, overstep);
            program.solve().ok().map(|solution| solution.into_solution().unwrap().objective())
        };
        let floor = if least_overstep(0.0).is_some() { 0.0 } else { ANY.0 };
        let overstep = least_overstep(floor).unwrap();

        // The leximin has the largest sum of the k least gains, for each k in turn (Ogryczak and Śliwiński).
        let mut sums: Vec<f64> = Vec::new();
        for count in 1..=rooms.len() {
            let mut program = Problem::new(OptimizationDirection::Maximize);
            let allowance = program.add_var(0.0, (0.0, overstep + TOLERANCE / 100.0));
            let rents = self.constrain(&mut program, rooms, floor, allowance);
            for k in 1..=count {
                let weight = f64::from(k == count);
                let level = program.add_var(weight * k as f64, ANY);
                let mut least_sum = vec![(level, k as f64)];
                for (player, &room) in rooms.iter().enumerate() {
                    let lack = program.add_var(-weight, (0.0, ANY.1));
                    let terms = [(level, 1.0), (lack, -1.0), (rents[player], 1.0)];
                    program.add_constraint(terms, ComparisonOp::Le, self.worth(player, room));
                    least_sum.push((lack, -1.0));
                }
                if k < count {
                    program.add_constraint(least_sum, ComparisonOp::Ge, sums[k - 1] - TOLERANCE / 100.0);
                }
            }
            sums.push(program.solve().unwrap().into_solution().unwrap().objective());
        }
        let losses = (0..sums.len()).map(|k| thousandths(if k == 0 { 0.0 } else { sums[k - 1] } - sums[k])).collect();
        Allowed { is_anyone_paid: floor < 0.0, overstep: thousandths(overstep), losses }
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn rents_are_the_best_that_any_assignment_allows(home in homes()) {
        let (tenancy, assignments) = (home.divide("0.0000001"), home.best_assignments());
        prop_assert!(assignments.contains(&tenancy.rooms) && tenancy.envy_free);
        let loss = |player: usize| thousandths(float(&tenancy.rents[player]) - home.worth(player, tenancy.rooms[player]));
        let mut losses: Vec<i64> = (0..home.budgets.len()).map(loss).collect();
        losses.sort_unstable_by(|one, other| other.cmp(one));
        let ours = Allowed {
            is_anyone_paid: tenancy.rents.iter().any(|rent| *rent < Decimal::ZERO),
            overstep: thousandths(float(&tenancy.over_budget)),
            losses,
        };
        let best = assignments.iter().map(|rooms| home.allowed(rooms)).min_by(|a, b| a.partial_cmp(b).unwrap());
        prop_assert_eq!(Some(ours), best);
    }

    #[test]
    fn rounded_rents_add_up_keep_budgets_and_leave_envy_of_a_unit_at_most(home in homes()) {
        let tenancy = home.divide("1");
        let rents: Vec<f64> = tenancy.rents.iter().map(float).collect();
        prop_assert_eq!(tenancy.rents.iter().cloned().sum::<Decimal>(), home.rent.into());
        prop_assert!(tenancy.rents.iter().all(|rent| !rent.to_string().contains('.')));
        prop_assert_eq!(tenancy.within_budgets, tenancy.over_budget == Decimal::ZERO || rents.iter().zip(&home.budgets).all(|(rent, budget)| budget.is_none_or(|most| *rent <= most as f64)));
        for player in 0..rents.len() {
            let gain = |tenant: usize| home.worth(player, tenancy.rooms[tenant]) - rents[tenant];
            prop_assert!((0..rents.len()).all(|other| gain(other) <= gain(player) + 1.0));
        }
    }

    #[test]
    fn rounding_oversteps_no_budget_if_whole_units_can_fit_them_all(mut home in homes()) {
        home.rent *= 5;
        home.budgets = home.budgets.iter().map(|budget| budget.map(|most| 5 * most + 3)).collect();
        let tenancy = home.divide("5");
        let payable: Option<i64> = home.budgets.iter().map(|budget| budget.map(|most| most - 3)).sum();
        let fits = |(rent, budget): (&Decimal, &Option<i64>)| budget.is_none_or(|most| *rent <= most.into());
        prop_assert_eq!(tenancy.within_budgets, tenancy.rents.iter().zip(&home.budgets).all(fits));
        prop_assert_eq!(tenancy.rents.iter().cloned().sum::<Decimal>(), home.rent.into());
        if tenancy.over_budget == Decimal::ZERO {
            prop_assert_eq!(tenancy.within_budgets, payable.is_none_or(|all| all >= home.rent));
        }
    }
}

#[test]
fn the_odd_cent_spares_a_room_for_two_and_a_budget_between_units() {
    let home = Home { worths: vec![vec![400; 3], vec![400; 3], vec![300; 3]], rent: 1200, budgets: vec![None; 3] };
    assert_eq!(
        home.divide("0.01").rents.iter().map(Decimal::to_string).collect::<Vec<_>>(),
        ["433.33", "433.33", "333.34"]
    );
    let home = Home { worths: vec![vec![700, 500], vec![300, 500]], rent: 1000, budgets: vec![Some(548), None] };
    assert_eq!(home.divide("10").rents, [540.into(), 460.into()]);
}

#[test]
fn a_lease_that_cannot_be_met_is_refused() {
    let flat = Dinner::new([[1, 2], [2, 1]]).unwrap();
    for (dinner, lease, error) in [
        (Dinner::new([[1, 2]]).unwrap(), Lease::new(9), Error::TooFewRooms),
        (flat.clone(), Lease::new(0), Error::RentOutOfRange),
        (flat.clone(), Lease::new(9).with_unit(2), Error::RentOutOfRange),
        (flat.clone(), Lease::new(9).with_unit(0), Error::UnitOutOfRange),
        (flat.clone(), Lease::new(9).with_budget(2, 1), Error::UnknownPlayer(2)),
        (flat.clone(), Lease::new(9).with_budget(1, -1), Error::NegativeLimit(1)),
        (flat.with_entitlements([2, 1]).unwrap(), Lease::new(9), Error::EntitlementsUnsupported),
    ] {
        assert_eq!(divide_rent(&dinner, &lease, &mut Work::default()), Err(error));
    }
}

#[test]
fn promises_and_couples_are_kept_and_only_those_who_are_bound_may_envy() {
    crate::draws::cases(900, |draws| {
        // Two places in each of three rooms, which are worth the same to any one person.
        let (players, rooms) = (draws.usize(3..=4), [0..2, 2..4, 4..6]);
        let by_room: Vec<Vec<i64>> = (0..3).map(|_| (0..players).map(|_| draws.i64(0..=9)).collect()).collect();
        let worths: Vec<Vec<i64>> = (0..6).map(|place| by_room[place / 2].clone()).collect();
        let (has_couple, promise) = (draws.bool(), draws.bool().then(|| draws.usize(..3)));
        let mut lease =
            Lease::new(30).with_unit("0.0001".parse::<Decimal>().unwrap()).with_budget(2, draws.i32(0..=30));
        lease = if has_couple { lease.with_party(vec![0, 1], rooms.to_vec()) } else { lease };
        lease = promise.iter().fold(lease, |lease, &room| lease.with_party(vec![2], vec![rooms[room].clone()]));
        let found = divide_rent(&Dinner::new(worths.clone()).unwrap(), &lease, &mut Work::default()).unwrap();

        let is_kept = |places: &[usize]| {
            (!has_couple || places[0] / 2 == places[1] / 2) && promise.is_none_or(|room| places[2] / 2 == room)
        };
        let total =
            |places: &[usize]| places.iter().enumerate().map(|(player, &place)| worths[place][player]).sum::<i64>();
        let all = (0..6_usize.pow(players as u32))
            .map(|code| (0..players).map(|player| code / 6_usize.pow(player as u32) % 6).collect::<Vec<_>>());
        let all: Vec<_> = all.filter(|places| (0..players).all(|one| !places[..one].contains(&places[one]))).collect();
        let best = all.iter().filter(|places| is_kept(places)).map(|places| total(places)).max();
        assert!(is_kept(&found.rooms) && Some(total(&found.rooms)) == best, "{worths:?} {found:?}");

        let gain =
            |player: usize, tenant: usize| worths[found.rooms[tenant]][player] as f64 - float(&found.rents[tenant]);
        let envies = |player: usize| (0..players).any(|tenant| gain(player, tenant) > gain(player, player) + 0.001);
        let is_free = |player: &usize| !(has_couple && *player < 2 || promise.is_some() && *player == 2);
        assert!(!(0..players).filter(is_free).any(envies), "{worths:?} {found:?}");
        assert_eq!(found.envy_free, !(0..players).any(envies));
        assert!(found.envy_free || best < all.iter().map(|places| total(places)).max(), "{worths:?} {found:?}");
    });
}
