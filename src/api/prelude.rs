//! What nearly every route needs.

pub(super) use serde::Serialize;
pub(super) use utoipa::ToSchema;

pub(super) use super::common::{DINNER, Solved, Svg, footprint, work_limit};
pub(super) use super::wire::{Bundles, ByPlayer, List, Moves, Number, Pair, Scores};
pub(super) use crate::admission::{Answer, Effort, Output, Payload, Reply};
pub(super) use crate::input::dinner::DinnerRequest;
pub(super) use crate::input::json::{ByName, Keyword, keywords, object};
pub(super) use crate::input::{Context, FromBody, Label, MorselRef, NamedDinner};
pub(super) use crate::problem::{Code, Faults, Place, Problem};
