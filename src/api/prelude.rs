//! What nearly every route needs.

pub(super) use serde::Serialize;
pub(super) use utoipa::ToSchema;

pub(super) use super::common::{Solved, Svg, footprint, work_limit};
pub(super) use super::notes::{Notes, Use};
pub(super) use super::spec::Query;
pub(super) use super::wire::{Bundles, ByPlayer, List, Moves, Pair, Scores};
pub(super) use crate::admission::{Answer, Effort, Output, Payload, Reply};
pub(super) use crate::input::dinner::DinnerRequest;
pub(super) use crate::input::json::{ByName, Keyword, Number, keywords, object};
pub(super) use crate::input::parameters::Parameter;
pub(super) use crate::input::{AroundDinner, Context, FromBody, Label, MorselRef, NamedDinner, Options, Reader};
pub(super) use crate::language::Language;
pub(super) use crate::problem::{Code, Faults, Place, Problem};
