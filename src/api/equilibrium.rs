//! `POST /equilibrium`.

use super::prelude::*;
use crate::problem::wording::{counted, listed};
use crate::{Decimal, Equilibrium, Error, Variant};

/// A dinner of any number of players, and changes to the rules. They combine, except that gallant
/// knights take none of the others.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct EquilibriumRequest {
    #[schema(value_type = DinnerRequest)]
    dinner: NamedDinner,
    /// λ: a morsel eaten on turn i, from 1, is worth λ to the power i of its utility.
    #[schema(value_type = Option<f64>, format = "decimal", exclusive_minimum = 0, maximum = 1)]
    discount: Option<Decimal>,
    /// Morsels that must wait for others.
    requires: Option<Vec<Requirement>>,
    /// The game stops after this many turns, or sooner if the plate is empty.
    turns: Option<usize>,
    motive: Option<Motive>,
}

object!(
    EquilibriumRequest, r#"a request such as {"dinner":{"morsels":…},"discount":0.9}"#,
    required: [dinner],
    optional: [discount, requires, turns, motive]
);

impl AroundDinner for EquilibriumRequest {
    const PARAMETERS: &[Parameter] = &[
        Parameter::number("discount", "What a morsel keeps of its worth from one turn to the next."),
        Parameter::word::<u32>("turns", "COUNT", "The game stops after this many turns."),
        Parameter::word::<Motive>("motive", "MOTIVE", "What the players want."),
    ];

    fn new(dinner: NamedDinner, options: &Options, reader: &mut Reader) -> Option<Self> {
        let discount = options.number("discount", &mut reader.faults);
        let motive = options.word("motive", &mut reader.faults);
        Some(Self { dinner, discount, requires: None, turns: options.value("turns", reader), motive })
    }

    fn dinner(&mut self) -> &mut NamedDinner {
        &mut self.dinner
    }
}

/// A morsel that cannot be eaten until some others are.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
struct Requirement {
    morsel: MorselRef,
    /// What must be eaten first.
    after: Vec<MorselRef>,
}

object!(Requirement, r#"a requirement such as {"morsel":2,"after":[0,1]}"#, required: [morsel, after], optional: []);

keywords! {
    /// `selfish` (the default), or `gallant`: knights who put the others' plates first.
    Motive as crate::Motive, "motive": Selfish = "selfish", Gallant = "gallant",
}

/// A subgame perfect equilibrium.
#[derive(Serialize, ToSchema)]
#[schema(as = Equilibrium)]
struct EquilibriumBody<'a> {
    moves: Moves<'a>,
    bundles: Bundles<'a>,
    /// Each player's worth of her bundle, discounted if there is a discount.
    scores: Scores<'a>,
    /// With weights: each player's weighted payoff.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    payoffs: Option<Scores<'a>>,
    /// The morsels left when the game stops.
    #[schema(value_type = Vec<MorselRef>)]
    uneaten: List<'a, Label<'a>>,
    method: Method,
    /// Whether the dinner (D′, with weights) has two morsels of equal worth to one player.
    ties_broken: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    notes: Option<Notes>,
}

keywords! {
    /// How the equilibrium was found. Only `backward_induction` is limited to small dinners.
    Method, "method": Crossout = "crossout", BackwardInduction = "backward_induction", ReversedGreedy = "reversed_greedy",
}

impl EquilibriumRequest {
    fn variant(&self) -> Result<Variant, Problem> {
        let field = Place::Root.key("requires");
        let mut faults = Faults::default();
        let mut variant = Variant::default();
        for (index, Requirement { morsel, after }) in self.requires.iter().flatten().enumerate() {
            let at = field.index(index);
            let morsel = self.dinner.find_morsel(morsel, &at.key("morsel"), &mut faults).unwrap_or_default();
            let find = |(index, earlier)| self.dinner.find_morsel(earlier, &at.key("after").index(index), &mut faults);
            variant = variant.with_requirement(morsel, after.iter().enumerate().filter_map(find));
        }
        faults.finish()?;
        let motive = self.motive.map(Into::into).unwrap_or_default();
        let discount = self.discount.clone().unwrap_or(Decimal::ONE);
        Ok(variant.with_motive(motive).with_discount(discount).with_turns(self.turns.unwrap_or(usize::MAX)))
    }

