//! `POST /crossout/batch`.

use serde::Deserializer;

use super::crossout::{SolutionBody, solve};
use super::prelude::*;
use super::write;
use crate::input::json::{FromJson, Read};
use crate::input::{Reader, Scanner};

/// What a dinner takes besides its morsels.
const DINNER_BYTES: usize = 256;

/// Dinners to solve one by one. Their morsels count together against the limit, and a dinner with
/// none counts as one.
#[derive(ToSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct BatchRequest {
    /// The dinners.
    #[schema(value_type = Vec<DinnerRequest>)]
    dinners: Vec<Entry>,
}

object!(BatchRequest, r#"a batch, such as {"dinners":[{"morsels":[[1,2],[2,1]]}]}"#, required: [dinners], optional: []);

impl FromBody for BatchRequest {
    fn scan(scanner: &mut Scanner) -> Option<Self> {
        let mut dinners = Vec::new();
        ["{", "\"dinners\"", ":"].into_iter().try_for_each(|token| scanner.token(token))?;
        scanner.each(["[", "]"], |scanner| {
            let named = scanner.named_dinner()?;
            scanner.reader.work.reserve(DINNER_BYTES * named.players.len()).ok()?;
            dinners.push(Entry(Ok(named)));
            Some(())
        })?;
        scanner.token("}").map(|()| Self { dinners })
    }
}

/// A dinner whose faults are its own, and not the batch's.
struct Entry(Result<NamedDinner, Problem>);

impl FromJson for Entry {
    fn read<'de, D: Deserializer<'de>>(json: D, at: &Place, reader: &mut Reader) -> Read<Self, D::Error> {
        let batch_faults = std::mem::take(&mut reader.faults);
        let morsels_before = reader.morsels;
        let named = NamedDinner::read(json, at, reader)?;
        let entry = reader.conclude(named);
        reader.faults = batch_faults;
        if reader.morsels == morsels_before {
            reader.or_stop(|reader| reader.count_morsels(1, at))?;
        }
        let bytes = entry.as_ref().map_or_else(Problem::bytes, |named| DINNER_BYTES * named.players.len());
        reader.or_stop(|reader| reader.work.reserve(bytes))?;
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

/// Dinners that are solved as they are written, so that only one solution is held at a time.
pub(crate) struct Batch(Vec<Entry>);

pub(crate) fn answer(BatchRequest { dinners }: BatchRequest, context: &Context) -> Result<Batch, Problem> {
    let needs = dinners.iter().flat_map(|entry| &entry.0).map(|named| footprint(&named.dinner, 0));
    context.linear().reserve(needs.max().unwrap_or(0))?;
    Ok(Batch(dinners))
}

impl Answer for Batch {
    fn write(self, out: &mut Output) -> Result<(), Problem> {
        let solved = |(index, Entry(entry))| {
            entry.and_then(|named| Ok((solve(&named, &Place::Root.key("dinners").index(index))?, named)))
        };
        write::batch(self.0.into_iter().enumerate().map(solved), out)
    }
}

/// Solve many dinners
///
/// Each is solved as by `/crossout`. An invalid dinner spoils only its own entry.
#[utoipa::path(
    post, path = "/crossout/batch", tag = "crossout",
    request_body(content = BatchRequest, example = json!({"dinners": [{"morsels": [[1, 2], [2, 1]]}, {"morsels": [[1, 1], [1, 2]]}]})),
    responses((status = 200, description = "A solution or a problem for each dinner.", body = BatchResults)),
)]
pub(super) async fn batch(request: Payload<BatchRequest>) -> Reply<Batch> {
    request.run(Effort::Linear, answer).await
}
