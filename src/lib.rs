//! Exact fair division of indivisible things between people who take turns choosing.
//!
//! This is the mathematics of Levine and Stange's *How to make the most of a shared meal: plan
//! the last bite first*. A [`Dinner`] is a list of morsels, each with a utility for every player.
//!
//! | to learn | call |
//! | --- | --- |
//! | how a balance sheet is divided, and who pays whom | [`Estate::settle`] |
//! | the same of a dinner | [`settle`] |
//! | who gets which room, at what rent | [`divide_rent`] |
//! | how two shrewd players divide it | [`crossout`] |
//! | what to pick now | [`advise`], [`best_reply`], [`best_choices`] |
//! | how other strategies fare | [`play`] |
//! | whether an outcome is fair and efficient | [`analyse`] |
//! | what else was possible | [`frontier`], [`cloud`], [`deviations`] |
//! | which order of turns is fairest | [`compare_orders`], [`compare_orders_for_strangers`] |
//! | what another procedure gives | [`divide`] |
//! | the equilibrium with more players, a discount or other rules | [`equilibrium`] |
//!
//! ```
//! use crossout::{Dinner, Weights, crossout};
//!
//! let dinner = Dinner::new([[1, 8], [2, 3], [3, 6], [4, 4], [5, 1], [6, 2], [7, 5], [8, 7]])?;
//! assert_eq!(crossout(&dinner)?.game.scores(), [23.into(), 22.into()]);
//!
//! // Friends who count each other's pleasure as their own do better together.
//! let friends = dinner.with_weights(Weights::new([1, 1], [1, 1])?)?;
//! assert_eq!(crossout(&friends)?.game.scores(), [26.into(), 21.into()]);
//! # Ok::<(), crossout::Error>(())
//! ```
//!
//! The default feature `service` adds the `crossout` program. For the mathematics alone, depend
//! on the crate with `default-features = false`.

#[cfg(feature = "service")]
mod admission;
#[cfg(feature = "service")]
mod agreement;
#[cfg(feature = "service")]
mod api;
#[cfg(feature = "service")]
mod cli;
#[cfg(feature = "service")]
mod draw;
#[cfg(feature = "service")]
mod estate;
#[cfg(feature = "service")]
mod findings;
#[cfg(feature = "service")]
mod groups;
#[cfg(feature = "service")]
mod input;
#[cfg(feature = "service")]
mod language;
#[cfg(feature = "service")]
mod problem;
#[cfg(feature = "service")]
mod server;
#[cfg(feature = "service")]
mod store;
#[cfg(feature = "service")]
mod tls;
#[cfg(feature = "service")]
mod web;

#[cfg(fuzzing)]
pub use api::fuzz::fuzz_dinner;
#[cfg(feature = "service")]
pub use cli::run_program;
pub use crossout_core::{
    Account, Advice, Allotment, Analysis, Basis, Belief, BestReply, Choice, Decimal, Dinner, Distribution, Division,
    Envy, Equilibrium, Error, Estate, Fate, Flaw, Game, Instalment, Instalments, Item, ItemId, Kind, Lease, Method,
    Money, Motive, Move, Opponents, OrderComparison, OrderScores, Outcome, PairAnalysis, Pareto, ParseDecimalError,
    Payment, Person, PersonId, PlayerView, Portion, Portions, Precision, Procedure, Reason, Rules, Settlement,
    SettlementMethod, Share, SharedMorsel, Solution, Spot, Step, Strategy, Tastes, Tenancy, Terms, Tie, TiedBid, Trade,
    Transfer, TurnOrder, UncertainAdvice, Variant, Verdicts, Weights, Work, advise, advise_uncertain, analyse,
    best_choices, best_reply, best_reply_to_greedy, cloud, compare_orders, compare_orders_for_strangers, crossout,
    deviations, divide, divide_rent, equilibrium, frontier, play, settle,
};
