//! `POST /dinner`.

use std::collections::BTreeMap;

use super::prelude::*;
use crate::input::Reading;
use crate::input::dinner::NamedOrder;
use crate::input::parameters::Ties;
use crate::{Decimal, TurnOrder};

/// A [`DinnerRequest`] in `morsels` form. Only the options that were given are repeated, since
/// some routes refuse some.
#[derive(Serialize)]
pub(super) struct Understood<'a> {
    players: Vec<&'a str>,
    morsels: List<'a, Morsel<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    order: Option<Order<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    first: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    entitlements: Option<Scores<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    weights: Option<Weights>,
    #[serde(skip_serializing_if = "Option::is_none")]
    ties: Option<Ties>,
    #[serde(skip_serializing_if = "Option::is_none")]
    appraisals: Option<Sums<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    kept: Option<Bundles<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    together: Vec<Vec<Label<'a>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    sale: Option<Sums<'a>>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    cash_limits: BTreeMap<&'a str, Number>,
    pub(super) notes: Notes,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) reading: Option<&'a Reading>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Morsel<'a> {
    Bare(Vec<Number>),
    Named { name: &'a str, utilities: Vec<Number> },
}

#[derive(Serialize)]
#[serde(untagged)]
enum Order<'a> {
    Named(NamedOrder),
    List(List<'a, &'a str>),
}

#[derive(Serialize)]
struct Weights {
    alpha_a: Number,
    beta_a: Number,
    alpha_b: Number,
    beta_b: Number,
}

/// By morsel.
struct Sums<'a>(&'a NamedDinner, &'a [Option<Decimal>]);

impl<'a> Sums<'a> {
    fn if_any(named: &'a NamedDinner, sums: &'a [Option<Decimal>]) -> Option<Self> {
        sums.iter().any(Option::is_some).then_some(Self(named, sums))
    }
}

impl Serialize for Sums<'_> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let entry = |(morsel, value): (usize, &Option<Decimal>)| Some((self.0.label(morsel), Number(value.clone()?)));
        serializer.collect_map(self.1.iter().enumerate().filter_map(entry))
    }
}

impl<'a> Understood<'a> {
    pub(super) fn new(named: &'a NamedDinner) -> Self {
        let dinner = &named.dinner;
        let name = |player: usize| &*named.players[player];
        let morsel = move |morsel| {
            let utilities = (0..dinner.player_count()).map(|player| Number(dinner.utility(player, morsel))).collect();
            match named.label(morsel) {
                Label::Position(_) => Morsel::Bare(utilities),
                Label::Name(name) => Morsel::Named { name, utilities },
            }
        };
        let order = match dinner.order() {
            TurnOrder::List(turns) => Some(Order::List(List::new(turns.iter().copied().map(name)))),
            order => {
                NamedOrder::WORDS.iter().find(|word| TurnOrder::from(word.1) == *order).map(|word| Order::Named(word.1))
            }
        };
        let weights = dinner.weights().map(|weights| {
            let weight = |player, scorer| Number(weights.get(player, scorer).clone());
            Weights { alpha_a: weight(0, 0), beta_a: weight(0, 1), alpha_b: weight(1, 0), beta_b: weight(1, 1) }
        });
        Self {
            players: (0..dinner.player_count()).map(name).collect(),
            morsels: List::new((0..dinner.morsel_count()).map(morsel)),
            order: order.filter(|_| dinner.has_order()),
            entitlements: dinner.entitlements().map(|claims| Scores::of(named, claims)),
            first: dinner.first().map(name),
            weights,
            ties: named.break_ties.then_some(Ties::Break),
            appraisals: Sums::if_any(named, named.appraisals()),
            kept: named.kept().next().map(|_| {
                let hers = |player| named.kept().filter(move |kept| kept.1 == player).map(|kept| kept.0);
                Bundles::new(named, |player| List::of_morsels(named, hers(player)))
            }),
            together: named
                .together()
                .iter()
                .map(|group| group.iter().map(|&morsel| named.label(morsel)).collect())
                .collect(),
            sale: Sums::if_any(named, named.sale()),
            cash_limits: named.cash_limits().map(|(player, limit)| (name(player), Number(limit.clone()))).collect(),
            notes: Notes::of(named, Use::Shows).unwrap_or_else(|| Notes::without_doubts(named, Use::Shows)),
            reading: named.reading(),
        }
    }
}

impl Answer for NamedDinner {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        out.json(&Understood::new(&self))
    }
}

/// See how a dinner is understood
///
/// Turns valuations, rankings or a table of any number of players into `morsels` form, ready to
/// post to any route. `copies` are written out. Of a table, `reading` shows how it was understood and
/// what is in doubt, and `notes` says the same in sentences.
#[utoipa::path(
    post, path = "/dinner", tag = "crossout", params(Query<NamedDinner>),
    request_body(content = DinnerRequest, example = json!({"rankings": {"Ann": ["house", "car"], "Ben": ["car", "house"]}})),
    responses((status = 200, description = "The dinner, with `players`, `morsels` and `notes`.", body = DinnerRequest)),
)]
pub(super) async fn dinner(request: Payload<NamedDinner>) -> Reply<NamedDinner> {
    request.run(Effort::Linear, |named, _| Ok(named)).await
}
