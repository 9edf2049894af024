//! The real binary, over TCP and on the command line.

mod agreement;
mod cases;
mod cli;
mod clients;
mod docs;
mod errors;
mod estates;
mod faults;
mod groups;
mod harness;
mod layouts;
mod limits;
mod load;
mod operator;
mod pictures;
mod readings;
mod rent;
mod routes;
mod settlement;
mod shapes;
mod sheets;
mod spec;
mod tables;
mod template;
mod terms;
mod workbooks;
