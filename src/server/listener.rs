//! Accepting connections, and stopping in good order.

use std::io;
use std::net::{Ipv4Addr, Ipv6Addr, SocketAddr};
use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::Duration;

use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::server::graceful::GracefulShutdown;
use tokio::net::{TcpListener, TcpSocket, lookup_host};
use tokio::sync::mpsc;
use tokio::time::{Instant, sleep, sleep_until};

use super::courier;
use super::metrics::Counted;
use super::middleware::Middleware;
use super::socket::Socket;
use super::state::Service;

/// From a signal to the exit, at most. Docker kills after 10 s.
const GRACE: Duration = Duration::from_secs(9);
/// An expired group is out of reach at once, and erased within this time.
const SWEEP_INTERVAL: Duration = Duration::from_hours(1);
/// How soon a waiting request learns of a change on another replica.
const POLL_INTERVAL: Duration = Duration::from_millis(200);
/// While the database fails, so that the log is not flooded.
const SLOW_POLL_INTERVAL: Duration = Duration::from_secs(2);
/// The most that hyper buffers for a connection, and so the longest head.
const CONNECTION_BUFFER: usize = 64 << 10;

pub(super) async fn run(service: Arc<Service>, middleware: Arc<Middleware>) -> Result<(), String> {
    let mut signals = signals().map_err(|error| format!("cannot listen for signals: {error}"))?;
    let host = &service.settings.address.host;
    let port = service.settings.address.port()?;
    let listener = bind(host, port)
        .await
        .map_err(|error| format!("cannot listen on {host}:{port}: {error}; choose another --host or --port"))?;
    if let Ok(address) = listener.local_addr() {
        tracing::info!(
            url = format!("http://{address}"),
            version = env!("CARGO_PKG_VERSION"),
            memory_budget = service.gate.budget.total,
            "listening"
        );
    }

    tokio::spawn(erase_expired_groups(Arc::clone(&service)));
    tokio::spawn(poll_watched_groups(Arc::clone(&service)));
    tokio::spawn(courier::deliver(Arc::clone(&service)));

    let connections = GracefulShutdown::new();
    let drain = async {
        signals.recv().await;
        let signalled = Instant::now();
        service.draining.store(true, Ordering::Relaxed);
        service.groups.watchers.stop();
        tracing::info!("draining");
        // Load balancers need a moment to see /readyz fail.
        sleep(service.settings.drain_delay).await;
        signalled
    };
    let signalled = tokio::select! {
        signalled = drain => signalled,
        () = accept(&listener, &service, &middleware, &connections) => Instant::now(),
    };
    drop(listener);
    tokio::select! {
        () = connections.shutdown() => tracing::info!("stopped"),
        () = sleep_until(signalled + GRACE) => tracing::warn!("stopped with requests unfinished"),
    }
    Ok(())
}

async fn erase_expired_groups(service: Arc<Service>) {
    loop {
        let groups = Arc::clone(&service.groups);
        let _ = tokio::task::spawn_blocking(move || groups.sweep()).await;
        sleep(SWEEP_INTERVAL).await;
    }
}

async fn poll_watched_groups(service: Arc<Service>) {
    loop {
        let groups = Arc::clone(&service.groups);
        let is_well =
            groups.watchers.is_idle() || tokio::task::spawn_blocking(move || groups.poll()).await.unwrap_or(false);
        sleep(if is_well { POLL_INTERVAL } else { SLOW_POLL_INTERVAL }).await;
    }
}

async fn bind(host: &str, port: u16) -> io::Result<TcpListener> {
    let address =
        lookup_host((host.trim_matches(['[', ']']), port)).await?.next().ok_or(io::ErrorKind::AddrNotAvailable)?;
    match listen(address) {
        // Where the system has no IPv6, all addresses are those of IPv4.
        Err(error) if address.ip() == Ipv6Addr::UNSPECIFIED && error.kind() != io::ErrorKind::AddrInUse => {
            listen((Ipv4Addr::UNSPECIFIED, port).into())
        }
        result => result,
    }
}

fn listen(address: SocketAddr) -> io::Result<TcpListener> {
    let socket = if address.is_ipv4() { TcpSocket::new_v4() } else { TcpSocket::new_v6() }?;
    if address.ip() == Ipv6Addr::UNSPECIFIED {
        // Systems differ in whether this takes IPv4 too.
        socket2::SockRef::from(&socket).set_only_v6(false)?;
    }
    socket.set_reuseaddr(cfg!(unix))?;
    socket.bind(address)?;
    // Connections past the cap wait in this queue.
    socket.listen(1024)
}

/// `axum::serve` sets no timer, so a client that never ends its headers would stay for ever.
async fn accept(
    listener: &TcpListener,
    service: &Arc<Service>,
    middleware: &Arc<Middleware>,
    connections: &GracefulShutdown,
) {
    let settings = &service.settings;
    let mut http = http1::Builder::new();
    http.timer(TokioTimer::new()).header_read_timeout(settings.header_timeout).max_buf_size(CONNECTION_BUFFER);
    loop {
        let place = service.gate.connections.busy_place().await;
        let stream = match listener.accept().await {
            Ok((stream, _)) => stream,
            Err(error) if error.kind() == io::ErrorKind::ConnectionAborted => continue,
            Err(error) => {
                // Most likely out of file descriptors, which closing connections will free.
                tracing::warn!(%error, "cannot accept a connection");
                sleep(Duration::from_millis(100)).await;
                continue;
            }
        };
        let _ = stream.set_nodelay(true);
        let middleware = Arc::clone(middleware);
        let service = Arc::clone(service);
        let http = http.clone();
        let watcher = connections.watcher();
        tokio::spawn(async move {
            let _held = (place, Counted::new(&service.metrics.connections));
            let socket = TokioIo::new(Socket::new(stream, service.settings.response_timeout));
            let connection = http.serve_connection(socket, service_fn(|request| middleware.handle(request)));
            if let Err(error) = watcher.watch(connection).await {
                tracing::debug!(%error, "connection ended");
            }
        });
    }
}

/// SIGTERM and SIGINT. They must be handled, since PID 1 in a container ignores them otherwise.
fn signals() -> io::Result<mpsc::Receiver<()>> {
    #[cfg(unix)]
    let sources = {
        use tokio::signal::unix::{SignalKind, signal};
        // A write past `ulimit -f` would kill the process. Once its signal has had a listener, the write only fails.
        drop(signal(SignalKind::from_raw(rustix::process::Signal::XFSZ.as_raw()))?);
        [signal(SignalKind::terminate())?, signal(SignalKind::interrupt())?]
    };
    #[cfg(windows)]
    let sources = [tokio::signal::windows::ctrl_c()?];

    let (sender, receiver) = mpsc::channel(1);
    for mut source in sources {
        let sender = sender.clone();
        tokio::spawn(async move {
            source.recv().await;
            let _ = sender.send(()).await;
        });
    }
    Ok(receiver)
}
