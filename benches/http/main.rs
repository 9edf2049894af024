//! Benchmarks of the real binary over loopback, printed as Markdown tables. Linux only.
//!
//! `cargo bench` runs `compare`, `shapes`, `routes`, `settlements`, `estates`, `groups` and `burst`. `cargo bench -- NAME…`
//! runs just those named, and is the only way to run `soak`, which takes five minutes, and `replicas`, which
//! needs the URL of an empty PostgreSQL database in `BENCH_DATABASE`.

mod compare;
mod dinners;
mod groups;
mod load;
mod references;
mod replicas;
mod routes;
mod target;

fn main() {
    let names: Vec<String> = std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    if let [reference, port] = names.as_slice()
        && let Ok(port) = port.parse()
    {
        return references::serve(reference, port);
    }
    let benchmarks: [(&str, fn()); 9] = [
        ("compare", compare::with_references),
        ("shapes", compare::shapes),
        ("routes", routes::times),
        ("settlements", routes::settlements),
        ("estates", routes::estates),
        ("groups", groups::puts),
        ("burst", load::burst),
        ("soak", load::soak),
        ("replicas", replicas::on_postgres),
    ];
    for (name, run) in benchmarks {
        if names.iter().any(|given| given == name) || names.is_empty() && !["soak", "replicas"].contains(&name) {
            println!("\n## {name}\n");
            run();
        }
    }
}
