//! A dinner as it is sent.

use std::marker::PhantomData;

use serde::de::{IgnoredAny, SeqAccess};
use utoipa::ToSchema;

use super::Reader;
use super::json::{ByMorsel, ByName, Keyword, Read, Shape, keywords, object};
use super::morsels::Morsels;
use super::names::{MorselRef, Name};
use super::parameters::Ties;
use super::preferences::{Rankings, Valuations};
use super::schema::{self, schema};
use super::table::reading::Reading;
use crate::Decimal;
use crate::problem::Place;

/// Morsels, what each is worth to each player, and how the players take turns.
///
/// Give exactly one of `morsels`, `valuations` and `rankings`. Numbers are exact decimals, as
/// typed: at most 40 significant digits, and 0 or between 1e-100 and 1e100 in size. By default a
/// request may have 1,000,000 morsels.
#[derive(Default, ToSchema)]
#[schema(as = Dinner)]
#[serde(deny_unknown_fields)]
pub(crate) struct DinnerRequest {
    pub(super) morsels: Option<Morsels>,
    pub(super) valuations: Option<Valuations>,
    pub(super) rankings: Option<Rankings>,
    /// The worth of a morsel that a player leaves out of `valuations` or `rankings`. Without it a
    /// gap is an error.
    #[schema(value_type = Option<f64>, format = "decimal")]
    pub(super) default_utility: Option<Decimal>,
    /// Distinct names; by default Alice and Bob. With `valuations` or `rankings` it fixes the
    /// players' order, which is otherwise the order written.
    #[schema(min_items = 2, max_items = 20)]
    pub(super) players: Option<Vec<Name>>,
    pub(crate) order: Option<Order>,
    /// Who starts a named order. By default the first player, except that of two who alternate the
    /// second moves last, as in the paper, and so starts when the number of morsels is odd.
    #[schema(value_type = Option<String>)]
    pub(super) first: Option<Name>,
    /// By player, her claim: above 0, for every player. Only their ratios matter. They are honoured by
    /// `/settlement`, `/analysis`, `max_nash_welfare`, and the orders `adams`, `webster` and `jefferson`.
    #[schema(value_type = Option<BTreeMap<String, f64>>)]
    pub(crate) entitlements: Option<ByName<Decimal>>,
    pub(super) weights: Option<WeightsRequest>,
    pub(crate) ties: Option<Ties>,
    /// By name, how many there are of a morsel: with `{"chair":6}` it stands for `chair #1` to
    /// `chair #6`, side by side, each with its utilities and appraisal. They count towards the
    /// limit, and are never `tied_utilities`.
    #[schema(value_type = Option<BTreeMap<String, u32>>)]
    pub(crate) copies: Option<ByMorsel<usize>>,
    /// A market value for each morsel, by its name or else its position. `/settlement` uses them;
    /// elsewhere they are information.
    #[schema(value_type = Option<BTreeMap<String, f64>>)]
    pub(crate) appraisals: Option<ByMorsel<Decimal>>,
    /// By player, morsels that are hers already and count towards her share. For `/settlement` only.
    #[schema(value_type = Option<BTreeMap<String, Vec<MorselRef>>>)]
    pub(crate) kept: Option<ByName<Vec<MorselRef>>>,
    /// Groups of morsels, each of which goes whole to one player or is sold whole, such as a house and
    /// its mortgage. The name of a morsel with `copies` stands for them all. For `/settlement` only.
    pub(crate) together: Option<Vec<Vec<MorselRef>>>,
    /// By morsel, what the estate would have in hand if it were sold; below 0 if it costs money to be
    /// rid of. A group is for sale only if all its members are. For `/settlement` with money only.
    #[schema(value_type = Option<BTreeMap<String, f64>>)]
    pub(crate) sale: Option<ByMorsel<Decimal>>,
    /// By player, the most that she can pay. For `/settlement` with money only.
    #[schema(value_type = Option<BTreeMap<String, f64>>)]
    pub(crate) cash_limits: Option<ByName<Decimal>>,
    /// What a table reader skipped or assumed. They mean nothing in a request.
    #[expect(dead_code, reason = "it is read only to be allowed")]
    pub(super) notes: Option<Vec<String>>,
    /// How `/dinner` understood a table. It means nothing in a request.
    #[schema(value_type = Option<Reading>)]
    #[expect(dead_code, reason = "it is read only to be allowed")]
    pub(super) reading: Option<IgnoredAny>,
}

object!(
    DinnerRequest, r#"a dinner, such as {"morsels":[[1,2],[2,3],[3,1]]}"#,
    required: [],
    optional: [morsels, valuations, rankings, default_utility, players, order, first, entitlements, weights, ties, copies, appraisals, kept, together, sale, cash_limits, notes, reading]
);

/// Payoffs of two players who care for each other's scores. With scores a and b, the first
/// player's payoff is `alpha_a`·a + `beta_a`·b, and the second's is `alpha_b`·a + `beta_b`·b.
/// Negative weights are spite.
#[derive(Default, ToSchema)]
#[schema(as = Weights)]
#[serde(deny_unknown_fields)]
pub(crate) struct WeightsRequest {
    /// The first player's weight on her own score; by default 1.
    #[schema(value_type = Option<f64>, format = "decimal")]
    pub(super) alpha_a: Option<Decimal>,
    /// The first player's weight on the second's score; by default 0.
    #[schema(value_type = Option<f64>, format = "decimal")]
    pub(super) beta_a: Option<Decimal>,
    /// The second player's weight on the first's score; by default 0.
    #[schema(value_type = Option<f64>, format = "decimal")]
    pub(super) alpha_b: Option<Decimal>,
    /// The second player's weight on his own score; by default 1.
    #[schema(value_type = Option<f64>, format = "decimal")]
    pub(super) beta_b: Option<Decimal>,
}

object!(
    WeightsRequest, r#"weights, such as {"beta_a":0.5} (unequal shares are "entitlements")"#,
    required: [],
    optional: [alpha_a, beta_a, alpha_b, beta_b]
);

keywords! {
    /// `alternating` is ABAB, `snake` ABBAABBA, and `thue_morse` ABBABAAB (two players only).
    /// The others follow the entitlements: the next turn goes to the smallest (turns so far + y) /
    /// entitlement, where y is 0 for `adams`, ½ for `webster` and 1 for `jefferson`.
    NamedOrder as crate::TurnOrder, "order": Alternating = "alternating", Snake = "snake", ThueMorse = "thue_morse",
    Adams = "adams", Webster = "webster", Jefferson = "jefferson",
}

#[derive(Clone, serde::Serialize)]
#[serde(untagged)]
pub(crate) enum Order {
    Named(NamedOrder),
    List(Vec<Name>),
}

schema!(Order as "Order" with NamedOrder => schema::either(schema::reference::<NamedOrder>(), schema::list(schema::name()).min_items(Some(1)))
    .description(Some("A named order (by default `alternating`), or players' names, repeated or cut to one turn for each morsel.")));

impl Shape for PhantomData<Order> {
    type Output = Order;
    const EXPECTED: &str = r#"an order such as "alternating", "snake" or "adams", or a list of players' names"#;

    fn list<'de, A: SeqAccess<'de>>(self, list: A, at: &Place, reader: &mut Reader) -> Read<Order, A::Error> {
        Ok(PhantomData::<Vec<Name>>.list(list, at, reader)?.map(Order::List))
    }

    fn text(self, word: &str, at: &Place, reader: &mut Reader) -> Option<Order> {
        NamedOrder::from_word(word, at, &mut reader.faults).map(Order::Named)
    }
}