    fn refusal(&self, error: Error, context: &Context) -> Problem {
        let named = &self.dinner;
        let field = |name| Place::Key(&Place::Root, name);
        match error {
            Error::DiscountOutOfRange => {
                Problem::invalid(&field("discount"), "Expected a number above 0 and at most 1, such as 0.95.")
            }
            Error::GallantVariant => {
                let detail = r#"Gallant knights are solved for the plain game only. Remove "discount", "requires" and "turns", or "motive"."#;
                Problem::invalid(&field("motive"), detail)
            }
            Error::WeightsUnsupported => Problem::invalid(
                &named.place().key("weights"),
                r#"Gallant knights have a motive of their own. Remove "weights", or "motive"."#,
            ),
            Error::Cycle(cycle) => {
                let waits = cycle.iter().zip(cycle.iter().cycle().skip(1));
                let waits = listed(
                    waits.map(|(&one, &other)| format!("{} waits for {}", named.label(one), named.label(other))),
                    "and",
                );
                Problem::invalid(&field("requires"), format!("There is a cycle: {waits}. Remove one of these."))
            }
            Error::SearchTooLarge { morsels, turns } => {
                let morsels = counted(morsels, "morsel");
                let all = named.dinner.morsel_count();
                let shorter = if turns > 0 {
                    format!(", and so would these {all} with \"turns\": {turns}")
                } else {
                    String::new()
                };
                work_limit(error, context, &format!("A whole game of {morsels} would fit{shorter}."))
            }
            other => other.into(),
        }
    }
}

pub(crate) fn answer(request: EquilibriumRequest, context: &Context) -> Result<Solved<Equilibrium>, Problem> {
    let dinner = &request.dinner.dinner;
    let variant = request.variant()?;
    request.dinner.require_game(&request.dinner.place())?;
    context.linear().reserve(footprint(dinner, 0))?;
    let found =
        crate::equilibrium(dinner, &variant, &mut context.search()).map_err(|error| request.refusal(error, context))?;
    Ok(Solved(request.dinner, found))
}

impl Answer for Solved<Equilibrium> {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        let Self(named, found) = &self;
        out.json(&EquilibriumBody {
            moves: Moves::of(named, &found.game),
            bundles: Bundles::of_game(named, &found.game),
            scores: Scores::of(named, found.game.scores()),
            payoffs: Scores::payoffs(named, &found.game),
            uneaten: List::of_morsels(named, found.uneaten.iter().copied()),
            method: match found.method {
                crate::Method::Crossout => Method::Crossout,
                crate::Method::ReversedGreedy => Method::ReversedGreedy,
                _ => Method::BackwardInduction,
            },
            ties_broken: found.ties_broken,
            notes: Notes::of(named, Use::Turns),
        })
    }
}

/// Solve a variant exactly
///
/// The paper's open questions: a discount, morsels that wait for others, three or more players, and
/// drafts that stop early. They need a search, which fits about 23 morsels; an indifferent mover
/// takes the morsel listed first. Plain games of two, and gallant knights, are solved at any size.
#[utoipa::path(
    post, path = "/equilibrium", tag = "other rules", params(Query<EquilibriumRequest>),
    request_body(content = EquilibriumRequest, example = json!({"dinner": {"players": ["A", "B", "C"], "morsels": [[5, 1, 4], [4, 6, 1], [3, 5, 6], [6, 2, 2]]}, "turns": 3})),
    responses((status = 200, description = "The equilibrium.", body = EquilibriumBody)),
)]
pub(super) async fn equilibrium(request: Payload<EquilibriumRequest>) -> Reply<Solved<Equilibrium>> {
    request.run(Effort::Search, answer).await
}
