//! `crossout health`: a probe for an image that has no curl.

use std::io::{self, Read, Write};
use std::net::{TcpStream, ToSocketAddrs};
use std::time::Duration;

use crate::server::Address;

const TIMEOUT: Duration = Duration::from_secs(2);

pub(super) fn check(address: &Address) -> Result<(), String> {
    let host = match address.host.trim_matches(['[', ']']) {
        "0.0.0.0" | "::" => "127.0.0.1",
        host => host,
    };
    let port = address.port()?;
    match status_line(host, port) {
        Ok(line) if line.ends_with(b" 200") => Ok(()),
        Ok(_) => Err(format!("what listens on {host}:{port} does not answer /livez with 200")),
        Err(error) => Err(format!("no answer from {host}:{port}: {error}")),
    }
}

fn status_line(host: &str, port: u16) -> io::Result<[u8; 12]> {
    let address = (host, port).to_socket_addrs()?.next().ok_or(io::ErrorKind::AddrNotAvailable)?;
    let mut stream = TcpStream::connect_timeout(&address, TIMEOUT)?;
    stream.set_read_timeout(Some(TIMEOUT))?;
    stream.write_all(b"GET /livez HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n")?;
    let mut line = [0; 12];
    stream.read_exact(&mut line).map(|()| line)
}
