//! Branch and bound on the largest morsel that the relaxation cuts, best bound first.
//!
//! The relaxation is loose only because it may cut a house in parts. Once the few morsels that are large beside a budget
//! have holders, the rest is nearly a fluid, and the bound nearly tight.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use super::relaxation::{self, Aim};
use super::rough::{OPEN, Rough};
use super::rounding;
use crate::{Error, Work};

/// The search stops when the bound is within this part of the level. To close the rest is subset sum.
const TOLERANCE: f64 = 4e-4;

/// Some morsels have holders, and a bound holds for all the ways to give out the rest.
pub(super) struct Node {
    /// Its parent, and the morsel and holder that it adds.
    choice: Option<(usize, usize, u8)>,
    pub(super) rates: Vec<f64>,
    /// The morsel on which it branches, and a bit for each holder whose branch has no node. `None` if it is a leaf.
    pub(super) branches: Option<(usize, u32)>,
    /// Of all that lies below it and has no node.
    bounds: Vec<f64>,
}

/// A branch that waits. The highest bound is the greatest, and of equals the latest.
#[derive(PartialEq)]
struct Branch {
    bound: f64,
    parent: usize,
    holder: u8,
}

impl Eq for Branch {}

impl Ord for Branch {
    fn cmp(&self, other: &Self) -> Ordering {
        self.bound.total_cmp(&other.bound).then((self.parent, self.holder).cmp(&(other.parent, other.holder)))
    }
}

impl PartialOrd for Branch {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

pub(super) struct Search<'a> {
    rough: &'a Rough,
    /// The best division so far, and its level.
    pub(super) holders: Vec<u8>,
    level: f64,
    /// Every division is below one of these, and below none of its children.
    pub(super) nodes: Vec<Node>,
    waiting: BinaryHeap<Branch>,
}

impl<'a> Search<'a> {
    pub(super) fn new(rough: &'a Rough, holders: Vec<u8>) -> Self {
        Self {
            level: rough.level(&rough.held(&holders)),
            rough,
            holders,
            nodes: Vec::new(),
            waiting: BinaryHeap::new(),
        }
    }

    /// The first node, whose cost is about linear.
    pub(super) fn begin(&mut self, rounds: usize, work: &mut Work) -> Result<(), Error> {
        self.visit(None, &vec![1.0; self.rough.players + 1], rounds, work)
    }

    /// It may be cut short at any point, and what it has is then still true.
    pub(super) fn branch(&mut self, rounds: usize, work: &mut Work) -> Result<(), Error> {
        while let Some(Branch { parent, holder, .. }) = self.waiting.pop().filter(|branch| branch.bound > self.aim()) {
            let Some((morsel, unvisited)) = self.nodes[parent].branches else { continue };
            self.visit(Some((parent, morsel, holder)), &self.nodes[parent].rates.clone(), rounds, work)?;
            self.nodes[parent].branches = Some((morsel, unvisited & !(1 << holder)));
            self.nodes[parent].bounds[usize::from(holder)] = f64::NEG_INFINITY;
        }
        Ok(())
    }

    /// No division has a higher level, as far as doubles can tell.
    pub(super) fn bound(&self) -> f64 {
        self.nodes.iter().flat_map(|node| &node.bounds).fold(self.level, |most, bound| bound.max(most))
    }

    /// By morsel, its holder at a node, or [`OPEN`].
    pub(super) fn fixed(&self, node: &Node) -> Vec<u8> {
        self.fixed_by(node.choice)
    }

    fn fixed_by(&self, mut choice: Option<(usize, usize, u8)>) -> Vec<u8> {
        let mut fixed = vec![OPEN; self.holders.len()];
        while let Some((parent, morsel, holder)) = choice {
            fixed[morsel] = holder;
            choice = self.nodes[parent].choice;
        }
        fixed
    }

    fn tolerance(&self) -> f64 {
        TOLERANCE * if self.level.is_finite() { self.level.abs().max(1e-3) } else { 1e-3 }
    }

    fn aim(&self) -> f64 {
        self.level + self.tolerance()
    }

    fn visit(
        &mut self,
        choice: Option<(usize, usize, u8)>,
        start: &[f64],
        rounds: usize,
        work: &mut Work,
    ) -> Result<(), Error> {
        let rough = self.rough;
        // It pays in advance for its bound to be confirmed.
        work.spend(rough.morsels() * (10 + start.len()) + 300)?;
        work.reserve(size_of::<Node>() + start.len() * (16 + 2 * size_of::<Branch>()))?;
        let aim = Aim { level: self.aim(), tolerance: self.tolerance() / 8.0, rounds };
        let relaxed = relaxation::solve(rough, &self.fixed_by(choice), start, &aim, work)?;
        let cut = rounding::cut(rough, &relaxed);
        if !relaxed.mix.is_empty() {
            self.try_division(rounding::round(rough, &relaxed, &cut), &relaxed.rates, work)?;
        }
        // Who stands at her floor was judged at the old level. With nothing to branch on, only the new one can tighten the bound.
        if cut.is_empty() && relaxed.bound > self.aim() && self.aim() > aim.level {
            return self.visit(choice, &relaxed.rates, rounds, work);
        }
        let mut node = Node { choice, rates: relaxed.rates, branches: None, bounds: vec![relaxed.bound] };
        if let Some(&morsel) = cut.first().filter(|_| relaxed.bound > self.aim()) {
            let offers: Vec<f64> = rough.bids(morsel).iter().zip(&node.rates).map(|(bid, rate)| bid * rate).collect();
            let rest = relaxed.supply - offers.iter().fold(f64::NEG_INFINITY, |most, offer| offer.max(most));
            let bound = |offer: &f64| {
                if offer.is_finite() { rough.bound(&node.rates, rest + offer) } else { f64::NEG_INFINITY }
            };
            node.bounds = offers.iter().map(bound).collect();
            node.branches = Some((morsel, (1 << offers.len()) - 1));
            let (parent, aim) = (self.nodes.len(), self.aim());
            let branches = node.bounds.iter().zip(0..).map(|(&bound, holder)| Branch { bound, parent, holder });
            self.waiting.extend(branches.filter(|branch| branch.bound > aim));
        }
        self.nodes.push(node);
        Ok(())
    }

    /// Polishes it for as long as that raises the best level.
    fn try_division(&mut self, mut holders: Vec<u8>, rates: &[f64], work: &mut Work) -> Result<(), Error> {
        for round in 0..8 {
            let level = self.rough.level(&self.rough.held(&holders));
            if level > self.level + 1e-12 {
                self.level = level;
                self.holders.clone_from(&holders);
            } else if round > 0 {
                break;
            }
            rounding::polish(self.rough, rates, self.aim().max(-1e6), &mut holders, work)?;
        }
        Ok(())
    }
}
