//! `POST /crossout/batch`.

use axum::response::Response;
use serde::{Deserializer, Serialize};
use utoipa::ToSchema;

use super::crossout::{SolutionBody, solve};
use super::write;
use crate::input::dinner::DinnerRequest;
use crate::input::json::{FromJson, Read, object};
use crate::input::{NamedDinner, Reader};
use crate::problem::{Place, Problem};
use crate::server::{Call, Effort, JSON, Job};

/// What a dinner takes besides its morsels.
const DINNER_BYTES: usize = 256;

/// Dinners to solve one by one. Their morsels count together against the limit, and a dinner with
/// none counts as one.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
struct BatchRequest {
    /// The dinners.
    #[schema(value_type = Vec<DinnerRequest>)]
    dinners: Vec<Entry>,
}

object!(BatchRequest, r#"a batch, such as {"dinners":[{"morsels":[[1,2],[2,1]]}]}"#, required: [dinners], optional: []);

/// A dinner whose faults are its own, and not the batch's.
struct Entry(Result<NamedDinner, Problem>);

impl FromJson for Entry {
    fn read<'de, D: Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error> {
        let (batch_faults, morsels_before) = (std::mem::take(&mut reader.faults), reader.morsels);
        let named = NamedDinner::read(json, at, reader)?;
        let entry = reader.conclude(named);
        reader.faults = batch_faults;
        reader.or_stop(|reader| {
            if reader.morsels == morsels_before {
                reader.count_morsels(1, at)?;
            }
            reader.charge(entry.as_ref().map_or_else(Problem::bytes, |named| DINNER_BYTES * named.players.len()))
        })?;
        Ok(Some(Self(entry)))
    }
}

/// A result for each dinner, in order.
#[derive(Serialize, ToSchema)]
pub(super) struct BatchResults<'a> {
    /// The results.
    pub(super) results: Vec<BatchResult<'a>>,
}

/// Exactly one of a solution and a problem.
#[derive(Serialize, ToSchema)]
pub(super) struct BatchResult<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(super) solution: Option<SolutionBody<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(super) problem: Option<Problem>,
}

/// Solve many dinners
///
/// Each is solved as by `/crossout`. An invalid dinner spoils only its own entry.
#[utoipa::path(
    post, path = "/crossout/batch", tag = "crossout",
    request_body(content = BatchRequest, example = json!({"dinners": [{"morsels": [[1, 2], [2, 1]]}, {"morsels": [[1, 1], [1, 2]]}]})),
    responses((status = 200, description = "A solution or a problem for each dinner.", body = BatchResults)),
)]
pub(super) async fn batch(call: Call) -> Response {
    let work = call.answer(Effort::Linear, JSON, |job, out| {
        let BatchRequest { dinners } = job.request()?;
        let needs = dinners.iter().flat_map(|entry| &entry.0).map(|named| Job::bytes_for(&named.dinner, 0));
        job.reserve(needs.max().unwrap_or(0))?;

        let solved = |(index, Entry(entry))| {
            entry.and_then(|named| Ok((solve(&named, &Place::Root.key("dinners").index(index))?, named)))
        };
        write::batch(dinners.into_iter().enumerate().map(solved), out)
    });
    work.await
}
