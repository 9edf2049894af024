//! The courier, who takes letters from the outbox to the operator's webhook. No request waits for her.
//!
//! Each replica has one. A letter is erased only once it has been delivered, so one that a replica took before it died is
//! taken again.

use std::sync::Arc;
use std::time::Duration;

use futures_util::future::join_all;
use tokio::time::{sleep, timeout};

use super::receiver::{self, Receiver};
use super::state::Service;
use crate::store::{Failure, Store};

const LETTERS_AT_ONCE: usize = 64;
/// How long they are hers alone: for a try, and for noting how it went.
const LEASE: Duration = receiver::PATIENCE.saturating_mul(2);
const FIRST_RETRY: Duration = Duration::from_secs(1);
const LONGEST_RETRY: Duration = Duration::from_hours(1);
/// Between rounds that are not full, so that letters gather and the database is left to requests.
const SHORT_PAUSE: Duration = Duration::from_millis(50);
/// After a failure, and while letters wait for their next try.
const PAUSE: Duration = Duration::from_secs(1);
/// With an empty outbox. A change on this replica ends it, so it is only for what a dead one has left.
const LONG_PAUSE: Duration = Duration::from_secs(30);

enum Round {
    Empty,
    NoneDue,
    Failed,
    Delivered { is_full: bool },
}

pub(super) async fn deliver(service: Arc<Service>) {
    let (Some(receiver), Some(bell)) = (&service.receiver, &service.groups.courier) else { return };
    loop {
        match round(&service, receiver).await {
            Ok(Round::Empty) | Err(Failure::Absent) => _ = timeout(LONG_PAUSE, bell.notified()).await,
            Ok(Round::NoneDue) => _ = timeout(PAUSE, bell.notified()).await,
            Ok(Round::Failed) => sleep(PAUSE).await,
            Ok(Round::Delivered { is_full: false }) => sleep(SHORT_PAUSE).await,
            Ok(Round::Delivered { is_full: true }) => {}
            Err(failure) => {
                tracing::error!(%failure, "cannot use the webhook's outbox");
                sleep(5 * PAUSE).await;
            }
        }
    }
}

async fn round(service: &Arc<Service>, receiver: &Receiver) -> Result<Round, Failure> {
    let (metrics, most) = (&service.metrics, service.settings.webhook_queue.into());
    let mut waiting = in_store(service, Store::letters_waiting).await?;
    while waiting > most {
        let dropped = in_store(service, move |store| store.drop_letters(most)).await?;
        tracing::error!(dropped, "the webhook's queue is full, so its oldest events are lost");
        metrics.count_letters("dropped", dropped);
        waiting = in_store(service, Store::letters_waiting).await?;
    }
    metrics.letters_waiting.set(waiting);
    if waiting == 0 {
        return Ok(Round::Empty);
    }

    let now = service.groups.clock().millis;
    let letters = in_store(service, move |store| store.take_letters(LETTERS_AT_ONCE, now, after(now, LEASE))).await?;
    if letters.is_empty() {
        return Ok(Round::NoneDue);
    }
    let results = join_all(letters.iter().map(|letter| receiver.post(letter, now / 1000))).await;
    let causes: Vec<&String> = results.iter().filter_map(|result| result.as_ref().err()).collect();
    let (failed, delivered) = (causes.len(), letters.len() - causes.len());
    if let Some(cause) = causes.first() {
        tracing::warn!(failed, cause, "the webhook failed, and will be tried again");
    }
    metrics.count_letters("failed", failed);
    metrics.count_letters("delivered", delivered);

    let now = service.groups.clock().millis;
    let returned = letters.into_iter().zip(results);
    let returned: Vec<_> =
        returned.map(|(letter, result)| (letter.id, result.err().map(|_| after(now, backoff(letter.tries))))).collect();
    in_store(service, move |store| store.return_letters(&returned)).await?;
    Ok(if delivered == 0 { Round::Failed } else { Round::Delivered { is_full: delivered == LETTERS_AT_ONCE } })
}

/// It doubles with each try. Up to a fifth is left out by chance, so that letters that failed together spread out.
fn backoff(tries: i64) -> Duration {
    let factor = 2_u32.saturating_pow(u32::try_from(tries - 1).unwrap_or(u32::MAX));
    FIRST_RETRY.saturating_mul(factor).min(LONGEST_RETRY).mul_f64(1.0 - fastrand::f64() / 5.0)
}

fn after(millis: i64, pause: Duration) -> i64 {
    millis + i64::try_from(pause.as_millis()).unwrap_or_default()
}

/// The store blocks, so it needs a thread.
async fn in_store<T: Send + 'static>(
    service: &Arc<Service>,
    act: impl FnOnce(&Store) -> Result<T, Failure> + Send + 'static,
) -> Result<T, Failure> {
    let groups = Arc::clone(&service.groups);
    tokio::task::spawn_blocking(move || act(&groups.store))
        .await
        .map_err(|error| Failure::Unreachable(error.to_string()))?
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_pause_doubles_from_a_second_to_an_hour() {
        for (tries, seconds) in [(1, 1.0), (2, 2.0), (12, 2048.0), (13, 3600.0), (40, 3600.0), (i64::MAX, 3600.0)] {
            assert!((0.8 * seconds..=seconds).contains(&backoff(tries).as_secs_f64()), "{tries}");
        }
    }
}
