//! A new database for one test, and ways to look into it that do not go through the service.

use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::harness::{PROGRAM, Server, command, run};

pub(super) struct Database {
    /// The setting `--database`.
    pub(super) address: String,
    pub(super) folder: PathBuf,
}

pub(super) fn postgres() -> Option<String> {
    std::env::var("CROSSOUT_TEST_POSTGRES").ok()
}

pub(super) fn output(program: &str, arguments: &[&str], input: &[u8]) -> Vec<u8> {
    let output = run(command(program).args(arguments), input);
    assert!(output.status.success(), "{program}: {}", String::from_utf8_lossy(&output.stderr));
    output.stdout
}

pub(super) fn psql(url: &str, statement: &str) -> String {
    String::from_utf8(output("psql", &["-XqAt", "-v", "ON_ERROR_STOP=1", url], statement.as_bytes())).unwrap()
}

impl Database {
    pub(super) fn new() -> Self {
        let mut database = Self::sqlite();
        if let Some(server) = postgres() {
            let name = database.folder.file_name().unwrap().to_str().unwrap();
            psql(&format!("{server}/postgres"), &format!("CREATE DATABASE {name}"));
            database.address = format!("{server}/{name}");
        }
        database
    }

    pub(super) fn sqlite() -> Self {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let name = format!("groups_{}_{}", std::process::id(), COUNT.fetch_add(1, Ordering::Relaxed));
        let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::create_dir_all(&folder).unwrap();
        Self { address: folder.join("groups.sqlite").display().to_string(), folder }
    }

    pub(super) fn is_postgres(&self) -> bool {
        self.address.starts_with("postgres")
    }

    pub(super) fn serve(&self) -> Server {
        self.serve_with(&[])
    }

    pub(super) fn serve_with(&self, flags: &[&str]) -> Server {
        Server::with(&[&["--database", &self.address, "--drain-delay", "0"], flags].concat())
    }

    fn connection(&self) -> rusqlite::Connection {
        rusqlite::Connection::open(&self.address).unwrap()
    }

    pub(super) fn execute(&self, statements: &str) {
        if self.is_postgres() {
            psql(&self.address, statements);
        } else {
            self.connection().execute_batch(statements).unwrap();
        }
    }

    pub(super) fn number(&self, query: &str) -> i64 {
        if self.is_postgres() {
            psql(&self.address, query).trim().parse().unwrap()
        } else {
            self.connection().query_row(query, [], |row| row.get(0)).unwrap()
        }
    }

    pub(super) fn assert_usage_is(&self, groups: i64) {
        let sizes = "SELECT sum(length(sealed)) FROM \
                     (SELECT sealed FROM crossout_groups UNION ALL SELECT sealed FROM crossout_photos) AS both_tables";
        let counted =
            ["count(*)", "max(records)", "max(bytes)"].map(|what| format!("SELECT {what} FROM crossout_usage"));
        assert_eq!(counted.map(|query| self.number(&query)), [1, groups, self.number(sizes)]);
    }

    /// Runs a block of shell from under a heading of the manual, in this database's folder.
    pub(super) fn follow_manual(&self, heading: &str, block: usize, variables: &[(&str, &str)]) {
        let manual = fs::read_to_string("docs/database.md").unwrap();
        let mut blocks = manual.split_once(&format!("# {heading}\n")).unwrap().1.split("```sh").skip(1);
        let script = blocks.nth(block).unwrap().split("```").next().unwrap();
        let path = format!("{}:{}", Path::new(PROGRAM).parent().unwrap().display(), std::env::var("PATH").unwrap());
        let mut shell = command("sh");
        shell.args(["-ec", script]).current_dir(&self.folder).env("PATH", path).env("DATABASE", &self.address);
        let output = run(shell.envs(variables.to_vec()), b"");
        assert!(output.status.success(), "{script}: {}", String::from_utf8_lossy(&output.stderr));
    }

    pub(super) fn back_up(&self) {
        self.follow_manual(if self.is_postgres() { "PostgreSQL" } else { "SQLite" }, 0, &[]);
    }

    pub(super) fn restore(&self) {
        self.follow_manual(if self.is_postgres() { "PostgreSQL" } else { "SQLite" }, 1, &[]);
    }

    /// Fills it with a sample from `tests/stored`, and gives that sample's groups with what their tokens showed.
    pub(super) fn load(&self, sample: &str) -> Vec<serde_json::Value> {
        let file = |ending| format!("tests/stored/{sample}.{ending}");
        if self.is_postgres() {
            self.execute(&fs::read_to_string(file("sql")).unwrap());
        } else {
            fs::copy(file("sqlite"), &self.address).unwrap();
        }
        // Or the sample would expire.
        self.execute("UPDATE crossout_groups SET expires = 99999999999");
        serde_json::from_slice(&fs::read(file("json")).unwrap()).unwrap()
    }

    pub(super) fn record(&self, id: &str) -> Vec<u8> {
        let query = |column: &str| format!("SELECT {column} FROM crossout_groups WHERE id = '{id}'");
        if !self.is_postgres() {
            return self.connection().query_row(&query("sealed"), [], |row| row.get(0)).unwrap();
        }
        let hex = psql(&self.address, &query("encode(sealed, 'hex')"));
        (0..hex.trim().len()).step_by(2).map(|at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap()).collect()
    }

    pub(super) fn set_record(&self, id: &str, record: &[u8]) {
        let hex = record.iter().fold(String::new(), |mut hex, byte| {
            write!(hex, "{byte:02x}").unwrap();
            hex
        });
        let bytes = if self.is_postgres() { format!("decode('{hex}', 'hex')") } else { format!("x'{hex}'") };
        self.execute(&format!("UPDATE crossout_groups SET sealed = {bytes} WHERE id = '{id}'"));
    }

    /// All that is in the files of its tables.
    pub(super) fn bytes(&self) -> Vec<u8> {
        let folder = if self.is_postgres() {
            let query = "CHECKPOINT; SELECT current_setting('data_directory') || '/base/' || oid FROM pg_database \
                         WHERE datname = current_database()";
            psql(&self.address, query).trim().into()
        } else {
            self.folder.clone()
        };
        fs::read_dir(folder).unwrap().flat_map(|file| fs::read(file.unwrap().path()).unwrap_or_default()).collect()
    }
}

impl Drop for Database {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.folder);
    }
}

pub(super) fn contains(bytes: &[u8], part: &[u8]) -> bool {
    bytes.windows(part.len()).any(|window| window == part)
}
