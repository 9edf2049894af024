//! The morsels not yet eaten or crossed out.

/// A bit for each morsel: a million stay in the processor's cache.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Plate {
    gone: Vec<u64>,
}

impl Plate {
    pub(crate) fn full(morsels: usize) -> Self {
        Self { gone: vec![0; morsels.div_ceil(64)] }
    }

    /// With only these of the morsels.
    pub(crate) fn only(morsels: usize, left: &[usize]) -> Self {
        let mut gone = vec![u64::MAX; morsels.div_ceil(64)];
        for morsel in left {
            gone[morsel / 64] &= !(1 << (morsel % 64));
        }
        Self { gone }
    }

    #[inline]
    pub(crate) fn has(&self, morsel: u32) -> bool {
        self.gone[morsel as usize / 64] >> (morsel % 64) & 1 == 0
    }

    #[inline]
    pub(crate) fn remove(&mut self, morsel: u32) {
        self.gone[morsel as usize / 64] |= 1 << (morsel % 64);
    }

    pub(crate) fn without(&self, morsel: u32) -> Self {
        let mut plate = self.clone();
        plate.remove(morsel);
        plate
    }

    /// The first morsel of a queue that is still on the plate. The queue moves up to it.
    ///
    /// Every caller has a turn left, and so a morsel.
    #[inline]
    pub(crate) fn first_of(&self, queue: &mut &[u32]) -> u32 {
        while !self.has(queue[0]) {
            *queue = &queue[1..];
        }
        queue[0]
    }

    /// Each turn's owner takes the first morsel left in her queue.
    pub(crate) fn deal(&mut self, queues: &mut [&[u32]], turns: impl Iterator<Item = u8>) -> Vec<u32> {
        let take = |player: u8| {
            let queue = &mut queues[usize::from(player)];
            let morsel = self.first_of(queue);
            *queue = &queue[1..];
            self.remove(morsel);
            morsel
        };
        turns.map(take).collect()
    }
}
