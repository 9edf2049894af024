//! The properties that `cargo fuzz` tries on any bytes, and the tests on likely ones.

use super::batch::{self, BatchRequest};
use super::crossout::solve;
use super::dinner::Understood;
use super::play::PlayRequest;
use crate::admission::{Answer, Output};
use crate::input::{AroundDinner, Context, FromBody, Limits, NamedDinner, Reader, Source, json};
use crate::problem::{Code, Place, Problem};

fn context() -> Context<'static> {
    Context::unwatched(Limits::new(1 << 20, 1000))
}

fn read<T: FromBody>(bytes: &[u8], is_table: bool) -> Result<T, Problem> {
    T::from_body(&Source { bytes, is_table, charset: None }, "", &context())
}

fn understood(named: &NamedDinner) -> String {
    let mut dinner = Understood::new(named);
    (dinner.notes.0, dinner.reading) = (Vec::new(), None);
    serde_json::to_string(&dinner).unwrap()
}

/// A body is refused for a stated reason, or else is understood as a dinner that reads back the
/// same. And the scanner changes nothing, and a table is never too doubtful for a proposal.
///
/// # Panics
/// If not.
#[cfg_attr(test, allow(unreachable_pub))]
pub fn fuzz_dinner(bytes: &[u8], is_table: bool) {
    match read::<NamedDinner>(bytes, is_table) {
        Ok(named) => {
            assert_eq!(understood(&read(understood(&named).as_bytes(), false).unwrap()), understood(&named));
            assert!(solve(&named, &Place::Root).err().is_none_or(|problem| problem.status == 422));
        }
        Err(problem) => assert_ne!(problem.code, Code::Internal),
    }
    if is_table && let Err(problem) = read::<crate::input::sheet::Proposal>(bytes, true) {
        assert!(![Code::Internal, Code::AmbiguousTable].contains(&problem.code));
    }
    // Other bodies are decoded or refused before either reader sees them.
    if let Ok(text) = str::from_utf8(bytes)
        && !is_table
        && text.starts_with(['{', ' '])
        && !text.contains('\0')
    {
        assert_same_without_scanner(text, |named| understood(&named));
        assert_same_without_scanner(text, |mut request: PlayRequest| understood(request.dinner()));
        assert_same_without_scanner(text, |request: BatchRequest| {
            let mut keep = |_: &mut Vec<u8>| Ok(());
            let mut output = Output::new(&mut keep);
            batch::answer(request, &context()).unwrap().write(&mut output).unwrap();
            String::from_utf8(output.buffer).unwrap()
        });
    }
}

fn assert_same_without_scanner<T: FromBody>(text: &str, show: impl Fn(T) -> String) {
    let reader = &mut Reader::new(&context());
    let general = json::parse(text, &Place::Root, reader).and_then(|request| reader.conclude(request));
    let [scanned, general] = [read(text.as_bytes(), false), general]
        .map(|result| result.map(&show).map_err(|problem| format!("{problem:?}")));
    assert_eq!(scanned, general);
}

#[cfg(test)]
mod tests;
