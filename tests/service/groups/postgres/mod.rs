//! What only PostgreSQL has. `.ci/run databases` starts a server for these.

mod hosting;
mod restoring;
mod tls;

use serde_json::json;

use super::database::{Database, postgres};
use super::{Group, charter};
use crate::harness::{PROGRAM, Server, command};

/// A new database, and its name.
fn database() -> (Database, String) {
    assert!(postgres().is_some(), "set CROSSOUT_TEST_POSTGRES");
    let database = Database::new();
    let name = database.address.rsplit('/').next().unwrap().into();
    (database, name)
}

fn port() -> String {
    postgres().unwrap().rsplit(':').next().unwrap().into()
}

/// Whether a service with this setting and these variables can make a group.
fn connects(address: &str, variables: &[(&str, &str)]) -> bool {
    let server = Server::spawn(command(PROGRAM).args(["--port", "0", "--database", address]).envs(variables.to_vec()));
    let made = server.post("/groups", charter(&json!({})).to_string());
    assert!([201, 503].contains(&made.status));
    made.status == 201
}

#[test]
#[ignore = "needs PostgreSQL"]
fn an_address_is_read_as_libpq_reads_it() {
    let ((database, name), port) = (database(), port());
    database.execute(&format!("CREATE ROLE {name} LOGIN SUPERUSER PASSWORD 'why? it''s=so'"));
    let keywords = format!("host=localhost port={port} dbname={name} user={name}");
    let url = format!("postgres://{name}:why?%20it's=so@localhost:{port}/{name}");
    for address in [format!(r"{keywords} password='why? it\'s=so'"), format!("{url}?sslmode=require"), url.clone()] {
        assert_eq!(super::database::psql(&address, "SELECT 1"), "1\n");
        assert!(connects(&address, &[]), "{address}");
    }
    assert!(connects(&keywords, &[("PGPASSWORD", "why? it's=so")]) && !connects(&keywords, &[]));
    // The server takes TLS alone, and no public root has signed its certificate.
    assert!(!connects(&url, &[("PGSSLMODE", "disable")]) && !connects(&url, &[("PGSSLMODE", "verify-full")]));
    assert!(connects(&format!("{url}?sslmode=require"), &[("PGSSLMODE", "disable")]));
}

#[test]
#[ignore = "needs PostgreSQL"]
fn it_is_used_again_once_it_is_back() {
    let (database, name) = database();
    let server = database.serve();
    let group = Group::new(&server).answered(&server);
    let other = Database::new();
    other.execute(&format!(
        "ALTER DATABASE {name} ALLOW_CONNECTIONS false; \
         SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '{name}'"
    ));
    group.close(&server).problem("database_unavailable", &["safe to send it again"]);
    other.execute(&format!("ALTER DATABASE {name} ALLOW_CONNECTIONS true"));
    group.close(&server).ok();
}
