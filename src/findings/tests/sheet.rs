//! Small random balance sheets. Each line is written twice: as the request has it, and as the definitions make it count.

use fastrand::Rng;
use serde_json::{Value, json};

use super::case::Case;

/// One line, and its morsel.
#[derive(Default)]
struct Line {
    json: Value,
    /// By player; or empty, if it is a sum of money.
    values: Vec<i32>,
    sum: i32,
    keeper: Option<usize>,
    price: Option<i32>,
    is_gone: bool,
    /// It goes with the line before it.
    follows: bool,
}

fn name(player: usize) -> String {
    format!("P{player}")
}

fn thing(rng: &mut Rng, players: usize, has_money: bool) -> Line {
    let amount = rng.i32(1..=30);
    let mut values: Vec<i32> = (0..players).map(|_| if rng.bool() { amount } else { rng.i32(1..=30) }).collect();
    let mut json = json!({"amount": amount, "values": {}, "holder": rng.bool().then(|| name(rng.usize(..players)))});
    let (keeper, price) = (rng.usize(..players), rng.i32(0..=30));
    let mut line = Line { sum: amount, ..Line::default() };
    let mut is_valued = true;
    match rng.u8(..12) {
        0 => (json["to"], line.keeper) = (name(keeper).into(), Some(keeper)),
        1 => (json["to"], json["counts"], line.keeper, line.sum) = (name(keeper).into(), false.into(), Some(keeper), 0),
        2 => (json["sell"], json["sale"], line.price, line.is_gone) = (true.into(), price.into(), Some(price), true),
        3 => (values, line.price, line.is_gone, is_valued) = (vec![0; players], Some(0), true, false),
        4 | 5 => (json["sale"], line.price) = (price.into(), has_money.then_some(price)),
        6 => (json["kind"], line.sum) = ("chore".into(), -amount),
        _ => {}
    }
    for (player, value) in values.iter().enumerate() {
        json["values"][name(player)] = (if is_valued { *value } else { 0 }).into();
    }
    let sign = line.sum.signum();
    let values = values.iter().map(|value| if line.keeper.is_some() { line.sum } else { sign * value }).collect();
    Line { json, values, ..line }
}

fn sum_of_money(rng: &mut Rng, players: usize) -> Line {
    let (amount, player) = (2 * rng.i32(1..=20), rng.usize(..players));
    let hers = |json, sum| Line { json, sum, keeper: Some(player), ..Line::default() };
    let loose = |json, sum| Line { json, sum, ..Line::default() };
    match rng.u8(..8) {
        0 => hers(json!({"kind": "fund", "amount": amount, "holder": name(player), "tax": 0.5}), amount / 2),
        1 => hers(json!({"kind": "loan", "amount": amount, "to": name(player)}), amount),
        2 => hers(json!({"kind": "credit", "amount": amount, "to": name(player)}), -amount),
        3 | 4 => hers(json!({"kind": "advance", "amount": amount, "to": name(player)}), amount),
        5 => loose(json!({"kind": "debt", "amount": amount}), -amount),
        _ => loose(json!({"kind": "fund", "amount": amount}), amount),
    }
}

fn lines(rng: &mut Rng, players: usize, has_money: bool) -> Vec<Line> {
    let mut lines: Vec<Line> = Vec::new();
    for _ in 0..rng.usize(..=2) {
        let thing = thing(rng, players, has_money);
        let (amount, counts) = (rng.i32(1..=20), thing.json["counts"] != false);
        let is_set_aside = thing.is_gone && thing.json["sell"] != true;
        let sum = if counts && !is_set_aside { -amount } else { 0 };
        let debt = Line {
            json: json!({"kind": "debt", "amount": amount, "with": format!("m{}", lines.len())}),
            values: vec![sum; players],
            sum,
            price: thing.price.map(|_| sum),
            follows: true,
            ..thing
        };
        lines.push(Line { json: thing.json, values: thing.values, ..thing });
        lines.extend((rng.u8(..3) == 0).then_some(debt));
    }
    lines.extend((0..rng.usize(usize::from(lines.is_empty())..=3)).map(|_| sum_of_money(rng, players)));
    let is_loose = |line: &Line| line.values.is_empty() && line.keeper.is_none();
    let are_debts_covered = lines.iter().filter(|line| is_loose(line)).map(|line| line.sum).sum::<i32>() >= 0;
    for line in lines.iter_mut().filter(|line| is_loose(line) && (line.sum > 0 || are_debts_covered)) {
        (line.is_gone, line.price) = (true, Some(line.sum));
    }
    lines
}

pub(super) fn any(rng: &mut Rng) -> Case {
    let players = rng.usize(2..=3);
    let money = ["none", "bids", "bids", "appraisals"][rng.usize(..4)];
    let lines = lines(rng, players, money != "none");
    let (is_unequal, has_limits, has_instalments) = (rng.bool(), rng.bool(), rng.u8(..6) == 0);
    let claims: Vec<i32> = (0..players).map(|_| if is_unequal { rng.i32(1..=3) } else { 1 }).collect();
    let stated: Vec<Option<i32>> =
        (0..players).map(|_| (has_limits && rng.u8(..4) > 0).then(|| rng.i32(0..=15))).collect();
    let hers = |player, kind: &str| {
        lines
            .iter()
            .filter(|line| line.keeper == Some(player) && line.json["kind"] == kind)
            .map(|line| line.sum)
            .collect::<Vec<_>>()
    };
    let unit = [1, 2, 5][rng.usize(..3)];
    let person = |player: usize| json!({"name": name(player), "share": claims[player], "cash_limit": stated[player]});
    let item = |(morsel, line): (usize, &Line)| {
        let mut json = line.json.clone();
        json["name"] = format!("m{morsel}").into();
        json
    };
    let trade = json!([{"item": "m0", "to": name(rng.usize(..players)), "price": rng.i32(-5..=9)}]);
    let body = json!({
        "money": money, "unit": unit,
        "trades": (rng.u8(..4) == 0).then_some(trade),
        "instalments": has_instalments.then(|| json!({"count": 2, "first": "2027-01-31"})),
        "estate": {"people": (0..players).map(person).collect::<Vec<_>>(), "items": lines.iter().enumerate().map(item).collect::<Vec<_>>()},
    });
    let value = |line: &Line, player: usize| match line.values.get(player) {
        _ if line.is_gone => 0,
        Some(&value) => value,
        None => {
            if money == "bids" {
                line.sum
            } else {
                0
            }
        }
    };
    let limit =
        |player: usize| Some(stated[player].filter(|_| !has_instalments)? + hers(player, "fund").iter().sum::<i32>());
    Case {
        money,
        unit,
        values: (0..players).map(|player| lines.iter().map(|line| value(line, player)).collect()).collect(),
        appraisals: lines
            .iter()
            .map(|line| if money == "none" && !line.values.is_empty() { 0 } else { line.sum })
            .collect(),
        groups: lines.iter().enumerate().map(|(morsel, line)| morsel - usize::from(line.follows)).collect(),
        kept: lines.iter().map(|line| line.keeper).collect(),
        prices: lines.iter().map(|line| line.price).collect(),
        is_gone: lines.iter().map(|line| line.is_gone).collect(),
        limits: (0..players).map(limit).collect(),
        floors: (0..players).map(|player| hers(player, "advance").into_iter().reduce(|all, one| all + one)).collect(),
        stated_limits: stated.clone(),
        sheet: Some(body),
        claims,
    }
}
