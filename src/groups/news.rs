//! What the operator's webhook is told of a group. It has no name, value or token.

use serde_json::json;

use crate::store::Letter;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum News {
    Answered,
    Changed,
    Picked,
    Proposed,
    Closed,
    Erased,
}

impl News {
    fn name(self) -> &'static str {
        match self {
            Self::Answered => "group.answered",
            Self::Changed => "group.changed",
            Self::Picked => "group.picked",
            Self::Proposed => "group.proposed",
            Self::Closed => "group.closed",
            Self::Erased => "group.erased",
        }
    }

    /// Its body is as the Standard Webhooks specification advises.
    pub(super) fn letter(self, group: &str, millis: i64) -> Letter {
        let time = jiff::Timestamp::from_millisecond(millis).unwrap_or_default().to_string();
        let body = json!({"type": self.name(), "timestamp": time, "data": {"id": group}});
        let id = format!("msg_{millis:013}{:016x}", fastrand::u64(..));
        Letter { id, tries: 0, body: body.to_string().into() }
    }
}
