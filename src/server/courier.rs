//! The courier, who takes letters from the outbox to the operator's webhook. No request waits for her.
//!
//! Each replica has one. A letter is erased only once it has been delivered, so one that a replica took before it died is
//! taken again. Each letter travels by itself, so one that hangs holds no other up.

use std::sync::Arc;
use std::time::Duration;

use tokio::task::JoinSet;
use tokio::time::{sleep, timeout};

use super::receiver::{self, Receiver};
use super::state::Service;
use crate::store::{Failure, Letter, Store};

const LETTERS_AT_ONCE: usize = 64;
/// How long a letter is hers alone: for a try, and for noting how it went.
const LEASE: Duration = receiver::PATIENCE.saturating_mul(2);
const FIRST_RETRY: Duration = Duration::from_secs(1);
const LONGEST_RETRY: Duration = Duration::from_hours(1);
/// Between rounds, so that letters gather and the database is left to requests.
const SHORT_PAUSE: Duration = Duration::from_millis(50);
/// After a round in which all failed, and while letters wait for their next try.
const PAUSE: Duration = Duration::from_secs(1);
/// With an empty outbox. A change on this replica ends it, so it is only for what a dead one has left.
const LONG_PAUSE: Duration = Duration::from_secs(30);

/// The tries that are under way. A failed one gives its cause.
type Tries = JoinSet<(Letter, Result<(), String>)>;

pub(super) async fn deliver(service: Arc<Service>) {
    let (Some(receiver), Some(bell)) = (&service.receiver, &service.groups.courier) else { return };
    let mut tries = Tries::new();
    loop {
        match round(&service, receiver, &mut tries).await {
            Ok(0) | Err(Failure::Absent) => _ = timeout(LONG_PAUSE, bell.notified()).await,
            Ok(_) => _ = timeout(PAUSE, bell.notified()).await,
            Err(failure) => {
                tracing::error!(%failure, "cannot use the webhook's outbox");
                sleep(5 * PAUSE).await;
            }
        }
        sleep(SHORT_PAUSE).await;
    }
}

/// Notes the tries that have ended, and starts those that are due. It says how many letters are not yet delivered.
async fn round(service: &Arc<Service>, receiver: &Arc<Receiver>, tries: &mut Tries) -> Result<i64, Failure> {
    note_ended(service, tries).await?;
    let waiting = trim(service).await?;
    let (room, now) = (LETTERS_AT_ONCE - tries.len(), service.groups.clock().millis);
    if waiting == 0 || room == 0 {
        return Ok(waiting);
    }
    for letter in in_store(service, move |store| store.take_letters(room, now, after(now, LEASE))).await? {
        let (service, receiver) = (Arc::clone(service), Arc::clone(receiver));
        tries.spawn(async move {
            let result = receiver.post(&letter, now / 1000).await;
            service.groups.courier.iter().for_each(tokio::sync::Notify::notify_one);
            (letter, result)
        });
    }
    Ok(waiting)
}

async fn note_ended(service: &Arc<Service>, tries: &mut Tries) -> Result<(), Failure> {
    let ended: Vec<_> = std::iter::from_fn(|| tries.try_join_next()).flatten().collect();
    if ended.is_empty() {
        return Ok(());
    }
    let causes: Vec<&String> = ended.iter().filter_map(|(_, result)| result.as_ref().err()).collect();
    let (failed, delivered) = (causes.len(), ended.len() - causes.len());
    if let Some(cause) = causes.first() {
        tracing::warn!(failed, cause, "the webhook failed, and will be tried again");
    }
    service.metrics.count_letters("failed", failed);
    service.metrics.count_letters("delivered", delivered);

    let now = service.groups.clock().millis;
    let next_try = |tries| after(now, backoff(tries));
    let letters: Vec<_> =
        ended.into_iter().map(|(letter, result)| (letter.id, result.err().map(|_| next_try(letter.tries)))).collect();
    in_store(service, move |store| store.return_letters(&letters)).await?;
    if delivered == 0 {
        sleep(PAUSE).await;
    }
    Ok(())
}

/// Keeps the outbox to its bound, and says how many letters are left.
async fn trim(service: &Arc<Service>) -> Result<i64, Failure> {
    let most = service.settings.webhook_queue.into();
    loop {
        let waiting = in_store(service, Store::letters_waiting).await?;
        if waiting <= most {
            service.metrics.letters_waiting.set(waiting);
            return Ok(waiting);
        }
        let dropped = in_store(service, move |store| store.drop_letters(most)).await?;
        tracing::error!(dropped, "the webhook's queue is full, so its oldest events are lost");
        service.metrics.count_letters("dropped", dropped);
    }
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
