//! The library against brute force from the definitions, and against the paper's figures.

mod advice;
mod crossout;
mod decimal;
mod draft;
mod draws;
mod equilibrium;
mod estate;
mod fairness;
mod gaps;
mod oracle;
mod orders;
mod paper;
mod procedures;
mod rent;
mod settlement;
mod split;
mod terms;
